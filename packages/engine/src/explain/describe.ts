/** Elements, as people read them. */

import { firstUnder } from '../meaning/descendants.js';
import { ATTRIBUTES, type Attribute, type AttributeValue, primaryValue } from '../plan/attributes.js';
import { isSecretField } from '../secrets/fields.js';
import { cut, MAX_LENGTH } from '../suggest/wording.js';
import { type AttributeFilter, type Filter, stateFilter, textFilter } from '../syntax/ast.js';
import { printStep } from '../syntax/print.js';
import { normalize, printable, truncate } from '../syntax/text.js';
import { localName } from '../tree/dom.js';
import { flatParent } from '../tree/flat-tree.js';
import { isHidden } from '../tree/hidden.js';
import { hasRole, isLevel } from '../tree/levels.js';
import { descriptionOf } from '../tree/name/description.js';
import { nameOf } from '../tree/name/name.js';
import { type Hiding, isInvisible } from '../tree/rendering.js';
import { roleOf } from '../tree/role/role.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { withoutSecrets } from './secrets.js';

export interface Inspection {
  role: string;
  name: string;
  description: string;
  /** The states that the element has, by their names in selectors. */
  states: Record<string, AttributeValue>;
}

/** These say something even when false, because not every element can have them. */
const SWITCHES = ['checked', 'pressed', 'selected', 'expanded'];
const OTHER_STATES = 'disabled current level required readonly invalid busy modal focused hidden valuetext'.split(' ');

/** The value of a secret field is never shown. */
export function shownValue(node: TreeNode, name: string): AttributeValue | undefined {
  const value = primaryValue(ATTRIBUTES.get(name) as Attribute, node);
  if (value && name.startsWith('value') && isSecretField(node.element)) return undefined;
  return typeof value === 'string' ? withoutSecrets(node.tree, normalize(value)) : value;
}

const shownName = (node: TreeNode): string => withoutSecrets(node.tree, nameOf(node));

export function inspect(node: TreeNode): Inspection {
  const states = [...SWITCHES, ...OTHER_STATES].flatMap((name) => {
    const value = shownValue(node, name);
    return value !== undefined && (value || SWITCHES.includes(name)) ? [[name, value]] : [];
  });
  return {
    role: roleOf(node),
    name: shownName(node),
    description: withoutSecrets(node.tree, descriptionOf(node)),
    states: Object.fromEntries(states),
  };
}

export function filterFor(name: string, value: AttributeValue): AttributeFilter {
  if (typeof value === 'boolean') return stateFilter(name, value);
  if (typeof value === 'number') return { kind: 'attribute', name, operator: '=', value: { kind: 'number', value } };
  return textFilter(name, ...cut([value], MAX_LENGTH + 20));
}

function isWorthShowing(node: TreeNode, name: string, value: AttributeValue | undefined): value is AttributeValue {
  if (name === 'level' || name === 'focused') return name === 'level' && roleOf(node) === 'heading';
  return Boolean(value) || (value === false && (name === 'expanded' || name === 'pressed'));
}

const hasChild = (node: TreeNode): boolean =>
  firstUnder(node, isHidden(node) ? hasRole : isLevel, Number.POSITIVE_INFINITY) !== undefined;

/** A step that selects the node among its parent's children, though perhaps not alone. `byText` shows a container's text. */
export function stepFor(node: TreeNode, byText = false): string {
  const name = shownName(node);
  const isToldOtherwise = name || (!byText && hasChild(node)) || shownValue(node, 'valuetext');
  const text = isToldOtherwise ? '' : withoutSecrets(node.tree, visibleText(node));
  const filters: Filter[] = name ? [filterFor('name', name)] : text ? [filterFor('text', text)] : [];
  for (const state of [...SWITCHES, ...OTHER_STATES]) {
    const value = shownValue(node, state);
    if (isWorthShowing(node, state, value)) filters.push(filterFor(state, value));
  }
  return printStep({ kind: 'children', role: roleOf(node), filters });
}

/** Role and name alone, or the tag of an element that has neither. */
export function labelFor(node: TreeNode): string {
  if (node === node.tree.top && node.tag === 'html') return 'document';
  const name = roleOf(node) === 'row' ? truncate(shownName(node), 30) : shownName(node);
  if (hasRole(node))
    return printStep({ kind: 'children', role: roleOf(node), filters: name ? [filterFor('name', name)] : [] });
  const id = node.attribute('id');
  return printable(`<${truncate(localName(node.element), 40)}${id ? ` id="${truncate(id, 40)}"` : ''}>`);
}

/** It names the element that is the cause, so that two steps hidden by one cause give one reason. */
export function hidingReason({ cause, by }: Hiding): string {
  let source = by;
  for (let above = flatParent(by); cause === 'visibility' && above && isInvisible(above); above = flatParent(above))
    source = above;
  const isClosed = source.has('popover') || (source.tag === 'dialog' && !source.has('open'));
  const fact = {
    display: source.has('hidden') ? 'has the hidden attribute' : isClosed ? 'is closed' : 'has display: none',
    visibility: 'has visibility: hidden',
    'aria-hidden': 'has aria-hidden',
    inert: 'is inert',
    modal: 'is open and modal',
    details: 'is closed',
    'content-visibility': 'has content-visibility: hidden',
    unslotted: 'is in no slot',
    unrendered: 'is not rendered',
  }[cause];
  return `it is hidden because ${cause === 'details' ? 'a <details> around it' : labelFor(source)} ${fact}`;
}
