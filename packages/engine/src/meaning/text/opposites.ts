/** Whether one text says the opposite of another. */
import {
  BUTTON_TOGGLES,
  CHECKBOX_TOGGLES,
  DISCLOSURE_TOGGLES,
  ICON_TOGGLES,
  MORE_OR_LESS_WORDS,
  NEGATING_PREFIX,
  NEGATION,
  OPPOSITES,
} from '../words.js';
import { wordsOf } from './similarity.js';

const PAIRS: string[][][] = [
  ...OPPOSITES,
  ...[...BUTTON_TOGGLES, ...ICON_TOGGLES, ...CHECKBOX_TOGGLES, ...DISCLOSURE_TOGGLES, ...MORE_OR_LESS_WORDS].map(
    ([first, ...others]) => [[first], others],
  ),
];
/** "Into" is not the opposite of "to". */
const MIN_STEM_LENGTH = 3;

const negates = (word: string, stem: string): boolean =>
  (stem.length >= MIN_STEM_LENGTH && word !== stem && word.replace(NEGATING_PREFIX, '') === stem) ||
  PAIRS.some(([one, other]) => one.includes(word) && other.includes(stem));

/** "Log in" and "Log out", "Saved" and "Not saved", or the classes `alert-success` and `alert-danger`. */
export function areOpposites(a: string, b: string): boolean {
  const sides = [a, b].map((text) => wordsOf(text.replace(/n['’]t\b/gi, ' not')));
  const [first, second] = sides.map((side, index) => side.filter((word) => !sides[1 - index].includes(word)));
  const isNegated = (side: string[]): boolean => side.some((word) => NEGATION.test(word));
  if (first.length < sides[0].length && isNegated(first) !== isNegated(second)) return true;
  return first.some((word) => second.some((other) => negates(word, other) || negates(other, word)));
}
