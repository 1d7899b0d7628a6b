import { words } from '../../aria/roles.js';
import { getAttribute, hostOf, type RootNode } from '../dom.js';
import { allIn, withTag } from '../element-index.js';
import { domParent, rootOf } from '../flat-tree.js';
import { memo, memoBy, nearest } from '../memo.js';
import { elementById, referenceTargetOf } from '../references.js';
import { inputType } from '../role/conditions.js';
import type { TreeNode } from '../tree.js';

const LABELABLE = words('button input meter output progress select textarea');
const FOLLOWING = 4;
const NONE: readonly TreeNode[] = [];

/** Only the DOM knows whether a custom element is associated with forms, and it tells through a label's `control`. */
const mayBeLabelable = (node: TreeNode): boolean =>
  (LABELABLE.has(node.tag) && inputType(node) !== 'hidden') || node.tag.includes('-');

const controlOf = memo((label): Element | null => (label.element as HTMLLabelElement).control ?? null);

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

/** The labels without `for` in which this is the first field, outermost first. */
function labelsAround(field: TreeNode): TreeNode[] {
  const labels: TreeNode[] = [];
  for (let label = labelAround(domParent(field)); label; label = labelAround(domParent(label))) {
    if (!label.has('for') && controlOf(label) === field.element) labels.push(label);
  }
  return labels.reverse();
}

const precedes = (a: TreeNode, b: TreeNode): boolean =>
  Boolean(a.element.compareDocumentPosition(b.element) & FOLLOWING);

/** The labels in the node's own root. The node is the field, or a host that passes references on to it. */
function labelsBeside(node: TreeNode, field: TreeNode): TreeNode[] {
  const { tree, element } = node;
  const id = node.attribute('id');
  const root = rootOf(node);
  const pointing = id && elementById(tree, root, id) === element && labelsIn(tree, root).get(id);
  if (!pointing) return labelsAround(node);
  const isOwn = (label: TreeNode): boolean =>
    label.tag === 'label' && (LABELABLE.has(field.tag) || controlOf(label) === element);
  const labels = [...pointing.map((label) => tree.node(label)).filter(isOwn), ...labelsAround(node)];
  return labels.sort((a, b) => (precedes(a, b) ? -1 : 1));
}

const labelsOfField = memo((field): TreeNode[] => {
  if (referenceTargetOf(field.element) !== field.element) return [];
  let labels = labelsBeside(field, field);
  for (let node = field; node.has('id'); ) {
    const host = hostOf(rootOf(node));
    if (!host || referenceTargetOf(host) !== field.element) break;
    const outer = field.tree.node(host);
    const beside = labelsBeside(outer, field);
    const before = beside.filter((label) => precedes(label, outer));
    labels = [...before, ...labels, ...beside.slice(before.length)];
    node = outer;
  }
  return labels;
});

export const labelsOf = (node: TreeNode): readonly TreeNode[] => (mayBeLabelable(node) ? labelsOfField(node) : NONE);
