/** Reading and writing selector text, outside a page. */
export { sharedEngine } from '../api/engine.js';
export { aria, resolveVariables } from '../api/language.js';
export type { Extensions } from '../plan/language.js';
export { ANY_DEPTH, type Path, type Step, type TextPart } from '../syntax/ast.js';
export { splitAtFrames } from '../syntax/frames.js';
export { nearestWord } from '../syntax/nearest.js';
export { parse } from '../syntax/parse.js';
export { print } from '../syntax/print.js';
export { SelectorError } from '../syntax/selector-error.js';
export { escaped, normalize, printable, quoted } from '../syntax/text.js';
export type { Variables } from '../syntax/variables.js';
