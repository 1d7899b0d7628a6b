/** The parser as a linter needs it: with a language of its own, and with the places of literals. */
export { isRole } from '../aria/roles.js';
export { isOursUnderAria } from '../page/built-in-aria.js';
export { Planner } from '../plan/planner.js';
export { editDistance } from '../syntax/nearest.js';
export { parseWithLiterals } from '../syntax/parse.js';
