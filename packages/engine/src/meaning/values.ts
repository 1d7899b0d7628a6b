/** Whether a text is a value, and which caption says what it is the value of. */
import { CELL_ROLES } from '../aria/roles.js';
import { isBlank, isElement, textContent } from '../tree/dom.js';
import { flatChildNodes } from '../tree/flat-tree.js';
import { parentOf } from '../tree/levels.js';
import { nearest } from '../tree/memo.js';
import { naming } from '../tree/name/name.js';
import { nearbyTexts } from '../tree/nearby.js';
import { isEditingHost } from '../tree/role/conditions.js';
import { roleOf } from '../tree/role/role.js';
import { above, contains } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { isDay } from './calendar.js';
import { isNamedByChoice } from './changing.js';
import { someUnder } from './descendants.js';
import { identityOf, namedRecordOf } from './identity.js';
import { isControl } from './look-alikes.js';
import { cellsOf, peersOf } from './peers.js';
import { isOfOtherRecord, repeatsTemplate } from './record-texts.js';
import { DATA_CELL_ROLES, DIALOG_ROLES, RECORD_ROLES } from './roles.js';
import { isChip, isStatusWord } from './status.js';
import { followsLabel, headerOf, isStatusCell } from './tables.js';
import { hasWord } from './text/pattern.js';

/** Longer text before a field is a sentence about something else. */
const MAX_CAPTION_LENGTH = 40;

export const editorAround = nearest(above, isEditingHost);

const termOrDefinitionAround = nearest(above, (node) => /^(term|definition)$/.test(roleOf(node)));

export const cellAround = nearest(above, (node) => CELL_ROLES.has(roleOf(node)));

const isIn = (role: string, node: TreeNode): boolean => {
  const around = termOrDefinitionAround(node);
  return around !== null && roleOf(around) === role;
};

export function isFirstKey(cell: TreeNode, row: TreeNode): boolean {
  const key = identityOf(row)?.keys[0];
  return key !== undefined && contains(cell, key.holder);
}

/** Whether the cell holds one of a record's values in a table with headers, so that its text may be another tomorrow. */
export function isValueCell(cell: TreeNode): boolean {
  const row = parentOf(cell);
  if (!row || !DATA_CELL_ROLES.has(roleOf(cell)) || isFirstKey(cell, row)) return false;
  return cellsOf(row).some((each) => roleOf(each) === 'rowheader' || headerOf(each));
}

/** Whether text in this element is one that a person typed or that the data gave. */
export function isInValue(node: TreeNode): boolean {
  const cell = cellAround(node);
  return editorAround(node) !== null || isIn('definition', node) || (cell !== null && isValueCell(cell));
}

/** Whether the target's own text is such a value, and so no name for it. A link or a button keeps its words. */
export function showsValue(target: TreeNode): boolean {
  const cell = cellAround(target);
  const role = roleOf(target);
  if (editorAround(target) || role === 'definition') return true;
  if (isNamedByChoice(target)) return true;
  const fills = (box: TreeNode): boolean =>
    visibleText(box) === visibleText(target) && naming(target).source === 'content';
  const definition = termOrDefinitionAround(target);
  if (role === 'generic' && definition && roleOf(definition) === 'definition') return fills(definition);
  if (!cell || isDay(cell) || !fills(cell)) return false;
  if (!isValueCell(cell)) return (target === cell || role === 'generic') && followsLabel(cell);
  return target === cell || role === 'generic' || isStatusCell(cell) || !hasWord(visibleText(target));
}

/** A table of facts may put two or three pairs of a header and its value in each row. */
function hasSeveralHeaders(cell: TreeNode): boolean {
  return cellsOf(parentOf(cell) ?? cell).filter((each) => roleOf(each) === 'rowheader').length > 1;
}

/** Where a box starts with a field and goes on with texts and fields in turn, each text is the value of the field before. */
function followsOwnField(target: TreeNode, holder: TreeNode): boolean {
  const box = above(target);
  if (!box || above(holder) !== box) return false;
  const [first] = flatChildNodes(box).filter((child) => isElement(child) || !isBlank(textContent(child)));
  return (
    isElement(first) &&
    first !== target.element &&
    roleOf(box.tree.node(first)) === roleOf(target) &&
    isControl(box.tree.node(first))
  );
}

/** A record's caption is its first text. A later one that differs from record to record is one of its values. */
function isSecondText(holder: TreeNode, text: string): boolean {
  const record = namedRecordOf(holder);
  const keys = record && roleOf(record) !== 'row' && repeatsTemplate(record) ? identityOf(record)?.keys : undefined;
  return Boolean(keys?.slice(1).some((key) => key.holder === holder && key.text === text));
}

/** The caption that a drop-down shows inside itself, where others show their choice. It is set in bold or as a label. */
export function showsOwnCaption(control: TreeNode): boolean {
  const text = roleOf(control) === 'combobox' && control.tag !== 'select' ? visibleText(control) : '';
  const isCaption = (node: TreeNode): boolean => /^(strong|b|label|h\d)$/.test(node.tag) && visibleText(node) === text;
  return hasWord(text) && someUnder(control, isCaption);
}

export function isCaptionOf(target: TreeNode, text: string, holder: TreeNode): boolean {
  if (roleOf(target) === 'definition') return isIn('term', holder);
  // The text before a list item is the end of the item before it.
  if (RECORD_ROLES.has(roleOf(target)) && peersOf(target).some((peer) => contains(peer, holder))) return false;
  const cell = cellAround(target);
  if (cell === target && followsLabel(cell)) return true;
  if (cell === target) return roleOf(cellAround(holder) ?? holder) === 'rowheader' && hasSeveralHeaders(target);
  const isApart = cell !== null && !contains(cell, holder) && isValueCell(cell);
  if (isApart || text.length > MAX_CAPTION_LENGTH || !hasWord(text) || isStatusWord(text)) return false;
  if (isOfOtherRecord(holder, target) || followsOwnField(target, holder) || isSecondText(holder, text)) return false;
  if (isChip(holder, target) || roleOf(target) === 'alert' || DIALOG_ROLES.has(roleOf(target))) return false;
  // Where other text is nearer, the captions on this page come after their fields.
  const near = nearbyTexts(target);
  return (isIn('term', holder) || !isInValue(holder)) && (!near.length || near.includes(text) || isIn('term', holder));
}
