/** Options, and the checks of what users pass in. */
export {
  AN_OBJECT,
  checkOptions,
  describeValue,
  MILLISECONDS,
  oneOf,
  QUERY_RULES,
  type Rules,
} from '../api/check-input.js';
export { plainIgnore, SUGGEST_RULES } from '../api/suggest-rules.js';
export { MAX_DELAY } from '../api/wait.js';
export type { Options } from '../types/options.js';
