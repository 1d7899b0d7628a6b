/** What both adapters export as it is. */
export { aria, resolveVariables } from '../api/language.js';
export type { Inspection } from '../explain/describe.js';
export type { Extensions } from '../plan/language.js';
export type { SuggestOptions } from '../suggest/suggest.js';
export { SelectorError } from '../syntax/selector-error.js';
export type { Variables } from '../syntax/variables.js';
export type { LocateOptions } from './locate.js';
export type { PickOptions } from './pick.js';
export type { RegisterOptions } from './registration.js';
export type { HostSuggestion as Suggestion } from './tools.js';
