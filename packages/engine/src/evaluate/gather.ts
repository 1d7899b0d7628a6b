/** Finds the descendants that pass a test, asking the browser for likely tags where a walk would be slow. */
import { spellingsOf } from '../aria/roles.js';
import { type RootNode, selectAll } from '../tree/dom.js';
import { allRoots } from '../tree/flat-tree.js';
import { hasInternals } from '../tree/internals.js';
import { once } from '../tree/memo.js';
import { claimsIn } from '../tree/ownership.js';
import { GROUPING_CSS, tagsWithRole } from '../tree/role/native-role.js';
import { above, inTreeOrder, walk } from '../tree/structure.js';
import type { Tree, TreeNode } from '../tree/tree.js';

/** Past this many elements, searching the whole page natively is quicker than walking on. */
const WALK_LIMIT = 200;

export interface Search {
  /** In tree order. */
  contexts: readonly TreeNode[];
  roles: ReadonlySet<string> | undefined;
  accepts(node: TreeNode): boolean;
  /** How many of the first matches are needed. More may be returned. */
  limit: number;
}

/** A browser runs one simple selector so much faster than a list that up to this many are worth a search each. */
const SEPARATE_SEARCHES = 8;

const candidateCss = new WeakMap<ReadonlySet<string>, string[]>();

/** Selectors that between them find every element with one of the roles. */
function cssFor(roles: ReadonlySet<string>): string[] {
  let css = candidateCss.get(roles);
  if (!css) {
    const tags = new Set(tagsWithRole(roles).map((tag) => tag.replace(/.*:/, '')));
    const spellings = [...roles].flatMap(spellingsOf);
    const authored = spellings.length > 1 ? '[role]' : `[role*="${spellings[0]}" i]`;
    css = [...tags, authored, ...(roles.has('group') ? [GROUPING_CSS] : [])];
    candidateCss.set(roles, css);
  }
  return css;
}

/** Whether tree order is document order. */
const followsDom = once(
  (tree: Tree): boolean =>
    allRoots(tree).length === 1 && !claimsIn(tree, tree.root).owners.size && !selectAll(tree.root, 'area').length,
);

/** Tells whether a node is under one of the contexts. Each ancestor is climbed past once. */
function underAnyOf(contexts: readonly TreeNode[]): (node: TreeNode) => boolean {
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

function searchNatively({ contexts, accepts, limit }: Search, css: string[]): TreeNode[] {
  const { tree } = contexts[0];
  const isUnder = underAnyOf(contexts);
  const found = new Set<TreeNode>();
  let fruitful = 0;
  const searchIn = (root: RootNode, selector: string): void => {
    const elements = selectAll(root, selector);
    const before = found.size;
    let count = 0;
    for (let index = 0, { length } = elements; index < length; index++) {
      const node = tree.node(elements[index]);
      if (!isUnder(node) || !accepts(node)) continue;
      found.add(node);
      if (++count >= limit && index + 1 < length && followsDom(tree)) break;
    }
    if (found.size > before) fruitful++;
  };
  const list = css.join();
  for (const root of allRoots(tree)) {
    if (root === tree.root && css.length <= SEPARATE_SEARCHES) for (const each of css) searchIn(root, each);
    else searchIn(root, list);
  }
  return found.size < 2 || (fruitful === 1 && followsDom(tree)) ? [...found] : inTreeOrder([...found]);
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
  // Any tag may be generic or have revealed internals, and jsdom's selector engine is itself a slow walk.
  if (!roles || roles.has('generic') || !tree.hasLayout || hasInternals(tree)) {
    return searchByWalking(search, Number.POSITIVE_INFINITY) as TreeNode[];
  }
  const mayBeSmall = contexts[0] !== tree.top && contexts.length < WALK_LIMIT / 4;
  return (mayBeSmall && searchByWalking(search, WALK_LIMIT)) || searchNatively(search, cssFor(roles));
}
