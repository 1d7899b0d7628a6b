/** `:has()` is answered for the whole page at once, from its last link upwards, so that nesting it multiplies nothing. */
import type { Axis, Route, Run } from '../plan/plan.js';
import { isHidden } from '../tree/hidden.js';
import { hasRole, isLevel } from '../tree/levels.js';
import { above } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { advance } from './forward.js';
import { siblingsBefore } from './siblings.js';

/** Every node above the targets, up to and including the first that `stops` holds for. */
function climb(targets: Iterable<TreeNode>, stops: (node: TreeNode) => boolean): Set<TreeNode> {
  const reached = new Set<TreeNode>();
  for (const target of targets) {
    for (let node = above(target); node && !reached.has(node); node = stops(node) ? null : above(node))
      reached.add(node);
  }
  return reached;
}

/** The nodes from which a move along the axis arrives at a target. */
function sources(targets: TreeNode[], axis: Axis): Iterable<TreeNode> {
  if (axis === 'next' || axis === 'following') return siblingsBefore(new Set(targets), axis === 'next');
  if (axis !== 'child') return climb(targets, () => false);
  const exposed = targets.filter((target) => !isHidden(target));
  return new Set([...climb(exposed, isLevel), ...climb(targets.filter(isHidden), hasRole)]);
}

/** A registered combinator cannot be run backwards. */
export const isReversible = ({ moves }: Route): boolean => moves.every(({ axis }) => typeof axis === 'string');

export function startsOf({ moves }: Route, run: Run): Set<TreeNode> {
  let nodes = advance([run.scope.tree.top], { axis: 'descendant', test: moves[moves.length - 1].test }, run);
  for (let index = moves.length - 1; index > 0; index--) {
    nodes = [...sources(nodes, moves[index].axis)].filter((node) => moves[index - 1].test.passes(node, run));
  }
  return new Set(sources(nodes, moves[0].axis));
}
