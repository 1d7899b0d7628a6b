/** Facts about an element on which its role depends. */
import { GLOBAL_PROPERTIES } from '../../aria/role-table.generated.js';
import { getAttributeNames, isBlank, matchesIfKnown } from '../dom.js';
import { domParent } from '../flat-tree.js';
import { ariaAttribute } from '../internals.js';
import { referencesOf } from '../references.js';
import { summaryOf } from '../rendering.js';
import type { TreeNode } from '../tree.js';

const GLOBALS = new Set(
  [...GLOBAL_PROPERTIES, 'description', 'braillelabel', 'brailleroledescription']
    .filter((name) => !/^(hidden|dropeffect|grabbed)$/.test(name))
    .map((name) => `aria-${name}`),
);

export const hasGlobalAria = (node: TreeNode): boolean =>
  getAttributeNames(node.element).some((name) => GLOBALS.has(name));

export function hasAuthorName(node: TreeNode): boolean {
  const hasText = !isBlank(ariaAttribute(node, 'aria-label')) || !isBlank(node.attribute('title'));
  return hasText || referencesOf(node, 'aria-labelledby').length > 0;
}

export const isFormControl = (node: TreeNode): boolean => /^(button|input|select|textarea)$/.test(node.tag);

export const isEditingHost = (node: TreeNode): boolean =>
  /^(|true|plaintext-only)$/i.test(node.attribute('contenteditable') ?? 'false');

export const hasHref = (node: TreeNode): boolean => node.has('href') || node.has('xlink:href');

export function isSummary(node: TreeNode): boolean {
  const parent = node.tag === 'summary' ? domParent(node) : null;
  return parent?.tag === 'details' && summaryOf(parent) === node;
}

export function isFocusable(node: TreeNode): boolean {
  if (isFormControl(node)) return !matchesIfKnown(node.element, ':disabled');
  if (/^\s*[+-]?\d/.test(node.attribute('tabindex') ?? '') || isEditingHost(node)) return true;
  return /^(a|area|svg:a)$/.test(node.tag) ? hasHref(node) : node.tag === 'iframe' || isSummary(node);
}

export const inputType = (node: TreeNode): string =>
  node.tag === 'input' ? (node.element as HTMLInputElement).type : '';
