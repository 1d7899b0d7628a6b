/** How alike two texts are, by their words. */
import { editDistance } from '../../syntax/nearest.js';

/** Words this long may differ in a letter or in their ending, and still be one word. */
const STEM = 4;

/** From this likeness on, a text is taken to be reworded and not replaced. */
export const ALIKE = 0.5;

/** "E-mail" is one word. Scripts without spaces are compared letter by letter. */
export const wordsOf = (text: string): string[] =>
  text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/(?<=(?<!\p{L})\p{L})-(?=\p{L})/gu, '')
    .match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{M}]+|\p{N}+/gu) ?? [];

/** The text without case, spaces and punctuation. Text that is all signs stays as it is. */
export const essenceOf = (text: string): string => wordsOf(text).join('') || text;

export const numbersOf = (text: string): string => text.match(/\p{N}+/gu)?.join() ?? '';

function isSameWord(a: string, b: string): boolean {
  if (a === b) return true;
  if (Math.min(a.length, b.length) < STEM || numbersOf(a)) return false;
  return a.startsWith(b) || b.startsWith(a) || (a.length > STEM + 1 && a[0] === b[0] && editDistance(a, b) < 2);
}

/** From 0 to 1: the share of the words that both have, each by its weight. */
export function likeness(a: string, b: string, weigh: (word: string) => number = () => 1): number {
  if (essenceOf(a) === essenceOf(b)) return 1;
  const sides = [a, b].map((text) => [...new Set(wordsOf(text))]);
  const [first, second] = sides.map((side) => side.filter((word) => !numbersOf(word)));
  // "2 comments" is nothing like "Step 2", nor like a pager's "2".
  if (first.length + second.length > 0 && !first.some((word) => second.some((other) => isSameWord(word, other))))
    return 0;
  let [shared, all] = [0, 0];
  sides.forEach((side, index) => {
    for (const word of side) {
      all += weigh(word);
      if (sides[1 - index].some((other) => isSameWord(word, other))) shared += weigh(word);
    }
  });
  // Texts that differ at all are less alike than equal ones.
  return all && Math.min(shared / all, 0.9);
}
