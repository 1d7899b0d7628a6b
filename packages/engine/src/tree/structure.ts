/**
 * Where every element stands, whether or not it is exposed or has a role: the flat tree, rearranged by ownership. The
 * levels of the accessibility tree are a subset of it.
 */
import { flatChildren, flatParent } from './flat-tree.js';
import { memo } from './memo.js';
import { ownedBy, ownerOf } from './ownership.js';
import type { TreeNode } from './tree.js';

export const above = memo((node): TreeNode | null => ownerOf(node) ?? flatParent(node));

export const below = memo((node): TreeNode[] => {
  const children: TreeNode[] = [];
  for (const element of flatChildren(node)) {
    const child = node.tree.node(element);
    if (!ownerOf(child)) children.push(child);
  }
  for (const owned of ownedBy(node)) children.push(owned);
  return children;
});

export function contains(ancestor: TreeNode, start: TreeNode): boolean {
  let node: TreeNode | null = start;
  while (node && node !== ancestor) node = above(node);
  return node !== null;
}

/** Visits what is under `start` in tree order. `visit` returns whether to go into a node, or 'stop'. */
export function walk(
  start: TreeNode,
  visit: (node: TreeNode) => boolean | 'stop',
  leave?: (node: TreeNode) => void,
  childrenOf: (node: TreeNode) => readonly TreeNode[] = below,
): void {
  const stack = [{ node: start, children: childrenOf(start), next: 0 }];
  while (stack.length) {
    const frame = stack[stack.length - 1];
    if (frame.next === frame.children.length) {
      stack.pop();
      if (stack.length) leave?.(frame.node);
      continue;
    }
    const node = frame.children[frame.next++];
    const verdict = visit(node);
    if (verdict === 'stop') return;
    if (verdict) stack.push({ node, children: childrenOf(node), next: 0 });
  }
}

/** All that is under any of the contexts, each once. */
export function nodesUnder(contexts: readonly TreeNode[]): TreeNode[] {
  const found = new Set<TreeNode>();
  for (const context of contexts) if (!found.has(context)) walk(context, (node) => Boolean(found.add(node)));
  return [...found];
}

/** The nodes in tree order, without duplicates. Only the branches that lead to them are read. */
export function inTreeOrder(nodes: readonly TreeNode[]): TreeNode[] {
  if (nodes.length < 2) return [...nodes];
  const branches = new Map<TreeNode, TreeNode[]>();
  const seen = new Set<TreeNode>();
  for (const start of nodes) {
    for (let node: TreeNode | null = start; node && !seen.has(node); node = above(node)) {
      seen.add(node);
      const parent = above(node);
      if (parent && !branches.get(parent)?.push(node)) branches.set(parent, [node]);
    }
  }
  const wanted = new Set(nodes);
  const { top } = nodes[0].tree;
  const ordered = wanted.has(top) ? [top] : [];
  const branchesOf = (node: TreeNode): TreeNode[] => {
    const found = branches.get(node) ?? [];
    return found.length < 2 ? found : below(node).filter((child) => seen.has(child));
  };
  const visit = (node: TreeNode): boolean => {
    if (wanted.has(node)) ordered.push(node);
    return true;
  };
  walk(top, visit, undefined, branchesOf);
  return ordered;
}
