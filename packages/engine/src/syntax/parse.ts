import type { Selector } from './ast.js';
import { parseChains } from './parse-chain.js';
import { parsePath } from './parse-path.js';
import { LIMITS, type Literal, Scanner } from './scanner.js';
import type { Vocabulary } from './vocabulary.js';
import { rejectOtherEngines } from './words.js';

/** A host's prefix is passed over, so that a pasted locator works wherever a selector does. */
const HOST_PREFIX = /\s*(?:aria(?:path)?[=/]|role\/)/y;

export function parseWithLiterals(text: string, vocabulary: Vocabulary): { selector: Selector; literals: Literal[] } {
  if (typeof text !== 'string')
    throw new TypeError(`A selector must be a string, but got ${text === null ? null : typeof text}.`);
  const scanner = new Scanner(text, vocabulary);
  if (text.length > LIMITS.length) {
    scanner.fail(`The selector is too long: the limit is ${LIMITS.length} characters.`, LIMITS.length);
  }
  scanner.match(HOST_PREFIX);
  scanner.skipSpace();
  if (!scanner.next)
    scanner.fail('The selector is empty. Write a path such as @*.button("Save"), or a role such as button.');
  rejectOtherEngines(scanner);
  const selector: Selector = scanner.eat('@') ? parsePath(scanner) : { kind: 'list', chains: parseChains(scanner) };
  if (scanner.next) scanner.unexpected('the end of the selector');
  return { selector, literals: scanner.literals };
}

export function parse(text: string, vocabulary: Vocabulary): Selector {
  return parseWithLiterals(text, vocabulary).selector;
}
