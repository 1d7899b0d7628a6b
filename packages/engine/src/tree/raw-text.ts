/** Searches a page's markup for text, with no regard to styles. It is many times as fast as computing names. */
import {
  getAttribute,
  getRootNode,
  isElement,
  parentNode,
  type RootNode,
  read,
  selectAll,
  textContent,
} from './dom.js';
import { elementIndexOf } from './element-index.js';
import { once } from './memo.js';
import type { Tree } from './tree.js';

const ATTRIBUTES = ['aria-label', 'aria-placeholder', 'title', 'alt', 'placeholder', 'value', 'label', 'name'];
const SHOW_TEXT = 4;

interface RawText {
  /** All text nodes in a row, so that a word may span several, and then the attributes that can name an element. */
  text: string;
  /** Where each piece ends in it, and the text node or the element that it is from. */
  ends: number[];
  sources: Node[];
}

export const rootsOf = once((tree): RootNode[] => [
  tree.root,
  ...new Set(elementIndexOf(tree).shadowed.map((element) => getRootNode(element))),
]);

/** In lower case and without accents, and as long as it was. */
export const inPlainLetters = (text: string): string =>
  text.replace(/[\xc0-\u024f]/g, (letter) => letter.normalize('NFD')[0]).toLowerCase();

const rawTextOf = once((tree): RawText => {
  const raw: RawText = { text: '', ends: [], sources: [] };
  const add = (source: Node, piece: string): void => {
    raw.text += piece;
    raw.ends.push(raw.text.length);
    raw.sources.push(source);
  };
  for (const root of rootsOf(tree)) {
    const walker = read(tree.document, 'createTreeWalker').call(tree.document, root, SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) add(node, (node as Text).data);
    for (const name of ATTRIBUTES)
      for (const element of selectAll(root, `[${name}]`)) add(element, `\n${getAttribute(element, name)}\n`);
  }
  return { ...raw, text: inPlainLetters(raw.text) };
});

/** The text nodes, and the elements with an attribute, that a match touches. The pattern is global, and in plain letters. */
export function sourcesMatching(tree: Tree, pattern: RegExp): Node[] {
  const { text, ends, sources } = rawTextOf(tree);
  const found = new Set<Node>();
  let at = 0;
  for (const match of text.matchAll(pattern)) {
    while (ends[at] <= match.index) at++;
    for (found.add(sources[at]); ends[at] < match.index + match[0].length; ) found.add(sources[++at]);
  }
  return [...found];
}

/** The element that shows a source: for a text node its slot or its parent. */
export function holderOfSource(source: Node): Element | undefined {
  const holder = isElement(source) ? source : ((source as Text).assignedSlot ?? parentNode(source));
  return holder && !isElement(holder) ? (holder as ShadowRoot).host : (holder ?? undefined);
}

export const rawNameOf = (element: Element): string => getAttribute(element, 'aria-label') ?? textContent(element);
