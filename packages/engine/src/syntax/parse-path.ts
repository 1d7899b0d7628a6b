import { type Filter, isRelation, type Path, type Position, RELATIONS, type Step } from './ast.js';
import { parseComparison } from './parse-comparison.js';
import { parseFilters } from './parse-filter.js';
import { parseLiteral, startsLiteral } from './parse-literal.js';
import type { Scanner } from './scanner.js';
import { checkAttribute, checkRole } from './words.js';

const parseName = (scanner: Scanner): Filter => ({
  kind: 'attribute',
  name: 'name',
  operator: '=',
  value: parseLiteral(scanner),
});

function parsePosition(scanner: Scanner): Position | undefined {
  const hasKey = scanner.match(/index(?![\w-])\s*/iy);
  if (hasKey && !scanner.match(/==?\s*/y)) scanner.unexpected('"==" after INDEX');
  if (scanner.match(/last(?![\w-])/iy)) return 'last';
  if (scanner.next === '-') scanner.fail('A position counts from 0. For the last match, write LAST.');
  const digits = scanner.match(/\d{1,15}/y);
  if (!digits && hasKey) scanner.unexpected('a position: a whole number or LAST');
  return digits ? Number(digits[0]) : undefined;
}

function parseCondition(scanner: Scanner, step: Step): void {
  scanner.skipSpace();
  const start = scanner.position;
  const position = parsePosition(scanner);
  if (position !== undefined) {
    if (step.position !== undefined) scanner.fail('A step takes one position only.', start);
    step.position = position;
  } else if (startsLiteral(scanner)) {
    step.filters.push(parseName(scanner));
  } else {
    const key = scanner.word() ?? scanner.unexpected('a quoted name, a position or a condition');
    const isKnown = scanner.vocabulary.attributes.has(key.toLowerCase());
    const bareWords = !isKnown && /^[\w ]*(?=[,)])/.exec(scanner.text.slice(start))?.[0].trim();
    if (bareWords && key !== key.toUpperCase())
      scanner.fail(`Unknown key "${key}". A name needs quotes: ("${bareWords}").`, start);
    if (key.toLowerCase() === 'first') scanner.fail('Unknown key "FIRST". The first position is 0.', start);
    const name = key.toLowerCase() === 'type' ? 'role' : checkAttribute(scanner, key, start, ['type', 'index', 'last']);
    step.filters.push(parseComparison(scanner, name));
  }
}

function parseHead(scanner: Scanner): Step {
  const start = scanner.position;
  if (scanner.match(/\*/y)) return { kind: 'anyDepth', filters: [] };
  if (startsLiteral(scanner)) return { kind: 'children', filters: [parseName(scanner)] };
  const word = scanner.word() ?? scanner.unexpected('a step: a role, a quoted name, "element", "parent" or "*"');
  const keyword = word.toLowerCase();
  if (keyword === 'parent' || isRelation(keyword)) return { kind: keyword, filters: [] };
  if (keyword === 'element') return { kind: 'children', filters: [] };
  return { kind: 'children', role: checkRole(scanner, word, start, ['element', 'parent', ...RELATIONS]), filters: [] };
}

function parseStep(scanner: Scanner): Step {
  scanner.skipSpace();
  scanner.countStep();
  const step = parseHead(scanner);
  if (scanner.eat('(')) {
    do parseCondition(scanner, step);
    while (scanner.eat(','));
    scanner.expect(')');
  }
  step.filters.push(...parseFilters(scanner, true));
  return step;
}

/** What follows the "@". */
export function parsePath(scanner: Scanner): Path {
  const isRelative = scanner.eat('.');
  const start = scanner.position;
  const steps = [parseStep(scanner)];
  while (scanner.eat('.')) steps.push(parseStep(scanner));
  if (scanner.next) scanner.unexpected('"." before the next step');
  const [{ role, position, filters }, ...rest] = steps;
  if (isRelative || role !== 'document') return { kind: 'path', steps };
  if (position === 'last') scanner.fail('A tab is given by its number, as in document(1).', start);
  return { kind: 'path', document: position === undefined ? { filters } : { tab: position, filters }, steps: rest };
}
