/** Corrections for a selector that finds nothing. Each one that is offered has been run. */
import type { Search } from '../evaluate/search.js';
import { recordOf } from '../meaning/records.js';
import type { Selector } from '../syntax/ast.js';
import type { TreeNode } from '../tree/tree.js';
import { type Change, COST, change, combined, RIVAL_MARGIN } from './change.js';
import { nearMisses } from './near-misses.js';
import { firstMiss, type Miss, type Part, printPart, type StepList, stepListsOf } from './steps.js';

export type Correction = Change<Selector>;

const TRIES = 4;
const MAX_CORRECTED_STEPS = 3;

/** Where the fault is inside `:has()`, that selector is corrected in its turn. */
function correctedHas(search: Search, part: Part): Change<Part[]>[] {
  return part.filters.flatMap((filter, index) => {
    if (filter.kind !== 'has' || filter.chains.length > 1) return [];
    const [first, ...rest] = filter.chains[0];
    const [list] = stepListsOf({ kind: 'list', chains: [[{ ...first, combinator: ' ' }, ...rest]] });
    return corrections(search.ofWholeTree(), list, 1).flatMap(({ result: selector, ...how }) => {
      if (selector.kind !== 'list') return [];
      const chain = selector.chains[0].with(0, { ...selector.chains[0][0], combinator: first.combinator });
      return [{ ...how, result: [{ ...part, filters: part.filters.with(index, { ...filter, chains: [chain] }) }] }];
    });
  });
}

/** What the step would select without its position. If there is any, the position is the fault. */
export const matchesAtAnyPosition = (
  search: Search,
  { parts, selector }: StepList,
  { index, part }: Miss,
): TreeNode[] =>
  part.position === undefined
    ? []
    : search.selectParsed(selector([...parts.slice(0, index), { ...part, position: undefined }]));

export const positionFault = (count: number): string => `count from 0, and the step matches only ${count} in all`;

/** One past the end was counted from 1, unless these are records, of which one may have gone. */
function correctedPosition(part: Part, matches: TreeNode[]): Change<Part[]>[] {
  if (part.position !== matches.length || matches.some(recordOf)) return [];
  return [change([{ ...part, position: 'last' }], COST.position, `positions ${positionFault(matches.length)}`)];
}

/** Best first. A later step that misses too is corrected as well. */
export function corrections(search: Search, list: StepList, stepsLeft = MAX_CORRECTED_STEPS): Correction[] {
  const miss = firstMiss(search, list);
  if (!miss || miss.reach === 'elsewhere' || !stepsLeft) return [];
  const matches = matchesAtAnyPosition(search, list, miss);
  const changes = matches.length
    ? correctedPosition(miss.part, matches)
    : [...correctedHas(search, miss.part), ...nearMisses(search, miss)].sort((a, b) => a.cost - b.cost);
  const distinct = new Map<string, Change<Part[]>>();
  for (const each of changes) {
    const key = each.result.map((part) => (part.combinator ?? '') + printPart(part)).join();
    if (distinct.size < TRIES && !distinct.has(key) && each.cost < changes[0].cost + RIVAL_MARGIN)
      distinct.set(key, each);
  }
  return [...distinct.values()].flatMap((first) => {
    const parts = list.parts.toSpliced(miss.index, 1, ...first.result);
    const selector = list.selector(parts);
    if (search.selectParsed(selector, 1).length) return [{ ...first, result: selector }];
    const further = corrections(search, { ...list, parts }, stepsLeft - 1);
    return further.map((next) => combined(next.result, [first, next]));
  });
}
