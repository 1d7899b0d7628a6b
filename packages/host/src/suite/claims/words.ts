/** Compares the words in texts, ids and classes. */
import { isStateClass, isStatusWord } from '@ariapath/engine/meaning';

export const wordsIn = (text: string): string[] =>
  text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{M}]+(?:['’]\p{L}+)?|\p{N}+/gu) ?? [];

export const lettersOf = (text: string): string => wordsIn(text).join('');

/** "btn" for "button". */
const isContraction = (short: string, word: string): boolean =>
  short.length > 2 && short === word.replace(/(?<=.)[aeiou]/g, '').replace(/(.)\1/g, '$1');

/** Also "nav" for "navigation". */
const abbreviates = (short: string, word: string): boolean =>
  isContraction(short, word) || (short.length > 2 && word.startsWith(short));

/** Whether some texts say every word of an id or a class. */
export function saysAll(texts: string[], token: string): boolean {
  const words = texts.flatMap(wordsIn);
  const joined = words.flatMap((word, index) => [word, word + (words[index + 1] ?? '')]);
  const isSaid = (word: string): boolean => joined.some((each) => each === word || abbreviates(word, each));
  return wordsIn(token).length > 0 && wordsIn(token).every(isSaid);
}

/** `#error` tells how things stand, even on an element that says "Error". */
export const tellsState = (token: string): boolean => isStateClass(token) || isStatusWord(token);

/** `todo-count` and `todoCount`, or `save-btn` and `saveButton`. Another ending is another word: `open` is not `opening`. */
export function isRespelt(a: string, b: string): boolean {
  const [first, second] = [wordsIn(a), wordsIn(b)];
  const isSame = (word: string, at: number): boolean =>
    word === second[at] || isContraction(word, second[at]) || isContraction(second[at], word);
  return lettersOf(a) === lettersOf(b) || (first.length === second.length && first.every(isSame));
}

/** From 0 to 1: the share of their runs of three letters that two tokens have in common. */
export function resemblance(a: string, b: string): number {
  const [first, second] = [a, b].map((text) => {
    const letters = ` ${lettersOf(text)} `;
    return new Set(Array.from({ length: letters.length - 2 }, (_, at) => letters.slice(at, at + 3)));
  });
  return (2 * [...first].filter((run) => second.has(run)).length) / (first.size + second.size || 1);
}
