/** A record is one of many things of a kind: a row, a list item or a card, with or without a role. */

import { CONTROL_ROLES } from '../aria/roles.js';
import { isHidden } from '../tree/hidden.js';
import { hasRole } from '../tree/levels.js';
import { memo, nearest } from '../tree/memo.js';
import { piecesIn } from '../tree/nearby.js';
import { isEditingHost } from '../tree/role/conditions.js';
import { roleOf } from '../tree/role/role.js';
import { above, below } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { allUnder, someUnder } from './descendants.js';
import { testIdOf } from './markup.js';
import { cellsOf, peersOf, siblingsAround } from './peers.js';
import { CONTAINER_ROLES, RECORD_ROLES, TEXT_FIELD_ROLES } from './roles.js';
import { isBuiltLike } from './shape.js';
import { ITEM_MARKUP, LIST_MARKUP, PLURAL_MARKUP } from './words.js';
import { lastingClassesOf } from './written-names.js';

/** A record lies at most this many boxes above an element in it. */
const MAX_DEPTH = 16;

/** An editor's toolbar may stand between a form's fields. */
const FORM_BUDGET = 500;

const isHeaderRow = (row: TreeNode): boolean => cellsOf(row).some((cell) => roleOf(cell) === 'columnheader');

/** One text alone, or one control, is a label or a command. A record has a text and something more. */
function holdsSeveralThings(box: TreeNode): boolean {
  const pieces = piecesIn(box);
  if (pieces?.length !== 1) return pieces === null || pieces.length > 1;
  const isOther = (node: TreeNode): boolean => CONTROL_ROLES.has(roleOf(node)) || isEditingHost(node);
  return someUnder(box, (node) => isOther(node) && node !== pieces[0].control);
}

const isPeer = (box: TreeNode, other: TreeNode): boolean =>
  other !== box && isBuiltLike(box, other) && !isHidden(other);

/** The record and its nearest neighbours of the same kind, in order. */
export const peersOfRecord = memo((box): TreeNode[] => {
  if (RECORD_ROLES.has(roleOf(box))) return peersOf(box).filter((peer) => !isHeaderRow(peer));
  return siblingsAround(box).filter((other) => other === box || isPeer(box, other));
});

/** With no peer to compare it with, only its markup can show that a box is the one item of a list. */
function isLoneItem(box: TreeNode): boolean {
  const list = above(box);
  if (!list || below(list).length > 1) return false;
  const namesOf = (node: TreeNode): string[] =>
    [node.tag, node.attribute('id') ?? '', testIdOf(node), ...lastingClassesOf(node)].filter(Boolean);
  const [own, outer] = [namesOf(box), namesOf(list)];
  const isPluralOf = (name: string): boolean =>
    outer.some((each) => each.startsWith(name) && PLURAL_MARKUP.test(each.slice(name.length)));
  const isItem = (ITEM_MARKUP.test(own.join(' ')) && LIST_MARKUP.test(outer.join(' '))) || own.some(isPluralOf);
  // The one panel among "panels" is a form, if it has several fields to type in.
  return isItem && allUnder(box, (node) => TEXT_FIELD_ROLES.has(roleOf(node)), FORM_BUDGET).length < 2;
}

export const isRecord = memo((box): boolean => {
  if (RECORD_ROLES.has(roleOf(box))) return !isHeaderRow(box);
  if (hasRole(box) && !CONTAINER_ROLES.has(roleOf(box))) return false;
  const isItem = siblingsAround(box).some((other) => isPeer(box, other)) || isLoneItem(box);
  return isItem && !isHidden(box) && holdsSeveralThings(box);
});

/** The text of such a box is that of its records, which come and go. */
export const holdsRecords = memo((box): boolean => someUnder(box, (node) => node !== box && isRecord(node)));

/** The smallest record that an element is or is in, of those that pass the test. */
export function findRecord(node: TreeNode, test: (record: TreeNode) => unknown): TreeNode | undefined {
  let depth = 0;
  for (let box: TreeNode | null = node; box; box = above(box), depth++)
    if ((depth < MAX_DEPTH || RECORD_ROLES.has(roleOf(box))) && isRecord(box) && test(box)) return box;
  return undefined;
}

/** The smallest record that an element is or is in. */
export const recordOf = (node: TreeNode): TreeNode | null => findRecord(node, () => true) ?? null;

const rowAround = nearest(above, (node) => roleOf(node) === 'row');

export function dataRowOf(node: TreeNode): TreeNode | null {
  const row = rowAround(node);
  return row && !isHeaderRow(row) ? row : null;
}

/** The list item or article that an element is or is in. */
export const entryAround = nearest(above, (node) => roleOf(node) === 'listitem' || roleOf(node) === 'article');

/** All the records beside a row or an entry, however long the list is. */
export const allPeersOf = (record: TreeNode): TreeNode[] =>
  below(above(record) ?? record).filter((peer) => roleOf(peer) === roleOf(record) && !isHeaderRow(peer));
