/** What is there in place of what a step asks for. */
import type { Search } from '../evaluate/search.js';
import { isRelation } from '../syntax/ast.js';
import { quoted } from '../syntax/text.js';
import { childrenOf, isLevel, parentOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { identifies, isOwnText, textsOf, wantedText } from './correct-filter.js';
import { stepFor } from './describe.js';
import { missingRelation } from './relations.js';
import { nearestByMarkup, nearestFirst, unlikeness, withRoleUnder } from './shortlist.js';
import { type Miss, relatedAt } from './steps.js';

/** Whatever the size of the page, no list is longer than this. */
const MAX_LISTED = 8;

export function listed<Item>(items: Item[], show: (item: Item) => string, total = items.length): string[] {
  const more = total - Math.min(items.length, MAX_LISTED);
  return [
    ...items.slice(0, MAX_LISTED).map((item) => `  ${show(item)}`),
    ...(more > 0 ? [`  … and ${more} more`] : []),
  ];
}

/** Elements that read the same share a line. They are counted only if the nodes are all of the `total`. */
function listedSteps(nodes: TreeNode[], byText: boolean, total = nodes.length): string[] {
  const counts = new Map<string, number>();
  for (const step of nodes.map((node) => stepFor(node, byText))) counts.set(step, (counts.get(step) ?? 0) + 1);
  if (total > nodes.length) return listed([...counts.keys()], String, total);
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
  const sameRole = looksForRole ? withRoleUnder(contexts, part.role).filter(isLevel) : [];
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
  const nearest = nearestFirst(nearestByMarkup(search, nodes, part.filters, wanted), distance);
  return [heading, ...listedSteps(nearest, byText, nodes.length)];
}

/** Where the step goes by its surroundings, as in `[row="INV-79"]`, those of the elements that are otherwise right. */
export function otherSurroundings(search: Search, { part, contexts }: Miss): string[] {
  return part.filters.filter(identifies).flatMap((filter) => {
    if (isOwnText(filter)) return [];
    const isOtherwiseRight = search.tester({ ...part, filters: part.filters.filter((other) => other !== filter) });
    const nodes = withRoleUnder(contexts, part.role).filter((node) => isOtherwiseRight(node) && isLevel(node));
    if (nodes.some(search.tester({ filters: [filter] }))) return [];
    const wanted = wantedText(search, filter);
    const texts = [...new Set(nodes.flatMap((node) => textsOf(node, filter.name).slice(0, 1)))].filter(Boolean);
    const ranked = nearestFirst(texts, (text) => unlikeness(wanted, text));
    return texts.length ? [`Their ${filter.name} is one of:`, ...listed(ranked, (text) => quoted(text))] : [];
  });
}
