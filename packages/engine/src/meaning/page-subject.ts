/** A page is about something, such as one issue or one file, and names parts of itself after it. */

import { normalize } from '../syntax/text.js';
import { read } from '../tree/dom.js';
import { once } from '../tree/memo.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import { SCOPE_ROLES } from './roles.js';
import { wordsOf } from './text/similarity.js';

/** A shorter name may be in a title by chance, or be a label such as "Settings". */
const MIN_WORDS = 3;

const titleOf = once((tree): string => normalize(read(tree.document, 'title') ?? ''));

/** A page has one `main`, so a name on it can only say what the page is about today. */
export function isNamedBySubject(node: TreeNode): boolean {
  if (roleOf(node) === 'main') return true;
  const name = nameOf(node);
  return SCOPE_ROLES.has(roleOf(node)) && isPageSubject(name, node);
}

/** Whether the page's title says the same as a text, in any order. */
export function isPageSubject(text: string, { tree }: TreeNode): boolean {
  const [own, title] = [text, titleOf(tree)].map(wordsOf);
  return own.length >= MIN_WORDS && own.every((word) => title.includes(word));
}
