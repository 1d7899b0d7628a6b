/** The page's own text in reading order, without fields' values. */

import { normalize, truncate } from '../syntax/text.js';
import { isElement, isText, textContent } from '../tree/dom.js';
import { flatChildNodes, flatParent } from '../tree/flat-tree.js';
import { inherited, once } from '../tree/memo.js';
import { ownConcealment } from '../tree/rendering.js';
import { showsOwnText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { isInField } from './fields.js';

/** Keeps a fingerprint short enough to review. */
const MAX_LENGTH = 80;

export const clip = (text: string): string => truncate(normalize(text), MAX_LENGTH);

const DIGEST_BITS = 24;

/** FNV-1a, cut so short that a great many texts have each digest. */
export function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> (32 - DIGEST_BITS)).toString(16);
}

export interface PageText {
  text: string;
  holder: TreeNode;
}

type Span = [start: number, end: number];

/** The texts in a rendered box, and where those of each element in it start and end. */
export function readTexts(top: TreeNode): { pieces: PageText[]; spans: Map<TreeNode, Span> } {
  const { tree } = top;
  const pieces: PageText[] = [];
  const spans = new Map<TreeNode, Span>();
  const open = (node: TreeNode) => ({ node, children: flatChildNodes(node), next: 0, start: pieces.length });
  const first = open(top);
  if (tree.isStandIn(top)) first.children = [...tree.root.childNodes];
  const stack = [first];
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const { node, children } = frame;
    let text = '';
    while (frame.next < children.length && !isElement(children[frame.next])) {
      const child = children[frame.next++];
      if (isText(child)) text += textContent(child);
    }
    if (/[\p{L}\p{N}]/u.test(text) && showsOwnText(node) && !isInField(node))
      pieces.push({ text: clip(text), holder: node });
    if (frame.next === children.length) {
      spans.set(node, [frame.start, pieces.length]);
      stack.pop();
      continue;
    }
    const child = tree.node(children[frame.next++] as Element);
    if (child.tag === 'select' || ownConcealment(child)) spans.set(child, [pieces.length, pieces.length]);
    else stack.push(open(child));
  }
  return { pieces, spans };
}

export const pageText = once(({ top }) => readTexts(top));

/** Where an element's pieces start and end. What is not rendered has none, at the place of what hides it. */
export const spanOf = inherited<Span>(
  (node) => (pageText(node.tree).spans.has(node) ? null : flatParent(node)),
  (node, above) => pageText(node.tree).spans.get(node) ?? above ?? [0, 0],
);

export function textCountOf(node: TreeNode): number {
  const [start, end] = spanOf(node);
  return end - start;
}

export function textsIn(node: TreeNode, most = Number.POSITIVE_INFINITY): PageText[] {
  const [start, end] = spanOf(node);
  return pageText(node.tree).pieces.slice(start, Math.min(end, start + most));
}

/** More pieces than this would be clipped away. */
const MAX_PIECES = 20;

export const shortTextOf = (node: TreeNode): string =>
  clip(
    textsIn(node, MAX_PIECES)
      .map(({ text }) => text)
      .join(' '),
  );

/** An address as it was typed. Escapes that are not UTF-8 are read as Latin-1. */
export const percentDecoded = (address: string): string =>
  address.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes.replace(/%(..)/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
    }
  });
