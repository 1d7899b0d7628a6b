/**
 * Rules a name out without computing it. Generated content, references and the like only add to an element's content, so
 * a piece of text that is sure to be part of the name, a witness, must occur in the wanted name.
 */
import { ROLES_NAMED_FROM_CONTENT, words } from '../../aria/roles.js';
import { firstChild, isElement, isText, nextSibling, shadowRoot, textContent } from '../dom.js';
import { ownerOf } from '../ownership.js';
import { contentHiding } from '../rendering.js';
import { roleOf } from '../role/role.js';
import type { TreeNode } from '../tree.js';
import { labelsOf } from './labels.js';
import { presenceOf, type Traversal } from './traversal.js';

/** Letters and digits alone, in a form that no case, `text-transform`, composition or split surrogate pair changes. */
export const fold = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]|[\u{10000}-\u{10ffff}]/gu, '');

/** Whether the letters and digits of `text` occur, in order, in the folded name. */
function fits(text: string, folded: string): boolean {
  let at = 0;
  for (let index = 0; index < text.length; index++) {
    let code = text.charCodeAt(index);
    if (code > 127) return folded.includes(fold(text.slice(index)), at);
    if (code >= 97 && code <= 122) code -= 32;
    else if (!(code >= 65 && code <= 90) && !(code >= 48 && code <= 57)) continue;
    while (at < folded.length && folded.charCodeAt(at) !== code) at++;
    if (at++ >= folded.length) return false;
  }
  return true;
}

/** Elements that the host language names by their content and by nothing else, labels aside. */
const PLAIN_TAGS = words('a b button code div em h1 h2 h3 h4 h5 h6 i label li p small span strong summary td th tr');
const MAX_DEPTH = 6;

function isPlain(node: TreeNode): boolean {
  if (!PLAIN_TAGS.has(node.tag) || node.has('aria-label') || node.has('aria-labelledby')) return false;
  return !shadowRoot(node.element) && (node.tag !== 'button' || !labelsOf(node).length);
}

function passesAllText(child: TreeNode): boolean {
  if (ownerOf(child) || contentHiding(child)) return false;
  const role = roleOf(child);
  const isShown = presenceOf(child, { hidden: 'skip' } as Traversal) === 'present';
  return (
    isShown &&
    (ROLES_NAMED_FROM_CONTENT.has(role) ? role !== 'math' : /^(generic|code|strong|emphasis|paragraph)$/.test(role))
  );
}

function holdsMisfit(node: TreeNode, folded: string, depth: number): boolean {
  for (let child = firstChild(node.element); child; child = nextSibling(child)) {
    if (isText(child)) {
      if (!fits(textContent(child), folded)) return true;
    } else if (depth < MAX_DEPTH && isElement(child)) {
      const inner = node.tree.node(child);
      // Styles are asked for last, and only about the branch that holds the witness.
      if (isPlain(inner) && holdsMisfit(inner, folded, depth + 1) && passesAllText(inner)) return true;
    }
  }
  return false;
}

/** True only if the element is hidden, or its name is not the one that `folded`, which is not empty, was folded from. */
export function cannotBeNamed(node: TreeNode, folded: string): boolean {
  if (node.tree.options.naming === 'testing-library' || !isPlain(node) || !holdsMisfit(node, folded, 0)) return false;
  // Should its content not count after all, only a title or a placeholder could still name the element.
  if (!node.has('title') && !node.has('aria-placeholder')) return true;
  return ROLES_NAMED_FROM_CONTENT.has(roleOf(node)) && !contentHiding(node);
}
