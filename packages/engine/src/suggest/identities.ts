/** What an element itself is called. Every suggestion starts from one of these. */
import { CONTROL_ROLES } from '../aria/roles.js';
import { isPartOfDate, spansMonths } from '../meaning/calendar.js';
import { isNamedInPassing } from '../meaning/changing.js';
import { formOfData, isPageNumber, showsFigure } from '../meaning/counters.js';
import { isNamedInDoubt } from '../meaning/identity.js';
import { isControl } from '../meaning/look-alikes.js';
import { isNamedBySubject } from '../meaning/page-subject.js';
import { holdsRecords, recordOf } from '../meaning/records.js';
import { FIELD_ROLES, LIVE_ROLES, PROSE_ROLES } from '../meaning/roles.js';
import { showsOwnCaption, showsValue } from '../meaning/values.js';
import { type Filter, textFilter } from '../syntax/ast.js';
import { hasRole } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { isEditingHost } from '../tree/role/conditions.js';
import { roleOf } from '../tree/role/role.js';
import { levelOf } from '../tree/states.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { bare, type Clue, doubted, weakened } from './clue.js';
import { COSTS, STEP } from './costs.js';
import { datesOf } from './dates.js';
import { address, behaviours, classNames, dateAttribute, fieldName, tagName, testIds, writtenId } from './markup.js';
import type { Subject } from './subject.js';
import { captions, places } from './values.js';

const ANY_TEXT: Filter = { kind: 'attribute', name: 'text', operator: '=' };
const adding = (clue: Clue, ...filters: Filter[]): Clue => ({ ...clue, filters: [...clue.filters, ...filters] });

/** A month or a year over a calendar, or a day that only its number tells from those of the months beside it. */
function showsPassingDate({ target, cell, isInCalendar }: Subject): boolean {
  const text = visibleText(target);
  if (!text || (nameOf(target) || text) !== text) return false;
  if (!cell || !isInCalendar) return isPartOfDate(target);
  const isDated = [cell, target].some((node) => datesOf(node).length || dateAttribute(node).length);
  return /^\d+$/.test(text) && !isDated && spansMonths(cell);
}

function byFormOfName(target: TreeNode): Clue[] {
  const source = isControl(target) && formOfData(target, nameOf(target));
  if (!source) return [];
  const filters: Filter[] = [
    { kind: 'attribute', name: 'name', operator: '=', value: { kind: 'regex', source, flags: '' } },
  ];
  return [{ node: target, filters, cost: COSTS.formOfName, topic: 'form', weakness: 'unnamed' }];
}

/** What a drop-down shows, or what one of several editors holds, tells it from the others better than its position. */
function byContent({ target, texts }: Subject): Clue[] {
  const isOneOfEditors = isEditingHost(target) && recordOf(target) !== null;
  const isDropDown = roleOf(target) === 'combobox' && target.tag !== 'select' && !isEditingHost(target);
  return !nameOf(target) && (isOneOfEditors || isDropDown) ? weakened(texts.clues(target, 'text', 0), 'value') : [];
}

