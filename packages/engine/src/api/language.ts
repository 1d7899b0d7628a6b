/** Defaults, extensions, and the safe building of selector text. */
import type { CombinatorStep, OperatorTest, PseudoTest } from '../plan/language.js';
import { fillTemplate, type TemplateValue } from '../syntax/template.js';
import { rewriteLiterals, type Variables, variableValue } from '../syntax/variables.js';
import type { Options } from '../types/options.js';
import { checkOptions, QUERY_RULES } from './check-input.js';
import { sharedEngine } from './engine.js';

const { language } = sharedEngine.planner;

/** Sets the DOM API's default options, and returns the earlier ones. An option given as `undefined` is reset. */
export function configure(options: Options): Options {
  checkOptions(options, QUERY_RULES);
  const { variables, match, naming, testIdAttribute } = sharedEngine.defaults;
  sharedEngine.defaults = { ...sharedEngine.defaults, ...options };
  return { variables, match, naming, testIdAttribute };
}

/** Adds `:name` and `:name(argument)`. */
export const registerPseudo = (name: string, test: PseudoTest): void => language.addPseudo(name, test);

/** Adds an operator for attributes. `test` gets the attribute's text and the selector's. */
export const registerOperator = (symbol: string, test: OperatorTest): void => language.addOperator(symbol, test);

/** Adds a combinator. `step` gets the element on its left, and returns the candidates for its right. */
export const registerCombinator = (symbol: string, step: CombinatorStep): void => language.addCombinator(symbol, step);

/** A template tag that checks a selector and quotes each value, so that it stays text. */
export function aria(pieces: TemplateStringsArray, ...values: TemplateValue[]): string {
  if (!Array.isArray(pieces?.raw)) throw new TypeError('aria is a template tag. Write aria`…`, with no parentheses.');
  return fillTemplate(pieces.raw, values, language);
}

/** The selector, checked, with each `{~name~}` replaced by its value as text. */
export function resolveVariables(selector: string, variables: Variables = {}): string {
  checkOptions({ variables }, QUERY_RULES);
  const all = { ...sharedEngine.defaults.variables, ...variables };
  return rewriteLiterals(selector, language, ({ name }) => variableValue(name, all, selector));
}
