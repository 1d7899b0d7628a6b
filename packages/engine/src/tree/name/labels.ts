import { words } from '../../aria/roles.js';
import { allIn, withTag } from '../census.js';
import { getAttribute, type RootNode, read, selectAll } from '../dom.js';
import { domParent, rootOf } from '../flat-tree.js';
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
const labelsIn = memoBy((tree, root: RootNode): Map<string | null, Element[]> => {
  const index = new Map<string | null, Element[]>();
  for (const label of allIn(tree, root, withTag('label'))) {
    const id = getAttribute(label, 'for');
    if (!index.get(id)?.push(label)) index.set(id, [label]);
  }
  return index;
});

const labelAround = nearest(domParent, (node) => node.tag === 'label');

function followsField({ element, tree }: TreeNode): boolean {
  let sibling = read(element, 'previousElementSibling');
  for (; sibling; sibling = read(sibling, 'previousElementSibling')) {
    if ([sibling, ...selectAll(sibling, LABELABLE_CSS)].some((each) => isBuiltInLabelable(tree.node(each))))
      return true;
  }
  return false;
}

/** The labels without `for` in which this is the first field, outermost first. */
function labelsAround(field: TreeNode): TreeNode[] {
  const labels: TreeNode[] = [];
  let node = field;
  for (let parent = domParent(node); parent && labelAround(parent); parent = domParent(node)) {
    if (isBuiltInLabelable(parent) || followsField(node)) break;
    if (parent.tag === 'label' && !parent.has('for')) labels.push(parent);
    node = parent;
  }
  return labels.reverse();
}

const builtInLabels = memo((field): TreeNode[] => {
  const { tree, element } = field;
  const id = field.attribute('id');
  const root = rootOf(field);
  const pointing = id && elementById(tree, root, id) === element && labelsIn(tree, root).get(id);
  if (!pointing) return labelsAround(field);
  return [
    ...pointing.map((label) => tree.node(label)).filter(({ tag }) => tag === 'label'),
    ...labelsAround(field),
  ].sort((a, b) => (a.element.compareDocumentPosition(b.element) & FOLLOWING ? -1 : 1));
});

export function labelsOf(node: TreeNode): readonly TreeNode[] {
  if (isBuiltInLabelable(node)) return builtInLabels(node);
  if (!node.tag.includes('-')) return NONE;
  const revealed = internalsOf(node)?.references.get('labels');
  return revealed ? revealed.map((label) => node.tree.node(label)) : NONE;
}
