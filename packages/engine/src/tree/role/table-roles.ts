/** The roles of a table's parts, which depend on the table and on their neighbours. */
import { TABLE_ROLES } from '../../aria/roles.js';
import { childElements, firstChild, localName } from '../dom.js';
import { domParent } from '../flat-tree.js';
import { memo } from '../memo.js';
import type { TreeNode } from '../tree.js';
import { isPresentational, roleOf } from './role.js';

/** The role of the table that holds a row group or row, or '' if it is no table, as under `role="none"`. */
function tableRoleAround(part: TreeNode): string {
  let holder = domParent(part);
  if (holder && part.tag === 'tr' && /^t(head|body|foot)$/.test(holder.tag)) {
    if (isPresentational(holder)) return '';
    holder = domParent(holder);
  }
  // A detached part is judged alone.
  if (!holder) return 'table';
  return !/^t[rdh]/.test(holder.tag) && TABLE_ROLES.has(roleOf(holder)) ? roleOf(holder) : '';
}

export const rowGroupRole = (node: TreeNode): string => (tableRoleAround(node) ? 'rowgroup' : 'generic');

export const rowRole = (node: TreeNode): string => (tableRoleAround(node) ? 'row' : 'generic');

function tableRoleOfCell(cell: TreeNode): string {
  const row = domParent(cell);
  if (!row) return 'table';
  return row.tag !== 'td' && row.tag !== 'th' && roleOf(row) === 'row' ? tableRoleAround(row) : '';
}

export function cellRole(node: TreeNode): string {
  const table = tableRoleOfCell(node);
  return table ? (table === 'table' ? 'cell' : 'gridcell') : 'generic';
}

const isFilledCell = (cell: Element | null | undefined): boolean =>
  Boolean(cell && localName(cell) === 'td' && firstChild(cell));

/** Chromium looks two cells deep from each end, since a corner cell is often empty. */
const hasDataAtAnEnd = memo((row): boolean => {
  const cells = childElements(row.element);
  return [0, 1, -2, -1].some((index) => isFilledCell(cells.at(index)));
});

export function headerRole(node: TreeNode): string {
  if (!tableRoleOfCell(node)) return 'generic';
  const scope = node.attribute('scope')?.toLowerCase() ?? '';
  if (/^(row|col)(group)?$/.test(scope)) return scope.startsWith('row') ? 'rowheader' : 'columnheader';
  const { previousSibling, nextSibling } = node.element;
  const neighbours = [previousSibling, nextSibling] as (Element | null)[];
  if (neighbours.every((neighbour) => neighbour?.localName === 'th')) return 'columnheader';
  const row = domParent(node);
  const isBesideData = neighbours.some((neighbour) => neighbour?.localName === 'td' && isFilledCell(neighbour));
  return isBesideData || (row && hasDataAtAnEnd(row)) ? 'rowheader' : 'columnheader';
}
