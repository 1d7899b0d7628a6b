import { normalize } from '../syntax/text.js';
import { isElement, isText, textContent } from './dom.js';
import { flatChildNodes } from './flat-tree.js';
import { memo, once } from './memo.js';
import { contentHiding, isInvisible, ownConcealment } from './rendering.js';
import { inputType } from './role/conditions.js';
import { walk } from './structure.js';
import { styleOf } from './style/style.js';
import type { TreeNode } from './tree.js';

const rawTexts = once(() => new Map<TreeNode, string>());

export const renderedChildren = (node: TreeNode): TreeNode[] =>
  flatChildNodes(node)
    .filter(isElement)
    .map((child) => node.tree.node(child));

/** Whether an element breaks the line of text around it. */
const breaksText = (node: TreeNode): boolean =>
  node.tag === 'br' || !/^(inline|contents|ruby|math$)/.test(styleOf(node).display);

/** Whether an element's own text nodes can be seen when the element can. */
export const showsOwnText = (node: TreeNode): boolean => !contentHiding(node) && !isInvisible(node);

function assemble(node: TreeNode, texts: Map<TreeNode, string>): void {
  let text = /^(button|submit|reset)$/.test(inputType(node)) ? (node.attribute('value') ?? '') : '';
  for (const child of flatChildNodes(node)) {
    if (isText(child) && showsOwnText(node)) text += textContent(child);
    const inner = isElement(child) ? node.tree.node(child) : null;
    if (inner && !ownConcealment(inner)) text += breaksText(inner) ? ` ${texts.get(inner)} ` : texts.get(inner);
  }
  texts.set(node, text);
}

/** The text that a sighted person reads in an element, as written. `aria-hidden` does not hide it. */
export const visibleText = memo((node): string => {
  const texts = rawTexts(node.tree);
  if (!texts.has(node)) {
    const isNew = (inner: TreeNode): boolean => !texts.has(inner) && !ownConcealment(inner);
    walk(node, isNew, (inner) => assemble(inner, texts), renderedChildren);
    assemble(node, texts);
  }
  return normalize(texts.get(node) ?? '');
});
