import { childrenOf, isLevel } from '../tree/levels.js';
import { walk } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { stepFor } from './describe.js';

/** Indenting without end would make the text of a very deep page grow with the square of its depth. */
const MAX_INDENT = 100;

/** One line for each level, indented under its parent. Each line is a step of a path. */
export function formatTree(scope: TreeNode): string {
  const lines = isLevel(scope) ? [scope.tag === 'html' ? 'document' : stepFor(scope)] : [];
  let depth = lines.length;
  const enter = (node: TreeNode): boolean =>
    Boolean(lines.push('  '.repeat(Math.min(depth++, MAX_INDENT)) + stepFor(node)));
  walk(scope, enter, () => depth--, childrenOf);
  return lines.join('\n');
}
