import type { Search } from '../evaluate/search.js';
import { identityOf, namedRecordOf } from '../meaning/identity.js';
import { isChoiceInPopup, placesBeside, recurrencesOf } from '../meaning/recurrence.js';
import type { Path } from '../syntax/ast.js';
import { print } from '../syntax/print.js';
import { hasRole } from '../tree/levels.js';
import type { TreeNode } from '../tree/tree.js';
import { absolutePaths, fromScope } from './absolute.js';
import {
  type Candidate,
  type Choice,
  choiceOf,
  firstRight,
  needsPositionOrCss,
  ranked,
  type Suggestion,
  suggestionOf,
} from './candidates.js';
import { type Clue, testFor } from './clue.js';
import { asPath, asRoleSelector } from './draft.js';
import { identitiesOf } from './identities.js';
import { cssSelectors, positionalPaths } from './last-resort.js';
import { testIds } from './markup.js';
import { type Clues, narrow, type Outcome, otherDrafts } from './narrow.js';
import type { SuggestOptions } from './options.js';
import { byRelatedElement } from './related.js';
import { type Subject, subjectOf } from './subject.js';
import { lazySource, surroundingsOf } from './surroundings.js';
import { Trial } from './trial.js';

export type { Choice, Suggestion, SuggestOptions };

/** More than this many, nobody reads through. */
const MAX_CHOICES = 6;
const OTHER_DRAFTS = 3;

function cluesFor(subject: Subject): Clues {
  const { target } = subject;
  const record = subject.isInCalendar ? undefined : namedRecordOf(target);
  const identity = record && identityOf(record);
  const key = identity?.certainty === 'doubtful' ? undefined : identity?.keys[0].text;
  const recurrences = recurrencesOf(target);
  const saysKey = ({ text, weakness, isShared }: Clue): boolean =>
    Boolean(key && text?.includes(key) && !weakness && !isShared);
  // What tells a choice from its echo in the field is its markup or the popup around it, and not the text beside it.
  const isKey = isChoiceInPopup(target)
    ? (clue: Clue) => clue.node !== target || clue.filters[0]?.kind === 'css'
    : (clue: Clue) => clue.isKey || saysKey(clue);
  const marked = (clues: Clue[]): Clue[] => clues.map((clue) => ({ ...clue, isKey: isKey(clue) }));
  return {
    // A name that a hidden twin has too is no key, even if it is its own record's.
    identities: recurrences?.length ? identitiesOf(subject) : marked(identitiesOf(subject)),
    sources: surroundingsOf(subject).map(([floor, gather]) => lazySource(floor, () => marked(gather()))),
    recurrences,
    neighbours: recurrences && record && record !== target ? placesBeside(record) : [],
    isInRecord: record !== undefined,
  };
}

function byTestId(trial: Trial, { target, texts }: Subject): Candidate[] {
  return testIds(target, texts).flatMap((clue) => {
    const { filters } = testFor(target, clue.filters);
    return firstRight(trial, 'testid', [{ kind: 'list', chains: [[{ combinator: ' ', filters }]] }], [clue]);
  });
}

function candidatesFor(trial: Trial, subject: Subject, { unique, nearest }: Outcome, absolute = false): Candidate[] {
  const { search } = trial;
  const { target } = subject;
  function* anchored(paths: Iterable<Path>): Generator<Path> {
    for (const path of paths) yield absolute ? fromScope(search, path.steps) : path;
  }
  const draft = unique ?? nearest;
  const candidates = absolute ? firstRight(trial, 'path', absolutePaths(trial, subject, draft ?? []), draft) : [];
  if (unique) {
    const paths = firstRight(trial, 'path', anchored([asPath(unique, true)]), unique);
    return [
      ...candidates,
      ...paths,
      ...firstRight(trial, 'role', [asRoleSelector(unique)], unique),
      ...byTestId(trial, subject),
    ];
  }
  // Counting wrappers would break sooner than CSS does.
  const css = !draft && !hasRole(target) ? firstRight(trial, 'css', cssSelectors(target)) : [];
  const last = css.length ? css : firstRight(trial, 'path', anchored(positionalPaths(search, target, draft)), draft);
  return [...candidates, ...byTestId(trial, subject), ...last];
}

