/** A text that tells of work under way, and what it says once that has ended. */
import { wordsOf } from './text/similarity.js';
import { AT_WORK, IN_PROGRESS } from './words.js';

/** A longer text is prose, in which any word may stand. */
const MAX_LENGTH = 60;

const wordsOnlyIn = (text: string, other: string): string[] =>
  text.split(' ').filter((word) => wordsOf(word).length > 0 && !other.split(' ').includes(word));

/** Whether the text is sure to tell of work, with no need to see it change. */
export const isProgress = (text: string): boolean => IN_PROGRESS.test(text);

const mayBeProgress = (words: string[]): boolean =>
  isProgress(words.join(' ')) || words.some((word) => isProgress(word) || AT_WORK.test(word));

/** Whether the text may tell of work. "Billing" may, until it is seen to stay. */
export const tellsOfWork = (text: string): boolean => text.length <= MAX_LENGTH && mayBeProgress(text.split(' '));

/** The words that have taken the place of those that told of work: "Idle", where "Kernel: Starting" became "Kernel: Idle". */
export function outcomeOf(was: string, now: string): string | undefined {
  if (Math.max(was.length, now.length) > MAX_LENGTH) return undefined;
  const [gone, fresh] = [wordsOnlyIn(was, now), wordsOnlyIn(now, was)];
  const hasEnded = mayBeProgress(gone) && !mayBeProgress(fresh);
  // A number in it is a result, which differs from run to run.
  return hasEnded && !/\d/.test(fresh.join('')) && now.includes(fresh.join(' '))
    ? fresh.join(' ') || undefined
    : undefined;
}
