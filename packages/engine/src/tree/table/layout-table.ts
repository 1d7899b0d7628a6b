import { memo } from '../memo.js';
import { firstChildTagged } from '../rendering.js';
import { styleOf } from '../style/style.js';
import type { TreeNode } from '../tree.js';

/** Whether a border, or a colour with space around it, sets a cell apart. Only a browser has these styles. */
function isMarkedOut(cell: TreeNode, table: TreeNode): boolean {
  const [own, around] = [styleOf(cell), styleOf(table)] as CSSStyleDeclaration[];
  const hasColour = own.backgroundColor !== around.backgroundColor && own.backgroundColor !== 'rgba(0, 0, 0, 0)';
  return own.borderWidth !== '0px' || (hasColour && !/\b0px/.test(around.borderSpacing));
}

/** Chromium's guess that a table only arranges things. It matters to names alone: such a table passes its text on. */
export const isLayoutTable = memo((node: TreeNode): boolean => {
  if (node.tag !== 'table' || node.has('role') || node.attribute('summary') || node.attribute('rules')) return false;
  const table = node.element as HTMLTableElement;
  if (table.caption || table.tHead || table.tFoot || firstChildTagged(node, 'colgroup')) return false;
  const cells = [...table.rows].flatMap((row) => [...row.cells]).map((cell) => node.tree.node(cell));
  if (cells.length < 2) return true;
  const describesData = (cell: TreeNode): boolean =>
    cell.tag === 'th' || ['headers', 'abbr', 'axis', 'scope'].some((name) => cell.has(name));
  if (table.rows.length >= 20 || cells.some(describesData)) return false;
  if (!node.tree.hasLayout) return !(Number(node.attribute('border')) > 0);
  return cells.filter((cell) => isMarkedOut(cell, node)).length < Math.min(cells.length >> 1, 10);
});
