/** Turns page text into a filter that will still match tomorrow. */
import { type AttributeFilter, type TextPart, textFilter } from '../syntax/ast.js';
import { normalize } from '../syntax/text.js';
import type { Variables } from '../syntax/variables.js';

const WILDCARD: TextPart = { kind: 'wildcard' };
/** Longer text is cut to its first words. */
export const MAX_LENGTH = 60;
const CUT_LENGTHS = [32, MAX_LENGTH];

const MONTH =
  '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\.?';
const UNIT = '(?:s|m|h|d|sec|second|min|minute|hr|hour|day|week|month|year)s?';
const NUMBER = '\\d+(?:[.,]\\d+)*';
const COUNT = `(?<![\\w.#-])${NUMBER}[k+]?`;
const NOUN =
  '(?:(?:new|unread|more|open) )?(?:item|result|message|comment|notification|like|view|review|file|star|follower|vote|error|warning|task|row|product|document)';
/** The plural comes and goes with the count. Without it, as in "404 Error", the number is no count. */
const COUNTED = new RegExp(`${COUNT} (${NOUN})(?:s|(?<=\\b1 ${NOUN}))\\b`, 'gi');
/** Stands for masked text. Normalised text holds no private-use character. */
const GAP = '\ue000';
const VOLATILE = new RegExp(
  [
    // Times and dates.
    `\\b(?:(?:\\d+|an?) ?${UNIT} ago|in \\d+ ${UNIT}|just now|yesterday)\\b`,
    '\\b\\d{4}-\\d\\d-\\d\\d(?:T[\\d:.]+Z?)?',
    '\\b\\d{1,2}(?::\\d\\d(?::\\d\\d)?(?: ?[ap]m\\b)?|(?:\\.\\d\\d)? ?[ap]m\\b)',
    '\\b\\d{1,2}(?:/\\d{1,2}/\\d{2,4}|\\.\\d{1,2}\\.\\d{4})\\b',
    `\\b(?:\\d{1,2} ${MONTH}|${MONTH} \\d{1,2}(?:st|nd|rd|th)?),? \\d{4}\\b`,
    // Generated ids.
    '\\b[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}\\b',
    '\\b(?=[a-f]*\\d)(?=\\d*[a-f])[\\da-f]{7,}\\b',
    '\\b\\d{9,}\\b',
    // Amounts and counts. A number after a word, as in "Step 2" or "INV-77", names a thing and stays.
    `[$€£¥] ?${NUMBER}`,
    `(?<![\\w-])${NUMBER} ?[%€]`,
    `(?<=\\(|.\\[)${NUMBER}[k+]?(?=[)\\]])`,
    `${COUNT}(?= (?:new|unread|more|selected|left|remaining|replies)\\b)`,
    '(?<=^(?:inbox|cart|basket|bag|notifications|messages|comments|issues|alerts|drafts|unread|stars?|likes):? )\\d+[k+]?$',
  ].join('|'),
  'giu',
);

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

function withoutVolatile(parts: TextPart[], changing: RegExp | undefined): TextPart[] {
  const mask = (text: string): TextPart[] =>
    (changing ? text.replace(changing, GAP) : text)
      .replace(COUNTED, `${GAP} $1${GAP}`)
      .replace(VOLATILE, GAP)
      .split(GAP)
      .flatMap((piece, index) => (index ? [WILDCARD, piece] : [piece]));
  return parts.flatMap((part) => (typeof part === 'string' ? mask(part) : [part])).filter((part) => part !== '');
}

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
  /** What it adds to a suggestion's cost. */
  cost: number;
  isVolatile: boolean;
}

const saysSomething = (parts: TextPart[]): boolean =>
  parts.some((part) => (typeof part === 'string' ? /\p{L}.*\p{L}/u.test(part) : part.kind === 'variable'));

/** The ways to ask for this text, best first. The last one is always the text itself. `changing` is known to change. */
export function wordings(attribute: string, text: string, variables: Variables, changing?: RegExp): Wording[] {
  if (!text) return [];
  const exact = withVariables(text, variables);
  const stable = withoutVolatile(exact, changing);
  const isVolatile = stable.includes(WILDCARD);
  const isLong = text.length > MAX_LENGTH;
  const shorter = isLong ? CUT_LENGTHS.map((length) => cut(stable, length)) : isVolatile ? [stable] : [];
  return [
    ...shorter
      .filter(saysSomething)
      .map((parts, index) => ({ filter: textFilter(attribute, ...parts), cost: 0.3 * (index + 1), isVolatile: false })),
    // A selector has a limit on its length.
    { filter: textFilter(attribute, ...cut(exact, 300)), cost: isVolatile ? 7 : isLong ? 4 : 0, isVolatile },
  ];
}
