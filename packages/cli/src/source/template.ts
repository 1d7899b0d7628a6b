/** Changes the fixed parts of a template literal, and keeps its expressions. */
import { escaped } from '@ariapath/engine/syntax';
import { type Node, textOf } from './file.js';

const fixedPartsOf = (template: Node): string[] => template.quasis.map(({ value }: Node) => value.cooked);

/** What the expressions were, when the template gave this text. */
const valuesIn = (template: Node, text: string): string[] | undefined =>
  new RegExp(`^${fixedPartsOf(template).map(escaped).join('(.*?)')}$`, 's').exec(text)?.slice(1);

/** The fixed parts with which the template gives `after`. Each value must stand there once, between the same signs. */
function fixedPartsFor(template: Node, before: string, after: string): string[] | undefined {
  const old = fixedPartsOf(template);
  const parts: string[] = [];
  let rest = after;
  for (const [index, value] of valuesIn(template, before)?.entries() ?? []) {
    const [left, right] = [old[index].slice(-1), old[index + 1].slice(0, 1)];
    const at = rest.indexOf(left + value + right);
    if (!value || at < 0 || at !== rest.lastIndexOf(left + value + right)) return undefined;
    parts.push(rest.slice(0, at + left.length));
    rest = rest.slice(at + left.length + value.length);
  }
  return parts.length ? [...parts, rest] : undefined;
}

export interface NewTemplate {
  code: string;
  /** What the new template gives where the old one gave this text. */
  rewrite(text: string): string;
}

export function newTemplate(
  template: Node,
  before: string,
  after: string,
  inCode: (text: string) => string,
): NewTemplate | undefined {
  const parts = fixedPartsFor(template, before, after);
  if (!parts) return undefined;
  const around = (fixed: string[], values: string[]): string =>
    fixed.map((part, at) => part + (values[at] ?? '')).join('');
  const expressions = template.expressions.map((node: Node) => `\${${textOf(node)}}`);
  return {
    code: `\`${around(parts.map(inCode), expressions)}\``,
    rewrite: (text) => around(parts, valuesIn(template, text) ?? []),
  };
}
