/** An element that is the only one of its name today may have a twin in another record tomorrow, or on the next hover. */

import { firstUnder } from '../meaning/descendants.js';
import { peersOf, siblingsAround } from '../meaning/peers.js';
import { CLICKED_ROLES } from '../meaning/roles.js';
import { isValueCell, keyCellsOf } from '../meaning/tables.js';
import { textContent, tokens } from '../tree/dom.js';
import { isHidden } from '../tree/hidden.js';
import { hasRole, parentOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { concealment, isInvisible } from '../tree/rendering.js';
import { roleOf } from '../tree/role/role.js';
import { below } from '../tree/structure.js';
import { styleOf } from '../tree/style/style.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import type { Subject } from './subject.js';

/** The actions of a card lie at most this many boxes deep in it, slots and hosts included. */
const ACTION_DEPTH = 10;

const firstClassOf = (node: TreeNode): string | undefined => tokens(node.attribute('class'))[0];

const markupOf = (node: TreeNode): string =>
  [node.attribute('aria-label'), node.attribute('title'), textContent(node.element)].join();

/** The same control, out of sight in the boxes beside the target's, as in rows that show it on hover. */
function hiddenTwins({ target, boxes }: Subject): TreeNode[] {
  const isTwin = (node: TreeNode): boolean =>
    node.tag === target.tag && (isInvisible(node) || concealment(node) !== null) && markupOf(node) === markupOf(target);
  return boxes.slice(0, ACTION_DEPTH).flatMap((box) => {
    const siblings = siblingsAround(box);
    return [-1, 1]
      .flatMap((offset) => siblings[siblings.indexOf(box) + offset] ?? [])
      .filter((other) => other.tag === box.tag && other.attribute('role') === box.attribute('role') && !isHidden(other))
      .flatMap((other) => firstUnder(other, isTwin) ?? []);
  });
}

/** An icon beside an item's text acts on that item, and a script may add it to whichever one the pointer is on. */
function placesInOtherItems({ target, ancestors: [item] }: Subject): TreeNode[] {
  if (!item || roleOf(item) !== 'listitem' || roleOf(target) !== 'button' || visibleText(target)) return [];
  if (!visibleText(item) || nameOf(target).includes(visibleText(item))) return [];
  return peersOf(item).flatMap((peer) => (peer === item ? [] : below(peer).slice(0, 1)));
}

/** A list that pops up may have no roles. Its field then shows the text of the chosen box, once that has gone. */
export function isChoiceInPopup({ target, boxes }: Subject): boolean {
  if (hasRole(target) || !visibleText(target)) return false;
  const isAlike = (other: TreeNode): boolean =>
    other !== target && other.tag === target.tag && firstClassOf(other) === firstClassOf(target);
  const floats = (box: TreeNode): boolean => /^(absolute|fixed)$/.test(styleOf(box).position ?? '');
  return siblingsAround(target).some(isAlike) && boxes.slice(0, ACTION_DEPTH).some(floats);
}

/** If the selector must name the target's record, the places in other records that this must rule out. */
export function recurrencesOf(subject: Subject): TreeNode[] | undefined {
  const { target, ancestors, cell, isInCalendar } = subject;
  if (isInCalendar) return cell === target ? undefined : [];
  const row = cell && parentOf(cell);
  if (cell && row && ancestors.includes(row) && isValueCell(cell)) {
    const saysKey = (key: TreeNode): boolean => nameOf(target).includes(visibleText(key) || nameOf(key));
    return target === cell || !keyCellsOf(row).some(saysKey) ? [] : undefined;
  }
  if (!CLICKED_ROLES.has(roleOf(target)) || isHidden(target)) return undefined;
  if (isChoiceInPopup(subject)) return [];
  const places = [...hiddenTwins(subject), ...placesInOtherItems(subject)];
  return places.length ? places : undefined;
}
