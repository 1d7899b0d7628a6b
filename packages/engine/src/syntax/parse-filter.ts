import { type Filter, type NthFilter, stateFilter } from './ast.js';
import { editDistance, nearestWord } from './nearest.js';
import { parseChains } from './parse-chain.js';
import { parseComparison } from './parse-comparison.js';
import type { Scanner } from './scanner.js';
import { quoted } from './text.js';
import type { Vocabulary } from './vocabulary.js';
import { checkAttribute } from './words.js';

type PseudoParser = (scanner: Scanner) => Filter[];

function inParentheses<T>(scanner: Scanner, parse: () => T): T {
  scanner.expect('(');
  const result = scanner.nested(parse);
  scanner.expect(')');
  return result;
}

/** The text up to the closing parenthesis, for arguments that are not in our syntax. */
function parseRawArgument(scanner: Scanner): string {
  const start = scanner.position;
  for (let depth = 0; depth > 0 || scanner.next !== ')'; ) {
    const token = scanner.match(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\\.|[^"'\\]/sy)?.[0];
    if (!token) scanner.fail('This argument has no closing ")", or a string in it has no closing quote.', start);
    if (token === '(') depth++;
    if (token === ')') depth--;
  }
  // A space that a backslash escapes belongs to the argument.
  return scanner.text
    .slice(start, scanner.position)
    .trimStart()
    .replace(/(\\.)\s*$|\s+$/s, '$1');
}

function parseFormula(scanner: Scanner): Pick<NthFilter, 'step' | 'offset'> {
  scanner.skipSpace();
  if (scanner.match(/odd\b/iy)) return { step: 2, offset: 1 };
  if (scanner.match(/even\b/iy)) return { step: 2, offset: 0 };
  const formula = scanner.match(/([+-]?)(\d{0,9})n(?:\s*([+-])\s*(\d{1,9}))?/iy);
  if (formula) {
    const [, sign, step, offsetSign = '', offset = '0'] = formula;
    return { step: Number(sign + (step || '1')) || 0, offset: Number(offsetSign + offset) || 0 };
  }
  const index =
    scanner.match(/[+-]?\d{1,9}/y) ?? scanner.unexpected('a number, "odd", "even" or a formula such as 2n+1');
  return { step: 0, offset: Number(index[0]) || 0 };
}

function structuralPseudos(noun: string, ofType: boolean): [string, PseudoParser][] {
  const edge = (fromEnd: boolean): Filter => ({ kind: 'nth', step: 0, offset: 1, fromEnd, ofType });
  const nth = (scanner: Scanner, fromEnd: boolean): Filter[] =>
    inParentheses(scanner, () => {
      const filter: NthFilter = { kind: 'nth', ...parseFormula(scanner), fromEnd, ofType };
      if (!ofType && scanner.match(/\s+of(?![\w-])/iy)) filter.of = parseChains(scanner);
      return [filter];
    });
  return [
    [`first-${noun}`, () => [edge(false)]],
    [`last-${noun}`, () => [edge(true)]],
    [`only-${noun}`, () => [edge(false), edge(true)]],
    [`nth-${noun}`, (scanner) => nth(scanner, false)],
    [`nth-last-${noun}`, (scanner) => nth(scanner, true)],
  ];
}

function logicalPseudo(kind: 'is' | 'not' | 'has'): PseudoParser {
  return (scanner) => [{ kind, chains: inParentheses(scanner, () => parseChains(scanner)) }];
}

function parseCss(scanner: Scanner): Filter[] {
  const selector = inParentheses(scanner, () => parseRawArgument(scanner));
  if (!selector) scanner.fail(':css() needs a CSS selector.', scanner.position - 1);
  return [{ kind: 'css', selector }];
}

const PSEUDOS = new Map<string, PseudoParser>([
  ['is', logicalPseudo('is')],
  ['where', logicalPseudo('is')],
  ['not', logicalPseudo('not')],
  ['has', logicalPseudo('has')],
  ['scope', () => [{ kind: 'scope' }]],
  ['empty', () => [{ kind: 'empty' }]],
  ['css', parseCss],
  ...structuralPseudos('child', false),
  ...structuralPseudos('of-type', true),
]);

/** Pseudo-classes of CSS and of Playwright that are spelt otherwise here. */
const COUNTERPARTS = new Map(
  Object.entries({
    enabled: ':not(:disabled)',
    visible: ':not(:hidden)',
    focus: ':focused',
    hover: ':css(:hover)',
    'has-text': '[text*="…"]',
    contains: '[text*="…"]',
    text: '[text="…"]',
  }),
);

/** Every state is a pseudo-class too. */
export function builtInPseudos({ attributes }: Vocabulary): string[] {
  const states = [...attributes].filter(([, { type }]) => type !== 'text' && type !== 'number');
  return [...PSEUDOS.keys(), ...states.map(([name]) => name)];
}

function parsePseudo(scanner: Scanner): Filter[] {
  const start = scanner.position;
  const name = scanner.word()?.toLowerCase() ?? scanner.unexpected('the name of a pseudo-class');
  const parse = PSEUDOS.get(name);
  if (parse) return parse(scanner);
  const { customPseudos } = scanner.vocabulary;
  if (customPseudos.has(name)) {
    if (scanner.next !== '(') return [{ kind: 'custom', name }];
    return [{ kind: 'custom', name, argument: inParentheses(scanner, () => parseRawArgument(scanner)) }];
  }
  const known = builtInPseudos(scanner.vocabulary);
  if (known.includes(name)) return [stateFilter(name)];
  const nearest = nearestWord(name, [...known, ...customPseudos.keys()]);
  const offer = COUNTERPARTS.get(name) ?? (nearest && `:${nearest}`);
  const isExplained = COUNTERPARTS.has(name) || (nearest && editDistance(name, nearest) < 3);
  const hint = isExplained ? '' : ` For one of CSS, write :css(:${name}).`;
  return scanner.fail(`Unknown pseudo-class ${quoted(`:${name}`)}.${hint}`, start, offer);
}

function parseAttribute(scanner: Scanner): Filter {
  scanner.skipSpace();
  const start = scanner.position;
  const word = scanner.word() ?? scanner.unexpected('the name of an attribute');
  const filter = parseComparison(scanner, checkAttribute(scanner, word, start));
  if (!scanner.eat(']')) scanner.unexpected('"]"', scanner.next === ' ' ? 'Put text with spaces in quotes.' : '');
  return filter;
}

/** A run of `[attribute]` and `:pseudo-class`. In a path, space may stand between them. */
export function parseFilters(scanner: Scanner, skipsSpace: boolean): Filter[] {
  const filters: Filter[] = [];
  for (;;) {
    if (skipsSpace) scanner.skipSpace();
    const opener = scanner.match(/[[:]/y)?.[0];
    if (!opener) return filters;
    filters.push(...(opener === '[' ? [parseAttribute(scanner)] : parsePseudo(scanner)));
  }
}
