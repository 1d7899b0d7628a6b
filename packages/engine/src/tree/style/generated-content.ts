/** The text of `::before` and `::after`. https://drafts.csswg.org/css-content/#alt */
import { getAttribute } from '../dom.js';
import { flatParent } from '../flat-tree.js';
import { inherited, memo } from '../memo.js';
import type { TreeNode } from '../tree.js';
import { counterValues, formatCounter } from './counters.js';
import { type Pseudo, pseudoStyleOf, type Style } from './style.js';

export interface GeneratedContent {
  text: string;
  /** Whether the text is the alternative after the slash, rather than what is drawn. */
  isAlternative: boolean;
  style: Style;
}

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gs;
const TOKEN = new RegExp(`${STRING.source}|[\\w-]+(?:\\((?:${STRING.source}|\\([^()]*\\)|[^()"'])*\\))?|/`, 'gs');

function unquote(string: string): string {
  return string.slice(1, -1).replace(/\\(?:([\da-f]{1,6})\s?|(.))/gis, (_, code?: string, character?: string) => {
    return character ?? String.fromCodePoint(Math.min(Number.parseInt(code ?? '', 16), 0x10ffff));
  });
}

const quoteDepth = inherited<number>(flatParent, (node, outer = 0) => outer + Number(node.tag === 'q'));

function quoteMark(node: TreeNode, style: Style, isOpening: boolean): string {
  if (style.quotes === 'none') return '';
  const marks = style.quotes?.match(STRING)?.map(unquote) ?? [...'“”‘’'];
  return marks[Math.min(2 * Math.max(quoteDepth(node) - 1, 0), marks.length - 2) + Number(!isOpening)];
}

function counterText(node: TreeNode, pseudo: Pseudo, token: string): string {
  const [kind, name, ...rest] = token.match(new RegExp(`${STRING.source}|[^\\s(),]+`, 'gs')) ?? [];
  const values = counterValues(node, pseudo, name);
  if (kind === 'counter') return formatCounter(values.at(-1) ?? 0, rest[0]);
  return values.map((value) => formatCounter(value, rest[1])).join(unquote(rest[0] ?? '""'));
}

function readContent(node: TreeNode, pseudo: Pseudo): GeneratedContent | null {
  const style = pseudoStyleOf(node, pseudo);
  const { content } = style;
  if (!content || content === 'none' || content === 'normal' || style.display === 'none') return null;
  const all: string[] = content.match(TOKEN) ?? [];
  const isAlternative = all.includes('/');
  const textOf = (token: string): string => {
    if (/^["']/.test(token)) return unquote(token);
    if (/^(open|close)-quote$/.test(token)) return quoteMark(node, style, token === 'open-quote');
    // Chromium reads a counter aloud only where the author repeats it in the alternative.
    if (/^counters?\(/.test(token)) return isAlternative ? counterText(node, pseudo, token) : '';
    const attribute = /^attr\(\s*([\w-]+)/.exec(token)?.[1];
    return (attribute && getAttribute(node.element, attribute)) || '';
  };
  return {
    text: all
      .slice(all.indexOf('/') + 1)
      .map(textOf)
      .join(''),
    isAlternative,
    style,
  };
}

const before = memo((node) => readContent(node, '::before'));
const after = memo((node) => readContent(node, '::after'));

export const generatedContent = (node: TreeNode, pseudo: Pseudo): GeneratedContent | null =>
  (pseudo === '::before' ? before : after)(node);
