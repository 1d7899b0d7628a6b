/** States, where native ones and ARIA's meet. `undefined` means that the element cannot have the state. */
import { CELL_ROLES, CONTROL_ROLES, words } from '../aria/roles.js';
import { hostOf, matchesIfKnown } from './dom.js';
import { domParent, focusedNode, rootOf } from './flat-tree.js';
import { ariaBoolean, ariaNumber, ariaToken, internalsOf } from './internals.js';
import { inherited, nearest } from './memo.js';
import { referencesOf } from './references.js';
import { firstChildTagged, isDropDown } from './rendering.js';
import { inputType, isEditingHost, isFocusable, isFormControl, isSummary } from './role/conditions.js';
import { roleOf } from './role/role.js';
import { above } from './structure.js';
import type { TreeNode } from './tree.js';
import { isTextField } from './values.js';

export type Tristate = boolean | 'mixed';

const CHECKABLE = words('checkbox menuitemcheckbox menuitemradio radio switch');
const EXPANDABLE = words(
  'application button checkbox columnheader combobox gridcell link listitem menuitem menuitemcheckbox menuitemradio row ' +
    'rowheader switch tab treeitem',
);

const tristate = (node: TreeNode, name: string): Tristate | undefined =>
  ariaToken(node, name) === 'mixed' ? 'mixed' : ariaBoolean(node, name);

export const nearestTable = nearest(above, (node) => /^(table|grid|treegrid)$/.test(roleOf(node)));

function gridAround(node: TreeNode): TreeNode | null {
  const table = roleOf(node) === 'row' || CELL_ROLES.has(roleOf(node)) ? nearestTable(node) : null;
  return table && roleOf(table) !== 'table' ? table : null;
}

export function checkedOf(node: TreeNode): Tristate | undefined {
  const role = roleOf(node);
  if (!CHECKABLE.has(role) && role !== 'option' && role !== 'treeitem') return undefined;
  const input = /^(checkbox|radio)$/.test(inputType(node)) ? (node.element as HTMLInputElement) : null;
  const state = input
    ? input.indeterminate && input.type === 'checkbox'
      ? 'mixed'
      : input.checked
    : tristate(node, 'aria-checked');
  if (state === 'mixed') return /radio|switch/.test(role) ? Boolean(input?.checked) : state;
  return state ?? (CHECKABLE.has(role) ? false : undefined);
}

export const pressedOf = (node: TreeNode): Tristate | undefined =>
  roleOf(node) === 'button' ? tristate(node, 'aria-pressed') : undefined;

export function selectedOf(node: TreeNode): boolean | undefined {
  if (!/^(option|tab|treeitem|gridcell)$/.test(roleOf(node)) && !gridAround(node)) return undefined;
  return ariaBoolean(node, 'aria-selected') ?? (node.tag === 'option' && (node.element as HTMLOptionElement).selected);
}

export function expandedOf(node: TreeNode): boolean | undefined {
  if (isSummary(node)) return node.element.parentElement?.hasAttribute('open');
  if (isDropDown(node)) return matchesIfKnown(node.element, ':open');
  const role = roleOf(node);
  if (!EXPANDABLE.has(role) || (role === 'row' && !gridAround(node))) return undefined;
  const byCommand = !node.has('popovertarget') && /popover/i.test(node.attribute('command') ?? '');
  const [popover] = isFormControl(node) ? referencesOf(node, byCommand ? 'commandfor' : 'popovertarget') : [];
  const isOpen = popover?.has('popover') ? matchesIfKnown(popover.element, ':popover-open') : undefined;
  return ariaBoolean(node, 'aria-expanded') ?? isOpen;
}

/** The `:disabled` of happy-dom reads the control's own attribute alone. */
const inDisabledFieldset = inherited<boolean>(domParent, (node, fromAbove = false) => {
  const parent = domParent(node);
  return (
    fromAbove || (parent?.tag === 'fieldset' && parent.has('disabled') && firstChildTagged(parent, 'legend') !== node)
  );
});

