import { escapeText } from './print.js';
import { SelectorError } from './selector-error.js';
import { escaped } from './text.js';
import { rewriteLiterals } from './variables.js';
import type { Vocabulary } from './vocabulary.js';

export type TemplateValue = string | number | boolean | RegExp;

/** The string or regex that is still open at the end of `text`, and where it starts. */
function openLiteral(text: string): { quote: string; start: number } | undefined {
  let open: { quote: string; start: number } | undefined;
  let inClass = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (!open) {
      const isRegex = character === '/' && /[=(,.@]\s*$/.test(text.slice(Math.max(0, index - 40), index));
      if (isRegex || character === '"' || character === "'") open = { quote: character, start: index };
    } else if (open.quote === '/' && (character === '[' || character === ']')) inClass = character === '[';
    else if (character === open.quote && !inClass) open = undefined;
  }
  return open;
}

function printTemplateValue(value: unknown, before: string): string {
  const open = openLiteral(before);
  const isRegex = Object.prototype.toString.call(value) === '[object RegExp]';
  if (isRegex && !open) return String(value);
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') {
    const got = isRegex ? 'a regex inside a literal' : value === null ? null : typeof value;
    throw new SelectorError(
      `A value must be a string, number, boolean or regex, but got ${got}.`,
      before,
      before.length,
    );
  }
  const text = String(value);
  if (open?.quote === '/') return escaped(text).replaceAll('-', '\\x2d');
  const inString = escapeText(text, /like\s*$/i.test(before.slice(0, open?.start)));
  // Beside typed text, a tilde could complete the marks of a variable.
  if (open) return inString.replaceAll("'", "\\'").replaceAll('~', '\\u007e');
  return typeof value === 'string' ? `"${inString}"` : text;
}

/** Joins the pieces of a tagged template into a checked selector, in which every value is text. */
export function fillTemplate(pieces: readonly string[], values: unknown[], vocabulary: Vocabulary): string {
  let selector = pieces[0];
  values.forEach((value, index) => {
    selector += printTemplateValue(value, selector) + pieces[index + 1];
  });
  return rewriteLiterals(selector, vocabulary, (variable) => variable);
}
