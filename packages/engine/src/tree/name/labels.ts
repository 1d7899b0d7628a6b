import { words } from '../../aria/roles.js';
import { getAttribute, getRootNode, isElement, type RootNode, selectAll } from '../dom.js';
import { domParent } from '../flat-tree.js';
import { internalsOf } from '../internals.js';
import { memo, memoBy, nearest } from '../memo.js';
import { elementById } from '../references.js';
import { inputType } from '../role/conditions.js';
import type { TreeNode } from '../tree.js';

const LABELABLE = words('button input meter output progress select textarea');
const LABELABLE_CSS = [...LABELABLE].join();
const FOLLOWING = 4;
const NONE: readonly TreeNode[] = [];

const isBuiltInLabelable = (node: TreeNode): boolean => LABELABLE.has(node.tag) && inputType(node) !== 'hidden';

/** `element.labels` searches the whole root for each field, so the labels are indexed once, by their `for`. */
const labelsIn = memoBy((_, root: RootNode): Map<string | null, Element[]> => {
  const index = new Map<string | null, Element[]>();
  for (const label of [...(isElement(root) ? [root] : []), ...selectAll(root, 'label')]) {
    const id = getAttribute(label, 'for');
    if (!index.get(id)?.push(label)) index.set(id, [label]);
  }
  return index;
});

const labelAround = nearest(domParent, (node) => node.tag === 'label');

const firstLabelable = memo(
  (label): TreeNode | null =>
    [...selectAll(label.element, LABELABLE_CSS)].map((each) => label.tree.node(each)).find(isBuiltInLabelable) ?? null,
);

const builtInLabels = memo((field): TreeNode[] => {
  const { tree, element } = field;
  const id = field.attribute('id');
  const root = id ? getRootNode(element) : null;
  const pointing = root && id && elementById(tree, root, id) === element ? labelsIn(tree, root).get(id) : null;
  const labels = pointing?.map((label) => tree.node(label)).filter(({ tag }) => tag === 'label') ?? [];
  for (let label = labelAround(field); label; label = labelAround(domParent(label))) {
    if (!label.has('for') && firstLabelable(label) === field) labels.push(label);
  }
  return labels.sort((a, b) => (a.element.compareDocumentPosition(b.element) & FOLLOWING ? -1 : 1));
});

export function labelsOf(node: TreeNode): readonly TreeNode[] {
  if (isBuiltInLabelable(node)) return builtInLabels(node);
  if (!node.tag.includes('-')) return NONE;
  const revealed = internalsOf(node)?.references.get('labels');
  return revealed ? revealed.map((label) => node.tree.node(label)) : NONE;
}
