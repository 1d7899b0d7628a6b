/** A string that goes to no known function, as in a page object or another file's helper, must show that it is a selector. */
import { editDistance, isRole } from '@ariapath/engine/lint';
import type { Reading } from './reading.js';

const PATH = /^\s*@\s*(\*|\.|[a-z]+[.(])/;
const CONDITION = /\(["'/]|\[[a-z]/;

/** `@*.example.com` is a pattern for addresses, so a path without a prefix needs a role or a condition. */
export const isBarePath = (text: string): boolean =>
  /^@(\*|document)\./.test(text) && (CONDITION.test(text) || text.split('.').slice(1).some(isRole));

/** `hasEquals` tells `aria=…` from `role/…`, which may be a file's path. */
export function isMeantAsSelector({ source: { text }, error }: Reading, hasEquals: boolean): boolean {
  // It may be the start of a selector that other code completes.
  if (error && /([.,:=>+~([]|[(=]["'])\s*$|^\s*$/.test(text) && error.position >= text.trimEnd().length - 1)
    return false;
  if (PATH.test(text) || /^\s*[a-z]+\[/.test(text)) return true;
  if (!hasEquals) return false;
  const [word] = /^[a-z-]*/.exec(text) as string[];
  const isProse = /[a-z] +[a-z]/i.test(text) && !/[[:>]/.test(text);
  const isSlip = word.length > 4 && editDistance(word, error?.suggestion ?? '') < 2;
  return !isProse && (isRole(word) || isSlip || /^[[:][a-z]/.test(text));
}
