/** A card, a group or a form around an element, by a control or a picture that it holds. */

import { identityOf, namedRecordOf } from '../meaning/identity.js';
import { isOfOtherRecord } from '../meaning/record-texts.js';
import { isRecord } from '../meaning/records.js';
import { CONTAINER_ROLES, PANEL_ROLES, TITLE_ROLES } from '../meaning/roles.js';
import { isChip } from '../meaning/status.js';
import { hasWord } from '../meaning/text/pattern.js';
import { textKindOf } from '../meaning/text-kind.js';
import { isHidden } from '../tree/hidden.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import { walk } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { type Clue, FEW, weakened } from './clue.js';
import { COSTS, STEP } from './costs.js';
import { having } from './records.js';
import type { Subject } from './subject.js';

const MAX_ITEM_ELEMENTS = 200;

/** A card by its heading, links and pictures. */
function byParts(item: TreeNode, cost: number, { texts, target, ancestors }: Subject): Clue[] {
  const rank = (node: TreeNode): number => TITLE_ROLES.indexOf(roleOf(node));
  const parts: TreeNode[] = [];
  let budget = MAX_ITEM_ELEMENTS;
  walk(item, (node) => {
    const isOther = rank(node) >= 0 && node !== target && !ancestors.includes(node);
    if (isOther && isHidden(node) === isHidden(item) && nameOf(node) && !isOfOtherRecord(node, target))
      parts.push(node);
    return --budget < 0 ? 'stop' : !CONTAINER_ROLES.has(roleOf(node));
  });
  const isControl = (node: TreeNode): boolean =>
    roleOf(node) === 'button' || (rank(node) > 0 && PANEL_ROLES.has(roleOf(item)));
  const extraOf = (node: TreeNode, index: number): number =>
    (rank(node) + index * STEP) * STEP +
    (hasWord(nameOf(node)) ? 0 : COSTS.figureAsTitle) +
    (isControl(node) ? COSTS.controlAsTitle : 0);
  // An icon button is one of the item's actions, which come and go with the pointer and with its state.
  const isPassing = (node: TreeNode): boolean =>
    isChip(node, target) ||
    (visibleText(node) ? isRecord(item) && textKindOf(node) === 'value' : roleOf(node) === 'button');
  // The next record will have the same buttons, unless one says the record's name.
  const keys = (isRecord(item) && identityOf(item)?.keys) || [];
  const isCommand = (node: TreeNode): boolean =>
    roleOf(node) === 'button' && keys.length > 0 && !keys.some(({ text }) => nameOf(node).includes(text));
  return parts
    .map((node, index) => ({ node, extra: extraOf(node, index) }))
    .sort((a, b) => a.extra - b.extra)
    .slice(0, FEW)
    .flatMap(({ node, extra }) => {
      const clues = texts.clues(node, 'name', cost + extra);
      const all = (isPassing(node) ? weakened(clues, 'value') : clues).map((part) => having(item, [part]));
      return isCommand(node) ? all.map((clue) => ({ ...clue, isKey: false })) : all;
    });
}

export function containers(subject: Subject): Clue[] {
  return [subject.target, ...subject.ancestors]
    .filter((node) => CONTAINER_ROLES.has(roleOf(node)))
    .slice(0, 2)
    .flatMap((item, index) => {
      const clues = roleOf(item) === 'row' ? [] : byParts(item, COSTS.item + index * COSTS.outerItem, subject);
      const record = namedRecordOf(subject.target);
      return index || (record && record !== item) ? clues.map((clue) => ({ ...clue, isKey: false })) : clues;
    });
}
