/** Whether one text is another written differently, or names another thing. */
import { editDistance } from '../../syntax/nearest.js';

/** Smallest first. `count` is a count, an amount or a time, and `part` is whole words of a longer text. */
export type Difference = 'marks' | 'case' | 'typo' | 'count' | 'part';

/** Among shorter words, one changed letter too often makes another word. */
const MIN_TYPO_LENGTH = 4;
/** "Jon" and "John" are two people, but no warehouse is called "Warehuse". */
const MIN_OMISSION_LENGTH = 7;
const MAX_TYPOS = 2;
/** Room for a count in brackets. Every name on the page is compared, and most are ruled out by this. */
const MAX_LENGTH_GAP = 8;
/** Distances take quadratic time, and nobody types a longer word. */
const MAX_WORD_LENGTH = 40;

const withPlainMarks = (text: string): string =>
  text
    .replace(/["`´ʼ‘’‚‛“”„‟′″«»‹›]/g, "'")
    .replace(/[\p{Pd}−]/gu, '-')
    .replaceAll('…', '...');

/** Without the colon, star or dots that end a label, and without spaces and hyphens inside words. */
const folded = (text: string): string =>
  withPlainMarks(text)
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/(?<=\p{L}{2}|\d) ?(?:[:*?!]|\.{1,3})$/u, '')
    .replace(/(?<=\p{L}{2})[ -](?=\p{L}{2})/gu, '');

const withoutAccents = (word: string): string => word.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
const withoutCount = (text: string): string => text.replace(/ ?\(\d+\+?\)$/, '');

/** A slip of the fingers, which hardly ever spells another name: letters swapped, doubled, or missed in a long word. */
function isSlip(shorter: string, longer: string): boolean {
  const at = [...longer].findIndex((letter, index) => letter !== shorter[index]);
  if (at < 1) return false;
  if (shorter.length === longer.length) return shorter[at + 1] !== longer[at + 1];
  return longer[at] === longer[at - 1] || (longer.length >= MIN_OMISSION_LENGTH && at < longer.length - 1);
}

function isTypo(wanted: string, found: string, isName: boolean): boolean {
  // Numbers and codes have no typos, nor do scripts in which one sign is a word.
  const isWord = (word: string): boolean => /^\p{LC}+$/u.test(word) && /\p{Ll}/u.test(word);
  if (!isWord(wanted) || !isWord(found)) return false;
  const [shorter, longer] = [wanted, found]
    .map((word) => withoutAccents(word.toLowerCase()))
    .sort((a, b) => a.length - b.length);
  if (shorter === longer) return true;
  if (longer.length < MIN_TYPO_LENGTH || longer.length > MAX_WORD_LENGTH) return false;
  if (longer.length - shorter.length > 1 || editDistance(shorter, longer) > 1) return false;
  // Another first letter makes another word: "Next" and "Text".
  return isName ? isSlip(shorter, longer) : shorter.length < longer.length || shorter.slice(1) !== longer.slice(1);
}

function hasOnlyTypos(wanted: string, found: string, namesRecord: boolean): boolean {
  const [ours, theirs] = [wanted, found].map((text) => withPlainMarks(text).split(/([^\p{L}\p{N}]+)/u));
  if (ours.length !== theirs.length) return false;
  const differing = [...ours.keys()].filter((index) => ours[index].toLowerCase() !== theirs[index].toLowerCase());
  // A capital after the first word may start a name, as in "Invite Mary".
  const isName = (index: number): boolean => namesRecord || (index > 0 && /^\p{Lu}/u.test(theirs[index]));
  return (
    differing.length <= (namesRecord ? 1 : MAX_TYPOS) &&
    differing.every((index) => isTypo(ours[index], theirs[index], isName(index)))
  );
}

/** `namesRecord` holds the texts to a stricter rule, since its neighbours have names that are much alike. */
export function differenceOf(wanted: string, found: string, namesRecord: boolean): Difference | undefined {
  if (!wanted || !found) return undefined;
  if (Math.abs(wanted.length - found.length) <= MAX_LENGTH_GAP) {
    if (withPlainMarks(wanted) === withPlainMarks(found)) return 'marks';
    if (folded(wanted) === folded(found)) return 'case';
    if (hasOnlyTypos(wanted, found, namesRecord)) return 'typo';
    if (!namesRecord && folded(withoutCount(wanted)) === folded(withoutCount(found))) return 'count';
  }
  return ` ${found.toLowerCase()} `.includes(` ${wanted.toLowerCase()} `) ? 'part' : undefined;
}
