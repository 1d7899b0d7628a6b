/** Whether a person wrote an id, a class or a test id, or a library or a build made it up. */

import { tokens } from '../tree/dom.js';
import { memo } from '../tree/memo.js';
import { GENERATED_PREFIX, STATE_CLASS } from './words.js';

/** Random letters fall into shorter runs than words do. */
const MIN_MEAN_WORD_LENGTH = 2.5;

/** Whether a person wrote this id, name or class: it is made of words, with no counter or hash. */
export function isWritten(name: string): boolean {
  if (!/^[a-z][a-z_-]*(?:(?<=[a-z]{3})\d)?$/i.test(name) || GENERATED_PREFIX.test(name)) return false;
  const words: string[] = name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  const canBeSaid = (word: string): boolean => !/[^aeiouy]{5}/i.test(word);
  return words.every(canBeSaid) && (words.length < 2 || words.join('').length >= MIN_MEAN_WORD_LENGTH * words.length);
}

/** A class that comes and goes as the element is used. */
export const isStateClass = (name: string): boolean => STATE_CLASS.test(name);

/** The classes that a person wrote and that tell no state, in their order. */
export const lastingClassesOf = memo((node): string[] =>
  tokens(node.attribute('class')).filter((name) => isWritten(name) && !isStateClass(name)),
);
