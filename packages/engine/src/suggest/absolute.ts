/** The full path from `@document`, with one step for each level. */
import { CELL_ROLES } from '../aria/roles.js';
import type { Search } from '../evaluate/search.js';
import type { Filter, Path, Step } from '../syntax/ast.js';
import type { Variables } from '../syntax/variables.js';
import { ancestorsOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import { type Clue, testFor } from './clue.js';
import { filtersOn } from './draft.js';
import { withPosition } from './last-resort.js';
import { wordings } from './wording.js';

/** Nobody reads a longer path, and a selector has a limit on its steps. */
const MAX_LEVELS = 60;

export const fromDocument = (steps: Step[]): Path => ({ kind: 'path', document: { filters: [] }, steps });

function stableName(node: TreeNode, variables: Variables): Filter[] {
  const [wording] =
    roleOf(node) === 'row' || CELL_ROLES.has(roleOf(node)) ? [] : wordings('name', nameOf(node), variables);
  return wording && !wording.isVolatile ? [wording.filter] : [];
}

/** The path by names and clues alone, and then with only those positions that it needs. */
export function* absolutePaths(
  search: Search,
  target: TreeNode,
  clues: Clue[],
  variables: Variables,
  selects: (path: Path) => boolean,
): Generator<Path> {
  const levels = [
    ...ancestorsOf(target)
      .filter((node) => node !== node.tree.top)
      .reverse(),
    target,
  ];
  if (levels.length > MAX_LEVELS) return;
  const steps = levels.map((node): Step => {
    const filters = filtersOn(node, clues);
    const isNamed = node === target || filters.some((filter) => filter.kind === 'attribute' && filter.name === 'name');
    return { kind: 'children', ...testFor(node, isNamed ? filters : [...stableName(node, variables), ...filters]) };
  });
  yield fromDocument(steps);
  let numbered: Step[] = [];
  steps.forEach((step, index) => {
    numbered = withPosition(search, fromDocument([...numbered, step]), levels[index]).steps;
  });
  steps.forEach((step, index) => {
    const plainer = numbered.with(index, step);
    if (selects(fromDocument(plainer))) numbered = plainer;
  });
  yield fromDocument(numbered);
}
