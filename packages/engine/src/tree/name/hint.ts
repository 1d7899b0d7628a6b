/** A hint is an element that serves as a button's or a link's tooltip. Chromium reads it after `title`. */
import { isHidden } from '../hidden.js';
import { referencesOf } from '../references.js';
import { hasHref, isFocusable, isFormControl } from '../role/conditions.js';
import { roleOf } from '../role/role.js';
import { walk } from '../structure.js';
import type { TreeNode } from '../tree.js';
import { referencedText } from './text-alternative.js';
import type { Traversal } from './traversal.js';

export const HINT_ATTRIBUTES: readonly string[] = ['interestfor', 'popovertarget'];

function hintOf(node: TreeNode): TreeNode | undefined {
  if (!HINT_ATTRIBUTES.some((name) => node.has(name)) || !isFocusable(node)) return undefined;
  const [interest] = node.tag === 'button' || hasHref(node) ? referencesOf(node, 'interestfor') : [];
  const [popover] = isFormControl(node) ? referencesOf(node, 'popovertarget') : [];
  return interest ?? (popover?.attribute('popover')?.toLowerCase() === 'hint' ? popover : undefined);
}

/** What has structure or controls is a place to go to, and no tooltip. */
function isPlain(hint: TreeNode): boolean {
  const isPlainPart = (part: TreeNode): boolean => /^(generic|group|img)$/.test(roleOf(part)) || isHidden(part);
  let isAllPlain = isPlainPart(hint);
  walk(hint, (part) => {
    isAllPlain &&= isPlainPart(part);
    return isAllPlain || 'stop';
  });
  return isAllPlain;
}

/** Text counts while the hint is shown, and an `aria-label` always. */
export function hintText(node: TreeNode, traversal: Traversal): string {
  const hint = hintOf(node);
  if (!hint || traversal.run.visited.has(hint)) return '';
  if (isHidden(hint)) return hint.attribute('aria-label') ?? '';
  return isPlain(hint) ? referencedText([hint], traversal) : '';
}