function ownTexts(subject: Subject): Clue[] {
  const { target, texts, isInCalendar } = subject;
  const role = roleOf(target);
  const asValue = (clues: Clue[]): Clue[] => {
    if (showsValue(target) || isNamedBySubject(target)) return weakened(clues, 'value');
    if (showsPassingDate(subject)) return weakened(clues, 'volatile', COSTS.undatedDay);
    if (showsFigure(target)) return weakened(clues, 'volatile');
    return isNamedInDoubt(target) ? doubted(clues) : clues;
  };
  if (nameOf(target) && !isNamedInPassing(target)) {
    if (role === 'row' && !target.has('aria-label'))
      return weakened(texts.clues(target, 'name', COSTS.rowName), 'value');
    if (!isInCalendar && isPageNumber(target))
      return [...texts.clues(target, 'text', 0), ...texts.clues(target, 'name', COSTS.pageName)];
    const names = texts.clues(target, 'name', isInCalendar ? COSTS.dayNumber : 0);
    return isEditingHost(target) ? names : asValue(names);
  }
  const hints = (nameOf(target) ? [] : ['placeholder', 'description', 'title']).flatMap((attribute, index) =>
    texts.clues(target, attribute, COSTS.ownText + index * STEP),
  );
  if (showsOwnCaption(target)) return [...texts.clues(target, 'text', COSTS.scope), ...hints];
  if (FIELD_ROLES.has(role) || isEditingHost(target) || (LIVE_ROLES.has(role) && role !== 'alert')) return hints;
  const shown = texts.clues(target, 'text', COSTS.item);
  const own = shown.length && holdsRecords(target) ? weakened(shown, 'value') : asValue(shown);
  // Without a role, text selects the innermost element. With `generic` it selects the boxes around that too.
  const ofBox = hasRole(target)
    ? []
    : own.map((clue) => adding({ ...clue, cost: clue.cost + STEP }, textFilter('role', 'generic')));
  return [...hints, ...own, ...ofBox];
}

/** The caption alone would select every box up to the next text. */
function captioned(subject: Subject): Clue[] {
  const { target } = subject;
  if (hasRole(target)) return captions(subject);
  return captions(subject).map((clue) =>
    adding(clue, ...(isEditingHost(target) ? behaviours(target)[0].filters : [ANY_TEXT])),
  );
}

/** Any control that is added later would match a bare role too. */
function roleAlone(target: TreeNode): Clue[] {
  const role = roleOf(target);
  if (!hasRole(target))
    return [...tagName(target), ...behaviours(target)].map((clue) => ({
      ...clue,
      cost: COSTS.unnamed,
      weakness: 'unnamed',
    }));
  if (role === 'row') return [bare(target, COSTS.bareRow)];
  const needsName =
    (Boolean(nameOf(target)) && !isNamedBySubject(target)) ||
    CONTROL_ROLES.has(role) ||
    PROSE_ROLES.has(role) ||
    /^(img|iframe)$/.test(role);
  return [needsName ? { ...bare(target, COSTS.unnamed), weakness: 'unnamed' } : bare(target, COSTS.bare)];
}

/** The one without a name among those that have one. Unlike a position, it misses when another such element comes. */
const emptyName = (target: TreeNode): Clue[] =>
  hasRole(target) && !nameOf(target) && (CONTROL_ROLES.has(roleOf(target)) || roleOf(target) === 'columnheader')
    ? [{ ...adding(bare(target, COSTS.emptyName), textFilter('name', '')), weakness: 'unnamed' }]
    : [];

/** A page has one title, whatever it says. */
function title({ target, ownText }: Subject): Clue[] {
  if (ownText || roleOf(target) !== 'heading' || levelOf(target) !== 1) return [];
  const level: Filter = { kind: 'attribute', name: 'level', operator: '=', value: { kind: 'number', value: 1 } };
  return [adding(bare(target, COSTS.scope), level)];
}

/** Another record has another id and another address, so these need no key beside them. */
const asKey = (clue: Clue): Clue => ({ ...clue, isKey: true });

/** Cheapest first. */
export function identitiesOf(subject: Subject): Clue[] {
  const { target, texts, ownText } = subject;
  const dates = ownText ? datesOf(target) : [];
  return [
    ...dates,
    ...ownTexts(subject).filter(({ topic }) => !dates.some((date) => date.topic === topic)),
    ...(showsValue(target) || !ownText || !nameOf(target) ? places(subject) : []),
    ...captioned(subject),
    ...title(subject),
    ...testIds(target, texts, COSTS.testid),
    ...(nameOf(target) && !showsFigure(target) ? [] : address(subject).map(asKey)),
    ...(ownText ? [...byFormOfName(target), ...byContent(subject)] : []),
    ...fieldName(target, texts),
    ...writtenId(target, texts).map(asKey),
    ...roleAlone(target),
    ...classNames(target),
    ...emptyName(target),
  ].sort((a, b) => a.cost - b.cost);
}
