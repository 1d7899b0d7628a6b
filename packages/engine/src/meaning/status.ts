/** Text that tells how a record stands, and so moves from one record to another. */

import { flatParent } from '../tree/flat-tree.js';
import { memo } from '../tree/memo.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { CHIP_MARKUP, STATUS_HEADER, STATUS_WORDS } from './words.js';

export const isStatusWord = (text: string): boolean => STATUS_WORDS.has(text.toLowerCase());

export const isStatusHeader = (text: string): boolean => STATUS_HEADER.test(text);

/** A chip's text lies at most this many boxes deep in it. */
const CHIP_DEPTH = 3;

const hasChipMarkup = memo(
  (box): boolean => roleOf(box) === 'status' || CHIP_MARKUP.test(`${box.tag} ${box.attribute('class')}`),
);

/** Whether the text in `holder` is set apart as a chip or badge. The chip that `subject` is part of is its label. */
export function isChip(holder: TreeNode, subject?: TreeNode): boolean {
  const boxes = [holder];
  for (let box = flatParent(holder); box && boxes.length < CHIP_DEPTH; box = flatParent(box)) boxes.push(box);
  // The text of a box around it is dear to read.
  if (!boxes.some(hasChipMarkup)) return false;
  const wider = boxes.findIndex((box) => visibleText(box) !== visibleText(holder));
  const own = wider < 0 ? boxes : boxes.slice(0, wider);
  return own.some(hasChipMarkup) && !own.some((box) => subject && contains(box, subject));
}

/** "Overdue" tells how a record stands today, and passes from one record to another. */
export const isStatus = ({ text, holder }: { text: string; holder: TreeNode }): boolean =>
  isStatusWord(text) || isChip(holder);

/** The markup says so, whatever the words are. */
export const isTime = (holder: TreeNode): boolean =>
  [holder, flatParent(holder)].some((node) => node !== null && (node.tag === 'time' || node.has('datetime')));
