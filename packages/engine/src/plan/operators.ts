import { normalize, normalizeFragment } from '../syntax/text.js';

/** Makes the test of an element's text, which is already normalised, from the text in the selector. */
export type TextOperator = (expected: string) => (actual: string) => boolean;

const equals: TextOperator = (expected) => {
  const wanted = normalize(expected);
  return (actual) => actual === wanted;
};

/** A space at an inner edge counts, so that `^="Save "` passes over "Saved". As in CSS, nothing matches no text. */
function partial(trim: (text: string) => string, test: (actual: string, wanted: string) => boolean): TextOperator {
  return (expected) => {
    const wanted = trim(normalizeFragment(expected));
    return (actual) => wanted !== '' && test(actual, wanted);
  };
}

/** `!=` is the negation of `=`, which its caller applies. */
export const TEXT_OPERATORS: ReadonlyMap<string, TextOperator> = new Map([
  ['=', equals],
  ['!=', equals],
  [
    '^=',
    partial(
      (text) => text.trimStart(),
      (actual, wanted) => actual.startsWith(wanted),
    ),
  ],
  [
    '$=',
    partial(
      (text) => text.trimEnd(),
      (actual, wanted) => actual.endsWith(wanted),
    ),
  ],
  [
    '*=',
    partial(
      (text) => text,
      (actual, wanted) => actual.includes(wanted),
    ),
  ],
  [
    '~=',
    partial(
      (text) => text.trim(),
      (actual, wanted) => actual.split(' ').includes(wanted),
    ),
  ],
  [
    '|=',
    partial(
      (text) => text.trim(),
      (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
    ),
  ],
]);

export const NUMBER_OPERATORS: ReadonlyMap<string, (actual: number, expected: number) => boolean> = new Map([
  ['<', (actual: number, expected: number) => actual < expected],
  ['<=', (actual: number, expected: number) => actual <= expected],
  ['>', (actual: number, expected: number) => actual > expected],
  ['>=', (actual: number, expected: number) => actual >= expected],
]);

/** `pieces` is the text between the wildcards. Taking each at its first place is enough, so nothing backtracks. */
export function like(pieces: string[]): (actual: string) => boolean {
  if (pieces.length === 1) return equals(pieces[0]);
  const middle = pieces.map(normalizeFragment);
  const [first, last] = [middle.shift()?.trimStart() ?? '', middle.pop()?.trimEnd() ?? ''];
  return (actual) => {
    if (!actual.startsWith(first)) return false;
    let at = first.length;
    for (const piece of middle) {
      at = actual.indexOf(piece, at);
      if (at < 0) return false;
      at += piece.length;
    }
    return actual.length - last.length >= at && actual.endsWith(last);
  };
}
