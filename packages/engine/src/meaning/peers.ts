/** The rows or items beside one, which show what is the same in all of them and what is each one's own. */
import { CELL_ROLES } from '../aria/roles.js';
import { childrenOf, hasRole } from '../tree/levels.js';
import { memo } from '../tree/memo.js';
import { roleOf } from '../tree/role/role.js';
import { above, below } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';

/** This many neighbours on each side are evidence enough, however long the list is. */
const REACH = 12;
/** A list may wrap each item in this many boxes. */
const MAX_WRAPPERS = 2;

/** A node and its nearest siblings, in order. */
export function siblingsAround(node: TreeNode): TreeNode[] {
  const parent = above(node);
  const siblings = parent ? below(parent) : [node];
  const at = siblings.indexOf(node);
  return siblings.slice(Math.max(at - REACH, 0), at + REACH + 1);
}

/** The item and its neighbours of the same role, in order. */
export const peersOf = memo((item): TreeNode[] => {
  const unwrap = (node: TreeNode, depth: number): TreeNode[] =>
    hasRole(node) || !depth
      ? [node]
      : below(node)
          .slice(0, REACH)
          .flatMap((child) => unwrap(child, depth - 1));
  let box: TreeNode | null = item;
  for (let depth = 0; box && depth <= MAX_WRAPPERS && (box === item || !hasRole(box)); depth++, box = above(box)) {
    const peers = siblingsAround(box)
      .flatMap((sibling) => unwrap(sibling, depth))
      .filter((node) => roleOf(node) === roleOf(item));
    if (peers.length > 1) return peers;
  }
  return [item];
});

export const cellsOf = memo((row): TreeNode[] => childrenOf(row).filter((node) => CELL_ROLES.has(roleOf(node))));
