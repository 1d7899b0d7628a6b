/** Shadow roots and slots. https://drafts.csswg.org/css-scoping/#flat-tree */
import {
  assignedSlot,
  childElements,
  childNodes,
  getRootNode,
  hostOf,
  isElement,
  parentNode,
  type RootNode,
  read,
  shadowRoot,
} from './dom.js';
import { inherited, memo, once } from './memo.js';
import type { Tree, TreeNode } from './tree.js';

const assignedNodes = (node: TreeNode): Node[] =>
  node.tag === 'slot' ? (node.element as HTMLSlotElement).assignedNodes() : [];

export function domParent(node: TreeNode): TreeNode | null {
  const parent = parentNode(node.element);
  return parent && isElement(parent) ? node.tree.node(parent) : null;
}

const inheritedRoot = inherited<RootNode>(domParent, (node, root) => root ?? getRootNode(node.element));

/** The document, shadow root or detached tree that holds the node. jsdom climbs for it on every call. */
export const rootOf = (node: TreeNode): RootNode =>
  node.tree.hasLayout ? getRootNode(node.element) : inheritedRoot(node);

/** An element that the flat tree leaves out stays under its DOM parent, where it counts as hidden. */
export const flatParent = memo((node): TreeNode | null => {
  const { tree, element } = node;
  const parent = parentNode(element);
  if (!parent || node === tree.top) return null;
  if (!isElement(parent)) return tree.nodeAt(parent);
  return tree.node((shadowRoot(parent) && assignedSlot(element)) || parent);
});

/** Whether the node is a host's child that no slot takes, or the fallback of a slot that is filled. */
export function isUnslotted(node: TreeNode): boolean {
  const parent = domParent(node);
  if (!parent) return false;
  return shadowRoot(parent.element) ? !assignedSlot(node.element) : assignedNodes(parent).length > 0;
}

/** The inverse of `flatParent`. */
export function flatChildren(node: TreeNode): Element[] {
  const own = childElements(node.tree.isStandIn(node) ? node.tree.root : node.element);
  const shadow = shadowRoot(node.element);
  if (shadow) return [...childElements(shadow), ...own.filter((child) => !assignedSlot(child))];
  return node.tag === 'slot' ? [...assignedNodes(node).filter(isElement), ...own] : own;
}

/** The text and elements that are rendered as the node's content. */
export const flatChildNodes = memo((node): readonly Node[] => {
  const assigned = assignedNodes(node);
  return assigned.length ? assigned : childNodes(shadowRoot(node.element) ?? node.element);
});

/** Follows a property such as `activeElement` from the document down through shadow roots. */
export function deepest(tree: Tree, pick: (root: DocumentOrShadowRoot) => Element | null): TreeNode | null {
  let element = tree.root === tree.document ? pick(tree.document) : null;
  while (element) {
    const shadow = shadowRoot(element);
    const inner = shadow && pick(shadow);
    if (!inner || hostOf(read(inner, 'getRootNode').call(inner)) !== element) return tree.node(element);
    element = inner;
  }
  return null;
}

/** The element that has focus, or would have it if its window did. */
export const focusedNode = once((tree): TreeNode | null => {
  const node = deepest(tree, (root) => read(root, 'activeElement'));
  return node?.tag === 'body' && !node.has('contenteditable') ? null : node;
});
