/** What sets an element apart from others that are called the same. */

import { CELL_ROLES } from '../aria/roles.js';
import { namedRecordOf } from '../meaning/identity.js';
import { isHeadingOfData, isNamedBySubject } from '../meaning/page-subject.js';
import { isOfOtherRecord } from '../meaning/record-texts.js';
import { CLICKED_ROLES, MESSAGE_ROLES, RECORD_ROLES, SCOPE_ROLES } from '../meaning/roles.js';
import { hasWord } from '../meaning/text/pattern.js';
import { showsValue } from '../meaning/values.js';
import { nameOf } from '../tree/name/name.js';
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
import { nearTexts, prose } from './nearby-texts.js';
import { outerRecord, ownRecord, recordValues } from './records.js';
import { MAX_DISTANCE, type Subject } from './subject.js';
import { MAX_LENGTH } from './wording.js';

function scopes({ target, ancestors, texts, cell }: Subject): Clue[] {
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
  const namesRecord = (node: TreeNode): boolean =>
    (RECORD_ROLES.has(roleOf(node)) || CLICKED_ROLES.has(roleOf(node))) &&
    contains(node, namedRecordOf(target) ?? node);
  return [
    ...(cell && near.includes(cell) ? datesOf(cell).map((clue) => ({ ...clue, cost: COSTS.scope })) : []),
    ...named
      .slice(0, FEW)
      .flatMap((node, index) =>
        texts
          .clues(node, 'name', COSTS.scope + index * STEP)
          .map((clue) => ({ ...clue, isKey: namesRecord(node) && !clue.weakness })),
      ),
    ...unnamed.slice(0, FEW).map((node, index) => bare(node, COSTS.unnamedScope + (index * STEP) / 2)),
  ];
}

function subjectNames({ ancestors, texts }: Subject): Clue[] {
  const named = ancestors.slice(0, MAX_DISTANCE).filter(isNamedBySubject);
  return weakened(
    named.flatMap((node) => texts.clues(node, 'name', COSTS.scope)),
    'value',
  );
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

/** No clue from a source costs less than its floor. */
export type ClueSource = [floor: number, gather: () => Clue[]];

/** Gathered when it is first asked for. */
export function lazySource(floor: number, gather: () => Clue[]): ClueSource {
  let clues: Clue[] | undefined;
  return [floor, () => (clues ??= gather().sort((a, b) => a.cost - b.cost))];
}

/** Cheapest source first. */
export function surroundingsOf(subject: Subject): ClueSource[] {
  const source = (floor: number, ...makers: ((subject: Subject) => Clue[])[]): ClueSource =>
    lazySource(floor, () => makers.flatMap((make) => make(subject)));
  return [
    source(COSTS.scope, scopes, ({ target }) => behaviours(target)),
    source(COSTS.item, ownRecord, containers),
    source(COSTS.column, column),
    source(COSTS.description, description),
    source(COSTS.heading, headings),
    source(COSTS.item + COSTS.outerItem, outerRecord),
    source(COSTS.near, nearTexts, prose),
    source(COSTS.url, address, shownName, markup, recordValues),
    source(COSTS.value, subjectNames),
  ];
}
