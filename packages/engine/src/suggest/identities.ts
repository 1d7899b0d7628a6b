/** What an element itself is called. Every suggestion starts from one of these. */
import { CELL_ROLES, CONTROL_ROLES } from '../aria/roles.js';
import { hasRole } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import { type Clue, COSTS, hasWord, PROSE_ROLES, type Saying, textOf } from './clue.js';

/** A cell by its column and row. */
function place(cell: TreeNode, saying: Saying): Clue[] {
  const [[column], [row]] = ['column', 'row'].map((attribute) => saying(cell, attribute, 0));
  const isLabelled = column && row && !column.weakness && !row.weakness && hasWord(textOf(cell, 'row'));
  if (!isLabelled || textOf(cell, 'row') === nameOf(cell)) return [];
  return [{ node: cell, filters: [...column.filters, ...row.filters], cost: 1.5 + column.cost + row.cost }];
}

/** Cheapest first. */
export function identitiesOf(target: TreeNode, saying: Saying): Clue[] {
  const role = roleOf(target);
  const name = nameOf(target);
  const places = place(target, saying);
  // A row is named by all that it holds, and a cell of figures by a value.
  const nameCost = role === 'row' ? 3 : CELL_ROLES.has(role) && !hasWord(name) && places.length ? 2.5 : 0;
  const textChanges = /^(textbox|searchbox|combobox|listbox|status|alert|log|timer)$/.test(role);
  const others = ['placeholder', 'description', 'title', ...(textChanges ? [] : ['text'])];
  const identities = [
    ...saying(target, 'name', nameCost),
    ...(name ? [] : others.flatMap((attribute, index) => saying(target, attribute, 1.7 + index * 0.1))),
    ...places,
    ...saying(target, 'testid', COSTS.testid).slice(-1),
  ];
  if (hasRole(target)) {
    // Any control that is added later would match a bare role too.
    const needsName = Boolean(name) || CONTROL_ROLES.has(role) || PROSE_ROLES.has(role) || role === 'img';
    const isWeak = needsName && role !== 'row';
    const cost = isWeak ? COSTS.unnamed : role === 'row' ? 0.5 : 0.1;
    identities.push({ node: target, filters: [], cost, weakness: isWeak ? 'unnamed' : undefined });
  }
  return identities.sort((a, b) => a.cost - b.cost);
}
