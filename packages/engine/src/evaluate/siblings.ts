import type { Counting, Run } from '../plan/plan.js';
import { isHidden } from '../tree/hidden.js';
import { hasRole, holderOf, isLevel, membersOf } from '../tree/levels.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';

const holdersOf = (nodes: Iterable<TreeNode>): TreeNode[] =>
  [...new Set([...nodes].map(holderOf))].filter((holder) => holder !== null);

/** The siblings after any of the contexts. With `adjacent`, no level may stand between the two. */
export function siblingsAfter(contexts: readonly TreeNode[], adjacent: boolean): TreeNode[] {
  const starts = new Set(contexts);
  return holdersOf(contexts).flatMap((holder) => {
    const { nodes, ends } = membersOf(holder);
    const opensAt = new Set<number>();
    let isOpen = false;
    return nodes.filter((node, index) => {
      const isSibling = holderOf(node) === holder;
      const follows = isOpen || opensAt.has(index);
      isOpen = follows && !(adjacent && isLevel(node));
      if (isSibling && starts.has(node)) opensAt.add(ends[index]);
      return isSibling && follows;
    });
  });
}

/** The inverse of `siblingsAfter`. */
export function siblingsBefore(targets: ReadonlySet<TreeNode>, adjacent: boolean): TreeNode[] {
  return holdersOf(targets).flatMap((holder) => {
    const { nodes, ends } = membersOf(holder);
    const reaches: boolean[] = new Array(nodes.length + 1).fill(false);
    for (let index = nodes.length - 1; index >= 0; index--) {
      const node = nodes[index];
      reaches[index] =
        (targets.has(node) && holderOf(node) === holder) || (reaches[index + 1] && !(adjacent && isLevel(node)));
    }
    return nodes.filter((node, index) => reaches[ends[index]] && holderOf(node) === holder);
  });
}

/**
 * The one-based place of each member. An exposed element counts the exposed levels before it, and a hidden one counts the
 * hidden levels too. One that fails `of` has no place.
 */
export function placesUnder(holder: TreeNode, { fromEnd, ofType, of }: Counting, run: Run): Map<TreeNode, number> {
  const siblings = membersOf(holder).nodes.filter((node) => holderOf(node) === holder && (!of || of(node, run)));
  const counts = new Map<string, { exposed: number; all: number }>();
  const places = new Map<TreeNode, number>();
  for (const node of fromEnd ? siblings.reverse() : siblings) {
    const type = ofType ? roleOf(node) : '';
    const count = counts.get(type) ?? { exposed: 0, all: 0 };
    counts.set(type, count);
    places.set(node, 1 + (isHidden(node) ? count.all : count.exposed));
    if (!ofType && !hasRole(node)) continue;
    count.all++;
    if (!isHidden(node)) count.exposed++;
  }
  return places;
}
