/** Turns page text into a filter that will still match tomorrow. */

import { mask, type Reading } from '../meaning/text/mask.js';
import { GAP, OPTIONAL_GAP } from '../meaning/text/pattern.js';
import type { Toggle } from '../meaning/text/toggles.js';
import { type AttributeFilter, type TextPart, textFilter } from '../syntax/ast.js';
import { escaped, normalize, printable } from '../syntax/text.js';
import type { Variables } from '../syntax/variables.js';

const WILDCARD: TextPart = { kind: 'wildcard' };
/** Longer text is cut to its first words. */
export const MAX_LENGTH = 60;
const CUT_LENGTHS = [32, MAX_LENGTH];
/** A selector has a limit on its length. */
const MAX_EXACT_LENGTH = 300;

const isWordCharacter = (character: string | undefined): boolean => /[\p{L}\p{N}]/u.test(character ?? '');

function splitAtValue(text: string, name: string, value: string): TextPart[] {
  for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + 1)) {
    const rest = text.slice(at + value.length);
    if (isWordCharacter(text[at - 1]) || isWordCharacter(rest[0])) continue;
    return [text.slice(0, at), { kind: 'variable', name }, ...splitAtValue(rest, name, value)];
  }
  return [text];
}

/** The text with each variable's value, where it stands as whole words, written as that variable. */
function withVariables(text: string, variables: Variables): TextPart[] {
  const values = Object.entries(variables)
    .map(([name, value]) => [name, String(value)])
    .filter(([name, value]) => value && value === normalize(value) && /^[^~{}"'\\]+$/.test(name))
    .sort(([, a], [, b]) => b.length - a.length);
  let parts: TextPart[] = [text];
  for (const [name, value] of values) {
    parts = parts.flatMap((part) => (typeof part === 'string' ? splitAtValue(part, name, value) : [part]));
  }
  return parts;
}

const withWildcards = (masked: string): TextPart[] =>
  masked
    .replaceAll(OPTIONAL_GAP, GAP)
    .split(GAP)
    .flatMap((piece, index) => (index ? [WILDCARD, piece] : [piece]));

/** The first words, up to about `length` characters, and a wildcard for the rest. */
export function cut(parts: TextPart[], length: number): TextPart[] {
  const kept: TextPart[] = [];
  let left = length;
  for (const part of parts) {
    if (typeof part === 'string' && part.length > left) {
      const end = part.lastIndexOf(' ', left);
      const start = part.slice(0, end > left / 3 ? end : Math.max(left, 0)).replace(/[\ud800-\udbff]$/, '');
      return start || kept.at(-1) !== WILDCARD ? [...kept, start, WILDCARD] : kept;
    }
    kept.push(part);
    left -= typeof part === 'string' ? part.length : 1;
  }
  return kept;
}

export interface Wording {
  filter: AttributeFilter;
  /**
   * `pattern` leaves out all that may change, and `cut` is the longer of two starts. `doubtful` keeps a number that may be
   * a count. `long` and `exact` are the text itself, and so are `volatile` and `state`, which will not last.
   */
  form: 'exact' | 'pattern' | 'cut' | 'long' | 'doubtful' | 'volatile' | 'state';
}

export interface Phrase {
  attribute: string;
  text: string;
  /** The text with gaps for what the markup shows to change. */
  steady?: string;
  toggleIn?(text: string): Toggle | undefined;
}

const saysSomething = (parts: TextPart[]): boolean =>
  parts.some((part) => typeof part !== 'string' && part.kind === 'variable') ||
  /\p{L}.*\p{L}/u.test(parts.filter((part) => typeof part === 'string').join(''));

/** A regular expression has no variables, so beside one the word that turns is a wildcard. */
function toggling(attribute: string, { before, either, after, isStem }: Toggle, variables: Variables): AttributeFilter {
  const parts = withVariables(before + GAP + after, variables);
  if (parts.length > 1)
    return textFilter(attribute, ...parts.flatMap((part) => (typeof part === 'string' ? withWildcards(part) : part)));
  const literal = (text: string): string =>
    withWildcards(text)
      .map((part) => (typeof part === 'string' ? printable(escaped(part)).replace(/["'`]/g, '.') : '.*'))
      .join('');
  const source = isStem ? either : `^${literal(before)}${either}${literal(after)}$`;
  return {
    kind: 'attribute',
    name: attribute,
    operator: '=',
    value: { kind: 'regex', source, flags: isStem ? 'i' : '' },
  };
}

/** The ways to ask for a text, best first. The last one is always the text itself. */
export function wordings(phrase: Phrase, reading: Reading, variables: Variables): Wording[] {
  const { attribute, text, steady = text } = phrase;
  const maskedParts = (doubtful: boolean): TextPart[] =>
    withVariables(steady, variables)
      .flatMap((part) => (typeof part === 'string' ? withWildcards(mask(part, reading, doubtful)) : part))
      .filter((part) => part !== '');
  const as = (form: Wording['form'], parts: TextPart[]): Wording => ({ filter: textFilter(attribute, ...parts), form });
  const broad = maskedParts(true);
  const sure = broad.includes(WILDCARD) ? maskedParts(false) : broad;
  const isLong = text.length > MAX_LENGTH;
  const exact = cut(withVariables(text, variables), MAX_EXACT_LENGTH);
  const toggle = isLong ? undefined : phrase.toggleIn?.(mask(steady, reading, false));
  if (toggle) return [{ filter: toggling(attribute, toggle, variables), form: 'pattern' }, as('state', exact)];
  const patterns = isLong ? CUT_LENGTHS.map((length) => cut(broad, length)) : broad.includes(WILDCARD) ? [broad] : [];
  const found = patterns.filter(saysSomething).map((parts, index) => as(index ? 'cut' : 'pattern', parts));
  // A gap that takes in its brackets may leave too little to tell the text from another.
  const narrower =
    steady === text || isLong ? [] : withWildcards(mask(text, reading, false)).filter((part) => part !== '');
  if (narrower.includes(WILDCARD) && saysSomething(narrower)) found.push(as('cut', narrower));
  const isDoubtful = JSON.stringify(sure) !== JSON.stringify(broad);
  const isVolatile = sure.includes(WILDCARD);
  if (isDoubtful && (!isVolatile || saysSomething(sure))) found.push(as('doubtful', cut(sure, MAX_LENGTH)));
  if (isVolatile) return [...found, as('volatile', exact)];
  if (isLong) return [...found, as(isDoubtful ? 'doubtful' : 'long', exact)];
  return isDoubtful ? found : [as('exact', exact)];
}
