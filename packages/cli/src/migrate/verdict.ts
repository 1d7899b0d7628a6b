/** Decides, on the evidence of the second run, which candidate may replace a locator, or why none may. */
import { warningCause } from '@ariapath/engine/suggest';
import { type Candidate, conditionsOf, formOf, type Loss, lossIn, mayMatchNothing } from '@ariapath/host/suite';
import type { Use } from '../suite/notes.js';
import { callsOf, candidatesOf, isOurs, type Target, type Targets } from './targets.js';

/** One use of a target. `index` is that of its first link, and is absent where it is an argument of another locator. */
export interface Evidence {
  use: Use;
  index?: number;
}

/** Why a locator is left alone. `detail` is what differs among those that have one `reason`. */
export interface Refusal {
  cause: 'claim' | 'suggestion' | 'source' | 'not-seen' | 'failed';
  reason: string;
  detail?: string;
}

export function evidenceIn(uses: Use[], targets: Targets): Map<Target, Evidence[]> {
  const evidence = new Map<Target, Evidence[]>();
  for (const use of uses) {
    const outer = use.chain.map((link, index) => ({ link, index }));
    for (const { link, index } of [...outer, ...use.inner.flat().map((link) => ({ link, index: undefined }))])
      for (const target of targets.reachedBy(link))
        if (!evidence.get(target)?.push({ use, index })) evidence.set(target, [{ use, index }]);
  }
  return evidence;
}

const checked = (what: string): string => `It selects by ${what}, which the test checks through it.`;

const LOSSES: Record<Loss['kind'], string> = {
  state: checked('a state'),
  text: checked('a text'),
  class: checked('a class'),
  attribute: checked('an attribute'),
  hook: checked('an id'),
  tag: checked('a tag or a scope'),
  role: checked('a role or a scope'),
  other: checked('a relation'),
  record: 'It picks its record by a text, and its suggestion picks it by another.',
  order: 'It selects by a position, and the test may be checking the order.',
  unique: 'The test also checks that nothing else matches, and its suggestion would match less.',
  narrower: 'The test counts its matches, or may expect none, and another locator would not count the same.',
};

/** What a candidate would no longer claim, at any of the uses. */
function lossAt(target: Target, evidence: Evidence[], candidate: Candidate | undefined): Refusal | undefined {
  if (candidate?.isTranslation) return undefined;
  const chain = target.links.map(({ link }) => link);
  const looks = target.comparisons.filter(({ count }) => count);
  const calls = candidate ? callsOf(candidate, chain) : [];
  for (const purpose of new Set(evidence.map(({ use }) => use.purpose))) {
    // Markup also matches what is hidden, and the tree does not.
    const isMarkup = [...chain, ...calls].some(
      (call) => formOf(call, isOurs) === 'markup' || call.method === 'getByText',
    );
    const { facts } = looks.find(({ facts }) => facts.roles) ?? {};
    const loss = lossIn(chain, calls, purpose, facts);
    if (mayMatchNothing(purpose) && (loss || isMarkup)) return { cause: 'claim', reason: LOSSES.narrower };
    // With no candidate, only what none could carry is a cause.
    if (loss && (candidate || /^(order|other|attribute)$/.test(loss.kind)))
      return { cause: 'claim', reason: LOSSES[loss.kind], detail: loss.source };
  }
  const takesFirst = ({ use, index = 0 }: Evidence): boolean =>
    use.purpose === 'check' && index + chain.length === use.chain.length && looks.some(({ count }) => count > 1);
  return evidence.some(takesFirst) && conditionsOf(chain).length ? { cause: 'claim', reason: LOSSES.order } : undefined;
}

/** Why the first run gave no candidate. */
function lackOf(target: Target, evidence: Evidence[]): Refusal {
  const matched = target.comparisons.filter(({ count }) => count);
  if (!matched.length) return { cause: 'not-seen', reason: 'It never matched.' };
  const warning = matched.find(({ warned }) => warned)?.warned?.warning;
  const reason = warning
    ? `Its suggestion has a warning. ${warningCause(warning)}`
    : 'No suggestion selects just what it found.';
  return lossAt(target, evidence, undefined) ?? { cause: 'suggestion', reason };
}

export function verdictOn(target: Target, evidence: Evidence[]): Candidate | Refusal {
  const all = candidatesOf(target);
  if (!all.length) return lackOf(target, evidence);
  if (evidence.some(({ index }) => index === undefined))
    return { cause: 'source', reason: 'It is an argument of another locator.' };
  const written = all.filter((candidate) => !lossAt(target, evidence, candidate));
  if (!written.length) return lossAt(target, evidence, all.at(-1)) as Refusal;
  const looks = evidence.map(({ use, index }) =>
    use.comparisons.flatMap(({ spans, isEarly }) =>
      spans
        .filter(({ from, to }) => from === index && to - from === target.links.length)
        .map((span) => ({ ...span, isEarly })),
    ),
  );
  const finals = looks.map((each) => each.filter(({ isEarly }) => !isEarly));
  if (!finals.flat().some(({ count }) => count))
    return { cause: 'not-seen', reason: 'It matched in only one of the two runs.' };
  if (finals.some((each) => !each.length))
    return { cause: 'not-seen', reason: 'One of its uses could not be watched.' };
  const same = written.filter(({ selector }) =>
    finals.flat().every((look) => look.same.some((each) => each.selector === selector)),
  );
  if (!same.length) return { cause: 'suggestion', reason: 'No suggestion finds the same elements at every use.' };
  const timely = same.find(({ selector }) => !looks.flat().some(({ early }) => early.includes(selector)));
  return (
    timely ?? { cause: 'claim', reason: 'Its suggestion matches sooner than it does, and would cut a wait short.' }
  );
}
