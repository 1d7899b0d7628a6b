/** What is there in place of what a step asks for. */
import type { Search } from '../evaluate/search.js';
import { isRelation } from '../syntax/ast.js';
import { remoteness } from '../syntax/nearest.js';
import { quoted } from '../syntax/text.js';
import { childrenOf, isLevel, parentOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { nodesUnder } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { identifies, isOwnText, textsOf, wantedText } from './correct-filter.js';
import { stepFor } from './describe.js';
import { missingRelation } from './relations.js';
import { type Miss, relatedAt } from './steps.js';

/** Whatever the size of the page, no list is longer than this. */
const MAX_LISTED = 8;
/** Past this, one unlike name is no nearer than another, and the page's order reads better. */
const MAX_UNLIKENESS = 0.6;

export function listed<Item>(items: Item[], show: (item: Item) => string): string[] {
  const more = items.length - MAX_LISTED;
  return [
    ...items.slice(0, MAX_LISTED).map((item) => `  ${show(item)}`),
    ...(more > 0 ? [`  … and ${more} more`] : []),
  ];
}

const unlikeness = (wanted: string, found: string): number => Math.min(remoteness(wanted, found), MAX_UNLIKENESS);

const nearestFirst = <Item>(items: Item[], distance: (item: Item) => number): Item[] =>
  items
    .map((item) => ({ item, by: distance(item) }))
    .sort((a, b) => a.by - b.by)
    .map(({ item }) => item);

/** Elements that read the same share a line. */
function listedSteps(nodes: TreeNode[], byText: boolean): string[] {
  const counts = new Map<string, number>();
  for (const step of nodes.map((node) => stepFor(node, byText))) counts.set(step, (counts.get(step) ?? 0) + 1);
  return listed([...counts], ([step, count]) => (count > 1 ? `${step} (${count} times)` : step));
}

/** What stands where the step looked, the most similar first. */
export function whatIsThere(search: Search, miss: Miss): string[] {
  const { part, contexts, reach } = miss;
  if (isRelation(part.kind)) {
    const targets = relatedAt(miss);
    if (!targets.length) return [missingRelation(contexts, part.kind)];
    return [`aria-${part.kind} points to:`, ...listedSteps(targets, part.kind === 'errormessage')];
  }
  const hasRole = search.tester({ role: part.role, filters: [] });
  const looksForRole = part.role && reach === 'descendants';
  const sameRole = looksForRole ? nodesUnder(contexts).filter((node) => hasRole(node) && isLevel(node)) : [];
  const parents = reach === 'elsewhere' ? [...new Set(contexts.flatMap((node) => parentOf(node) ?? []))] : contexts;
  const [heading, nodes] = sameRole.length
    ? [`With the role ${part.role}, there ${sameRole.length === 1 ? 'is' : 'are'}:`, sameRole]
    : part.kind === 'parent'
      ? ['The parent is:', parents]
      : [
          `${looksForRole ? `No ${part.role} is exposed there. ` : ''}The ${reach === 'elsewhere' ? 'siblings' : 'children there'} are:`,
          [...new Set(parents.flatMap(childrenOf))],
        ];
  if (!nodes.length) return ['Nothing is exposed there.'];
  const named = part.filters.filter(identifies).find(isOwnText);
  const wanted = named ? wantedText(search, named) : '';
  // List items and cards have no name, so their text is all that tells the neighbours apart.
  const byText = named?.name === 'text' && sameRole.length > 0;
  const textOf = (node: TreeNode): string => nameOf(node) || (byText ? visibleText(node) : '');
  const distance = (node: TreeNode): number => Number(!hasRole(node)) + (wanted ? unlikeness(wanted, textOf(node)) : 0);
  return [heading, ...listedSteps(nearestFirst(nodes, distance), byText)];
}

/** Where the step goes by its surroundings, as in `[row="INV-79"]`, those of the elements that are otherwise right. */
export function otherSurroundings(search: Search, { part, contexts }: Miss): string[] {
  return part.filters.filter(identifies).flatMap((filter) => {
    if (isOwnText(filter)) return [];
    const isOtherwiseRight = search.tester({ ...part, filters: part.filters.filter((other) => other !== filter) });
    const nodes = nodesUnder(contexts).filter((node) => isOtherwiseRight(node) && isLevel(node));
    if (nodes.some(search.tester({ filters: [filter] }))) return [];
    const wanted = wantedText(search, filter);
    const texts = [...new Set(nodes.flatMap((node) => textsOf(node, filter.name).slice(0, 1)))].filter(Boolean);
    const ranked = nearestFirst(texts, (text) => unlikeness(wanted, text));
    return texts.length ? [`Their ${filter.name} is one of:`, ...listed(ranked, (text) => quoted(text))] : [];
  });
}
