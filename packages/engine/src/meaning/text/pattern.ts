/** Pieces of regular expressions that the rules for text share. */

/** Stands for text that changes. Normalised text holds no private-use character. */
export const GAP = '\ue000';
/** Stands for text that may also be absent, with the spaces beside it. */
export const OPTIONAL_GAP = '\ue001';

/** European, Arabic, Persian, Devanagari, Bengali and full-width digits. Ranges compile much faster than properties. */
export const DIGIT = '[0-9٠-٩۰-۹०-९০-৯０-９]';
export const NUMBER = `${DIGIT}+(?:[.,'’٫٬]${DIGIT}+| ${DIGIT}{3}(?!${DIGIT}))*`;

/** A Latin, Greek or Cyrillic letter. These scripts put spaces between words. */
export const LETTER = '[a-zA-Z\\u00c0-\\u024f\\u0370-\\u04ff]';

export const asWholeWords = (source: string): string => `(?<!${LETTER}|\\d)(?:${source})(?!${LETTER}|\\d)`;

/** The longest comes first, so that it is not cut short by its own start. */
export const anyOf = (sources: Iterable<string>): string =>
  `(?:${[...new Set(sources)].sort((a, b) => b.length - a.length).join('|')})`;

export const hasWord = (text: string): boolean => /\p{L}/u.test(text);
