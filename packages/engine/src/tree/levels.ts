/** Parents and children in the accessibility tree, whose levels are the exposed elements that have a role. */
import { isHidden } from './hidden.js';
import { memo, nearest } from './memo.js';
import { concealment } from './rendering.js';
import { roleOf } from './role/role.js';
import { above, walk } from './structure.js';
import type { TreeNode } from './tree.js';

export const hasRole = (node: TreeNode): boolean => roleOf(node) !== 'generic';

export const isLevel = (node: TreeNode): boolean => hasRole(node) && !isHidden(node);

const nearestLevel = nearest(above, isLevel);
const nearestWithRole = nearest(above, hasRole);

/** A hidden element keeps the parent that it would have if it were shown. */
export const parentOf = (node: TreeNode): TreeNode | null =>
  (isHidden(node) ? nearestWithRole : nearestLevel)(above(node));

export function ancestorsOf(node: TreeNode): TreeNode[] {
  const ancestors: TreeNode[] = [];
  for (let parent = parentOf(node); parent; parent = parentOf(parent)) ancestors.push(parent);
  return ancestors;
}

export interface Members {
  /** The children in tree order, with the role-less and hidden elements that stand among them. */
  nodes: TreeNode[];
  /** For each of them, the index of the next one that is not inside it. */
  ends: number[];
}

export const membersOf = memo((parent): Members => {
  const members: Members = { nodes: [], ends: [] };
  const open = new Map<TreeNode, number>();
  // Under a hidden element with a role, only what is exposed again moves up.
  let hiddenLevel: TreeNode | null = null;
  const visit = (node: TreeNode): boolean => {
    const isMember = !hiddenLevel || !isHidden(node);
    if (isMember) members.ends.push(members.nodes.push(node));
    if (hasRole(node)) {
      if (!isHidden(node) || concealment(node)) return false;
      hiddenLevel ??= node;
    }
    if (isMember) open.set(node, members.nodes.length - 1);
    return true;
  };
  walk(parent, visit, (node) => {
    if (node === hiddenLevel) hiddenLevel = null;
    const index = open.get(node);
    if (index !== undefined) members.ends[index] = members.nodes.length;
  });
  return members;
});

export const childrenOf = (node: TreeNode): TreeNode[] => membersOf(node).nodes.filter(isLevel);

/** The node whose members are this node's siblings. A detached tree may have no level at its top. */
export const holderOf = (node: TreeNode): TreeNode | null =>
  parentOf(node) ?? (node === node.tree.top ? null : node.tree.top);
