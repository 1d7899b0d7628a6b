/** The row, list item or card that an element belongs to, which its namesakes in other items must never stand in for. */

import { identityOf, type Key, namedRecordOf } from '../meaning/identity.js';
import { labellersOf } from '../meaning/labels.js';
import { boxAmongTwins, controlAround, familyOf, twinsBuiltAlike, twinsOf } from '../meaning/look-alikes.js';
import { type PageText, textCountOf, textsIn } from '../meaning/page-text.js';
import { masked } from '../meaning/reading.js';
import { allPeersOf, dataRowOf, entryAround, peersOfRecord } from '../meaning/records.js';
import { belongsToTemplate } from '../meaning/recurrence.js';
import { essenceOf, numbersOf, wordsOf } from '../meaning/text/similarity.js';
import { flatParent } from '../tree/flat-tree.js';
import { roleOf } from '../tree/role/role.js';
import { above, contains } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { keysOf, MAX_TEXTS } from './keys.js';
import type { Item } from './traits.js';

const isOwn = ({ holder }: PageText, node: TreeNode): boolean =>
  [node, ...labellersOf(node)].some((part) => contains(part, holder));

/** A link may be a record's title, but what a button says is the same for any record. */
function isData({ holder }: PageText): boolean {
  const control = controlAround(holder);
  return !control || roleOf(control) !== 'button';
}

function itemFrom(kind: Item['kind'], box: TreeNode, boxes: TreeNode[], pieces: PageText[]): Item {
  return { kind, keys: keysOf(box, boxes, pieces), size: textCountOf(box), ...(boxes.length < 2 && { alone: true }) };
}

export function itemOf(node: TreeNode): Item | undefined {
  const row = dataRowOf(node);
  if (row) {
    const pieces = textsIn(row, MAX_TEXTS);
    // A row that is led by a field's label lays out a form.
    if (familyOf(node) === 'field' && pieces[0] && isOwn(pieces[0], node)) return undefined;
    const peers = allPeersOf(row);
    const data = pieces.filter((piece) => isData(piece) || (peers.length > 1 && piece === pieces[0]));
    return itemFrom('record', row, peers, data);
  }
  const entry = entryAround(above(node));
  const alike = twinsBuiltAlike(node);
  if (alike.length > 1) {
    const box = boxAmongTwins(node);
    const pieces = textsIn(box, MAX_TEXTS).filter((piece) => !isOwn(piece, node));
    const kind = entry && contains(box, entry) ? 'record' : 'section';
    return itemFrom(kind, box, alike.map(boxAmongTwins), pieces);
  }
  if (!entry && belongsToTemplate(node)) {
    const record = namedRecordOf(node) as TreeNode;
    const others = textsIn(record, MAX_TEXTS).filter((piece) => isData(piece) && !isOwn(piece, node));
    return itemFrom('section', record, peersOfRecord(record), others);
  }
  const pieces = entry ? textsIn(entry, MAX_TEXTS).filter(isData) : [];
  const isLedByText = pieces[0] && !isOwn(pieces[0], node) && entryAround(pieces[0].holder) === entry;
  if (!entry || !isLedByText || (controlAround(pieces[0].holder) && roleOf(node) === 'link')) return undefined;
  const others = pieces.filter((piece) => !isOwn(piece, node));
  return itemFrom('record', entry, allPeersOf(entry), others);
}

/** The texts of the item that a candidate belongs to now, however that is built. */
function textsAround(node: TreeNode, { size }: Item): string[] {
  let box = dataRowOf(node);
  if (!box) {
    const limit = twinsOf(node).length > 1 ? boxAmongTwins(node) : node.tree.top;
    const entry = entryAround(above(node));
    const isWhole = (inner: TreeNode): boolean => inner === limit || (inner === entry && textCountOf(inner) >= size);
    // Where no twin bounds the item, its former size does.
    const most = limit === node.tree.top ? size : 2 * size;
    box = node;
    for (let outer = flatParent(box); outer && !isWhole(box); outer = flatParent(outer)) {
      if (textCountOf(outer) > most && textCountOf(box) * 2 > size && textCountOf(box) > textCountOf(node)) break;
      box = outer;
    }
  }
  return textsIn(box, 2 * MAX_TEXTS).flatMap(({ text }) => [text, masked(node.tree, text)]);
}

export function keysAround(node: TreeNode, item: Item): string[] {
  const texts = new Set(textsAround(node, item).map(essenceOf));
  return item.keys.filter((key) => texts.has(essenceOf(key)));
}

/** "Visitors" may become "US visitors" where the rest of the section is as it was. */
function isRetitled(node: TreeNode, item: Item, found: string[]): boolean {
  const [title, ...rest] = item.keys;
  const extendsTitle = (text: string): boolean =>
    numbersOf(text) === numbersOf(title) && wordsOf(title).every((word) => wordsOf(text).includes(word));
  return found.length === rest.length && textsAround(node, item).some(extendsTitle);
}

export function fitsItem(node: TreeNode, item: Item): boolean {
  if (!item.keys.length) return item.kind === 'section' || item.alone === true;
  const found = keysAround(node, item);
  if (item.alone) return found.length === item.keys.length;
  return found[0] === item.keys[0] || (item.kind === 'section' && isRetitled(node, item, found));
}

/**
 * Whether a candidate has the item's first key, but may be of another record all the same: one of the other keys is gone,
 * and either another record has it now or the page does not show that the first is the record's name.
 */
export function hasSplitKeys(node: TreeNode, item: Item, others: TreeNode[]): boolean {
  const found = keysAround(node, item);
  const missing = item.keys.filter((key) => !found.includes(key));
  if (!missing.length || found[0] !== item.keys[0]) return false;
  const record = namedRecordOf(node);
  const identity = record && identityOf(record);
  const isFirst = (key: Key): boolean => essenceOf(masked(node.tree, key.text)).includes(essenceOf(found[0]));
  // Beside a code or a row header, every other cell is a value and no key.
  if (record && roleOf(record) === 'row' && identity?.certainty === 'marked' && isFirst(identity.keys[0])) return false;
  if (others.some((other) => missing.includes(keysAround(other, item)[0]))) return true;
  return Boolean(identity?.keys.some(isFirst) && (identity.certainty === 'doubtful' || !isFirst(identity.keys[0])));
}
