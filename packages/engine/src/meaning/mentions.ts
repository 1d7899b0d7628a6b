/** The few elements of a large page whose markup has words like those of a text. Only their names are worth computing. */
import { normalize } from '../syntax/text.js';
import { getAttribute, selectAll, textContent, tokens } from '../tree/dom.js';
import { memoBy } from '../tree/memo.js';
import { holderOfSource, inPlainLetters, rootsOf, sourcesMatching } from '../tree/raw-text.js';
import { referenceTargetOf } from '../tree/references.js';
import { above } from '../tree/structure.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { masked } from './reading.js';

/** A box with more text than this is not known by its text. */
const MAX_TEXT = 2000;
const MAX_WORDS = 3;
const MAX_WORD_LENGTH = 16;

/** The word with one letter wrong, missing, added or swapped, or with a space inside. */
function nearly(word: string): RegExp {
  if (word.length < 4 || /\d/.test(word)) return new RegExp(word, 'g');
  const letters = [...word].slice(0, MAX_WORD_LENGTH);
  // A gap at either end would match nothing more, and make the search slow.
  const gapAt = (at: number): string => (at && at < letters.length - 2 ? '[^]{1,3}' : '');
  const slips = letters.slice(1).map((_, at) => letters.toSpliced(at, 2, gapAt(at)).join(''));
  return new RegExp(slips.filter(Boolean).join('|') || word, 'g');
}

/** Where the rarest of the text's longest words stands. A count or an amount may have changed, so it is no such word. */
function sourcesOf(tree: Tree, text: string): Node[] | undefined {
  const plain = inPlainLetters(masked(tree, text).replace(/\(\d+\+?\)$/, ''));
  const words = plain.match(/\p{L}+|\d+/gu)?.sort((a, b) => b.length - a.length) ?? [];
  const found = words.slice(0, MAX_WORDS).map((word) => sourcesMatching(tree, nearly(word)));
  return found.sort((a, b) => a.length - b.length)[0];
}

export interface Mentions {
  /** What holds such words, the small boxes around that, and what any of these labels. */
  nodes: Set<TreeNode>;
  /** Whether the very text stands alone somewhere, as a caption does. */
  isCaption: boolean;
}

/** `null` for a text without words. What only a style sheet writes is not found. */
export const mentionsOf = memoBy((tree, text: string): Mentions | null => {
  const sources = sourcesOf(tree, text);
  if (!sources) return null;
  const nodes = new Set<TreeNode>();
  const large = new Set<TreeNode>();
  for (const holder of sources.flatMap((source) => holderOfSource(source) ?? [])) {
    nodes.add(tree.node(holder));
    for (let box = above(tree.node(holder)); box && !nodes.has(box) && !large.has(box); box = above(box)) {
      (textContent(box.element).length > MAX_TEXT ? large : nodes).add(box);
      if (large.has(box)) break;
    }
  }
  const ids = new Set([...nodes].map((node) => node.attribute('id')));
  const controls = [...nodes]
    .filter(({ tag }) => tag === 'label')
    .map(({ element }) => referenceTargetOf((element as HTMLLabelElement).control));
  const referring = (nodes.size ? rootsOf(tree) : [])
    .flatMap((root) => [...selectAll(root, '[aria-labelledby]')])
    .filter((element) => {
      const named = tokens(getAttribute(element, 'aria-labelledby'));
      return !named.length || named.some((id) => ids.has(id));
    });
  for (const element of [...controls, ...referring]) if (element) nodes.add(tree.node(element));
  return {
    nodes,
    isCaption: sources.some((source) => source.nodeType === 3 && normalize(textContent(source)) === text),
  };
});
