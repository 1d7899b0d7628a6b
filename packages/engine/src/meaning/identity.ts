/** Which of a record's texts says what record it is, and which are values that change or move to another. */

import { parentOf } from '../tree/levels.js';
import { memo } from '../tree/memo.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import { above, contains } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { allUnder, someUnder } from './descendants.js';
import { isControl } from './look-alikes.js';
import { testIdOf } from './markup.js';
import { cellsOf } from './peers.js';
import { masked } from './reading.js';
import { nearPeersOf, textsInSlot, textsOfRecord } from './record-texts.js';
import { recordsAround } from './records.js';
import { DATA_CELL_ROLES } from './roles.js';
import { isStatus, isTime } from './status.js';
import { areDistinct, columnOf, headerOf, isCode, KEY_RANKS, keyCellsOf, keyRank, shownIn } from './tables.js';
import { hasWord } from './text/pattern.js';
import { NAME_HEADER, NAME_MARKUP, THING_HEADER } from './words.js';

/** Among this many records, a column of categories would repeat itself. */
const ENOUGH_TO_REPEAT = 8;
/** A box that says more than this is about something, and names nothing. */
const SENTENCE = /^(\S+ ){4,}\S+[.!?。]$/;
/** A category is a word or two. A name may be longer, or have figures or the signs of a file or an address. */
const NAME_LIKE = /\S+ \S+ \S|\d|\p{L}[./@_]\p{L}/u;
const PROPER_NAME = /\p{Lu}\S* \p{Lu}/u;
const BOLD_WEIGHT = 600;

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

interface Column extends Key {
  /** What the record and its peers say there. */
  values: string[];
  header: string;
}

/** The boxes from a text up to its record that hold that text alone, and in a cell the elements that do. */
function wrappersOf({ holder, text }: Key, record: TreeNode): TreeNode[] {
  const boxes = allUnder(holder, (node) => visibleText(node) === text);
  for (let box: TreeNode | null = holder; box && box !== record; box = above(box)) {
    if (box !== holder && visibleText(box) !== visibleText(holder) && roleOf(box) !== 'heading') break;
    boxes.push(box);
  }
  return boxes;
}

/** A heading, a label, or the text that a control such as "Delete Ada" repeats. */
function isMarkedAsName(column: Column, record: TreeNode): boolean {
  const isTitle = (node: TreeNode): boolean =>
    roleOf(node) === 'heading' || node.tag === 'label' || node.tag === 'legend';
  const repeats = (node: TreeNode): boolean =>
    node.has('aria-label') && !visibleText(node) && ` ${nameOf(node)} `.includes(` ${column.text} `);
  return wrappersOf(column, record).some(isTitle) || someUnder(record, (node) => isControl(node) && repeats(node));
}

const isCalledName = (column: Column, record: TreeNode): boolean =>
  NAME_HEADER.test(column.header) ||
  wrappersOf(column, record).some((node) => NAME_MARKUP.test(`${node.attribute('class')} ${testIdOf(node)} `));

function isBold(node: TreeNode): boolean {
  if (node.tag === 'b' || node.tag === 'strong') return true;
  const view = node.tree.hasLayout ? node.tree.document.defaultView : null;
  return Number(view?.getComputedStyle(node.element).fontWeight) >= BOLD_WEIGHT;
}

/** Whether the first column is the name. That it comes first does not say so: it does in "Lost | Bo" too. */
function leads(first: Column, rivals: Column[], record: TreeNode): boolean {
  const isProperName = ({ values }: Column): boolean => values.every((value) => PROPER_NAME.test(value));
  const { header, values } = first;
  if (THING_HEADER.test(header) || values.length >= ENOUGH_TO_REPEAT) return true;
  if (rivals.some((rival) => THING_HEADER.test(rival.header))) return values.every((value) => NAME_LIKE.test(value));
  return (
    values.every((value) => NAME_LIKE.test(value)) ||
    wrappersOf(first, record).some(isBold) ||
    (isProperName(first) && !rivals.some(isProperName))
  );
}

function choose(columns: Column[], record: TreeNode): Identity {
  const led = (first: Column, certainty: Identity['certainty']): Identity => ({
    keys: [first, ...columns.filter((column) => column !== first)].map(({ text, holder }) => ({ text, holder })),
    certainty,
  });
  const marked = columns.find((column) => isMarkedAsName(column, record));
  if (marked) return led(marked, 'marked');
  const [first, ...rivals] = columns.filter(({ text }, index) => !index || !SENTENCE.test(text));
  const isLink = (column: Column): boolean => wrappersOf(column, record).some((node) => roleOf(node) === 'link');
  const standsOut = (column: Column): boolean => isLink(column) || wrappersOf(column, record).some(isBold);
  if (!rivals.length || isCalledName(first, record) || isLink(first)) return led(first, 'likely');
  const likely =
    rivals.find((column) => isCalledName(column, record)) ??
    (leads(first, rivals, record) ? first : standsOut(first) ? undefined : rivals.find(standsOut));
  return led(likely ?? first, likely ? 'likely' : 'doubtful');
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
  const { keys, certainty } = choose(columns, row);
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
  return columns.length ? choose(columns, record) : null;
}

/** `null` if nothing that lasts tells the record from its peers. */
export const identityOf = memo((record): Identity | null =>
  roleOf(record) === 'row' && cellsOf(record).length ? identityOfRow(record) : identityOfBox(record),
);

/** The keys that a selector needs to be sure of the record: one, or both of two that are as likely. */
export const neededKeys = ({ keys, certainty }: Identity): Key[] => keys.slice(0, certainty === 'doubtful' ? 2 : 1);

/** The smallest record around an element, itself included, that can be told from its peers. */
export const namedRecordOf = (node: TreeNode): TreeNode | undefined => recordsAround(node).find(identityOf);

/** Whether an element's text is or holds the first of two that are as likely to name its record. */
export function isNamedInDoubt(node: TreeNode): boolean {
  const record = DATA_CELL_ROLES.has(roleOf(node)) ? parentOf(node) : roleOf(node) === 'listitem' ? node : null;
  const identity = record && identityOf(record);
  return identity?.certainty === 'doubtful' && contains(node, identity.keys[0].holder);
}
