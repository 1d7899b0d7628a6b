/** Puts a gap for each part of a text that is known to change. It reads no DOM. */

import { escaped, normalize } from '../../syntax/text.js';
import { maskCounts } from './counts.js';
import { datePatterns, timePatterns } from './dates.js';
import { knownLanguage } from './languages.js';
import { asWholeWords, GAP, OPTIONAL_GAP } from './pattern.js';

/** A regular expression as plain JSON. A `RegExp` has this shape too. */
export interface Pattern {
  source: string;
  flags?: string;
}

export type Ignored = string | RegExp | Pattern;

/** How the text of one part of a page is read. */
export interface Reading {
  /** As `knownLanguage` gives it. */
  lang: string;
  ignored: RegExp[];
}

const GENERATED_IDS =
  /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b|\b(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,}\b|(?<![a-z\d])\d{9,}(?![a-z\d])/gi;
const GAPS = new RegExp(`[${GAP}${OPTIONAL_GAP}](?:[ ,·•|/:-]*[${GAP}${OPTIONAL_GAP}])*`, 'g');
const SPACED_OPTIONAL_GAP = new RegExp(`[ ,·•|:-]*${OPTIONAL_GAP}[ ,·•|:-]*`, 'g');
/** The rules look no further, since a selector holds only the start of a long text. */
const MAX_READ = 400;

export const compileIgnored = (ignore: readonly Ignored[]): RegExp[] =>
  ignore.flatMap((each) => {
    if (typeof each !== 'string') return new RegExp(each.source, `${each.flags?.replace(/[gy]/g, '') ?? ''}g`);
    return normalize(each) ? new RegExp(asWholeWords(escaped(normalize(each))), 'gu') : [];
  });

const withGaps = (text: string, patterns: RegExp[]): string =>
  patterns.reduce((masked, pattern) => masked.replace(pattern, (found) => found && GAP), text);

/** Gaps with nothing but punctuation between them become one. */
const joinGaps = (text: string): string =>
  text
    .replace(GAPS, (run) => (run.includes(OPTIONAL_GAP) ? OPTIONAL_GAP : GAP))
    .replace(SPACED_OPTIONAL_GAP, OPTIONAL_GAP);

/** `text` may hold gaps already. */
export function mask(text: string, { lang, ignored }: Reading, doubtful = true): string {
  const own = withGaps(text, ignored);
  const start = own.slice(0, MAX_READ);
  const undated = withGaps(start, [GENERATED_IDS, ...datePatterns(start, lang), ...timePatterns(start, lang)]);
  return joinGaps((/\p{Nd}/u.test(undated) ? maskCounts(undated, lang, doubtful) : undated) + own.slice(MAX_READ));
}

export interface MaskOptions {
  /** The page's language. Without one, the text is read in several common ones. */
  lang?: string;
  ignore?: readonly Ignored[];
}

/** The text with `*` for what changes and without badges, so that two readings of it compare equal. */
export function maskChanging(text: string, { lang = '', ignore = [] }: MaskOptions = {}): string {
  const masked = mask(normalize(text), { lang: knownLanguage(lang), ignored: compileIgnored(ignore) });
  return normalize(masked.replaceAll(GAP, '*').replaceAll(OPTIONAL_GAP, ' '));
}
