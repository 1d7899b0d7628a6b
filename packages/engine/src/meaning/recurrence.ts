/** An element that is the only one of its name today may have a twin in another record tomorrow, or on the next hover. */

import { textContent, tokens } from '../tree/dom.js';
import { isHidden } from '../tree/hidden.js';
import { ancestorsOf, hasRole, parentOf } from '../tree/levels.js';
import { nameOf, naming } from '../tree/name/name.js';
import { concealment, isInvisible } from '../tree/rendering.js';
import { roleOf } from '../tree/role/role.js';
import { levelOf } from '../tree/states.js';
import { above, below, contains } from '../tree/structure.js';
import { styleOf } from '../tree/style/style.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { isDay } from './calendar.js';
import { firstUnder, someUnder } from './descendants.js';
import { type Identity, identityOf, type Key, namedRecordOf, neededKeys } from './identity.js';
import { familyOf, isControl } from './look-alikes.js';
import { peersOf, siblingsAround } from './peers.js';
import { repeatsTemplate } from './record-texts.js';
import { peersOfRecord } from './records.js';
import { CLICKED_ROLES, RECORD_ROLES, SITE_FRAME_ROLES } from './roles.js';
import { cellAround, isValueCell } from './values.js';

/** The actions of a card lie at most this many boxes deep in it, slots and hosts included. */
const ACTION_DEPTH = 10;

function boxesAround(node: TreeNode): TreeNode[] {
  const boxes: TreeNode[] = [];
  for (let box = above(node); box && boxes.length < ACTION_DEPTH; box = above(box)) boxes.push(box);
  return boxes;
}

const firstClassOf = (node: TreeNode): string | undefined => tokens(node.attribute('class'))[0];

const markupOf = (node: TreeNode): string =>
  [node.attribute('aria-label'), node.attribute('title'), textContent(node.element)].join();

/** The same control, out of sight in the boxes beside the target's, as in rows that show it on hover. */
function hiddenTwins(target: TreeNode): TreeNode[] {
  const isTwin = (node: TreeNode): boolean =>
    node.tag === target.tag && (isInvisible(node) || concealment(node) !== null) && markupOf(node) === markupOf(target);
  return boxesAround(target).flatMap((box) => {
    const siblings = siblingsAround(box);
    return [-1, 1]
      .flatMap((offset) => siblings[siblings.indexOf(box) + offset] ?? [])
      .filter((other) => other.tag === box.tag && other.attribute('role') === box.attribute('role') && !isHidden(other))
      .flatMap((other) => firstUnder(other, isTwin) ?? []);
  });
}

const placesIn = (records: (TreeNode | undefined)[]): TreeNode[] =>
  records.flatMap((record) => (record ? below(record).slice(0, 1) : []));

/** An icon beside an item's text acts on that item, and a script may add it to whichever one the pointer is on. */
function placesInOtherItems(target: TreeNode): TreeNode[] {
  const item = parentOf(target);
  if (!item || roleOf(item) !== 'listitem' || roleOf(target) !== 'button' || visibleText(target)) return [];
  if (!visibleText(item) || nameOf(target).includes(visibleText(item))) return [];
  return placesIn(peersOf(item).filter((peer) => peer !== item));
}

/** A list that pops up may have no roles. Its field then shows the text of the chosen box, once that has gone. */
export function isChoiceInPopup(target: TreeNode): boolean {
  if (hasRole(target) || !visibleText(target)) return false;
  const isAlike = (other: TreeNode): boolean =>
    other !== target && other.tag === target.tag && firstClassOf(other) === firstClassOf(target);
  const floats = (box: TreeNode): boolean => /^(absolute|fixed)$/.test(styleOf(box).position ?? '');
  return siblingsAround(target).some(isAlike) && boxesAround(target).some(floats);
}

/** Whether the control is one that any record of its list may have, though no other has it today. */
export function belongsToTemplate(target: TreeNode): boolean {
  // A field of a form is what its label or its caption says.
  const isCaptioned = naming(target).source === 'label' || (familyOf(target) === 'field' && !nameOf(target));
  const record = isControl(target) && !isCaptioned && namedRecordOf(target);
  if (!record || record === target) return false;
  const isOwn = ({ holder, text }: Key): boolean => contains(target, holder) || nameOf(target).includes(text);
  const labelsField = ({ text }: Key): boolean =>
    someUnder(record, (node) => familyOf(node) === 'field' && nameOf(node) === text);
  if (neededKeys(identityOf(record) as Identity).some((key) => isOwn(key) || labelsField(key))) return false;
  const hasPeers = peersOfRecord(record).length > 1;
  if (hasPeers && repeatsTemplate(record)) return true;
  // Boxes that only look alike may be sections. A role says that they are records, but not in a site's header.
  const isInSiteFrame = ancestorsOf(record).some((box) => SITE_FRAME_ROLES.has(roleOf(box)));
  if (hasPeers && (!RECORD_ROLES.has(roleOf(record)) || isInSiteFrame)) return false;
  // A link in a sentence is no action, and an article under the page's title is no item of a list.
  const [{ holder }] = (identityOf(record) as Identity).keys;
  const isTitle = [holder, above(holder)].some((node) => node && roleOf(node) === 'heading' && levelOf(node) === 1);
  return !isTitle && (roleOf(target) !== 'link' || (roleOf(record) !== 'article' && !contains(holder, target)));
}

/** A place in each neighbour of a record, or where one would come. What holds there too, such as a box around them all, is no key to it. */
export function placesBeside(record: TreeNode): TreeNode[] {
  const peers = peersOfRecord(record);
  const at = peers.indexOf(record);
  return peers.length < 2 ? [record] : placesIn([peers[at - 1], peers[at + 1]]);
}

/** If only its record can tell the element from twins to come, the places in other records where those would stand. */
export function recurrencesOf(target: TreeNode): TreeNode[] | undefined {
  const cell = cellAround(target);
  if (cell && isDay(cell)) return cell === target ? undefined : [];
  const row = cell && parentOf(cell);
  if (cell && row && isValueCell(cell)) {
    const saysKey = ({ text }: Key): boolean => nameOf(target).includes(text);
    const others = identityOf(row)?.keys.filter(({ holder }) => !contains(cell, holder)) ?? [];
    return target === cell || !others.some(saysKey) ? [] : undefined;
  }
  if (isHidden(target)) return undefined;
  if (isChoiceInPopup(target)) return [];
  const places = CLICKED_ROLES.has(roleOf(target)) ? [...hiddenTwins(target), ...placesInOtherItems(target)] : [];
  return places.length || belongsToTemplate(target) ? places : undefined;
}
