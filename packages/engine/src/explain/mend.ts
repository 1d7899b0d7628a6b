/** Corrections for a selector that finds nothing. Each one that is offered has been run. */
import type { Search } from '../evaluate/search.js';
import { ATTRIBUTES } from '../plan/attributes.js';
import { type AttributeFilter, type Filter, type Selector, stateFilter } from '../syntax/ast.js';
import { remoteness } from '../syntax/nearest.js';
import { printFilter } from '../syntax/print.js';
import { quoted } from '../syntax/text.js';
import { hidingOf } from '../tree/hidden.js';
import { hasRole, membersOf } from '../tree/levels.js';
import { roleOf } from '../tree/role/role.js';
import { walk } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { filterFor, hidingReason, shownValue } from './describe.js';
import { deeper, firstMiss, type Miss, type Part, printPart, type Trail, trailsOf } from './trail.js';

export interface Correction {
  selector: Selector;
  /** What is different from what was asked for. */
  reasons: string[];
}

interface Change<Result> {
  result: Result;
  cost: number;
  reasons: string[];
}

/** Changes that add up to more than this describe some other element. */
const MAX_COST = 2.2;
const TRIES = 4;
const MAX_MENDED_STEPS = 3;

export function nodesUnder(contexts: TreeNode[]): TreeNode[] {
  const found = new Set<TreeNode>();
  for (const context of contexts) if (!found.has(context)) walk(context, (node) => Boolean(found.add(node)));
  return [...found];
}

export function wantedText(search: Search, { value }: AttributeFilter): string {
  if (value?.kind === 'regex') return value.source.replace(/\\.|[\^$]/g, '');
  if (value?.kind !== 'text') return '';
  return value.parts
    .map((part) => (typeof part === 'string' ? part : part.kind === 'variable' ? search.variable(part.name) : ''))
    .join('');
}

/** Without such a filter a step would be about some other element, so it is mended and never dropped. */
export const identifies = (filter: Filter): filter is AttributeFilter =>
  filter.kind === 'attribute' && /^(name|text|testid|placeholder|alt|title|url)$/.test(filter.name);

/** The filter as the node would pass it, if that is near enough to have been meant. */
function mendFilter(search: Search, filter: Filter, node: TreeNode): Change<Filter[]> | undefined {
  const dropped = { result: [], cost: 1.4, reasons: [`it does not match ${printFilter(filter)}`] };
  if (filter.kind !== 'attribute') return filter.kind === 'has' || filter.kind === 'scope' ? undefined : dropped;
  const actual = shownValue(node, filter.name);
  if (ATTRIBUTES.get(filter.name)?.type !== 'text') {
    if (actual === undefined) return dropped;
    const result = [filterFor(filter.name, actual)];
    return { result, cost: 0.7, reasons: [`it is ${printFilter(result[0])}`] };
  }
  const distance = actual ? remoteness(wantedText(search, filter), String(actual)) : 1;
  if (!actual || distance > 0.5 || filter.operator === '!=') return identifies(filter) ? undefined : dropped;
  return {
    result: [filterFor(filter.name, actual)],
    cost: 0.4 + distance * 2.5,
    reasons: [`its ${filter.name} is ${quoted(String(actual))}`],
  };
}

