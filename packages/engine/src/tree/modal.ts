import { matchesIfKnown, read } from './dom.js';
import { elementsWith, hasElementIndex, type Markup } from './element-index.js';
import { deepest, flatParent, focusedNode } from './flat-tree.js';
import { nearest, once } from './memo.js';
import type { Tree, TreeNode } from './tree.js';

const DIALOGS: Markup = { tags: new Set(['dialog']), attributes: [] };

const isModal = (node: TreeNode): boolean => node.tag === 'dialog' && matchesIfKnown(node.element, ':modal');
const modalAround = nearest(flatParent, isModal);

/** A hit test passes over inert elements, and takes a backdrop for its dialog. */
function nodeAtCentre(tree: Tree): TreeNode | null {
  const { innerWidth, innerHeight } = read(tree.document, 'defaultView') as Window;
  const node = deepest(tree, (root) => read(root, 'elementFromPoint').call(root, innerWidth / 2, innerHeight / 2));
  return node === tree.top ? null : node;
}

/**
 * The dialog that makes the rest of the page inert. The DOM does not tell which one was opened last, but whatever can
 * have focus or be hit is inside it.
 */
export const topModal = once((tree): TreeNode | null => {
  if (!tree.hasLayout) return null;
  const focused = focusedNode(tree);
  const aroundFocus = modalAround(focused);
  if (aroundFocus) return aroundFocus;
  // A hit test forces layout, so it is worth it only to save a visit to every element.
  const live = hasElementIndex(tree) ? null : nodeAtCentre(tree);
  if (live) return modalAround(live);
  const dialogs = elementsWith(tree, DIALOGS).flatMap((list) => Array.from(list, (dialog) => tree.node(dialog)));
  const modals = dialogs.filter(isModal);
  return (modals.length > 1 && modalAround(nodeAtCentre(tree))) || (modals.at(-1) ?? null);
});
