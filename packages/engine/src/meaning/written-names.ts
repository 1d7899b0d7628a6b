/** Whether a person wrote an id, a class or a test id, or a library or a build made it up. */

import { tokens } from '../tree/dom.js';
import { memoBy } from '../tree/memo.js';
import type { TreeNode } from '../tree/tree.js';
import { GENERATED_PREFIX, STATE_CLASS } from './words.js';

/** Random letters fall into shorter runs than words do. */
const MIN_MEAN_WORD_LENGTH = 2.5;
/** What React's `useId` gives, in each of its spellings. */
const REACT_ID = /[:«]r\w+[:»]|(?<![a-z])_r_\w+_/i;
const HASH = /(?=[a-f]*\d)[\da-f]{7}|\d[a-z]{1,3}\d+[a-z]{1,3}\d/i;

/** Whether the name holds a hash, a time stamp or a library's counter. A record's number is none of these. */
export const isGenerated = (name: string): boolean =>
  HASH.test(name) || REACT_ID.test(name) || (GENERATED_PREFIX.test(name) && /\d/.test(name));

/** Whether the name is made of words, with no number or hash. A lone digit may end it, as in `billingAddress2`. */
export function isWritten(name: string): boolean {
  const stem = name.replace(/(?<=[a-z][A-Z][a-z]+)\d$/, '');
  if (!/^[a-z][a-z_.[\]-]*$/i.test(stem) || GENERATED_PREFIX.test(name) || isGenerated(name)) return false;
  const words: string[] = name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  const canBeSaid = (word: string): boolean => !/[^aeiouy]{6}/i.test(word) && !/^[^aeiouy]{5}$/i.test(word);
  return (
    words.every(canBeSaid) &&
    (words.length < 2 || !/[a-z][A-Z]/.test(name) || words.join('').length >= MIN_MEAN_WORD_LENGTH * words.length)
  );
}

/** The same, for a name that CSS can hold as it is. */
export const isWrittenIdentifier = (name: string): boolean => isWritten(name) && !/[.[\]]/.test(name);

/** A class that comes and goes as the element is used. */
export const isStateClass = (name: string): boolean => STATE_CLASS.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, '-'));

/** A page uses the same few classes again and again. */
const lastingAmong = memoBy((_, classes: string): string[] =>
  tokens(classes).filter((name) => isWrittenIdentifier(name) && !isStateClass(name)),
);

/** The classes that a person wrote and that tell no state, in their order. */
export const lastingClassesOf = (node: TreeNode): readonly string[] =>
  lastingAmong(node.tree, node.attribute('class') ?? '');
