import type { TextPart, TextValue, Value } from './ast.js';
import type { Scanner } from './scanner.js';

const ESCAPES = new Map([
  ...Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
  ...[...'"\'\\/*{`$'].map((character): [string, string] => [character, character]),
]);
const VARIABLE = /\{~([^~{}"'\\]+)~\}/y;
const CASE_FLAG = /\s*([is])(?![\w-])/iy;

export const startsLiteral = (scanner: Scanner): boolean => /["'/]/.test(scanner.next);

function parseEscape(scanner: Scanner): string {
  const code = scanner.match(/\\u([\da-fA-F]{4})/y);
  if (code) return String.fromCharCode(Number.parseInt(code[1], 16));
  const character = ESCAPES.get(scanner.text.charAt(scanner.position + 1));
  if (character === undefined)
    scanner.fail('Unknown escape. Strings take JSON\'s escapes; write "\\\\" for a backslash.');
  scanner.position += 2;
  return character;
}

function parseString(scanner: Scanner, isPattern: boolean): TextValue {
  const start = scanner.position;
  const quote = scanner.text[scanner.position++];
  const parts: TextPart[] = [];
  const addText = (text: string): void => {
    parts.push(typeof parts.at(-1) === 'string' ? `${parts.pop()}${text}` : text);
  };
  while (scanner.next !== quote) {
    const character = scanner.next;
    if (!character) scanner.fail(`This string has no closing ${quote}.`, start);
    const variable = character === '{' && scanner.match(VARIABLE);
    if (variable) parts.push({ kind: 'variable', name: variable[1] });
    else if (character === '\\') addText(parseEscape(scanner));
    else {
      if (isPattern && character === '*') parts.push({ kind: 'wildcard' });
      else addText(character);
      scanner.position++;
    }
  }
  scanner.position++;
  return { kind: 'text', parts, ignoreCase: false };
}

/** A regex's source with nothing that Playwright's selector parser takes for a quote or for ">>". */
export function hostSafeSource(source: string): string {
  const hex = (character: string): string => `\\x${character.charCodeAt(0).toString(16)}`;
  return source.replace(/\\?(["'`])|(?<=>)(>)|\\./gs, (all, quote?: string, angle?: string) => {
    const unsafe = quote ?? angle;
    return unsafe ? hex(unsafe) : all;
  });
}

function parseRegex(scanner: Scanner): Value {
  const start = scanner.position++;
  let inClass = false;
  for (; inClass || scanner.next !== '/'; scanner.position++) {
    if (!scanner.next) {
      scanner.fail('This regex has no closing "/". Playwright cuts a selector at ">>": write that as ">\\x3e".', start);
    }
    if (scanner.next === '\\') scanner.position++;
    else if (scanner.next === '[') inClass = true;
    else if (scanner.next === ']') inClass = false;
  }
  const source = scanner.text.slice(start + 1, scanner.position++);
  const flags = scanner.match(/[a-z]*/iy)?.[0] ?? '';
  try {
    new RegExp(source, flags);
  } catch (error) {
    scanner.fail(`Invalid regex: ${(error as Error).message.split(': ').at(-1)}.`, start);
  }
  return { kind: 'regex', source, flags };
}

export function parseCaseFlag(scanner: Scanner): boolean {
  return scanner.match(CASE_FLAG)?.[1].toLowerCase() === 'i';
}

/** A string with its case flag, or a regex. In a `like` pattern, a bare star is a wildcard. */
export function parseLiteral(scanner: Scanner, isPattern = false): Value {
  const start = scanner.position;
  const value = scanner.next === '/' ? parseRegex(scanner) : parseString(scanner, isPattern);
  scanner.literals.push({ start, end: scanner.position, value });
  if (value.kind === 'text') value.ignoreCase = parseCaseFlag(scanner);
  return value;
}
