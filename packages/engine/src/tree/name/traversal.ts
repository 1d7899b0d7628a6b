import { flatParent } from '../flat-tree.js';
import { hasAriaHidden, hasInert, hidingOf } from '../hidden.js';
import { isInvisible, ownConcealment } from '../rendering.js';
import { above } from '../structure.js';
import { styleOf } from '../style/style.js';
import type { TreeNode } from '../tree.js';

/** The state of one computation of a name or description. */
export interface Run {
  root: TreeNode;
  visited: Set<TreeNode>;
  /** Whether to spell text as `text-transform` renders it. */
  rendered: boolean;
  metTransform: boolean;
  depth: number;
}

/** How the computation came to the node that it is reading. */
export interface Traversal {
  run: Run;
  /** Under `aria-labelledby` or `aria-describedby`, references are not followed again and containers give their text. */
  inReference: boolean;
  /** A hidden reference counts whole. A hidden root is read as it would be if it were shown. */
  hidden: 'skip' | 'as-if-shown' | 'include';
}

export function startTraversal(root: TreeNode, rendered = false): Traversal {
  const run = { root, visited: new Set<TreeNode>(), rendered, metTransform: false, depth: 0 };
  return { run, inReference: false, hidden: hidingOf(root) ? 'as-if-shown' : 'skip' };
}

/** What a child gives to its parent's text: nothing, itself, or only those of its descendants that are visible again. */
export function presenceOf(child: TreeNode, { hidden, run }: Traversal): 'absent' | 'muted' | 'invisible' | 'present' {
  if (hidden === 'include')
    return /^(svg:)?(script|style|template|noscript|title|desc)$/.test(child.tag) ? 'absent' : 'present';
  if (ownConcealment(child)) return 'absent';
  if (hasAriaHidden(child) || hasInert(child)) return 'muted';
  if (hidden === 'as-if-shown') return isInvisible(child) && !isInvisible(run.root) ? 'invisible' : 'present';
  if (isInvisible(child)) return 'invisible';
  if (above(child) !== flatParent(child) && hidingOf(child)) return 'absent';
  return styleOf(child).interactivity === 'inert' ? 'muted' : 'present';
}
