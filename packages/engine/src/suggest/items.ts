/** The row, card or list item that an element belongs to, by what that says. */

import type { Piece } from '../meaning/changing.js';
import { cellsOf } from '../meaning/peers.js';
import { CARD_ROLES, CONTAINER_ROLES, PANEL_ROLES, TITLE_ROLES } from '../meaning/roles.js';
import { isChip, isStatusWord } from '../meaning/status.js';
import { keyCellsOf, keyRank } from '../meaning/tables.js';
import { hasWord } from '../meaning/text/pattern.js';
import { isHidden } from '../tree/hidden.js';
import { parentOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { piecesIn } from '../tree/nearby.js';
import { roleOf } from '../tree/role/role.js';
import { contains, walk } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { type Clue, testFor, weakened } from './clue.js';
import { COSTS, STEP } from './costs.js';
import type { Subject } from './subject.js';

/** How many ancestors, or parts of one item, are worth trying. */
export const FEW = 4;

const MAX_ITEM_ELEMENTS = 200;

/** The item, for each wording of its part. */
const having = (item: TreeNode, part: TreeNode, clues: Clue[]): Clue[] =>
  clues.map((clue) => {
    const test = testFor(part, clue.filters);
    return {
      ...clue,
      node: item,
      filters: [{ kind: 'has', chains: [[{ combinator: ' ', ...test }]] }],
      part: test,
      isThrough: roleOf(item) === 'row' && parentOf(part) === item,
      isKey: !clue.weakness,
    };
  });

function byCells(row: TreeNode, cost: number, { texts, target }: Subject): Clue[] {
  const others = (cells: TreeNode[]): TreeNode[] =>
    cells.filter((cell) => cell !== target && nameOf(cell)).slice(0, FEW);
  const cluesOf = (cell: TreeNode, index: number): Clue[] => texts.clues(cell, 'name', cost + index * STEP);
  return [
    ...others(keyCellsOf(row)).flatMap((cell, index) => having(row, cell, cluesOf(cell, index))),
    ...others(cellsOf(row).filter((cell) => keyRank(cell) === null)).flatMap((cell, index) =>
      having(row, cell, weakened(cluesOf(cell, index), 'value')),
    ),
  ];
}

/** A card by its heading, links and pictures. */
function byParts(item: TreeNode, cost: number, { texts, target, ancestors }: Subject): Clue[] {
  const rank = (node: TreeNode): number => TITLE_ROLES.indexOf(roleOf(node));
  const parts: TreeNode[] = [];
  let budget = MAX_ITEM_ELEMENTS;
  walk(item, (node) => {
    const isOther = rank(node) >= 0 && node !== target && !ancestors.includes(node);
    if (isOther && isHidden(node) === isHidden(item) && nameOf(node)) parts.push(node);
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
    isChip(node, target) || (roleOf(node) === 'button' && !visibleText(node));
  return parts
    .map((node, index) => ({ node, extra: extraOf(node, index) }))
    .sort((a, b) => a.extra - b.extra)
    .slice(0, FEW)
    .flatMap(({ node, extra }) => {
      const clues = texts.clues(node, 'name', cost + extra);
      return having(item, node, isPassing(node) ? weakened(clues, 'value') : clues);
    });
}

export function items(subject: Subject): Clue[] {
  const { target, ancestors, cell, isInCalendar } = subject;
  return [target, ...ancestors]
    .filter((node) => CONTAINER_ROLES.has(roleOf(node)) && !(isInCalendar && cell && node === parentOf(cell)))
    .slice(0, 2)
    .flatMap((item, index) => {
      const clues = (roleOf(item) === 'row' ? byCells : byParts)(item, COSTS.item + index * COSTS.outerItem, subject);
      return index ? clues.map((clue) => ({ ...clue, isKey: false })) : clues;
    });
}

/** A card by a line of its text, where that is too far from the element to be near it. */
export function itemTexts({ target, ancestors, texts }: Subject): Clue[] {
  const item = ancestors.find((node) => CONTAINER_ROLES.has(roleOf(node)));
  if (!item || !CARD_ROLES.has(roleOf(item))) return [];
  const isTitle = ({ text, holder, control }: Piece): boolean =>
    !control &&
    holder !== item &&
    holder.tag !== 'label' &&
    hasWord(text) &&
    texts.isSteady(holder, text) &&
    !isStatusWord(text) &&
    !isChip(holder, target);
  return (piecesIn(item) ?? [])
    .filter((piece) => isTitle(piece) && !contains(target, piece.holder) && !contains(piece.holder, target))
    .slice(0, 2)
    .flatMap(({ holder }, index) => having(item, holder, texts.clues(holder, 'text', COSTS.itemText + index * STEP)));
}
