/** A comparison of text, as the arguments that Playwright takes. A string is always meant whole. */
import type { AttributeFilter, TextPart } from '../syntax/ast.js';
import { escaped, normalize } from '../syntax/text.js';
import { type Argument, regex } from './calls.js';

export type VariableReader = (name: string) => string;

/** What stands before and after the text, for each operator. */
const EDGES: Record<string, [string, string]> = {
  '=': ['^', '$'],
  like: ['^', '$'],
  '^=': ['^', ''],
  '$=': ['', '$'],
  '*=': ['', ''],
};

/** The texts between the wildcards. */
function piecesOf(parts: TextPart[], variable: VariableReader): string[] {
  const pieces = [''];
  for (const part of parts) {
    if (typeof part !== 'string' && part.kind === 'wildcard') pieces.push('');
    else pieces[pieces.length - 1] += typeof part === 'string' ? part : variable(part.name);
  }
  return pieces;
}

/** The comparison as it is, or nothing where Playwright has none like it. */
export function matcherOf({ name, operator, value }: AttributeFilter, variable: VariableReader): Argument | undefined {
  if (value?.kind === 'regex') return operator === '=' ? regex(value.source, value.flags) : undefined;
  if (value?.kind !== 'text' || !EDGES[operator]) return undefined;
  const pieces = piecesOf(value.parts, variable);
  const [before, after] = EDGES[operator];
  if (before && after && pieces.length === 1 && !value.ignoreCase)
    return normalize(pieces[0]) || (name === 'name' ? regex('^$', '') : undefined);
  const source = (before + pieces.map(escaped).join('.*') + after).replace(/^\^\.\*|(?<!\\)\.\*\$$/g, '');
  return source ? regex(source, value.ignoreCase ? 'i' : '') : undefined;
}

function loosened(matcher: Argument, edge: string, space: string): Argument {
  const { $regex, flags = '' } = typeof matcher === 'string' ? { $regex: `^${escaped(matcher)}$` } : Object(matcher);
  // A space inside a class of characters is left as it is.
  const spaced = $regex.replace(/\\.|\[(?:\\.|[^\]])*\]| (?![*+?{])/g, (token: string) =>
    token === ' ' ? space : token,
  );
  return regex(spaced.replace(/^\^/, `^${edge}`).replace(/(?<!\\)\$$/, `${edge}$$`), flags);
}

/** Playwright tries a pattern on text as the markup has it: with its line breaks, and with no space between blocks. */
export const withAnySpace = (matcher: Argument): Argument => loosened(matcher, '\\s*', '\\s*');

/** Playwright's names keep the glyphs of an icon font. */
export const withIcons = (matcher: Argument): Argument => loosened(matcher, '\\W*', ' ');