/** The step as it would have to be to select each node that is nearly what it asks for. */
function nearMisses(search: Search, { part, contexts, reach }: Miss): Change<Part[]>[] {
  const hasAskedRole = search.tester({ role: part.role, filters: [] });
  const tests = part.filters.map((filter) => search.tester({ filters: [filter] }));
  const namesText = part.filters.some(identifies);
  const admitsHidden = part.filters.some((filter) => filter.kind === 'attribute' && filter.name.endsWith('hidden'));
  const children = new Set(reach === 'children' ? contexts.flatMap((context) => membersOf(context).nodes) : []);
  return nodesUnder(contexts).flatMap((node) => {
    const isOtherRole = !hasAskedRole(node);
    if ((isOtherRole && !namesText) || (!hasRole(node) && (isOtherRole || !namesText))) return [];
    const changes = part.filters.map((filter, index) =>
      tests[index](node) ? { result: [filter], cost: 0, reasons: [] } : mendFilter(search, filter, node),
    );
    if (!changes.every((change) => change !== undefined)) return [];
    const hiding = admitsHidden ? null : hidingOf(node);
    const isDeeper = reach === 'children' && !children.has(node);
    if (isOtherRole) changes.push({ result: [], cost: 0.9, reasons: [`its role is ${roleOf(node)}`] });
    if (isDeeper)
      changes.push({
        result: [],
        cost: 0.4,
        reasons: [`it is deeper, and ${part.kind ? 'a dot' : '">"'} goes to children only`],
      });
    if (hiding)
      changes.push({
        result: [stateFilter('include-hidden')],
        cost: 0.5,
        reasons: [hidingReason(hiding)],
      });
    const mended = {
      ...part,
      role: isOtherRole ? roleOf(node) : part.role,
      filters: changes.flatMap(({ result }) => result),
    };
    const cost = changes.reduce((sum, change) => sum + change.cost, 0);
    const asksForSomething = mended.role || mended.filters.length > (hiding ? 1 : 0) || !part.filters.length;
    return cost > 0 && cost <= MAX_COST && asksForSomething
      ? [{ result: isDeeper ? deeper(mended) : [mended], cost, reasons: changes.flatMap(({ reasons }) => reasons) }]
      : [];
  });
}

/** Where the fault is inside `:has()`, that selector is mended in its turn. */
function mendedHas(search: Search, part: Part): Change<Part[]>[] {
  return part.filters.flatMap((filter, index) => {
    if (filter.kind !== 'has' || filter.chains.length > 1) return [];
    const [first, ...rest] = filter.chains[0];
    const [trail] = trailsOf({ kind: 'list', chains: [[{ ...first, combinator: ' ' }, ...rest]] });
    return corrections(search.ofWholeTree(), trail, 1).flatMap(({ selector, reasons }) => {
      if (selector.kind !== 'list') return [];
      const chain = selector.chains[0].with(0, { ...selector.chains[0][0], combinator: first.combinator });
      return [
        {
          result: [{ ...part, filters: part.filters.with(index, { ...filter, chains: [chain] }) }],
          cost: 0.5,
          reasons,
        },
      ];
    });
  });
}

function mendedPosition(search: Search, { parts, selector }: Trail, { index, part }: Miss): Change<Part[]>[] {
  if (part.position === undefined) return [];
  const count = search.selectParsed(selector([...parts.slice(0, index), { ...part, position: undefined }])).length;
  const reasons = [`positions count from 0, and the step matches only ${count} in all`];
  return count ? [{ result: [{ ...part, position: 'last' }], cost: 0.45, reasons }] : [];
}

/** Best first. A later step that misses too is mended as well. */
export function corrections(search: Search, trail: Trail, stepsLeft = MAX_MENDED_STEPS): Correction[] {
  const miss = firstMiss(search, trail);
  if (!miss || miss.reach === 'elsewhere' || !stepsLeft) return [];
  const changes = [
    ...mendedPosition(search, trail, miss),
    ...mendedHas(search, miss.part),
    ...nearMisses(search, miss),
  ];
  changes.sort((a, b) => a.cost - b.cost);
  const distinct = new Map<string, Change<Part[]>>();
  for (const change of changes) {
    const key = change.result.map((part) => (part.combinator ?? '') + printPart(part)).join();
    if (distinct.size < TRIES && !distinct.has(key) && change.cost < changes[0].cost + 0.6) distinct.set(key, change);
  }
  return [...distinct.values()].flatMap(({ result, reasons }) => {
    const parts = trail.parts.toSpliced(miss.index, 1, ...result);
    const selector = trail.selector(parts);
    if (search.selectParsed(selector, 1).length) return [{ selector, reasons }];
    const [further] = corrections(search, { ...trail, parts }, stepsLeft - 1);
    return further ? [{ ...further, reasons: [...new Set([...reasons, ...further.reasons])] }] : [];
  });
}
