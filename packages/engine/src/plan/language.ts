/** The words of the language: the built-in ones, and those that users register. */
import { builtInPseudos } from '../syntax/parse-filter.js';
import { quoted } from '../syntax/text.js';
import type { Vocabulary } from '../syntax/vocabulary.js';
import { ATTRIBUTES } from './attributes.js';
import { NUMBER_OPERATORS, TEXT_OPERATORS } from './operators.js';
import type { Axis, CustomStep } from './plan.js';

export type PseudoTest = (element: Element, argument: string | undefined) => unknown;
export type OperatorTest = (actual: string, expected: string) => unknown;
export type CombinatorStep = CustomStep;

export interface Extensions {
  pseudos?: Record<string, PseudoTest>;
  operators?: Record<string, OperatorTest>;
  combinators?: Record<string, CombinatorStep>;
}

const BUILT_IN_OPERATORS = [...TEXT_OPERATORS.keys(), ...NUMBER_OPERATORS.keys()];
const BUILT_IN_COMBINATORS = new Map<string, Axis>(
  Object.entries({ '>': 'child', '+': 'next', '~': 'following' } as const),
);

export class Language implements Vocabulary {
  readonly attributes = ATTRIBUTES;
  /** A built-in operator has no test here. */
  readonly operators = new Map<string, OperatorTest | undefined>(
    BUILT_IN_OPERATORS.map((symbol) => [symbol, undefined]),
  );
  readonly combinators = new Map(BUILT_IN_COMBINATORS);
  readonly customPseudos = new Map<string, PseudoTest>();
  /** Counts registrations, so that a cache can tell that its plans are out of date. */
  version = 0;

  addPseudo(name: string, test: PseudoTest): void {
    const bare = String(name).replace(/^:/, '').toLowerCase();
    const form = /^[a-z_][\w-]*$/.test(bare) ? '' : 'a word such as "external"';
    this.admit('pseudo-class', name, test, builtInPseudos(this).includes(bare), form);
    this.customPseudos.set(bare, test);
  }

  addOperator(symbol: string, test: OperatorTest): void {
    const form =
      /^[!#%&*+;<>?@^|~$=]{1,3}=$/.test(symbol) && !symbol.includes('>>')
        ? ''
        : 'punctuation that ends in "=", such as "%="';
    this.admit('operator', symbol, test, [...BUILT_IN_OPERATORS, '==', 'like'].includes(symbol), form);
    this.operators.set(symbol, test);
  }

  addCombinator(symbol: string, step: CombinatorStep): void {
    const form =
      /^[!%&<^|?;>+~=]{1,4}$/.test(symbol) && !symbol.includes('>>')
        ? ''
        : 'made of !%&<^|?;>+~= without ">>", such as "<"';
    this.admit('combinator', symbol, step, BUILT_IN_COMBINATORS.has(symbol) || symbol === ' ' || symbol === ',', form);
    this.combinators.set(symbol, step);
  }

  extend({ pseudos = {}, operators = {}, combinators = {}, ...unknown }: Extensions): void {
    const [kind] = Object.keys(unknown);
    if (kind)
      throw new TypeError(
        `Unknown kind of extension ${quoted(kind)}. The kinds are pseudos, operators and combinators.`,
      );
    for (const [name, test] of Object.entries(pseudos)) this.addPseudo(name, test);
    for (const [symbol, test] of Object.entries(operators)) this.addOperator(symbol, test);
    for (const [symbol, step] of Object.entries(combinators)) this.addCombinator(symbol, step);
  }

  private admit(kind: string, name: string, implementation: unknown, isBuiltIn: boolean, wantedForm: string): void {
    const subject = `The ${kind} ${quoted(String(name))}`;
    if (isBuiltIn) throw new Error(`${subject} is built in, and cannot be replaced.`);
    if (wantedForm) throw new TypeError(`${subject} must be ${wantedForm}.`);
    if (typeof implementation !== 'function') throw new TypeError(`${subject} needs a function.`);
    this.version++;
  }
}
