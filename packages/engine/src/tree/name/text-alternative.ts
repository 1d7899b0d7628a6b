/** https://w3c.github.io/accname/#computation-steps */
import { RANGE_ROLES, ROLES_NAMED_FROM_CONTENT, ROLES_PROHIBITING_NAME } from '../../aria/roles.js';
import { isBlank } from '../dom.js';
import { hidingOf } from '../hidden.js';
import { ariaAttribute } from '../internals.js';
import { referencesOf } from '../references.js';
import { inputType, isEditingHost, isFocusable, isFormControl } from '../role/conditions.js';
import { isPresentational, roleOf } from '../role/role.js';
import type { TreeNode } from '../tree.js';
import { fieldValue, isTextField, placeholderOf, rangeText, selectedOptions } from '../values.js';
import { contentText, passesContent } from './content.js';
import { hintText } from './hint.js';
import { hostLanguageName } from './host-language.js';
import type { Traversal } from './traversal.js';

export interface Alternative {
  text: string;
  source:
    | 'reference'
    | 'embedded'
    | 'attribute'
    | 'label'
    | 'caption'
    | 'value'
    | 'content'
    | 'title'
    | 'hint'
    | 'placeholder';
}

const EMBEDDED_ROLES = new Set([...RANGE_ROLES, 'textbox', 'searchbox', 'combobox', 'listbox']);

const NOTHING: Alternative = { text: '', source: 'content' };

/** Step 2B, and its counterpart for descriptions. */
export function referencedText(targets: TreeNode[], { run, hidden }: Traversal): string {
  const texts = targets.map((target) => {
    const cause = hidingOf(target)?.cause;
    if (hidden === 'skip' && (cause === 'inert' || cause === 'modal')) return '';
    const whenHidden = hidden === 'as-if-shown' && hidingOf(target)?.by === hidingOf(run.root)?.by ? hidden : 'include';
    const traversal: Traversal = { run, inReference: true, hidden: cause ? whenHidden : 'skip' };
    const { text } = textAlternative(target, traversal);
    // A text field that refers to itself gives its value, if it has no name of its own to give.
    const givesValue = target === run.root && isBlank(text) && (isTextField(target) || isEditingHost(target));
    return givesValue ? (embeddedValue(target, traversal) ?? '') : text;
  });
  return texts.join(' ');
}

export const isEmbeddedControl = (node: TreeNode): boolean => EMBEDDED_ROLES.has(roleOf(node));

/** Step 2C: a control inside another element's label stands for its value. */
function embeddedValue(node: TreeNode, traversal: Traversal): string | undefined {
  if (!isEmbeddedControl(node)) return undefined;
  const role = roleOf(node);
  if (RANGE_ROLES.has(role)) return rangeText(node);
  if (node.tag === 'input' || node.tag === 'textarea') {
    const value = fieldValue(node) ?? '';
    return inputType(node) === 'password' ? '•'.repeat(value.length) : value;
  }
  const options = role === 'listbox' || role === 'combobox' ? selectedOptions(node) : [];
  if (!options.length) return role === 'listbox' || node.tag === 'select' ? undefined : contentText(node, traversal);
  return options.map((option) => textAlternative(option, traversal).text).join(' ');
}

function takesContent(node: TreeNode, traversal: Traversal): boolean {
  if (traversal.inReference) return node.tag !== 'select';
  if (node !== traversal.run.root) return passesContent(node);
  return ROLES_NAMED_FROM_CONTENT.has(roleOf(node)) && node.tag !== 'xml:math';
}

/** Step 2I. Where a role prohibits naming, a tooltip is no name, unless the element can have focus. */
function takesTitle(node: TreeNode, { inReference }: Traversal): boolean {
  if (isPresentational(node)) return false;
  return inReference || !ROLES_PROHIBITING_NAME.has(roleOf(node)) || isFocusable(node) || node.tag === 'abbr';
}

export function textAlternative(node: TreeNode, traversal: Traversal): Alternative {
  const { run, inReference } = traversal;
  if (run.visited.has(node) && !inReference) return NOTHING;
  run.visited.add(node);

  // Chromium takes a field's value before its references, but for a combobox that cannot have focus.
  const value = node === run.root ? undefined : embeddedValue(node, traversal);
  const embedded: Alternative | null = value && !isBlank(value) ? { text: value, source: 'embedded' } : null;
  if (embedded && (roleOf(node) !== 'combobox' || isFormControl(node) || isFocusable(node))) return embedded;

  const references = inReference ? [] : referencesOf(node, 'aria-labelledby');
  const referenced = references.length ? referencedText(references, traversal) : '';
  if (!isBlank(referenced)) return { text: referenced, source: 'reference' };
  if (embedded) return embedded;

  const label = node.tag === 'slot' ? null : ariaAttribute(node, 'aria-label');
  if (label && !isBlank(label)) return { text: label, source: 'attribute' };

  const native = hostLanguageName(node, traversal);
  if (native) return native;

  const isEditor = node === run.root && isEditingHost(node) && roleOf(node) === 'textbox';
  const isOwnValue = value !== undefined || isEditor;
  const content = !isOwnValue && takesContent(node, traversal) ? contentText(node, traversal) : '';
  if (!isBlank(content)) return { text: content, source: 'content' };

  const title = node.attribute('title');
  if (title && !isBlank(title) && takesTitle(node, traversal)) return { text: title, source: 'title' };

  const hint = hintText(node, traversal);
  if (!isBlank(hint)) return { text: hint, source: 'hint' };

  const placeholder = placeholderOf(node);
  return placeholder ? { text: placeholder, source: 'placeholder' } : { text: content, source: 'content' };
}
