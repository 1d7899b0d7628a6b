/** Numbers that count or measure, as against those that name: "3 replies", but "Step 2" and "INV-77". */
import {
  COUNTED_PLACES,
  COUNTERS,
  CURSOR,
  ENGLISH_COUNTED,
  ENGLISH_PLURAL,
  ENGLISH_STATE,
  UNITS_OF_MEASURE,
  UNITS_OF_SIZE,
} from '../words.js';
import { DIGIT, GAP, NUMBER, OPTIONAL_GAP } from './pattern.js';

const COUNT = `(?<![\\p{L}\\p{Nd}_.,#:/–-])${NUMBER}[kK+]?`;
const regex = (...sources: string[]): RegExp => new RegExp(sources.join('|'), 'gu');

const AMOUNTS = regex(
  `(?:[A-Z]{1,2}(?=\\$))?\\p{Sc} ?${NUMBER}`,
  `(?<![\\w-])${NUMBER} ?[%‰\\p{Sc}円元원]`,
  '\\b[A-Z]{3} \\d[\\d.,]*[.,]\\d\\d\\b|\\b\\d[\\d.,]*[.,]\\d\\d (?:[A-Z]{3}\\b|kr\\b|zł|Kč)',
  // Chinese, Japanese and Korean put a counter after the number.
  `(?<![第\\p{Nd}])${NUMBER} ?(?=[${COUNTERS}])`,
  `(?<=\\p{L} ?: )${NUMBER}[k+]?$`,
);
/** With no word at all, decimals are a reading, and no version or section. */
const READING = /^[^\p{L}\p{Nd}]*\p{Nd}+[.,]\p{Nd}{2,}(?![.\p{Nd}])\P{L}*$/u;
const BADGES = regex(
  `(?<=.)(?:\\(${NUMBER}[k+]?\\)|\\[${NUMBER}[k+]?\\]|（${NUMBER}）)`,
  `(?<=^(?:${COUNTED_PLACES}) )\\d+[k+]?$`,
);
/** "1–25 of 310" and "2 von 5", whatever the short word is. */
const SHARES = regex(`${COUNT}(?:( ?[–-] ?)${NUMBER})?( \\p{Ll}{1,4} | / )${NUMBER}(?![\\p{L}\\p{Nd}])`);
/** "All 0/3", but not "Open 24/7". */
const TALLY = /(?<=\p{L} )(\d+)\/(\d+)$/u;
const MEASURES = regex(`(?<![^ (])${COUNT}(?= ?(?:${UNITS_OF_MEASURE})(?!\\p{L}))`);
/** A size changes its unit as it grows. */
const SIZES = regex(`(?<![^ (])${COUNT} ?(?:${UNITS_OF_SIZE})(?!\\p{L})`);
const BEFORE_WORDS = regex(`(${COUNT}) (\\p{L}{3,})(?: (\\p{L}{3,}))?`);

/** What a plural leaves as it is, near enough: the word without its last syllable's vowel and sign. */
const ENDING = /(?<=\p{L}{3})(?:[aeiouyаеиоуыья]{1,2}[nrsxйвм]?|[sx])$/iu;

const englishStem = (noun: string): string =>
  noun.replace(/(?:(?<![aeiou])(?:y|ies)|(?<=[cs]h|x|ss)es|(?<!s)s)$/, '') + GAP;
/** An umlaut comes and goes with the plural too. */
const stem = (word: string): string => word.replace(ENDING, '').replace(/(?<=\p{L}{3})[äöü].*/u, '') + GAP;

/** The words after a count with a gap for each ending, or nothing if they show the number to be no count. */
function countedWords(count: string, words: string[], lang: string): string[] | undefined {
  const [first, second] = words;
  const isNoun = (word = ''): boolean => (count === '1' ? word !== '' : ENGLISH_PLURAL.test(word));
  // An English adjective has no plural.
  const agrees = count !== '1' && isNoun(first) && isNoun(second);
  if (lang ? lang.startsWith('en') : !agrees) {
    if (ENGLISH_STATE.test(first)) return isNoun(second) ? [first, englishStem(second)] : words;
    if (isNoun(first)) return words.with(0, englishStem(first));
    if (isNoun(second) && /^\p{Ll}/u.test(first)) return [first, englishStem(second)];
    // "404 Error" and "221 Baker Street".
    if (lang || (count.length > 2 && /^\p{Lu}/u.test(first))) return undefined;
  }
  // German writes its nouns with a capital, and the word after a noun does not agree with it.
  return words.map((word, index) => (index && /^\p{Lu}/u.test(first) ? word : stem(word)));
}

/** With `doubtful`, also the numbers that name a thing as often as not: "Room 12 details" and "Phone 128 GB". */
export function maskCounts(text: string, lang: string, doubtful: boolean): string {
  if (READING.test(text)) return GAP;
  const followsName = (whole: string, at: number): boolean => /\p{Lu}\p{L}*\.? $/u.test(whole.slice(0, at));
  const beforeWords = (all: string, count: string, first: string, second = '', at = 0, whole = ''): string => {
    const isYearOrId = new RegExp(`^${at ? `${DIGIT}{4,}` : '(19|20)\\d\\d'}$`, 'u').test(count);
    if (isYearOrId || (!doubtful && followsName(whole, at) && !ENGLISH_COUNTED.test(first))) return all;
    const words = countedWords(count, second ? [first, second] : [first], lang);
    return words ? [GAP, ...words].join(' ') : all;
  };
  return text
    .replace(CURSOR, `$1${GAP}$2${GAP}`)
    .replace(SIZES, (all, at, whole) => (doubtful || /[:(,·–-] ?$/.test(whole.slice(0, at)) ? GAP : all))
    .replace(BADGES, OPTIONAL_GAP)
    .replace(AMOUNTS, GAP)
    .replace(SHARES, (all, dash, word, at, whole) =>
      doubtful || dash || !followsName(whole, at) ? `${GAP}${dash ? dash + GAP : ''}${word}${GAP}` : all,
    )
    .replace(TALLY, (all, part, whole) => (doubtful && Number(part) <= Number(whole) ? GAP : all))
    .replace(MEASURES, (all, at, whole) => (doubtful || /^\P{L}*$|[:(,·–-] ?$/u.test(whole.slice(0, at)) ? GAP : all))
    .replace(BEFORE_WORDS, beforeWords);
}
