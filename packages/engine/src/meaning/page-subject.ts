/** A page is about something, such as one issue or one file, and names parts of itself after it. */

import { rolesMatching } from '../aria/roles.js';
import { normalize } from '../syntax/text.js';
import { read } from '../tree/dom.js';
import { once } from '../tree/memo.js';
import { nameOf } from '../tree/name/name.js';
import { piecesIn } from '../tree/nearby.js';
import { referencesOf } from '../tree/references.js';
import { roleOf } from '../tree/role/role.js';
import { levelOf } from '../tree/states.js';
import type { TreeNode } from '../tree/tree.js';
import { wordsOf } from './text/similarity.js';

/** A shorter name may be in a title by chance, or be a label such as "Settings". */
const MIN_WORDS = 3;

const MAX_TITLE_LENGTH = 60;

const titleOf = once((tree): string => normalize(read(tree.document, 'title') ?? ''));

/** A page has one `main`, so a name on it can only say what the page is about today. */
export function isNamedBySubject(node: TreeNode): boolean {
  if (roleOf(node) === 'main') return true;
  const name = nameOf(node);
  const isTitle = (label: TreeNode): boolean => roleOf(label) === 'heading' && levelOf(label) === 1;
  return (
    rolesMatching('landmark').has(roleOf(node)) &&
    (isPageSubject(name, node) || referencesOf(node, 'aria-labelledby').some(isTitle))
  );
}

/** Whether the page's title says the same as a text, in any order. */
export function isPageSubject(text: string, { tree }: TreeNode): boolean {
  const [own, title] = [text, titleOf(tree)].map(wordsOf);
  return own.length >= MIN_WORDS && own.every((word) => title.includes(word));
}

/** A heading that runs on through several parts, or that says what the page is about today, is no title of a section. */
export function isHeadingOfData(node: TreeNode): boolean {
  if (roleOf(node) !== 'heading') return false;
  const name = nameOf(node);
  return (name.length > MAX_TITLE_LENGTH && piecesIn(node)?.length !== 1) || isPageSubject(name, node);
}
