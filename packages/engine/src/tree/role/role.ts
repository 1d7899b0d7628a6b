import { TABLE_ROLES, words } from '../../aria/roles.js';
import { memo, nearest } from '../memo.js';
import { above } from '../structure.js';
import type { TreeNode } from '../tree.js';
import { authoredRoles } from './authored-role.js';
import { hasAuthorName, hasGlobalAria, isFocusable } from './conditions.js';
import { nativeRole } from './native-role.js';

/** Chromium honours these roles only directly inside one of the given roles. */
const REQUIRED_CONTEXTS = new Map([
  ['listitem', words('list group')],
  ['option', words('listbox group combobox')],
  ['treeitem', words('tree group treeitem')],
]);

const nearestContext = nearest(
  (node) => above(node),
  (node) => {
    const [role] = authoredRoles(node);
    return role ? role !== 'none' : !/^(div|span|slot)$|-/.test(node.tag);
  },
);

function hasRequiredContext(node: TreeNode, role: string): boolean {
  const required = REQUIRED_CONTEXTS.get(role);
  if (!required) return true;
  const context = nearestContext(above(node));
  // A detached item is judged alone.
  if (!context) return node.tree.root !== node.tree.document;
  const [authored] = authoredRoles(context);
  return required.has(
    authored ?? (/^(ul|ol|menu)$/.test(context.tag) ? 'list' : context.tag === 'select' ? 'listbox' : ''),
  );
}

const nearestTabular = nearest(
  (node) => above(node),
  (node) => TABLE_ROLES.has(authoredRoles(node)[0] ?? node.tag),
);

function isInGrid(node: TreeNode): boolean {
  const table = nearestTabular(above(node));
  return table !== null && /grid/.test(authoredRoles(table)[0]);
}

/** https://w3c.github.io/aria/#conflict_resolution_presentation_none */
export const isPresentational = (node: TreeNode): boolean =>
  authoredRoles(node)[0] === 'none' && !isFocusable(node) && !hasGlobalAria(node);

/** The computed role. `generic` stands for every kind of role-less element. */
export const roleOf = memo((node): string => {
  if (node.tag === 'html' && node === node.tree.top) return 'document';
  for (const role of authoredRoles(node)) {
    if (role === 'none') return isFocusable(node) || hasGlobalAria(node) ? nativeRole(node) : 'generic';
    if (role === 'cell' && isInGrid(node)) return 'gridcell';
    const lacksName = (role === 'form' || role === 'region') && !hasAuthorName(node);
    if (!lacksName && hasRequiredContext(node, role)) return role;
  }
  return nativeRole(node);
});
