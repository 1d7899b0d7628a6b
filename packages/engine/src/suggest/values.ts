/** An element that shows or takes a value goes by what the value is of: its term, its column and row, or its caption. */

import { identityOf } from '../meaning/identity.js';
import { DATA_CELL_ROLES, FIELD_ROLES } from '../meaning/roles.js';
import { keyCellsOf } from '../meaning/tables.js';
import { hasWord } from '../meaning/text/pattern.js';
import { isCaptionOf, isFirstKey, isValueCell, showsValue } from '../meaning/values.js';
import { parentOf } from '../tree/levels.js';
import { captionBefore, textBefore } from '../tree/preceding.js';
import { isEditingHost } from '../tree/role/conditions.js';
import { roleOf } from '../tree/role/role.js';
import { visibleText } from '../tree/text.js';
import { type Clue, doubted, textOf } from './clue.js';
import { COSTS } from './costs.js';
import type { Subject } from './subject.js';

const lasting = (clues: Clue[]): Clue | undefined => clues.find(({ weakness }) => !weakness);

/** A cell by its column and row. Where the row's first cell is no key, by its column, for a key to finish. */
export function places({ target, ancestors, texts, isInCalendar }: Subject): Clue[] {
  const row = parentOf(target);
  if (!row || !DATA_CELL_ROLES.has(roleOf(target)) || isInCalendar) return [];
  const column = lasting(texts.clues(target, 'column', 0));
  const label = textOf(target, 'row');
  const key =
    ancestors.includes(row) &&
    keyCellsOf(row).find((cell) => [visibleText(cell), textOf(cell, 'name')].includes(label));
  const identity = identityOf(row);
  const inRow = key && key !== target && isFirstKey(key, row) ? lasting(texts.clues(target, 'row', 0)) : undefined;
  const both = [column, inRow].filter((clue) => clue !== undefined);
  const place: Clue = {
    node: target,
    filters: both.flatMap(({ filters }) => filters),
    cost: both.reduce((sum, { cost }) => sum + cost, COSTS.place),
    topic: 'place',
    isKey: true,
  };
  const placed = inRow && (column || isValueCell(target)) ? [place] : [];
  return [
    ...(identity?.certainty === 'doubtful' ? doubted(placed) : placed),
    ...(column ? [{ ...column, cost: column.cost + COSTS.place }] : []),
  ];
}

/** A field or a value by the text before it. */
export function captions(subject: Subject): Clue[] {
  const { target, texts, ownText } = subject;
  const isField = FIELD_ROLES.has(roleOf(target)) || isEditingHost(target);
  const text = isField ? '' : visibleText(target);
  const isValue = text && (!ownText || showsValue(target) || !hasWord(text) || !texts.isSteady(target, text));
  const caption =
    (isField || isValue || roleOf(target) === 'definition') && textBefore(target) && captionBefore(target);
  if (!caption || !isCaptionOf(target, caption.text, caption.holder)) return [];
  // Text with some words of its own is better known by those.
  const cost = hasWord(text) && roleOf(target) !== 'definition' ? COSTS.column : COSTS.caption;
  const clues = texts.clues(target, 'after', cost).filter(({ weakness }) => !weakness);
  return clues.map((clue) => ({ ...clue, isKey: target === subject.cell }));
}
