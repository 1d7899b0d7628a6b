/** Which cells say what record a row is, and which hold values that change or move to another row. */

import { normalize } from '../syntax/text.js';
import { parentOf } from '../tree/levels.js';
import { memo } from '../tree/memo.js';
import { nameOf } from '../tree/name/name.js';
import { piecesIn } from '../tree/nearby.js';
import { concealment } from '../tree/rendering.js';
import { isEditingHost } from '../tree/role/conditions.js';
import { roleOf } from '../tree/role/role.js';
import { nearestTable } from '../tree/states.js';
import { columnNames } from '../tree/table/headers.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { isNamedByChoice, steadyText } from './changing.js';
import { firstUnder, someUnder } from './descendants.js';
import { cellsOf, peersOf } from './peers.js';
import { readingOf } from './reading.js';
import { DATA_CELL_ROLES, FIELD_ROLES } from './roles.js';
import { isChip, isStatusHeader, isStatusWord } from './status.js';
import { mask } from './text/mask.js';
import { hasWord } from './text/pattern.js';
import { ID_HEADER } from './words.js';

/** Names repeat now and then. A column in which fewer of the values differ is one of categories. */
const MIN_DISTINCT_SHARE = 0.75;
/** "INV-77" and "#1042". */
const CODE = /^(?:\p{Lu}{2,6}[-_]\d|(?:\p{Lu}{1,6}[-_]?|#)\d\d)[\w-]*$/u;
export const KEY_RANKS = { header: 0, code: 1, words: 2, number: 3, repeating: 4, unseen: 5 };

export const isCode = (text: string): boolean => CODE.test(text);

export const areDistinct = (values: string[]): boolean => new Set(values).size >= MIN_DISTINCT_SHARE * values.length;

const isHeader = (node: TreeNode): boolean => roleOf(node) === 'columnheader';
export const shownIn = (cell: TreeNode): string => visibleText(cell) || nameOf(cell);

/** A plain table's header is found without laying out all of its rows. */
export const headerOf = memo((cell): string => {
  const [row, table] = [parentOf(cell), nearestTable(cell)];
  const first = table && firstUnder(table, isHeader);
  const headers = first ? cellsOf(parentOf(first) ?? first) : [];
  const isPlain = row && headers.length === cellsOf(row).length;
  return isPlain ? shownIn(headers[cellsOf(row).indexOf(cell)] ?? cell) : normalize(columnNames(cell)?.[0] ?? '');
});

/** The cells above and below, and the cell itself. */
export function columnOf(cell: TreeNode, row: TreeNode): TreeNode[] {
  const { length } = cellsOf(row);
  const index = cellsOf(row).indexOf(cell);
  return peersOf(row)
    .map(cellsOf)
    .flatMap((cells) => (cells.length === length && cells[index] && !isHeader(cells[index]) ? cells[index] : []));
}

/** A button that says "Open" in each row is a command, and no status. */
const isInEachRow = (cell: TreeNode): boolean =>
  columnOf(cell, parentOf(cell) ?? cell).every((other) => visibleText(other) === visibleText(cell));

export function isStatusCell(cell: TreeNode): boolean {
  const pieces = piecesIn(cell) ?? [];
  if (isStatusHeader(headerOf(cell))) return true;
  return (
    pieces.length > 0 &&
    pieces.every(
      ({ text, holder, control }) => (isStatusWord(text) && !(control && isInEachRow(cell))) || isChip(holder),
    )
  );
}

const steadyPart = memo((cell): string => {
  const reading = readingOf(cell);
  return mask(steadyText(cell, shownIn(cell), reading), reading, false);
});

/** A field that is hidden until the cell is edited leaves the cell's text a name. */
const takesValue = (node: TreeNode): boolean =>
  (FIELD_ROLES.has(roleOf(node)) || isEditingHost(node) || isNamedByChoice(node)) && !concealment(node);

function rankByItself(cell: TreeNode, text: string): number | null {
  if (CODE.test(text)) return KEY_RANKS.code;
  if (isStatusCell(cell)) return null;
  if (/^\d{2,}$/.test(text) && ID_HEADER.test(headerOf(cell))) return KEY_RANKS.number;
  if (!hasWord(steadyPart(cell).replace(/^\P{L}+\p{L}{1,3}$/u, ''))) return null;
  // A name that is not shown, as a checkbox's or an icon's, is likelier to tell a state.
  return visibleText(cell) ? KEY_RANKS.words : KEY_RANKS.unseen;
}

/** How many cells say what an earlier one does, or `null` as soon as that makes the column one of categories. */
function repeatsIn(column: TreeNode[]): number | null {
  const values: string[] = [];
  let repeats = 0;
  for (const cell of column) {
    const value = steadyPart(cell);
    if (!value) continue;
    if (values.includes(value) && ++repeats > (1 - MIN_DISTINCT_SHARE) * column.length) return null;
    values.push(value);
  }
  return areDistinct(values) ? repeats : null;
}

/** How well a cell names its row, from 0 for a row header. A cell that holds a value has no rank. */
export const keyRank = memo((cell): number | null => {
  const row = parentOf(cell);
  const text = shownIn(cell);
  if (!row || !text) return null;
  if (roleOf(cell) === 'rowheader' || isHeader(cell)) return KEY_RANKS.header;
  if (isEditingHost(cell) || someUnder(cell, takesValue)) return null;
  const rank = rankByItself(cell, text);
  const repeats = rank === null ? null : repeatsIn(columnOf(cell, row));
  if (repeats === null) return null;
  return rank === KEY_RANKS.words && repeats ? KEY_RANKS.repeating : rank;
});

/** The cells that name a row, best first. */
export const keyCellsOf = memo((row): TreeNode[] =>
  cellsOf(row)
    .filter((cell) => keyRank(cell) !== null)
    .sort((a, b) => (keyRank(a) as number) - (keyRank(b) as number)),
);

/** In a table of facts with no header cells, a number or a status is the value of the words in the cell before it. */
export function followsLabel(cell: TreeNode): boolean {
  const cells = cellsOf(parentOf(cell) ?? cell);
  const label = cells[cells.indexOf(cell) - 1];
  if (!label || !visibleText(cell) || cells.some((each) => !DATA_CELL_ROLES.has(roleOf(each)) || headerOf(each)))
    return false;
  const isData = (each: TreeNode): boolean => !hasWord(steadyPart(each)) || isStatusCell(each);
  return isData(cell) && !isData(label);
}
