/** What is fragile about a suggestion, and what to change in the page. */
import { CELL_ROLES, ROLES_PROHIBITING_NAME } from '../aria/roles.js';
import { PROSE_ROLES } from '../meaning/roles.js';
import type { Selector } from '../syntax/ast.js';
import { isHidden } from '../tree/hidden.js';
import { hasRole } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { isEditingHost } from '../tree/role/conditions.js';
import { roleOf } from '../tree/role/role.js';
import { visibleText } from '../tree/text.js';
import type { Clue } from './clue.js';
import type { Subject } from './subject.js';
import type { Remedy, Warning, WarningKind } from './warning-kinds.js';

export const usesPosition = (selector: Selector): boolean =>
  selector.kind === 'path' && selector.steps.some(({ position }) => position !== undefined);

function remedyWithoutRole({ target }: Subject): Remedy {
  if (isEditingHost(target)) return 'editor-name';
  const view = target.tree.document.defaultView;
  const isPointedAt = target.tree.hasLayout && view?.getComputedStyle(target.element).cursor === 'pointer';
  const isClickable = isPointedAt || target.has('onclick') || target.has('tabindex') || !visibleText(target);
  return isClickable && target.tag !== 'label' ? 'role-and-name' : 'testid';
}

/** What would let a selector tell the element from others. */
function namingRemedy(subject: Subject): Remedy {
  const { target, cell, isInCalendar } = subject;
  const role = roleOf(target);
  if (isInCalendar) return 'dates';
  if (!hasRole(target)) return remedyWithoutRole(subject);
  if (role === 'row' || CELL_ROLES.has(role) || (cell && nameOf(target))) return 'table-headers';
  if (role === 'heading' || PROSE_ROLES.has(role) || ROLES_PROHIBITING_NAME.has(role)) return 'testid-or-group';
  return nameOf(target) ? 'distinct-name' : 'name';
}

export function warningsFor(subject: Subject, selector: Selector, clues: Clue[], isCss: boolean): Warning[] {
  const { target, isInCalendar } = subject;
  const weak = (weakness: Clue['weakness']): boolean => clues.some((clue) => clue.weakness === weakness);
  const fragility = usesPosition(selector) ? 'position' : isCss || weak('css') ? 'css' : weak('unnamed') && 'unnamed';
  const remedies: Partial<Record<WarningKind, Remedy>> = {
    volatile: isInCalendar ? 'dates' : 'steady-label',
    state: 'one-name',
    value: 'record-name',
    hidden: 'show',
  };
  // One warning about a day without a date says it all.
  const textual = isInCalendar && fragility ? [] : (['volatile', 'state', 'value'] as const).filter(weak);
  const kinds = [fragility, ...textual, isHidden(target) && 'hidden'].filter(Boolean) as WarningKind[];
  return kinds.map((kind) => ({ kind, remedy: remedies[kind] ?? namingRemedy(subject), role: roleOf(target) }));
}
