/** No API gives a counter's value, so it is counted here. https://drafts.csswg.org/css-lists/#auto-numbering */
import { flatChildren } from '../flat-tree.js';
import { memoBy } from '../memo.js';
import { walk } from '../structure.js';
import type { TreeNode } from '../tree.js';
import { type Pseudo, pseudoStyleOf, type Style, styleOf } from './style.js';

interface Counter {
  value: number;
  /** The element at whose end the counter goes out of scope. */
  scope: TreeNode | null;
}

function amount(declaration: string | undefined, name: string, implied: number): number | undefined {
  const parts = declaration?.split(' ') ?? [];
  const index = parts.indexOf(name);
  return index < 0 ? undefined : /^-?\d+$/.test(parts[index + 1]) ? Number(parts[index + 1]) : implied;
}

const countPage = memoBy((tree, name: string) => {
  const values = { '::before': new Map<TreeNode, number[]>(), '::after': new Map<TreeNode, number[]>() };
  const parents: TreeNode[] = [];
  let counters: Counter[] = [];
  const apply = (style: Style): void => {
    const scope = parents.at(-1) ?? null;
    const reset = amount(style.counterReset, name, 0);
    if (reset !== undefined)
      counters = [...counters.filter((counter) => counter.scope !== scope), { value: reset, scope }];
    const [step, set] = [amount(style.counterIncrement, name, 1), amount(style.counterSet, name, 0)];
    if (step === undefined && set === undefined) return;
    if (!counters.length) counters.push({ value: 0, scope });
    const innermost = counters[counters.length - 1];
    innermost.value = set ?? innermost.value + (step ?? 0);
  };
  const applyPseudo = (node: TreeNode, pseudo: Pseudo): void => {
    const style = pseudoStyleOf(node, pseudo);
    if (style.content === 'none' || style.display === 'none') return;
    apply(style);
    values[pseudo].set(
      node,
      counters.map(({ value }) => value),
    );
  };
  const enter = (node: TreeNode): boolean => {
    if (styleOf(node).display === 'none') return false;
    apply(styleOf(node));
    parents.push(node);
    applyPseudo(node, '::before');
    return true;
  };
  const leave = (node: TreeNode): void => {
    applyPseudo(node, '::after');
    parents.pop();
    counters = counters.filter(({ scope }) => scope !== node);
  };
  if (enter(tree.top)) walk(tree.top, enter, leave, (node) => flatChildren(node).map((child) => tree.node(child)));
  return values;
});

/** The nested counters of that name at a pseudo-element, outermost first. */
export function counterValues(node: TreeNode, pseudo: Pseudo, name: string): number[] {
  const values = countPage(node.tree, name)[pseudo].get(node);
  return values?.length ? values : [0];
}

const ROMAN = { m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 };

function roman(value: number): string {
  const numeral = Object.entries(ROMAN).find(([, worth]) => worth <= value);
  return numeral ? numeral[0] + roman(value - numeral[1]) : '';
}

const alphabetic = (value: number): string =>
  value > 0 ? alphabetic(Math.floor((value - 1) / 26)) + String.fromCharCode(97 + ((value - 1) % 26)) : '';

export function formatCounter(value: number, style = 'decimal'): string {
  if (style === 'none') return '';
  if (style === 'decimal-leading-zero') return String(value).padStart(2, '0');
  const isRoman = style.endsWith('-roman') && value < 4000;
  const letters = isRoman ? roman(value) : /-(alpha|latin)$/.test(style) ? alphabetic(value) : '';
  return (style.startsWith('upper') ? letters.toUpperCase() : letters) || String(value);
}
