/** Where each cell of a table stands. https://html.spec.whatwg.org/multipage/tables.html#forming-a-table */
import { CELL_ROLES, TABLE_ROLES } from '../../aria/roles.js';
import { ariaNumber } from '../internals.js';
import { ownConcealment } from '../rendering.js';
import { roleOf } from '../role/role.js';
import { walk } from '../structure.js';
import type { TreeNode } from '../tree.js';

export interface Cell {
  node: TreeNode;
  column: number;
  width: number;
}

export interface Row {
  /** A grid with pinned columns splits one row over several elements with the same `aria-rowindex`. */
  nodes: TreeNode[];
  group: TreeNode | null;
  /** The cells that start in this row. */
  cells: Cell[];
  /** The cells that reach into it from above. */
  spanning: Cell[];
}

/** HTML's own limit on `colspan`. */
const MAX_WIDTH = 1000;

function span(cell: TreeNode, name: 'colspan' | 'rowspan'): number {
  const native = cell.tag === 'td' || cell.tag === 'th' ? Number.parseInt(cell.attribute(name) ?? '', 10) : Number.NaN;
  const given = native >= 0 ? native : Math.trunc(ariaNumber(cell, `aria-${name}`) ?? 1);
  if (name === 'rowspan') return given === 0 ? Number.POSITIVE_INFINITY : Math.max(given, 1);
  return Math.min(Math.max(given, 1), MAX_WIDTH);
}

/** What is not rendered takes no slot, but what is merely invisible or `aria-hidden` does. */
function parts(
  holder: TreeNode,
  onPart: (node: TreeNode, role: string) => boolean,
  leave?: (node: TreeNode) => void,
): void {
  walk(holder, (node) => !TABLE_ROLES.has(roleOf(node)) && !ownConcealment(node) && onPart(node, roleOf(node)), leave);
}

function rowsOf(table: TreeNode): Row[] {
  const rows: Row[] = [];
  const byIndex = new Map<number | undefined, Row>();
  let group: TreeNode | null = null;
  const visit = (node: TreeNode, role: string): boolean => {
    if (role === 'rowgroup') group = node;
    if (role !== 'row') return true;
    const index = ariaNumber(node, 'aria-rowindex');
    const twin = index === undefined ? undefined : byIndex.get(index);
    if (twin && twin.group !== group) twin.nodes.push(node);
    else byIndex.set(index, rows[rows.push({ nodes: [node], group, cells: [], spanning: [] }) - 1]);
    return true;
  };
  parts(table, visit, (node) => {
    if (node === group) group = null;
  });
  // A virtualised grid reuses its row elements in any order.
  const isIndexed = !byIndex.has(undefined) && byIndex.size === rows.length;
  return isIndexed ? [...byIndex].sort(([a = 0], [b = 0]) => a - b).map(([, row]) => row) : rows;
}

export function formGrid(table: TreeNode): Row[] {
  const rows = rowsOf(table);
  let open: { cell: Cell; until: number }[] = [];
  rows.forEach((row, index) => {
    open = open.filter(({ until }) => until > index && rows[index - 1].group === row.group);
    row.spanning = open.map(({ cell }) => cell).sort((a, b) => a.column - b.column);
    let column = 0;
    for (const holder of row.nodes) {
      column = (ariaNumber(holder, 'aria-colindex') ?? column + 1) - 1;
      parts(holder, (node, role) => {
        if (!CELL_ROLES.has(role)) return role !== 'row';
        for (const taken of row.spanning) {
          if (taken.column <= column) column = Math.max(column, taken.column + taken.width);
        }
        const cell = {
          node,
          column: (ariaNumber(node, 'aria-colindex') ?? column + 1) - 1,
          width: span(node, 'colspan'),
        };
        row.cells.push(cell);
        open.push({ cell, until: index + span(node, 'rowspan') });
        column = cell.column + cell.width;
        return false;
      });
    }
  });
  return rows;
}
