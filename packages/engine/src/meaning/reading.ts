/** Reads a text in the language of its page. */

import { normalize } from '../syntax/text.js';
import { inherited, memoBy, once } from '../tree/memo.js';
import { above } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { knownLanguage } from './text/languages.js';
import { mask, type Reading } from './text/mask.js';
import { GAP, OPTIONAL_GAP } from './text/pattern.js';

const languageOf = inherited<string>(above, (node, outer = '') =>
  node.has('lang') ? knownLanguage(node.attribute('lang') ?? '') : outer,
);

export const readingOf = (node: TreeNode, ignored: RegExp[] = []): Reading => ({ lang: languageOf(node), ignored });

const readingOfPage = once(({ top }) => readingOf(top));

/** Dates, times, counts, amounts and generated ids become `*`. A number that may name something stays. */
export const masked = memoBy((tree, text: string): string =>
  normalize(mask(text, readingOfPage(tree), false).replaceAll(GAP, '*').replaceAll(OPTIONAL_GAP, ' ')),
);
