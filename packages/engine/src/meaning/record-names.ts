/** Whether a name may come from the data, so that a name much like it belongs to another record. */
import { nearest, once } from '../tree/memo.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import { above, nodesUnder } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { findRecord } from './records.js';
import { LABELLED_ROLES, RECORD_ROLES } from './roles.js';
import { textKindOf } from './text-kind.js';

const nearestNavigation = nearest(above, (node) => roleOf(node) === 'navigation');

const nameCounts = once((tree) => {
  const counts = new Map<string, number>();
  for (const node of nodesUnder([tree.top]))
    if (LABELLED_ROLES.has(roleOf(node))) counts.set(nameOf(node), (counts.get(nameOf(node)) ?? 0) + 1);
  return counts;
});

/** It errs towards yes. A button that is the same in several rows names none of them. */
export function mayNameRecord(node: TreeNode): boolean {
  const role = roleOf(node);
  if (role === 'link') return !nearestNavigation(node);
  if (!LABELLED_ROLES.has(role)) return true;
  // The rows of a form and the groups of a toolbar look like records too, but their controls have labels.
  const counts = (record: TreeNode): boolean =>
    RECORD_ROLES.has(roleOf(record)) || (role === 'button' && textKindOf(node) !== 'label');
  return (
    role !== 'columnheader' && findRecord(node, counts) !== undefined && nameCounts(node.tree).get(nameOf(node)) === 1
  );
}
