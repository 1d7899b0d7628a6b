/** Whether a bare number counts something, or names one of a series such as pages, days or keys. */

import { flatParent } from '../tree/flat-tree.js';
import { ancestorsOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import { currentOf } from '../tree/states.js';
import { below } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { isDay } from './calendar.js';
import { allUnder, someUnder } from './descendants.js';
import { identityOf, namedRecordOf } from './identity.js';
import { isControl } from './look-alikes.js';
import { CHOICE_ROLES } from './roles.js';
import { keyRank } from './tables.js';
import { cellAround } from './values.js';
import { isGenerated } from './written-names.js';

/** The other numbers of a series stand at most this many boxes away. */
const MAX_DEPTH = 3;
const BARE_NUMBER = /^\d+(?:[.,]\d+)*[kKM+]?$/;
const YEAR = /^(19|20)\d\d$/;

function holdsSeries(box: TreeNode): boolean {
  const numbers = allUnder(box, (node) => visibleText(node) !== '' && (isControl(node) || !below(node).length)).map(
    (node) => Number(visibleText(node)),
  );
  return numbers.some((number, at) => number > 0 && numbers[at + 1] === number + 1);
}

export function isCounter(node: TreeNode, text: string): boolean {
  if (!BARE_NUMBER.test(text) || YEAR.test(text) || CHOICE_ROLES.has(roleOf(node))) return false;
  const cell = cellAround(node);
  if (cell && (isDay(cell) || keyRank(cell) !== null || roleOf(cell) === 'columnheader')) return false;
  let box: TreeNode | null = node;
  for (let depth = 0; box && depth <= MAX_DEPTH; depth++, box = flatParent(box)) {
    if (currentOf(box) !== 'false' || holdsSeries(box)) return false;
  }
  return true;
}

/** A name that is all data, such as a hash, has a form that lasts. This is a regular expression for it. */
export function formOfData(node: TreeNode, text: string): string | undefined {
  if (/^[\da-f]{7,64}$/.test(text) && isGenerated(text) && /[a-f]/.test(text)) return '^[0-9a-f]{7,}$';
  const record = /^#?\d+$/.test(text) && namedRecordOf(node);
  if (!record || identityOf(record)?.keys[0].text === text) return undefined;
  return text.startsWith('#') ? '^#\\d+$' : isCounter(node, text) ? '^\\d+$' : undefined;
}

/** "Go to page 2" is "Page 2" once it is the current one, and shows "2" all along. */
export function isPageNumber(target: TreeNode): boolean {
  const number = visibleText(target);
  if (!/^\d+$/.test(number) || !nameOf(target).endsWith(` ${number}`)) return false;
  const isCurrent = (node: TreeNode): boolean => currentOf(node) !== 'false' && /^\d+$/.test(visibleText(node));
  return ancestorsOf(target)
    .slice(0, 2)
    .some((box) => someUnder(box, isCurrent));
}

/** A count, a serial number or a hash, with no word beside it. */
export function showsFigure(target: TreeNode): boolean {
  const text = nameOf(target) || visibleText(target);
  return isCounter(target, text) || formOfData(target, text) !== undefined;
}
