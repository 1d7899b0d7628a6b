const NEEDS_WORK = /[^!-~ ]|^ | $| {2}/;
// Soft hyphens, zero-width spaces, marks of direction and private-use glyphs. Joiners stay, because they change how a
// word is spelt, and so does the override that writes it backwards.
const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202d\u2060\u2066-\u2069\ufeff\p{Co}]/gu;

/** Normalises a piece of text whose edges matter, because more text follows or precedes it. */
export function normalizeFragment(text: string): string {
  return text.replace(INVISIBLE, '').replace(/\s+/g, ' ').normalize('NFC');
}

/** The form in which names, and the text that they are compared with, meet. */
export function normalize(text: string): string {
  return NEEDS_WORK.test(text) ? normalizeFragment(text).trim() : text;
}

/**
 * The form in which texts meet when case is ignored. Lower case alone would leave a final sigma, the "ß" of "STRASSE" or
 * the dot of a Turkish "İ" unequal.
 */
export const foldCase = (text: string): string =>
  NEEDS_WORK.test(text)
    ? text.toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ').replaceAll('i\u0307', 'i').normalize('NFC')
    : text.toLowerCase();

/** Control characters, line separators, bidirectional overrides and halves of surrogate pairs. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text that cannot move a terminal's cursor or end a line of code. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, unicodeEscape);

/** The source of a regular expression that matches this text. */
export const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

export const truncate = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;

/** Page text or a user's value, as a message shows it. */
export const quoted = (text: string, length = 80): string => printable(JSON.stringify(truncate(text, length)));
