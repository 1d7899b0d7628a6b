/** What a text is to the page that shows it. */

import { contains } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { fieldAround } from './fields.js';
import { identityOf, type Key, namedRecordOf } from './identity.js';
import { textsInSlot, textsOfRecord } from './record-texts.js';
import { isStatus, isTime } from './status.js';
import { hasWord } from './text/pattern.js';
import { editorAround, isInValue } from './values.js';

/** The application's authors wrote a `label`. An `identity` says which record this is. A `value` may change or move. */
export type TextKind = 'label' | 'identity' | 'value';

/** `text` is one of the element's own texts, if it has several. */
export function textKindOf(holder: TreeNode, text = visibleText(holder)): TextKind {
  const record = namedRecordOf(holder);
  const identity = record && identityOf(record);
  const isHere = (key: Key): boolean =>
    key.text === text ||
    ((contains(key.holder, holder) || contains(holder, key.holder)) &&
      (key.text.includes(text) || text.includes(key.text)));
  const at = identity ? identity.keys.findIndex(isHere) : -1;
  if (at === 0 && identity?.certainty !== 'doubtful' && !editorAround(holder)) return 'identity';
  if (
    at >= 0 ||
    fieldAround(holder) ||
    !hasWord(text) ||
    isTime(holder) ||
    isStatus({ text, holder }) ||
    isInValue(holder)
  )
    return 'value';
  const own = record && textsOfRecord(record).find((each) => each.holder === holder && each.text === text);
  return own && !own.control && new Set(textsInSlot(record, own.slot)).size > 1 ? 'value' : 'label';
}
