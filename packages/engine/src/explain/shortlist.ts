/** A test that catches a miss waits for its explanation, so on a large page only likely elements are examined. */
import { rolesMatching } from '../aria/roles.js';
import { descendants, underAnyOf } from '../evaluate/gather.js';
import type { Search } from '../evaluate/search.js';
import { type Mentions, mentionsOf } from '../meaning/mentions.js';
import type { Filter } from '../syntax/ast.js';
import { remoteness } from '../syntax/nearest.js';
import { normalize } from '../syntax/text.js';
import { elementIndexOf } from '../tree/element-index.js';
import { memoBy } from '../tree/memo.js';
import { rawNameOf } from '../tree/raw-text.js';
import { roleOf } from '../tree/role/role.js';
import { inTreeOrder, nodesUnder } from '../tree/structure.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { identifies, isOwnText, wantedText } from './correct-filter.js';

const LARGE_PAGE = 4000;
/** This many elements of the asked role are all examined. */
const FEW = 100;
/** Past this, one unlike name is no nearer than another, and the page's order reads better. */
const MAX_UNLIKENESS = 0.6;

export const unlikeness = (wanted: string, found: string): number =>
  Math.min(remoteness(wanted, found), MAX_UNLIKENESS);

export const nearestFirst = <Item>(items: Item[], distance: (item: Item) => number): Item[] =>
  items
    .map((item) => ({ item, by: distance(item) }))
    .sort((a, b) => a.by - b.by)
    .map(({ item }) => item);

const isLarge = (tree: Tree): boolean =>
  elementIndexOf(tree).light.length + elementIndexOf(tree).shadowed.length > LARGE_PAGE;

const byRole = memoBy((_, __: TreeNode[]) => new Map<string, TreeNode[]>());

/** Hidden ones too. */
export function withRoleUnder(contexts: TreeNode[], role: string | undefined): TreeNode[] {
  if (!role) return nodesUnder(contexts);
  const known = byRole(contexts[0].tree, contexts);
  const roles = rolesMatching(role);
  const accepts = (node: TreeNode): boolean => roles.has(roleOf(node));
  if (!known.has(role)) known.set(role, descendants({ contexts, roles, accepts, skips: undefined, limit: Infinity }));
  return known.get(role) as TreeNode[];
}

function mentionsFor(search: Search, filters: Filter[]): Mentions | null {
  const named = filters
    .filter(identifies)
    .find((each) => isOwnText(each) && each.operator === '=' && each.value?.kind === 'text');
  return named && isLarge(search.tree) ? mentionsOf(search.tree, normalize(wantedText(search, named))) : null;
}

/** The nodes under the contexts that may pass the filters, or nearly so. */
export function shortlist(search: Search, contexts: TreeNode[], filters: Filter[], role?: string): TreeNode[] {
  const mentions = mentionsFor(search, filters);
  if (!mentions) return nodesUnder(contexts);
  const ofRole = role ? withRoleUnder(contexts, role) : [];
  const mentioned = [...mentions.nodes].filter(underAnyOf(contexts));
  return inTreeOrder([...mentioned, ...(ofRole.length <= FEW || mentions.isCaption ? ofRole : [])]);
}

/** Of many nodes on a large page, those that come nearest to the wanted text by their markup alone. */
export function nearestByMarkup(search: Search, nodes: TreeNode[], filters: Filter[], wanted: string): TreeNode[] {
  if (nodes.length <= FEW || !isLarge(search.tree)) return nodes;
  const mentioned = mentionsFor(search, filters)?.nodes;
  const distance = (node: TreeNode): number =>
    Math.min(wanted ? unlikeness(wanted, normalize(rawNameOf(node.element))) : 0, mentioned?.has(node) ? 0.5 : 1);
  const nearest = new Set(nearestFirst(nodes, distance).slice(0, FEW));
  return nodes.filter((node) => nearest.has(node));
}
