import type { Chain, Link } from './ast.js';
import { parseFilters } from './parse-filter.js';
import type { Scanner } from './scanner.js';
import { checkRole, rejectCss } from './words.js';

function parseCombinator(scanner: Scanner): string | undefined {
  if (scanner.text.startsWith('>>', scanner.position)) scanner.failAtChaining();
  const symbol = scanner.eatLongest(scanner.vocabulary.combinators.keys());
  scanner.skipSpace();
  return symbol;
}

function parseLink(scanner: Scanner, combinator: string): Link {
  scanner.countStep();
  const start = scanner.position;
  const word = scanner.match(/\*/y) ? undefined : scanner.word();
  const role = word === undefined ? {} : { role: checkRole(scanner, word, start) };
  const filters = parseFilters(scanner, false);
  rejectCss(scanner);
  if (scanner.position === start) {
    const hint = /["']/.test(scanner.next) ? 'To find an element by name alone, write [name="…"].' : '';
    scanner.unexpected('a role, "*", an attribute or a pseudo-class', hint);
  }
  if (scanner.next === '(')
    scanner.fail('Conditions in parentheses belong to paths. Start with "@*.", or write [name="…"].');
  return { combinator, ...role, filters };
}

function parseChain(scanner: Scanner): Chain {
  scanner.skipSpace();
  const chain = [parseLink(scanner, parseCombinator(scanner) ?? ' ')];
  for (;;) {
    const hasSpace = scanner.skipSpace();
    if (/[,)]|^$/.test(scanner.next)) return chain;
    const combinator = parseCombinator(scanner) ?? (hasSpace ? ' ' : scanner.unexpected('a combinator'));
    chain.push(parseLink(scanner, combinator));
  }
}

/** A role selector: chains of compounds, joined by commas. */
export function parseChains(scanner: Scanner): Chain[] {
  const chains = [parseChain(scanner)];
  while (scanner.eat(',')) chains.push(parseChain(scanner));
  return chains;
}
