import { printable } from '@ariapath/engine/syntax';

/** A JavaScript string that holds the text, on one line. */
export const literal = (text: string): string =>
  `'${printable(text.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n'))}'`;

export const list = (items: string[]): string => `[${items.join(', ')}]`;

/** An object of the entries that have a value, or nothing if none has. */
export function options(entries: Record<string, string | false | undefined>): string {
  const given = Object.entries(entries).flatMap(([key, value]) => (value ? [`${key}: ${value}`] : []));
  return given.length ? `{ ${given.join(', ')} }` : '';
}

export const point = (position?: { x: number; y: number }): string | undefined =>
  position && `{ x: ${Number(position.x)}, y: ${Number(position.y)} }`;

/** A template literal that holds the lines, indented. */
export function block(text: string): string {
  const lines = text.split('\n').map((line) => `  ${printable(line.replace(/[\\`]|\$(?=\{)/g, '\\$&'))}`);
  return ['`', ...lines, '`'].join('\n');
}

export const isIdentifier = (name: string): boolean => /^[a-z_]\w*$/i.test(name) && name !== '__proto__';

/** The code without what its strings and URL patterns say, so that names can be sought in it. */
export const withoutStrings = (code: string): string =>
  code.replace(/'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`|(?<=[( ])\/(?:[^/\\\n]|\\.)+\//g, "''");
