/** The text that stands beside an element, as in a card or a list item that has no heading. */
import { CONTROL_ROLES } from '../aria/roles.js';
import { normalize } from '../syntax/text.js';
import { isElement, isText, textContent } from './dom.js';
import { flatChildNodes, flatParent } from './flat-tree.js';
import { memo } from './memo.js';
import { ownConcealment } from './rendering.js';
import { roleOf } from './role/role.js';
import { showsOwnText } from './text.js';
import type { TreeNode } from './tree.js';

/** A box with more pieces of text than this is no card, and what it says is near nothing. */
const MAX_PIECES = 20;
/** Nor is one with more elements. This keeps the climb through a deep page short. */
const MAX_ELEMENTS = 500;

interface Piece {
  text: string;
  holder: TreeNode;
  /** The control that it is part of. */
  control: TreeNode | null;
}

/** The texts in a box, or null if they are too many. Adjacent text nodes are one piece. */
export const piecesIn = memo((box): Piece[] | null => {
  const pieces: Piece[] = [];
  const pending: [TreeNode, TreeNode | null][] = [[box, null]];
  for (const [holder, outer] of pending) {
    const control = outer ?? (CONTROL_ROLES.has(roleOf(holder)) ? holder : null);
    const texts = [''];
    for (const child of flatChildNodes(holder)) {
      if (isText(child)) texts[texts.length - 1] += textContent(child);
      else if (isElement(child)) {
        texts.push('');
        if (!ownConcealment(box.tree.node(child))) pending.push([box.tree.node(child), control]);
      }
    }
    for (const text of texts.map(normalize)) {
      if (/[\p{L}\p{N}]/u.test(text) && showsOwnText(holder)) pieces.push({ text, holder, control });
    }
    if (pieces.length > MAX_PIECES || pending.length > MAX_ELEMENTS) return null;
  }
  return pieces;
});

/** The pieces of text in the smallest box around an element that holds any text outside it and outside controls. */
export const nearbyTexts = memo((node): string[] => {
  const own = new Set(piecesIn(node)?.map(({ holder }) => holder));
  for (let box = flatParent(node); box; box = flatParent(box)) {
    const pieces = piecesIn(box)?.filter(({ holder }) => !own.has(holder));
    if (!pieces) break;
    if (pieces.some(({ control }) => !control)) return pieces.map(({ text }) => text);
  }
  return [];
});
