import { type AttributeFilter, stateFilter, textValue, type Value } from './ast.js';
import { parseCaseFlag, parseLiteral, startsLiteral } from './parse-literal.js';
import type { Scanner } from './scanner.js';
import type { AttributeType } from './vocabulary.js';
import { checkRole } from './words.js';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const ORDERING = new Set(['<', '<=', '>', '>=']);
const SUBSTRING = new Set(['^=', '$=', '*=', '~=', '|=', 'like']);

const WANTED: Record<AttributeType, string> = {
  text: 'a string or a regex',
  boolean: 'true or false',
  tristate: 'true, false or mixed',
  token: 'true, false or a word',
  number: 'a number',
};

function parseValue(scanner: Scanner, isPattern: boolean): Value {
  scanner.skipSpace();
  if (startsLiteral(scanner)) return parseLiteral(scanner, isPattern);
  if (isPattern) scanner.unexpected('a quoted pattern after "like"');
  const word = scanner.match(/[\p{L}\p{N}\p{M}_.+-]+/uy)?.[0] ?? scanner.unexpected('a value', 'Put text in quotes.');
  return { ...textValue(word), ignoreCase: parseCaseFlag(scanner) };
}

function plainText(value: Value): string | undefined {
  const only = value.kind === 'text' && value.parts.length < 2 ? (value.parts[0] ?? '') : undefined;
  return typeof only === 'string' ? only : undefined;
}

/** Reads a word or string as the attribute's type, so that `[level=2]` and `[level="2"]` are one filter. */
function asType(value: Value, type: AttributeType): Value | undefined {
  const text = plainText(value)?.toLowerCase();
  if (type === 'text') return value;
  if (type === 'number') {
    const isNumber = text !== undefined && NUMBER.test(text) && Number.isFinite(Number(text));
    return isNumber ? { kind: 'number', value: Number(text) + 0 || 0 } : undefined;
  }
  if (text === 'true' || text === 'false') return { kind: 'boolean', value: text === 'true' };
  if (type === 'tristate') return text === 'mixed' ? textValue(text) : undefined;
  return type === 'token' ? value : undefined;
}

function parseOperator(scanner: Scanner): string | undefined {
  scanner.skipSpace();
  if (scanner.match(/like(?![\w-])/iy)) return 'like';
  const symbol = scanner.eatLongest(['==', ...scanner.vocabulary.operators.keys()]);
  return symbol === '==' ? '=' : symbol;
}

/** What follows an attribute's name, in brackets or in a path's condition. */
export function parseComparison(scanner: Scanner, name: string): AttributeFilter {
  const type = scanner.vocabulary.attributes.get(name)?.type ?? 'text';
  const operator = parseOperator(scanner);
  if (!operator) {
    if (!/[\]),]|^$/.test(scanner.next)) scanner.unexpected('an operator such as "="');
    return type === 'text' || type === 'number' ? { kind: 'attribute', name, operator: '=' } : stateFilter(name);
  }
  const operatorStart = scanner.position - operator.length;
  if (ORDERING.has(operator) && type !== 'number') {
    scanner.fail(`"${operator}" compares numbers, but "${name}" takes ${WANTED[type]}. Write "=".`, operatorStart);
  }
  if (SUBSTRING.has(operator) && type !== 'text' && type !== 'token') {
    scanner.fail(`"${operator}" compares text, but "${name}" takes ${WANTED[type]}. Write "=".`, operatorStart);
  }
  scanner.skipSpace();
  const start = scanner.position;
  const written = parseValue(scanner, operator === 'like');
  const isEquality = operator === '=' || operator === '!=';
  if (written.kind === 'regex' && !isEquality) scanner.fail('A regex goes with "=" or "!=" only.', operatorStart);
  const value = isEquality || ORDERING.has(operator) ? asType(written, type) : written;
  if (!value) scanner.fail(`"${name}" takes ${WANTED[type]}, as in [${name}=${type === 'number' ? 2 : true}].`, start);
  const role = name === 'role' && isEquality ? plainText(value) : undefined;
  if (role !== undefined) checkRole(scanner, role, start);
  return { kind: 'attribute', name, operator, value };
}
