/** How a box is built. Boxes that come from one template are built alike, whatever they say. */

import { memo } from '../tree/memo.js';
import { isEditingHost } from '../tree/role/conditions.js';
import { walk } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { testIdOf } from './markup.js';
import { lastingClassesOf } from './written-names.js';

/** A box is compared by this many of its first elements. */
const MAX_PARTS = 40;
/** Records of one list differ in the parts that only some of them have, such as a badge. */
const MIN_SHARED_PARTS = 0.6;

/** What stays the same about an element from one record to the next. */
export const markOf = memo((node): string =>
  [node.tag, node.attribute('role'), testIdOf(node).replace(/\d+/g, ''), lastingClassesOf(node)[0]].join(),
);

const partsOf = memo((box): Set<string> => {
  const parts = new Set<string>();
  let [depth, left] = [0, MAX_PARTS];
  const visit = (node: TreeNode): boolean | 'stop' => {
    parts.add(`${depth} ${node.tag} ${lastingClassesOf(node)[0]}`);
    if (--left < 0) return 'stop';
    // What is drawn or typed is no part of the template.
    if (node.tag === 'svg:svg' || isEditingHost(node)) return false;
    depth++;
    return true;
  };
  walk(box, visit, () => depth--);
  return parts;
});

export function isBuiltLike(box: TreeNode, other: TreeNode): boolean {
  if (box.tag !== other.tag || box.attribute('role') !== other.attribute('role')) return false;
  if (lastingClassesOf(box)[0] !== lastingClassesOf(other)[0]) return false;
  const [ours, theirs] = [partsOf(box), partsOf(other)];
  const shared = [...ours].filter((part) => theirs.has(part)).length;
  return 2 * shared >= MIN_SHARED_PARTS * (ours.size + theirs.size);
}