function isNativelyDisabled(node: TreeNode): boolean {
  if (!node.tree.hasLayout && isFormControl(node)) return node.has('disabled') || inDisabledFieldset(node);
  const mayBe = isFormControl(node) || node.tag === 'option' || node.tag === 'optgroup' || node.tag.includes('-');
  return (mayBe && matchesIfKnown(node.element, ':disabled')) || (node.tag === 'fieldset' && node.has('disabled'));
}

const underDisabled = inherited<boolean>(above, (node, fromAbove = false) => {
  return (isFormControl(node) && isNativelyDisabled(node)) || (ariaBoolean(node, 'aria-disabled') ?? fromAbove);
});

/** Components take `disabled` on their host, and Chromium applies it to the controls in the shadow root. */
function hasDisabledHost(node: TreeNode): boolean {
  const isControl = CONTROL_ROLES.has(roleOf(node)) && roleOf(node) !== 'link';
  const host = isControl ? hostOf(rootOf(node)) : undefined;
  return host !== undefined && node.tree.node(host).has('disabled');
}

/** `aria-disabled` reaches those descendants that can have focus. */
export function disabledOf(node: TreeNode): boolean {
  if (isNativelyDisabled(node) || hasDisabledHost(node)) return true;
  return ariaBoolean(node, 'aria-disabled') ?? ((isFocusable(node) || node.tag === 'option') && underDisabled(node));
}

export function readonlyOf(node: TreeNode): boolean {
  const isField = isTextField(node) || /^(date|time|month|week)/.test(inputType(node));
  if (isField && node.has('readonly')) return true;
  const grid = roleOf(node) === 'row' ? null : gridAround(node);
  return ariaBoolean(node, 'aria-readonly') ?? Boolean(grid && ariaBoolean(grid, 'aria-readonly'));
}

export const isMultiline = (node: TreeNode): boolean =>
  node.tag === 'textarea' || (ariaBoolean(node, 'aria-multiline') ?? isEditingHost(node));

export const requiredOf = (node: TreeNode): boolean =>
  (isFormControl(node) && node.tag !== 'button' && node.has('required')) || Boolean(ariaBoolean(node, 'aria-required'));

export function invalidOf(node: TreeNode): string {
  const token = ariaToken(node, 'aria-invalid');
  if (token) return /^(false|grammar|spelling)$/.test(token) ? token : 'true';
  if (!isFormControl(node)) return internalsOf(node)?.properties.get('invalid') ?? 'false';
  const { willValidate, validity } = node.element as HTMLInputElement;
  // Chromium does not hold it against a text field that nobody has filled it in yet.
  return String(willValidate && !validity.valid && !(validity.valueMissing && isTextField(node)));
}

export function currentOf(node: TreeNode): string {
  const token = ariaToken(node, 'aria-current') ?? 'false';
  return /^(false|page|step|location|date|time)$/.test(token) ? token : 'true';
}

export const isFocused = (node: TreeNode): boolean => focusedNode(node.tree) === node;

const listDepth = inherited<number>(above, (node, outer = 0) => outer + Number(roleOf(node) === 'list'));
const treeDepth = inherited<number>(above, (node, outer = 1) =>
  roleOf(node) === 'tree' ? 1 : outer + Number(roleOf(node) === 'group'),
);

export function levelOf(node: TreeNode): number | undefined {
  const role = roleOf(node);
  const given = Math.trunc(ariaNumber(node, 'aria-level') ?? Number.NaN);
  if (role === 'heading') return given <= 9 ? Math.max(given, 1) : Number(/^h([1-6])$/.exec(node.tag)?.[1] ?? 2);
  if (given >= 1 && /^(listitem|treeitem|row|comment)$/.test(role)) return given;
  return role === 'listitem' ? Math.max(listDepth(node), 1) : role === 'treeitem' ? treeDepth(node) : undefined;
}
