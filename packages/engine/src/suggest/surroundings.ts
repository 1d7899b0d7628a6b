/** What sets an element apart from others that are called the same. */

import { CELL_ROLES } from '../aria/roles.js';
import type { Piece } from '../meaning/changing.js';
import { identityOf, namedRecordOf } from '../meaning/identity.js';
import { isHeadingOfData, isNamedBySubject } from '../meaning/page-subject.js';
import { isOfOtherRecord } from '../meaning/record-texts.js';
import { isRecord } from '../meaning/records.js';
import { ACTION_ROLES, MESSAGE_ROLES, PROSE_ROLES, RECORD_ROLES, SCOPE_ROLES } from '../meaning/roles.js';
import { isChip } from '../meaning/status.js';
import { hasWord } from '../meaning/text/pattern.js';
import { type TextKind, textKindOf } from '../meaning/text-kind.js';
import { isInValue, showsValue } from '../meaning/values.js';
import { nameOf } from '../tree/name/name.js';
import { nearbyTexts, piecesIn } from '../tree/nearby.js';
import { headingsOver } from '../tree/outline.js';
import { referencesOf } from '../tree/references.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { bare, type Clue, FEW, textOf, weakened } from './clue.js';
import { containers } from './containers.js';
import { COSTS, STEP } from './costs.js';
import { datesOf } from './dates.js';
import { address, behaviours, classNames, dateAttribute, fieldName, tagName, testIds, writtenId } from './markup.js';
import { records } from './records.js';
import type { Subject } from './subject.js';
import { MAX_LENGTH } from './wording.js';

/** Ancestors further out than this are not looked at. */
const MAX_DISTANCE = 50;

function scopes({ ancestors, texts, cell }: Subject): Clue[] {
  // A row or cell is named by its content, of which the element is a part.
  const isNamedApart = (node: TreeNode): boolean =>
    !(/^row(group)?$/.test(roleOf(node)) || CELL_ROLES.has(roleOf(node))) ||
    node.has('aria-label') ||
    node.has('aria-labelledby');
  const near = ancestors.slice(0, MAX_DISTANCE);
  const named = near.filter(
    (node) => isNamedApart(node) && nameOf(node) && !isNamedBySubject(node) && !isHeadingOfData(node),
  );
  const unnamed = near.filter(
    (node) => (SCOPE_ROLES.has(roleOf(node)) || roleOf(node) === 'alert') && !named.includes(node),
  );
  const namesRecord = (node: TreeNode): boolean => RECORD_ROLES.has(roleOf(node)) || ACTION_ROLES.has(roleOf(node));
  return [
    ...(cell && near.includes(cell) ? datesOf(cell).map((clue) => ({ ...clue, cost: COSTS.scope })) : []),
    ...named
      .slice(0, FEW)
      .flatMap((node, index) =>
        texts
          .clues(node, 'name', COSTS.scope + index * STEP)
          .map((clue) => ({ ...clue, isKey: namesRecord(node) && !clue.weakness })),
      ),
    ...weakened(
      near.filter(isNamedBySubject).flatMap((node) => texts.clues(node, 'name', COSTS.scope)),
      'value',
    ),
    ...unnamed.slice(0, FEW).map((node, index) => bare(node, COSTS.unnamedScope + (index * STEP) / 2)),
  ];
}

const column = ({ cell, target, texts, isInCalendar }: Subject): Clue[] =>
  cell && cell !== target && !isInCalendar ? texts.clues(cell, 'column', COSTS.column).slice(0, 1) : [];

/** The description of an invalid field is its error, and a tooltip is there only while the pointer is. */
function description({ target, texts }: Subject): Clue[] {
  const isPassing = (node: TreeNode): boolean => MESSAGE_ROLES.has(roleOf(node));
  if (target.attribute('aria-invalid') === 'true' || referencesOf(target, 'aria-describedby').some(isPassing))
    return [];
  // A title that repeats the name changes with it.
  if (textOf(target, 'description') === nameOf(target)) return [];
  return texts.clues(target, 'description', COSTS.description).slice(0, 1);
}

function headings({ target, texts }: Subject): Clue[] {
  return headingsOver(target)
    .slice(0, FEW + 1)
    .flatMap((heading, index) => {
      const name = nameOf(heading);
      if (isOfOtherRecord(heading, target)) return [];
      const cost = COSTS.heading + index * 1.5 * STEP + (hasWord(name) ? 0 : COSTS.figureAsHeading);
      const clues = texts.clues(target, index ? 'section' : 'heading', cost, name);
      // Nobody reads more than the first words of a long heading.
      const readable = name.length > MAX_LENGTH ? clues.slice(0, 1) : clues;
      return isHeadingOfData(heading) ? weakened(readable, 'value') : readable;
    });
}

