import { flatParent } from '../flat-tree.js';
import { nearest } from '../memo.js';
import type { TreeNode } from '../tree.js';

const nearestWithLanguage = nearest(flatParent, (node) => node.has('lang'));

/** Text as `text-transform` renders it. `before` is the text so far, since a word may begin there. */
export function transformText(text: string, transform: string, node: TreeNode, before: string): string {
  // Only these languages have case rules of their own, and any other tag may be malformed.
  const language = /^(tr|az|lt|el)\b/i.exec(nearestWithLanguage(node)?.attribute('lang') ?? '')?.[0] ?? 'en';
  if (transform.includes('uppercase')) return text.toLocaleUpperCase(language);
  if (transform.includes('lowercase')) return text.toLocaleLowerCase(language);
  if (!transform.includes('capitalize')) return text;
  const previous = before.slice(-1);
  const capitalized = (previous + text).replace(/(?<![\p{L}\p{N}\p{M}'’_])\p{L}/gu, (letter, offset: number) =>
    offset < previous.length ? letter : letter.toLocaleUpperCase(language),
  );
  return capitalized.slice(previous.length);
}
