import { selectAll } from '../dom.js';
import { memo } from '../memo.js';
import type { TreeNode } from '../tree.js';

/** Chromium's guess that a table only arranges things. It matters to names alone: such a table passes its text on. */
export const isLayoutTable = memo((node: TreeNode): boolean => {
  if (node.tag !== 'table' || node.has('role') || node.has('summary') || node.has('rules')) return false;
  const table = node.element as HTMLTableElement;
  if (table.caption || table.tHead || table.tFoot || selectAll(table, 'col').length) return false;
  const cells = [...table.rows].flatMap((row) => [...row.cells]).map((cell) => node.tree.node(cell));
  if (cells.length < 2) return true;
  const describesData = (cell: TreeNode): boolean =>
    cell.tag === 'th' || ['headers', 'abbr', 'axis', 'scope'].some((name) => cell.has(name));
  return table.rows.length < 20 && !cells.some(describesData) && !(Number(node.attribute('border')) > 0);
});
