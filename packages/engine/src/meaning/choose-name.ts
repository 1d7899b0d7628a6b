/** Of several texts that each tell a record from its peers, which one the page shows to be its name. */

import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import { above } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { allUnder, someUnder } from './descendants.js';
import type { Identity, Key } from './identity.js';
import { isControl } from './look-alikes.js';
import { testIdOf } from './markup.js';
import { NAME_HEADER, NAME_MARKUP, THING_HEADER } from './words.js';

/** Among this many records, a column of categories would repeat itself. */
const ENOUGH_TO_REPEAT = 8;
/** A box that says more than this is about something, and names nothing. */
const SENTENCE = /^(\S+ ){4,}\S+[.!?。]$/;
/** A category is a word or two. A name may be longer, or have figures or the signs of a file or an address. */
const NAME_LIKE = /\S+ \S+ \S|\d|\p{L}[./@_]\p{L}/u;
const PROPER_NAME = /\p{Lu}\S* \p{Lu}/u;
const BOLD_WEIGHT = 600;

/** A text that differs from record to record, and so may be the name. */
export interface Column extends Key {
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
  return wrappersOf(column, record).some(isTitle) || someUnder(record, (node) => repeats(node) && isControl(node));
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

const mayBeName = ({ text, values }: Column): boolean =>
  !SENTENCE.test(text) && !values.every((value) => /^[a-z]$/i.test(value));

/** `columns` are in reading order. */
export function chooseName(columns: Column[], record: TreeNode): Identity {
  const led = (first: Column, certainty: Identity['certainty']): Identity => ({
    keys: [first, ...columns.filter((column) => column !== first)].map(({ text, holder }) => ({ text, holder })),
    certainty,
  });
  const marked = columns.find((column) => isMarkedAsName(column, record));
  if (marked) return led(marked, 'marked');
  const [first, ...rivals] = columns.filter((column, index) => !index || mayBeName(column));
  const isLink = (column: Column): boolean => wrappersOf(column, record).some((node) => roleOf(node) === 'link');
  const standsOut = (column: Column): boolean => isLink(column) || wrappersOf(column, record).some(isBold);
  if (!rivals.length || isCalledName(first, record) || isLink(first)) return led(first, 'likely');
  const likely =
    rivals.find((column) => isCalledName(column, record)) ??
    (leads(first, rivals, record) ? first : standsOut(first) ? undefined : rivals.find(standsOut));
  return led(likely ?? first, likely ? 'likely' : 'doubtful');
}
