/** The texts that tell one item from the others. */

import { identityOf } from '../meaning/identity.js';
import { type PageText, textsIn } from '../meaning/page-text.js';
import { masked } from '../meaning/reading.js';
import { isRecord } from '../meaning/records.js';
import { isStatus, isTime } from '../meaning/status.js';
import { keyRank } from '../meaning/tables.js';
import { hasWord } from '../meaning/text/pattern.js';
import { cellAround } from '../meaning/values.js';
import { nearest } from '../tree/memo.js';
import { roleOf } from '../tree/role/role.js';
import { above, contains } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';

const MAX_KEYS = 3;
/** An item is known by its first texts. */
export const MAX_TEXTS = 40;
/** From the most telling text to the least. */
const RANKS = { identity: -1, title: 0, keyCell: 1, other: 2, figure: 3 };

const titleAround = nearest(above, (node) => /^(heading|rowheader)$/.test(roleOf(node)));

function rankOf({ text, holder }: PageText, box: TreeNode, boxCount: number): number {
  const cell = roleOf(box) === 'row' && cellAround(holder);
  // A row's number goes to the next row when this one is deleted.
  const isOrdinal = /^\d+\.?$/.test(text) && Number.parseInt(text, 10) <= boxCount;
  if (!hasWord(text) && (!cell || isOrdinal)) return RANKS.figure;
  const identity = isRecord(box) && identityOf(box);
  if (identity && identity.keys[0].text === text) return RANKS.identity;
  const title = titleAround(holder);
  if (title && contains(box, title)) return RANKS.title;
  return cell && keyRank(cell) !== null ? RANKS.keyCell : RANKS.other;
}

/** The pieces that the fewest boxes hold, unless all do. */
function rarest(pieces: PageText[], boxes: Set<TreeNode>, read: (piece: PageText) => string): PageText[] {
  const counts = new Map<string, number>();
  for (const box of boxes) {
    for (const text of new Set(textsIn(box, MAX_TEXTS).map(read))) counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  const countOf = (piece: PageText): number => counts.get(read(piece)) ?? 1;
  const least = Math.min(...pieces.map(countOf));
  if (least > 1 && least >= boxes.size) return [];
  return pieces.filter((piece) => countOf(piece) === least).map((piece) => ({ ...piece, text: read(piece) }));
}

/** Of a box's `pieces`, those that tell it from the other `boxes`. A date or a status does only where nothing else does. */
export function keysOf(box: TreeNode, boxes: TreeNode[], pieces: PageText[]): string[] {
  const all = new Set(boxes);
  const read = ({ text }: PageText): string => masked(box.tree, text);
  const lasting = pieces.filter(
    (piece) => /[\p{L}\p{N}]/u.test(read(piece)) && !isStatus(piece) && !isTime(piece.holder),
  );
  let telling = rarest(lasting, all, read);
  if (!telling.length && all.size > 1) telling = rarest(pieces, all, ({ text }) => text);
  const rank = (piece: PageText): number => rankOf(piece, box, all.size);
  const [first, ...rest] = new Set(telling.sort((a, b) => rank(a) - rank(b)).map(({ text }) => text));
  return first ? [first, ...rest.filter((text) => !/\d/.test(text))].slice(0, MAX_KEYS) : [];
}
