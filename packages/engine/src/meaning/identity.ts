/** Which of a record's texts says what record it is, and which are values that change or move to another. */

import { parentOf } from '../tree/levels.js';
import { memo } from '../tree/memo.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { type Column, chooseName } from './choose-name.js';
import { firstUnder } from './descendants.js';
import { cellsOf } from './peers.js';
import { masked } from './reading.js';
import { nearPeersOf, textsInSlot, textsOfRecord } from './record-texts.js';
import { findRecord } from './records.js';
import { DATA_CELL_ROLES } from './roles.js';
import { isStatus, isTime } from './status.js';
import { areDistinct, columnOf, headerOf, isCode, KEY_RANKS, keyCellsOf, keyRank, shownIn } from './tables.js';
import { hasWord } from './text/pattern.js';
import { NAME_HEADER } from './words.js';

export interface Key {
  text: string;
  /** A cell, or the element that holds the text. */
  holder: TreeNode;
}

export interface Identity {
  /** The texts that tell the record from its peers, best first. */
  keys: Key[];
  /**
   * `marked`: the markup says that the first key is the record's name. `likely`: its header, its look or its peers do.
   * `doubtful`: the first two are as likely, so that either may be a value.
   */
  certainty: 'marked' | 'likely' | 'doubtful';
}

/** A cell that starts with a link and goes on with tags or details is known by that link. */
function keyOf(cell: TreeNode): Key {
  const [first, ...rest] = textsOfRecord(cell);
  const isLink =
    rest.length > 0 && first.control && roleOf(first.control) === 'link' && nameOf(first.control) === first.text;
  return isLink && hasWord(masked(cell.tree, first.text)) && !isStatus(first)
    ? { holder: first.holder, text: first.text }
    : { holder: cell, text: shownIn(cell) };
}

function identityOfRow(row: TreeNode): Identity | null {
  const cells = keyCellsOf(row);
  const worded = cells.filter((cell) => keyRank(cell) === KEY_RANKS.words);
  if (!cells.length) return null;
  if (worded[0] !== cells[0]) return { keys: cells.map(keyOf), certainty: worded.length ? 'marked' : 'likely' };
  const columns = worded.map((cell) => ({
    ...keyOf(cell),
    values: columnOf(cell, row).map(shownIn),
    header: headerOf(cell),
  }));
  const { keys, certainty } = chooseName(columns, row);
  const all = [...keys, ...cells.slice(worded.length).map(keyOf)];
  const name = cellsOf(row).find((cell) => NAME_HEADER.test(headerOf(cell)) && hasWord(visibleText(cell)));
  if (!name || worded.includes(name) || certainty === 'marked' || keyRank(name) === null)
    return { keys: all, certainty };
  // Two records may share a name. It takes a second key to tell those apart.
  const isShared = columnOf(name, row).some((other) => other !== name && shownIn(other) === shownIn(name));
  return {
    keys: [keyOf(name), ...all.filter(({ holder }) => !contains(name, holder))],
    certainty: isShared ? 'doubtful' : 'likely',
  };
}

const pictureIn = (record: TreeNode): TreeNode | undefined => firstUnder(record, (node) => node.tag === 'img');

/** A record with no text of its own, as in a gallery of photos, is known by its picture. */
function identityByPicture(record: TreeNode): Identity | null {
  const holder = pictureIn(record);
  const text = holder && nameOf(holder);
  if (!text || !hasWord(masked(record.tree, text)) || isStatus({ text, holder })) return null;
  const peers = nearPeersOf(record);
  const names = peers.map(pictureIn).map((picture) => picture && nameOf(picture));
  const isTelling = peers.length > 1 && names.every(Boolean) && new Set(names).size === peers.length;
  return isTelling ? { keys: [{ text, holder }], certainty: 'likely' } : null;
}

function identityOfBox(record: TreeNode): Identity | null {
  const count = nearPeersOf(record).length;
  const columns = textsOfRecord(record).flatMap(({ text, holder, control, slot }, index): Column[] => {
    const steady = (each: string): string => masked(record.tree, each);
    // What a button says is mostly a command, unless the record starts with it.
    const isCommand = control && roleOf(control) !== 'link' && (index > 0 || count < 2);
    if (isCommand || isTime(holder) || isStatus({ text, holder }) || !(hasWord(steady(text)) || isCode(text)))
      return [];
    const values = textsInSlot(record, slot).map(steady);
    const isTelling = 2 * values.length > count && areDistinct(values);
    return isTelling && values.indexOf(steady(text)) === values.lastIndexOf(steady(text))
      ? [{ text, holder, values, header: '' }]
      : [];
  });
  return columns.length ? chooseName(columns, record) : identityByPicture(record);
}

/** `null` if nothing that lasts tells the record from its peers. */
export const identityOf = memo((record): Identity | null =>
  roleOf(record) === 'row' && cellsOf(record).length ? identityOfRow(record) : identityOfBox(record),
);

/** The keys that a selector needs to be sure of the record: one, or both of two that are as likely. */
export const neededKeys = ({ keys, certainty }: Identity): Key[] => keys.slice(0, certainty === 'doubtful' ? 2 : 1);

/** The smallest record around an element, itself included, that can be told from its peers. */
export const namedRecordOf = (node: TreeNode): TreeNode | undefined => findRecord(node, identityOf);

/** Whether an element's text is or holds the first of two that are as likely to name its record. */
export function isNamedInDoubt(node: TreeNode): boolean {
  const record = DATA_CELL_ROLES.has(roleOf(node)) ? parentOf(node) : roleOf(node) === 'listitem' ? node : null;
  const identity = record && identityOf(record);
  return identity?.certainty === 'doubtful' && contains(node, identity.keys[0].holder);
}
