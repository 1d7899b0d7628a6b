import type { Pattern } from '../meaning/text/mask.js';
import { SUGGESTION_KINDS } from '../suggest/kinds.js';
import { checkRoot, oneOf, QUERY_RULES, type Rules } from './check-input.js';

export { plainIgnore } from '../suggest/options.js';

function passes(check: () => unknown): boolean {
  try {
    check();
    return true;
  } catch {
    return false;
  }
}

const isPattern = ({ source, flags }: Pattern): boolean =>
  typeof source === 'string' && passes(() => new RegExp(source, flags));

export const SUGGEST_RULES: Rules = {
  ...QUERY_RULES,
  strict: oneOf(true, false),
  absolute: oneOf(true, false),
  ownText: oneOf(true, false),
  prefer: [
    'an array of "path", "role" and "testid"',
    (value) => Array.isArray(value) && value.every((kind) => SUGGESTION_KINDS.includes(kind)),
  ],
  root: ['an element, a document or a fragment', (value) => passes(() => checkRoot(value))],
  ignore: [
    'an array of strings and regular expressions',
    (value) => Array.isArray(value) && value.every((each) => typeof each === 'string' || isPattern(Object(each))),
  ],
};
