/** The row, list item or card that an element belongs to, which its namesakes in other items must never stand in for. */

import { labellersOf } from '../meaning/labels.js';
import { controlAround, familyOf, ownBoxOf, twinsOf } from '../meaning/look-alikes.js';
import { type PageText, textCountOf, textsIn } from '../meaning/page-text.js';
import { masked } from '../meaning/reading.js';
import { essenceOf, numbersOf, wordsOf } from '../meaning/text/similarity.js';
import { flatParent } from '../tree/flat-tree.js';
import { memo, nearest } from '../tree/memo.js';
import { roleOf } from '../tree/role/role.js';
import { above, below, contains } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { keysOf, MAX_TEXTS } from './keys.js';
import type { Item } from './traits.js';

const withRole = (roles: RegExp) => nearest(above, (node) => roles.test(roleOf(node)));
const rowAround = withRole(/^row$/);
const entryAround = withRole(/^(listitem|article)$/);

const isOwn = ({ holder }: PageText, node: TreeNode): boolean =>
  [node, ...labellersOf(node)].some((part) => contains(part, holder));

/** A link may be a record's title, but what a button says is the same for any record. */
function isData({ holder }: PageText): boolean {
  const control = controlAround(holder);
  return !control || roleOf(control) !== 'button';
}

export function dataRowOf(node: TreeNode): TreeNode | null {
  const row = rowAround(node);
  return row && !below(row).some((cell) => roleOf(cell) === 'columnheader') ? row : null;
}

/** The box that sets an element apart from its twins, widened until it says something. */
const boxAmongTwins = memo((node): TreeNode => {
  let box = ownBoxOf(node, twinsOf(node));
  for (let outer = flatParent(box); outer && textCountOf(box) === textCountOf(node); outer = flatParent(outer))
    box = outer;
  return box;
});

/** The tags from an element up to its own box. Items made from one template have the same. */
const shapeOf = memo((node): string => {
  const ownBox = ownBoxOf(node, twinsOf(node));
  let shape = ownBox.tag;
  for (let part = node; part !== ownBox; part = flatParent(part) as TreeNode) shape += ` ${part.tag}`;
  return shape;
});

const peersOf = (box: TreeNode): TreeNode[] => below(above(box) ?? box).filter((peer) => roleOf(peer) === roleOf(box));

function itemFrom(kind: Item['kind'], box: TreeNode, boxes: TreeNode[], pieces: PageText[]): Item {
  return { kind, keys: keysOf(box, boxes, pieces), size: textCountOf(box), ...(boxes.length < 2 && { alone: true }) };
}

export function itemOf(node: TreeNode): Item | undefined {
  const row = dataRowOf(node);
  if (row) {
    const pieces = textsIn(row, MAX_TEXTS);
    // A row that is led by a field's label lays out a form.
    if (familyOf(node) === 'field' && pieces[0] && isOwn(pieces[0], node)) return undefined;
    const peers = peersOf(row).filter((peer) => dataRowOf(peer));
    const data = pieces.filter((piece) => isData(piece) || (peers.length > 1 && piece === pieces[0]));
    return itemFrom('record', row, peers, data);
  }
  const entry = entryAround(above(node));
  const alike = twinsOf(node).filter((twin) => shapeOf(twin) === shapeOf(node));
  if (alike.length > 1) {
    const box = boxAmongTwins(node);
    const pieces = textsIn(box, MAX_TEXTS).filter((piece) => !isOwn(piece, node));
    const kind = entry && contains(box, entry) ? 'record' : 'section';
    return itemFrom(kind, box, alike.map(boxAmongTwins), pieces);
  }
  const pieces = entry ? textsIn(entry, MAX_TEXTS).filter(isData) : [];
  const isLedByText = pieces[0] && !isOwn(pieces[0], node) && entryAround(pieces[0].holder) === entry;
  if (!entry || !isLedByText || (controlAround(pieces[0].holder) && roleOf(node) === 'link')) return undefined;
  const others = pieces.filter((piece) => !isOwn(piece, node));
  return itemFrom('record', entry, peersOf(entry), others);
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
