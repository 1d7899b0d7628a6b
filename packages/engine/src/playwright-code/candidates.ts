/**
 * Playwright's own locators for an element, from the clues of its suggestions. Playwright's tree differs from ours, so
 * whoever hands one out runs it through Playwright first, and gives the result to `accepted`.
 */
import type { Search } from '../evaluate/search.js';
import { cssSelectors } from '../suggest/last-resort.js';
import { type Choice, rankedChoices, type SuggestOptions } from '../suggest/suggest.js';
import type { Warning } from '../suggest/warning-kinds.js';
import type { Filter } from '../syntax/ast.js';
import { hasRole } from '../tree/levels.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import type { Candidate } from './accept.js';
import { call } from './calls.js';
import { type Link, linksOf } from './links.js';
import { isSurrounding, readingsOf } from './scopes.js';
import { Translator } from './translate.js';

type Source = Pick<Choice, 'selector' | 'warnings'>;

/** Each candidate costs Playwright a query. */
const MAX_WARNED = 40;
const MAX_COUNTED = 8;

const warningOn = (node: TreeNode, kind: 'css' | 'position'): Warning => ({
  kind,
  remedy: hasRole(node) ? 'testid-or-group' : 'testid',
  role: roleOf(node),
});

const withWarning = (warnings: Warning[], more: Warning): Warning[] =>
  warnings.some(({ kind }) => kind === more.kind) ? warnings : [...warnings, more];

function translated(search: Search, target: TreeNode, links: Link[], warnings: Warning[]): Candidate[] {
  const translator = new Translator(search.variable);
  return readingsOf(search, links, target).flatMap((reading) =>
    translator.chain(reading.links).map((calls) => ({
      calls,
      warnings: reading.addsCss ? withWarning(warnings, warningOn(target, 'css')) : warnings,
    })),
  );
}

const without = (links: Link[], isLeftOut: (filter: Filter) => boolean): Link[] =>
  links.map((link) => ({ ...link, filters: link.filters.filter((filter) => !isLeftOut(filter)) }));

const isColumn = (filter: Filter): boolean => filter.kind === 'attribute' && filter.name === 'column';

/** Candidates that say all that the selector says. A position is Playwright's to count, so such a one waits for `counted`. */
function faithful(search: Search, target: TreeNode, { selector, warnings }: Source): Candidate[] {
  const links = linksOf(selector) ?? [];
  return links.some(({ position }) => position !== undefined) ? [] : translated(search, target, links, warnings);
}

/** The element by its role alone, in the same scopes. Playwright may give it another name than we do. */
function byRoleAlone(links: Link[]): Link[] {
  const own = links.slice(-1).map(({ role, filters }) => ({ role, filters: filters.filter(isSurrounding) }));
  return [...links.slice(0, -1), ...own];
}

/** Candidates that keep what Playwright can say, and leave the rest to a position within that. */
function counted(search: Search, target: TreeNode, { selector, warnings }: Source): Candidate[] {
  const translator = new Translator(search.variable);
  const canBeSaid = (filter: Filter): boolean => translator.link({ role: 'group', filters: [filter] }).length > 0;
  const links = (linksOf(selector) ?? []).map(({ role, filters }) => ({ role, filters }));
  const position = warningOn(target, 'position');
  return [without(links, isColumn), byRoleAlone(links), without(links, (filter) => !canBeSaid(filter))]
    .flatMap((each) => translated(search, target, each, withWarning(warnings, position)).slice(0, MAX_COUNTED))
    .map((candidate) => ({ ...candidate, needsPosition: true }));
}

/** These rest on nothing in which the two trees could differ. */
function byCss(target: TreeNode): Candidate[] {
  const warnings = [warningOn(target, 'css')];
  const paths = [...cssSelectors(target)].flatMap((selector) =>
    (linksOf(selector)?.[0].filters ?? []).flatMap((filter) =>
      filter.kind === 'css' ? { calls: [call('locator', filter.selector)], warnings } : [],
    ),
  );
  return [
    ...paths,
    { calls: paths[0].calls, warnings: [...warnings, warningOn(target, 'position')], needsPosition: true },
  ];
}

const filtersOf = ({ selector }: Source): Filter[] => (linksOf(selector) ?? []).flatMap(({ filters }) => filters);

/** A selector that lacks the best one's key is unique only until another record has the same words. A test id is a key. */
const asksForLess = (source: Source, best: Source): boolean =>
  filtersOf(source).length < Math.min(filtersOf(best).length, 2) &&
  !filtersOf(source).some((filter) => filter.kind === 'attribute' && filter.name === 'testid');

function* inOrder(search: Search, target: TreeNode, sources: Iterable<Source>): Generator<Candidate> {
  const seen: Source[] = [];
  const warned: Candidate[] = [];
  for (const source of sources) {
    if (seen.length && asksForLess(source, seen[0])) continue;
    seen.push(source);
    // A warning that the best selector has too is no reason to look further.
    for (const candidate of faithful(search, target, source))
      if (candidate.warnings.length > seen[0].warnings.length) warned.push(candidate);
      else yield candidate;
  }
  yield* warned.slice(0, MAX_WARNED);
  for (const source of seen.slice(0, 2)) yield* counted(search, target, source);
  yield* byCss(target);
}

function* distinct(candidates: Iterable<Candidate>): Generator<Candidate> {
  const seen = new Set<string>();
  for (const candidate of candidates) {
    const key = JSON.stringify([candidate.calls, candidate.needsPosition]);
    if (!seen.has(key)) yield candidate;
    seen.add(key);
  }
}

/** Best first, and made only as they are asked for. They start at the search's scope. */
export const locatorCandidates = (
  search: Search,
  target: TreeNode,
  options: SuggestOptions = {},
): Generator<Candidate> => distinct(inOrder(search, target, rankedChoices(search, target, options)));

/** Locators that say what a selector says, for one that selects `sample` and perhaps others. None has a position added. */
export const locatorsOfSelector = (search: Search, text: string, sample: TreeNode): Candidate[] => [
  ...distinct(faithful(search, sample, { selector: search.planner.parse(text), warnings: [] })),
];
