/** Dates and times, in the words that `Intl` has for a language. */

import { escaped, normalize } from '../../syntax/text.js';
import { ENGLISH_TIMES, WORLD_REGIONS } from '../words.js';
import { byLanguage, languagesOf } from './languages.js';
import { anyOf, asWholeWords, DIGIT, GAP, LETTER } from './pattern.js';

const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const;
/** Between them, these take every plural form. */
const AMOUNTS = [1, 2, 5, 11];
const MONTHS = 12;

function namesOf(part: 'month' | 'weekday', lang: string, styles: Intl.DateTimeFormatOptions[]): string {
  const dates = Array.from({ length: MONTHS }, (_, at) =>
    part === 'month' ? new Date(2024, at) : new Date(2024, 0, at),
  );
  const names = styles.flatMap((style) => {
    const format = new Intl.DateTimeFormat(lang, { ...style, calendar: 'gregory' });
    return dates.map((date) => format.formatToParts(date).find(({ type }) => type === part)?.value ?? '');
  });
  const words = names.filter((name) => name.length > 1 && !/\d/.test(name));
  return words.length ? `${anyOf(words.map((name) => escaped(normalize(name).replace(/\.$/, ''))))}\\.?` : '(?!)';
}

const writtenDates = byLanguage((lang) => {
  // Some languages decline a month's name after a day.
  const month = namesOf('month', lang, [{ month: 'long' }, { month: 'short' }, { month: 'long', day: 'numeric' }]);
  const weekday = namesOf('weekday', lang, [{ weekday: 'long' }, { weekday: 'short' }]);
  const [day, year, of] = [`${DIGIT}{1,2}(?:st|nd|rd|th|er|\\.)?`, `${DIGIT}{4}`, '(?: de| of)?'];
  const dayAndMonth = `(?:${day}${of} ${month}|${month} ${day})`;
  return asWholeWords(
    `(?:${weekday},? )?(?:${dayAndMonth}(?:,?${of} ${year})?|${month}${of} ${year}|${day}-${month}-${DIGIT}{2,4})`,
  );
});

const countedTimes = byLanguage((lang) => {
  const amounts = AMOUNTS.flatMap((amount) => [amount, -amount]);
  const phrases = (['long', 'short'] as const).flatMap((style) => {
    const format = new Intl.RelativeTimeFormat(lang, {
      style,
      numberingSystem: 'latn',
    } as Intl.RelativeTimeFormatOptions);
    return UNITS.flatMap((unit) => amounts.map((amount) => normalize(format.format(amount, unit)).replace(/\d+/, '0')));
  });
  const sourceOf = (phrase: string): string => escaped(phrase).replaceAll('\\.', '\\.?').replace(/0 ?/, `${DIGIT}+ ?`);
  return asWholeWords(anyOf([...new Set(phrases)].map(sourceOf)));
});

/** "Yesterday", and "vor einer Stunde" with any short word for its number. "Today" is as often a command. */
const wordedTimes = byLanguage((lang) => {
  const [worded, counted] = (['auto', 'always'] as const).map(
    (numeric) => new Intl.RelativeTimeFormat(lang, { numeric }),
  );
  const ones = UNITS.map((unit) => escaped(normalize(counted.format(-1, unit))).replace('1', `${LETTER}{1,5}`));
  return asWholeWords(anyOf([escaped(worded.format(-1, 'day')), ...ones]));
});

const NUMERIC_DATES = new RegExp(
  [
    '\\b\\d{4}-\\d\\d-\\d\\d(?:T[\\d:.]+Z?)?',
    '\\b\\d{1,2}(?:/\\d{1,2}/\\d{2,4}|([.-])\\d{1,2}\\1\\d{4})\\b',
    '\\b\\d{4}(?:/|\\. ?)\\d{1,2}(?:/|\\. ?)\\d{1,2}\\b',
    '(?:\\d{4} ?[年년] ?)?\\d{1,2} ?[月월] ?\\d{1,2} ?[日일]|\\d{4} ?[年년] ?\\d{1,2} ?[月월]',
  ].join('|'),
  'g',
);
const CLOCK_TIMES = /\b\d{1,2}(?::\d\d(?::\d\d)?(?: ?[ap]m\b)?|(?:\.\d\d)? ?[ap]m\b)/gi;

const NAMED_ZONES = new RegExp(`\\b(?:UTC|GMT) ?[+−-]\\d{1,2}(?::?\\d\\d)?|\\b(?:${WORLD_REGIONS})/[A-Z][\\w/]+`, 'g');
/** The letters after a time, which has been masked by now. */
const TIME_ZONES = new RegExp(`(?<=${GAP} )(?:UTC|[A-Z]{2,3}T)\\b`, 'g');

/** Loading a language's words takes milliseconds, so they are asked for only where a number stands as they would have it. */
const SMALL_NUMBER = `(?<!${DIGIT})${DIGIT}{1,3}`;
const MAY_BE_WRITTEN = new RegExp(`${SMALL_NUMBER}\\D{0,2}[ -]\\D|\\D (?:${DIGIT}{1,2}|(?:19|20)\\d\\d)(?!${DIGIT})`);
const MAY_BE_COUNTED = new RegExp(`${SMALL_NUMBER} ?[^ -@]`);
const HAS_DAY_AND_YEAR = /\d\D{0,3} \D+ \d{4}/;

export function datePatterns(text: string, lang: string): RegExp[] {
  if (!MAY_BE_WRITTEN.test(text)) return [NUMERIC_DATES];
  const english = writtenDates('en');
  const isForeign = lang || (HAS_DAY_AND_YEAR.test(text) && !/\d{4}/.test(text.match(english)?.join() ?? ''));
  // "3. April 2024" is German as a whole, and English only in part.
  return [NUMERIC_DATES, ...(isForeign ? languagesOf(text, lang).reverse().map(writtenDates) : [english])];
}

export const timePatterns = (text: string, lang: string): RegExp[] => [
  NAMED_ZONES,
  CLOCK_TIMES,
  TIME_ZONES,
  ENGLISH_TIMES,
  ...(MAY_BE_COUNTED.test(text.replace(ENGLISH_TIMES, '')) ? languagesOf(text, lang).map(countedTimes) : []),
  ...(lang && lang !== 'en' ? [wordedTimes(lang)] : []),
];
