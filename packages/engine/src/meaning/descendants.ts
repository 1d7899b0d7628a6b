/** Looks into a small box, and gives up on a large one. */

import { walk } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';

/** A cell, a control or a pair of them holds no more elements than this. */
const BUDGET = 60;

/** The first descendant that passes the test, hidden or not. */
export function firstUnder(box: TreeNode, test: (node: TreeNode) => boolean, budget = BUDGET): TreeNode | undefined {
  let found: TreeNode | undefined;
  let left = budget;
  walk(box, (node) => {
    if (test(node)) found = node;
    return found || --left < 0 ? 'stop' : true;
  });
  return found;
}

export const someUnder = (box: TreeNode, test: (node: TreeNode) => boolean): boolean =>
  firstUnder(box, test) !== undefined;

export function allUnder(box: TreeNode, test: (node: TreeNode) => boolean, budget = BUDGET): TreeNode[] {
  const found: TreeNode[] = [];
  let left = budget;
  walk(box, (node) => {
    if (test(node)) found.push(node);
    return --left < 0 ? 'stop' : true;
  });
  return found;
}
