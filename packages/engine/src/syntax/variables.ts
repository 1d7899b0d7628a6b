import type { TextPart } from './ast.js';
import { nearestWord } from './nearest.js';
import { parseWithLiterals } from './parse.js';
import { hostSafeSource } from './parse-literal.js';
import { printString } from './print.js';
import { SelectorError } from './selector-error.js';
import { quoted } from './text.js';
import type { Vocabulary } from './vocabulary.js';

export type Variables = Readonly<Record<string, string | number>>;

/** The text of a variable that `selector` uses. */
export function variableValue(name: string, variables: Variables, selector: string): string {
  const value: unknown = Object.hasOwn(variables, name) ? variables[name] : undefined;
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  const position = Math.max(0, selector.indexOf(`{~${name}~}`));
  if (Object.hasOwn(variables, name)) {
    const got = value === null ? null : typeof value;
    throw new SelectorError(
      `The variable ${quoted(name)} must be a string or a number, but is ${got}.`,
      selector,
      position,
    );
  }
  throw new SelectorError(
    `Unknown variable ${quoted(name)}.`,
    selector,
    position,
    nearestWord(name, Object.keys(variables)),
  );
}

/**
 * Checks a selector and rewrites its literals, leaving the rest as typed: `fill` replaces variables (or keeps them, by
 * returning the part), and regexes lose the characters that Playwright misreads.
 */
export function rewriteLiterals(
  selector: string,
  vocabulary: Vocabulary,
  fill: (variable: Extract<TextPart, { kind: 'variable' }>) => TextPart,
): string {
  let result = '';
  let copied = 0;
  for (const { start, end, value } of parseWithLiterals(selector, vocabulary).literals) {
    let text = selector.slice(start, end);
    if (value.kind === 'regex') text = `/${hostSafeSource(value.source)}/${value.flags}`;
    if (value.kind === 'text' && value.parts.some((part) => typeof part !== 'string' && part.kind === 'variable')) {
      const parts = value.parts.map((part) =>
        typeof part !== 'string' && part.kind === 'variable' ? fill(part) : part,
      );
      text = printString(parts, /like\s*$/i.test(selector.slice(copied, start)));
    }
    result += selector.slice(copied, start) + text;
    copied = end;
  }
  return result + selector.slice(copied);
}
