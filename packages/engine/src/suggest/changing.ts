/** The part of a control's name that its markup shows to be state, which no reading of the words could tell. */
import { CONTROL_ROLES } from '../aria/roles.js';
import { flatChildren, flatParent } from '../tree/flat-tree.js';
import { nameOf } from '../tree/name/name.js';
import { piecesIn } from '../tree/nearby.js';
import { roleOf } from '../tree/role/role.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';

/** A drop-down that is labelled by a caption and by itself ends its name with the current choice. */
function currentChoice(control: TreeNode): string | undefined {
  const opensList = roleOf(control) === 'combobox' || control.has('aria-haspopup');
  const text = opensList && control.has('aria-labelledby') ? visibleText(control) : '';
  return text && text !== nameOf(control) ? text : undefined;
}

/** A number in an element of its own, beside text or an icon, is a badge. A page number stands alone. */
function badge(control: TreeNode): string | undefined {
  const pieces = piecesIn(control) ?? [];
  const isBadge = ({ text, holder }: (typeof pieces)[number]): boolean =>
    /^\d+[k+]?$/.test(text) &&
    holder !== control &&
    (pieces.length > 1 || flatChildren(flatParent(holder) as TreeNode).length > 1);
  return pieces.findLast(isBadge)?.text;
}

/** Matches that part where it starts or ends the name. */
export function changingPart(node: TreeNode): RegExp | undefined {
  const text = CONTROL_ROLES.has(roleOf(node)) ? (currentChoice(node) ?? badge(node)) : undefined;
  const source = text?.replace(/[^\w ]/g, '\\$&');
  return source ? new RegExp(`^${source}(?!\\d)|(?<!\\d)${source}$`) : undefined;
}