/** A picture often leads to the same place as the link beside it, under the same name. */
function shownName({ target, texts }: Subject): Clue[] {
  const isShown = roleOf(target) === 'link' && visibleText(target) === nameOf(target) && !showsValue(target);
  return isShown && texts.isSteady(target, nameOf(target)) && hasWord(nameOf(target))
    ? texts.clues(target, 'text', COSTS.shownName).slice(0, 1)
    : [];
}

function near({ target, boxes, ancestors, texts, isInCalendar }: Subject): Clue[] {
  // The words beside a link in a sentence are scraps such as ", and". Its paragraph is known by its opening.
  if (isInCalendar || (roleOf(target) === 'link' && ancestors.some((node) => roleOf(node) === 'paragraph'))) return [];
  // What is near a row or an item is another one.
  if (RECORD_ROLES.has(roleOf(target)) || CELL_ROLES.has(roleOf(target))) return [];
  const record = namedRecordOf(target);
  const pieceWith = (text: string): Piece | undefined => {
    for (const box of boxes.slice(0, MAX_DISTANCE)) {
      const found = piecesIn(box)?.find((piece) => piece.text === text && !contains(target, piece.holder));
      if (found) return found;
    }
    return undefined;
  };
  const kindOf = ({ text, holder, control }: Piece): TextKind => {
    // The chip that the element is part of is its label.
    if (isChip(holder) && !isChip(holder, target)) return 'identity';
    const kind = textKindOf(holder, text);
    return kind === 'label' && record && control && roleOf(control) === 'link' ? 'value' : kind;
  };
  return [...new Set(nearbyTexts(target))]
    .filter((text) => !/^[,.:;)]/.test(text) && text !== nameOf(target))
    .flatMap((text) => pieceWith(text) ?? [])
    .filter(({ holder }) => !isOfOtherRecord(holder, target))
    .slice(0, 2 * FEW)
    .flatMap((piece, index) => {
      const clues = texts.clues(target, 'near', COSTS.near + (index * STEP) / 5, piece.text);
      const kind = kindOf(piece);
      const isKey = texts.isSteady(target, piece.text) && (!record || kind === 'identity');
      return kind === 'value' ? weakened(clues, 'value') : clues.map((clue) => ({ ...clue, isKey }));
    });
}

function prose({ ancestors, texts, isInCalendar }: Subject): Clue[] {
  return ancestors
    .filter((node) => PROSE_ROLES.has(roleOf(node)) && !isInCalendar)
    .slice(0, 2)
    .flatMap((node, index) => {
      const clues = texts.clues(node, 'text', COSTS.text + index * FEW * STEP).slice(0, 2);
      const isDoubtful = isRecord(node) && identityOf(node)?.certainty === 'doubtful';
      return isInValue(node) || isDoubtful ? weakened(clues, 'value') : clues;
    });
}

function markup({ target, boxes, cell, texts, isInCalendar }: Subject): Clue[] {
  const around = (cluesOf: (node: TreeNode) => Clue[]): Clue[] =>
    boxes.slice(0, MAX_DISTANCE).flatMap(cluesOf).slice(0, FEW);
  return [
    ...around((node) => testIds(node, texts, COSTS.testid)),
    ...around((node) => fieldName(node, texts)),
    ...around((node) => writtenId(node, texts)),
    ...(cell && isInCalendar ? [...new Set([target, cell])].flatMap(dateAttribute) : []),
    ...tagName(target),
    ...classNames(target),
  ];
}

/** No clue of a kind costs less than its floor. */
export type ClueSource = [floor: number, gather: () => Clue[]];

/** Gathered when it is first asked for. */
export function lazySource(floor: number, gather: () => Clue[]): ClueSource {
  let clues: Clue[] | undefined;
  return [floor, () => (clues ??= gather().sort((a, b) => a.cost - b.cost))];
}

/** Cheapest kind first. */
export function surroundingsOf(subject: Subject): ClueSource[] {
  const kind = (floor: number, ...sources: ((subject: Subject) => Clue[])[]): ClueSource =>
    lazySource(floor, () => sources.flatMap((source) => source(subject)));
  return [
    kind(COSTS.scope, scopes, ({ target }) => behaviours(target)),
    kind(COSTS.item, records, containers),
    kind(COSTS.column, column),
    kind(COSTS.description, description),
    kind(COSTS.heading, headings),
    kind(COSTS.near, near, prose),
    kind(COSTS.url, address, shownName, markup),
  ];
}
