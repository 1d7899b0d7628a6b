/** What an element is called, with nothing in it that was entered. */

import { CONTROL_ROLES, ROLES_PASSING_CONTENT } from '../aria/roles.js';
import { normalize } from '../syntax/text.js';
import { flatChildren, flatParent } from '../tree/flat-tree.js';
import { memo } from '../tree/memo.js';
import { labelsOf } from '../tree/name/labels.js';
import { textAlternative } from '../tree/name/text-alternative.js';
import { startTraversal } from '../tree/name/traversal.js';
import { referencesOf } from '../tree/references.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import { placeholderOf } from '../tree/values.js';
import { holdsValue, isFieldContent, isInField } from './fields.js';
import { clip, shortTextOf, textCountOf, textsIn } from './page-text.js';
import { BADGE_MARKUP } from './words.js';

/** An element with more texts than this is a box, and is not called by them. */
const MAX_OWN_TEXTS = 6;

export const labellersOf = memo((node): readonly TreeNode[] => {
  const references = referencesOf(node, 'aria-labelledby');
  return references.length ? references : labelsOf(node);
});

export function nameWithoutValues(node: TreeNode): string {
  const traversal = startTraversal(node);
  const { text, source } = textAlternative(node, traversal);
  if (source === 'hint') return '';
  const readsItself = source === 'content' || (source === 'reference' && labellersOf(node).includes(node));
  const isValue = (part: TreeNode): boolean =>
    (part !== node || readsItself) && (isInField(part) || (part !== node && roleOf(part) === 'listbox'));
  if (![...traversal.run.visited].some(isValue)) return text;
  const labels = labellersOf(node).map((label) => shortTextOf(label) || (label.attribute('aria-label') ?? ''));
  return labels.join(' ').trim() || (node.attribute('aria-label') ?? shortTextOf(node));
}

/** A count in brackets, or in an element of its own beside text or an icon, comes and goes. */
function withoutCounts(name: string, control: TreeNode): string {
  // A label that counts in words, as "4 new messages" does, is not made of the badge.
  const pieces = name === normalize(control.attribute('aria-label') ?? '') ? [] : textsIn(control, MAX_OWN_TEXTS);
  const badges = pieces.filter(
    ({ text, holder }) =>
      /^\d+[k+]?$/.test(text) &&
      holder !== control &&
      flatChildren(flatParent(holder) as TreeNode).length + pieces.length > 2 &&
      BADGE_MARKUP.test(holder.attribute('class') ?? ''),
  );
  const isBadge = (number: string): boolean => badges.some(({ text }) => text === number);
  return name.replace(/(?<=\S ?)\(\d+[k+]?\)/g, '').replace(/\d+[k+]?/g, (number) => (isBadge(number) ? '' : number));
}

export const calledOf = memo((node): string => {
  if (isFieldContent(node)) return '';
  const role = roleOf(node);
  const name = nameWithoutValues(node);
  if (CONTROL_ROLES.has(role)) return clip(withoutCounts(name, node));
  const goesByText = ROLES_PASSING_CONTENT.has(role) || /^(alert|status|term|tooltip)$/.test(role);
  return clip(name) || (goesByText && textCountOf(node) <= MAX_OWN_TEXTS ? shortTextOf(node) : '');
});

export function hintOf(node: TreeNode): string {
  if (isFieldContent(node)) return '';
  const isControl = CONTROL_ROLES.has(roleOf(node)) && textCountOf(node) <= MAX_OWN_TEXTS;
  const title = holdsValue(node) ? undefined : node.attribute('title');
  const hints = [placeholderOf(node), title, isControl ? withoutCounts(shortTextOf(node), node) : ''];
  const name = calledOf(node).replaceAll(' ', '');
  return hints.map((hint) => clip(hint ?? '')).find((hint) => hint && !name.includes(hint.replaceAll(' ', ''))) ?? '';
}