function start(search: Search, target: TreeNode, options: SuggestOptions) {
  const trial = new Trial(search, [target], options.strict);
  const subject = subjectOf(search, target, options);
  const clues = cluesFor(subject);
  const outcome = narrow(trial, clues);
  const candidates = ranked(candidatesFor(trial, subject, outcome, options.absolute), options);
  if (!candidates.length)
    throw new Error('No selector reaches this element. If it is in a closed shadow root, see revealInternals.');
  return { trial, subject, clues, outcome, candidates };
}

/** Playwright has no word for a sibling or a relation, so these are not among the choices for its style. */
function withRelated({ trial, subject, candidates }: ReturnType<typeof start>, options: SuggestOptions): Candidate[] {
  const related = !options.absolute && needsPositionOrCss(candidates[0]) ? byRelatedElement(trial, subject) : [];
  return ranked([...candidates, ...related], options);
}

const itself = ({ scope, tree, planner }: Search): Choice =>
  scope === tree.top
    ? { type: 'path', selector: planner.parse('@document'), warnings: [] }
    : { type: 'role', selector: planner.parse(':scope'), warnings: [] };

/** The selector is to be run from the search's scope, which must hold the target. */
export function suggest(search: Search, target: TreeNode, options: SuggestOptions = {}): Suggestion {
  if (target === search.scope) return suggestionOf(itself(search));
  const started = start(search, target, options);
  const [best, ...others] = withRelated(started, options);
  return suggestionOf(choiceOf(started.subject, best), others);
}

/** The candidates that rest on other clues than the best one does. */
function otherCandidates(started: ReturnType<typeof start>, { absolute }: SuggestOptions): Candidate[] {
  const { trial, subject, clues, outcome, candidates } = started;
  const others = [
    ...otherDrafts(trial, clues, outcome, OTHER_DRAFTS).flatMap((unique) =>
      candidatesFor(trial, subject, { unique }, absolute).slice(0, 1),
    ),
    ...candidates.filter(({ kind }) => kind === 'testid'),
    ...candidatesFor(trial, subject, outcome, true).slice(0, 1),
    ...(hasRole(subject.target) ? candidatesFor(trial, subject, { nearest: [clues.identities[0]] }, absolute) : []),
  ];
  return ranked(others, { absolute });
}

/** What `suggest` gives, and then selectors that rest on other clues, each with its own warnings. */
export function suggestChoices(search: Search, target: TreeNode, options: SuggestOptions = {}): Suggestion[] {
  if (target === search.scope) return [suggestionOf(itself(search))];
  const started = start(search, target, options);
  const all = [withRelated(started, options), ...otherCandidates(started, options).map((each) => [each])].map(
    ([best, ...others]) => suggestionOf(choiceOf(started.subject, best), others),
  );
  return all
    .filter(({ selector }, index) => all.findIndex((each) => each.selector === selector) === index)
    .slice(0, MAX_CHOICES);
}

/** Every candidate for another printer, best first. Those on other clues are sought only if the first is not taken. */
export function* rankedChoices(search: Search, target: TreeNode, options: SuggestOptions = {}): Generator<Choice> {
  if (target === search.scope) return yield itself(search);
  const started = start(search, target, options);
  const [best, ...alternatives] = started.candidates;
  yield choiceOf(started.subject, best);
  const seen = new Set([print(best.selector)]);
  for (const candidate of ranked([...alternatives, ...otherCandidates(started, options)], options)) {
    if (!seen.has(print(candidate.selector))) yield choiceOf(started.subject, candidate);
    seen.add(print(candidate.selector));
  }
}
