export { explain, formatTree, inspect, suggestSelector } from './api/authoring.js';
export {
  aria,
  configure,
  registerCombinator,
  registerOperator,
  registerPseudo,
  resolveVariables,
} from './api/language.js';
export {
  closest,
  find,
  findAll,
  get,
  getAll,
  matches,
  QueryError,
  query,
  queryAll,
  screen,
  within,
} from './api/queries.js';
export { getAttribute, getChildNodes, getDescription, getName, getParentNode, getRole } from './api/reading.js';
export { fingerprint, relocate } from './api/relocation.js';
export type { Inspection } from './explain/describe.js';
export type { AttributeValue } from './plan/attributes.js';
export type { CombinatorStep, Extensions, OperatorTest, PseudoTest } from './plan/language.js';
export type { Reason } from './relocate/reasons.js';
export type { Relocation } from './relocate/relocate.js';
export type { Fingerprint } from './relocate/traits.js';
export type { SuggestionKind } from './suggest/kinds.js';
export type { Suggestion, SuggestOptions } from './suggest/suggest.js';
export type { Warning, WarningKind } from './suggest/warning-kinds.js';
export { SelectorError } from './syntax/selector-error.js';
export type { Variables } from './syntax/variables.js';
export type { FindOptions, Options } from './types/options.js';
export type { BoundQueries, ParseSelector, Root } from './types/queries.js';
