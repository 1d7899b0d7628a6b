/** What a name says about the order of a list. */

import { parentOf } from '../tree/levels.js';
import { roleOf } from '../tree/role/role.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { siblingsAround } from './peers.js';
import { hasWord, OPTIONAL_GAP } from './text/pattern.js';
import { SORT_STATE } from './words.js';

const SORT_ARROWS = /^[▲▼△▽▴▾↑↓⬆⬇↕⇅]\ufe0f?|[▲▼△▽▴▾↑↓⬆⬇↕⇅]\ufe0f?$/u;

/** An arrow tells how a list is sorted, or whether a part is open. A header that lacks one gets it when it is used. */
export function withoutSortState(node: TreeNode, text: string): string {
  if (!hasWord(text)) return text;
  if (SORT_ARROWS.test(text)) return text.replace(SORT_ARROWS, OPTIONAL_GAP);
  const header = [node, parentOf(node)].find((each) => each && roleOf(each) === 'columnheader');
  if (header && visibleText(node) && hasWord(text.replace(SORT_STATE, '')) && SORT_STATE.test(text))
    return text.replace(SORT_STATE, OPTIONAL_GAP);
  const sorted =
    header &&
    siblingsAround(header)
      .map(visibleText)
      .find((each) => SORT_ARROWS.test(each));
  return sorted ? (sorted.search(SORT_ARROWS) ? text + OPTIONAL_GAP : OPTIONAL_GAP + text) : text;
}
