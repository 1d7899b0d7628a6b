import { words } from '../../aria/roles.js';
import { getRootNode, isElement, type RootNode, selectAll } from '../dom.js';
import { internalsOf } from '../internals.js';
import { memoBy } from '../memo.js';
import { elementById } from '../references.js';
import { inputType } from '../role/conditions.js';
import type { TreeNode } from '../tree.js';

const LABELABLE = words('button input meter output progress select textarea');
const LABELABLE_CSS = [...LABELABLE].join();
const NONE: readonly TreeNode[] = [];

const isBuiltInLabelable = (node: TreeNode): boolean => LABELABLE.has(node.tag) && inputType(node) !== 'hidden';

/** `element.labels` searches the whole root for each field, so the labels are indexed once. */
const labelsIn = memoBy((tree, root: RootNode): Map<TreeNode, TreeNode[]> => {
  const index = new Map<TreeNode, TreeNode[]>();
  for (const element of [...(isElement(root) ? [root] : []), ...selectAll(root, 'label')]) {
    const label = tree.node(element);
    if (label.tag !== 'label') continue;
    const id = label.attribute('for');
    const candidates = id === null ? [...selectAll(element, LABELABLE_CSS)] : [elementById(tree, root, id)];
    const control = candidates
      .map((candidate) => candidate && tree.node(candidate))
      .find((node) => node && isBuiltInLabelable(node));
    if (control && !index.get(control)?.push(label)) index.set(control, [label]);
  }
  return index;
});

export function labelsOf(node: TreeNode): readonly TreeNode[] {
  if (LABELABLE.has(node.tag)) return labelsIn(node.tree, getRootNode(node.element)).get(node) ?? NONE;
  if (!node.tag.includes('-')) return NONE;
  const revealed = internalsOf(node)?.references.get('labels');
  return revealed ? revealed.map((label) => node.tree.node(label)) : NONE;
}
