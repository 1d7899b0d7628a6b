/** Whether a control has two states, and a name for each. */
import { CELL_ROLES, CONTROL_ROLES } from '../aria/roles.js';
import { flatParent } from '../tree/flat-tree.js';
import { nameOf, naming } from '../tree/name/name.js';
import { piecesIn } from '../tree/nearby.js';
import { concealment } from '../tree/rendering.js';
import { roleOf } from '../tree/role/role.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { isButton } from './changing.js';
import { firstUnder, someUnder } from './descendants.js';
import { TWO_STATE_ROLES } from './roles.js';
import { GAP, hasWord } from './text/pattern.js';
import { type Evidence, type Toggle, toggleIn } from './text/toggles.js';

/** The boxes in which a control's companions stand: a field's own buttons, or the other half of a pair. */
function boxesAround(control: TreeNode): TreeNode[] {
  const parent = flatParent(control);
  return [parent, parent && flatParent(parent)].filter((box) => box !== null);
}

function evidenceOf(control: TreeNode): Evidence | undefined {
  if (!CONTROL_ROLES.has(roleOf(control))) return undefined;
  const isIcon = naming(control).source !== 'label' && !hasWord(visibleText(control));
  if (roleOf(control) === 'switch' && /^(content|attribute|title)$/.test(naming(control).source)) return 'switch';
  if (TWO_STATE_ROLES.has(roleOf(control)))
    return isIcon && naming(control).source !== 'reference' ? 'checkbox' : undefined;
  if (!isButton(control) && roleOf(control) !== 'menuitem') return undefined;
  if (control.has('aria-expanded') || control.has('aria-pressed')) return 'state';
  if (control.has('aria-haspopup')) return undefined;
  const isOfDropDown = (box: TreeNode): boolean => someUnder(box, (inner) => roleOf(inner) === 'combobox');
  return isIcon ? (boxesAround(control).some(isOfDropDown) ? 'state' : 'icon') : 'button';
}

/** "Expand all" that stands beside "Collapse all" is a command of its own, and stays as it is. */
export function toggleOf(control: TreeNode, name: string): Toggle | undefined {
  if (CELL_ROLES.has(roleOf(control)) && !visibleText(control)) {
    const inner = firstUnder(control, (node) => CONTROL_ROLES.has(roleOf(node)));
    return inner && toggleOf(inner, name);
  }
  const evidence = evidenceOf(control);
  const toggle = evidence && toggleIn(name, evidence);
  // In "Show 4 new messages" and "4 unread" the word goes with the count.
  if (toggle && evidence !== 'state' && (toggle.before.endsWith(`${GAP} `) || toggle.after.startsWith(` ${GAP}`)))
    return undefined;
  if (!toggle || control.has('aria-expanded') || !isButton(control)) return toggle;
  const isOpposite = (other: TreeNode): boolean =>
    isButton(other) &&
    !concealment(other) &&
    nameOf(other) !== name &&
    JSON.stringify(toggleIn(nameOf(other), evidence)) === JSON.stringify(toggle);
  const opposites = boxesAround(control).flatMap((box) => firstUnder(box, isOpposite) ?? []);
  return opposites.some((other) => isInSameGroup(control, other)) ? undefined : toggle;
}

/** Buttons of two records have each their own text beside them. */
function isInSameGroup(control: TreeNode, other: TreeNode): boolean {
  const hasOwnText = (box: TreeNode | null): boolean => Boolean(box && piecesIn(box)?.some((piece) => !piece.control));
  return flatParent(control) === flatParent(other) || ![control, other].map(flatParent).some(hasOwnText);
}
