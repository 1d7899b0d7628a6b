/** The full path from `@document` or the scope, with one step for each level. */
import { CELL_ROLES } from '../aria/roles.js';
import type { Search } from '../evaluate/search.js';
import { isNamedBySubject } from '../meaning/page-subject.js';
import type { Filter, Path, Step } from '../syntax/ast.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import type { Clue } from './clue.js';
import { filtersOn, testIn } from './draft.js';
import { withPosition } from './last-resort.js';
import type { Subject } from './subject.js';
import type { Trial } from './trial.js';

/** Nobody reads a longer path, and a selector has a limit on its steps. */
const MAX_LEVELS = 60;

/** From `@document`, unless the search has a narrower scope. */
export const fromScope = ({ scope, tree }: Search, steps: Step[]): Path =>
  scope === tree.top ? { kind: 'path', document: { filters: [] }, steps } : { kind: 'path', steps };

function stableName(node: TreeNode, { texts }: Subject): Filter[] {
  const [clue] = /^row(group)?$/.test(roleOf(node)) || CELL_ROLES.has(roleOf(node)) ? [] : texts.clues(node, 'name', 0);
  return clue && !clue.weakness && !isNamedBySubject(node) ? clue.filters : [];
}

/** The path by names and clues alone, and then with only those positions that it needs. */
export function* absolutePaths(trial: Trial, subject: Subject, clues: Clue[]): Generator<Path> {
  const { search } = trial;
  const { target, ancestors } = subject;
  const levels = [...ancestors.toReversed(), target];
  if (levels.length > MAX_LEVELS) return;
  const steps = levels.map((node): Step => {
    const filters = filtersOn(node, clues);
    const isNamed = node === target || filters.some((filter) => filter.kind === 'attribute' && filter.name === 'name');
    return { kind: 'children', ...testIn(node, isNamed ? filters : [...stableName(node, subject), ...filters]) };
  });
  yield fromScope(search, steps);
  let numbered: Step[] = [];
  steps.forEach((step, index) => {
    numbered = withPosition(search, fromScope(search, [...numbered, step]), levels[index]).steps;
  });
  steps.forEach((step, index) => {
    const plainer = numbered.with(index, step);
    if (trial.judge(fromScope(search, plainer)).isRight) numbered = plainer;
  });
  yield fromScope(search, numbered);
}
