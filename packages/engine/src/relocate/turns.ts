/** Elements that nothing but their order tells apart. */

import { twinsOf } from '../meaning/look-alikes.js';
import type { TreeNode } from '../tree/tree.js';
import { traitsOf } from './describe.js';
import { fitsItem } from './items.js';
import type { Item } from './traits.js';

const TELLING = [
  'role',
  'label',
  'hint',
  'opening',
  'testid',
  'id',
  'field',
  'url',
  'box',
  'scope',
  'heading',
  'column',
] as const;

/** The twins of a node that are the same in every telling trait and have the item's keys, itself included. */
export const copiesOf = (node: TreeNode, item: Item | undefined): TreeNode[] =>
  twinsOf(node).filter(
    (twin) =>
      (!item?.keys.length || fitsItem(twin, item)) &&
      TELLING.every((trait) => traitsOf(twin)[trait] === traitsOf(node)[trait]),
  );

/** Which of its copies a node is, as in `2/4`, if it has any. */
export function turnOf(node: TreeNode, item: Item | undefined): string | undefined {
  const copies = copiesOf(node, item);
  return copies.length > 1 && copies.includes(node) ? `${copies.indexOf(node) + 1}/${copies.length}` : undefined;
}
