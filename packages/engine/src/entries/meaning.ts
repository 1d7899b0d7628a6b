/** What `meaning/` knows about a text alone, for code that has no page. */
export * from '../meaning/roles.js';
export { isStatusWord } from '../meaning/status.js';
export { type MaskOptions, maskChanging } from '../meaning/text/mask.js';
export { areOpposites } from '../meaning/text/opposites.js';
export { essenceOf, likeness, numbersOf, wordsOf } from '../meaning/text/similarity.js';
export { NUMBER_WORDS } from '../meaning/words.js';
export { isStateClass, isWritten } from '../meaning/written-names.js';
