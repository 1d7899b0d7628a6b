/** Finds the descendants that pass a test, looking for likely tags where a walk would be slow. */
import { spellingsOf } from '../aria/roles.js';
import type { Test } from '../plan/plan.js';
import { allIn, elementIndexOf, elementsWith, hasElementIndex, type Markup, withTag } from '../tree/element-index.js';
import { hasInternals } from '../tree/internals.js';
import { once } from '../tree/memo.js';
import { claimsIn } from '../tree/ownership.js';
import { GROUPING_ATTRIBUTES, isOtherInput, tagsWithRole } from '../tree/role/native-role.js';
import { above, inTreeOrder, walk } from '../tree/structure.js';
import type { Tree, TreeNode } from '../tree/tree.js';

/** Past this many elements, searching the whole page by markup is quicker than walking on. */
const WALK_LIMIT = 200;

export interface Search {
  /** In tree order. */
  contexts: readonly TreeNode[];
  roles: ReadonlySet<string> | undefined;
  accepts(node: TreeNode): boolean;
  skips: Test['skips'];
  /** How many of the first matches are needed. More may be returned. */
  limit: number;
}

const markups = new WeakMap<ReadonlySet<string>, Markup>();

/** What every element with one of the roles has. */
function markupFor(roles: ReadonlySet<string>): Markup {
  let markup = markups.get(roles);
  if (!markup) {
    const spellings = [...roles].flatMap(spellingsOf);
    const shortest = spellings.find((each) => spellings.every((other) => other.includes(each)));
    const grouping = roles.has('group') ? GROUPING_ATTRIBUTES : [];
    markup = {
      tags: new Set(tagsWithRole(roles).map((tag) => tag.replace(/.*:/, ''))),
      attributes: [['role', shortest ?? ''], ...grouping.map((name) => [name, ''] as const)],
    };
    markups.set(roles, markup);
  }
  return markup;
}

/** Whether tree order is document order, the areas of image maps aside. */
const followsDom = (tree: Tree): boolean =>
  !elementIndexOf(tree).shadowed.length && !claimsIn(tree, tree.root).owners.size;

const mayStopEarly = once((tree) => followsDom(tree) && !allIn(tree, tree.root, withTag('area')).length);

/** Tells whether a node is under one of the contexts. Each ancestor is climbed past once. */
export function underAnyOf(contexts: readonly TreeNode[]): (node: TreeNode) => boolean {
  const { top } = contexts[0].tree;
  if (contexts[0] === top) return (node) => node !== top;
  const known = new Map<TreeNode, boolean>(contexts.map((context) => [context, true]));
  return (start) => {
    const climbed: TreeNode[] = [];
    let node = above(start);
    for (; node && !known.has(node); node = above(node)) climbed.push(node);
    const isUnder = node !== null && known.get(node) === true;
    for (const ancestor of climbed) known.set(ancestor, isUnder);
    return isUnder;
  };
}

function searchByMarkup({ contexts, accepts, skips, limit }: Search, roles: ReadonlySet<string>): TreeNode[] {
  const { tree } = contexts[0];
  const markup = markupFor(roles);
  const hasInputs = markup.tags.has('input');
  const isUnder = underAnyOf(contexts);
  const found: TreeNode[] = [];
  for (const elements of elementsWith(tree, markup)) {
    for (let index = 0, { length } = elements; index < length; index++) {
      const element = elements[index];
      if ((hasInputs && isOtherInput(element, roles)) || skips?.(element, tree)) continue;
      const node = tree.node(element);
      if (isUnder(node) && accepts(node) && found.push(node) >= limit && index + 1 < length && mayStopEarly(tree))
        return found;
    }
  }
  const isInOrder = found.length < 2 || (followsDom(tree) && !found.some(({ tag }) => tag === 'area'));
  return isInOrder ? found : inTreeOrder(found);
}

/** Returns null if there are more than `budget` elements to visit. */
function searchByWalking({ contexts, accepts, limit }: Search, budget: number): TreeNode[] | null {
  const found: TreeNode[] = [];
  const pending = new Set(contexts);
  let left = budget;
  const visit = (node: TreeNode): boolean | 'stop' => {
    if (contexts.length > 1) pending.delete(node);
    return --left < 0 || (accepts(node) && found.push(node) >= limit) ? 'stop' : true;
  };
  for (const context of pending) {
    walk(context, visit);
    if (left < 0) return null;
    if (found.length >= limit) break;
  }
  return found;
}

/** In tree order. */
export function descendants(search: Search): TreeNode[] {
  const { contexts, roles } = search;
  if (!contexts.length) return [];
  const { tree } = contexts[0];
  // Any tag may be generic or have revealed internals.
  if (!roles || roles.has('generic') || hasInternals(tree)) {
    return searchByWalking(search, Number.POSITIVE_INFINITY) as TreeNode[];
  }
  // Without a layout a walk builds the index too, for `aria-owns`, so it only saves time on later searches.
  const mayWalk = tree.hasLayout || hasElementIndex(tree);
  const mayBeSmall = mayWalk && contexts[0] !== tree.top && contexts.length < WALK_LIMIT / 4;
  return (mayBeSmall && searchByWalking(search, WALK_LIMIT)) || searchByMarkup(search, roles);
}
