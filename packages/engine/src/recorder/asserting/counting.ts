/** Selectors for all the things of a kind in a list. */
import { recordOf } from '../../meaning/records.js';
import { ITEM_ROLES } from '../../meaning/roles.js';
import { isBuiltLike } from '../../meaning/shape.js';
import { isWritten, lastingClassesOf } from '../../meaning/written-names.js';
import { withWarnings } from '../../suggest/warning-kinds.js';
import { ANY_DEPTH, type Filter, type Step, textFilter } from '../../syntax/ast.js';
import { print } from '../../syntax/print.js';
import { isHidden } from '../../tree/hidden.js';
import { ancestorsOf, hasRole } from '../../tree/levels.js';
import { roleOf } from '../../tree/role/role.js';
import { above, below } from '../../tree/structure.js';
import type { TreeNode } from '../../tree/tree.js';
import type { Choice } from '../messages.js';
import { isFragile } from '../watching/current-paths.js';
import type { Paths } from '../watching/paths.js';

/** How many levels around a list are tried as its scope. */
const MAX_SCOPES = 3;

export function peersOf(node: TreeNode): TreeNode[] {
  const list = above(node);
  return list
    ? below(list).filter((other) => other === node || (!isHidden(other) && isBuiltLike(node, other)))
    : [node];
}

/** The thing that a person counts by pointing at it or at a part of it. */
export function countedThing(node: TreeNode): TreeNode | undefined {
  const record = recordOf(node);
  for (let each: TreeNode | null = node; each; each = above(each))
    if (each === record || ITEM_ROLES.has(roleOf(each))) return each;
  for (let each: TreeNode | null = node; each; each = above(each)) if (peersOf(each).length > 1) return each;
  return undefined;
}

const scopesOf = (paths: Paths, levels: TreeNode[]): Choice[] =>
  levels.slice(0, MAX_SCOPES).flatMap(({ element }) => paths.best(element, { ownText: false, prefer: ['path'] }));

/** The children of a holder that have this role. The first sound selector ends the search. */
export function byRole(paths: Paths, holder: Element, role: string, count: number): Choice[] {
  const node = paths.engine.node(holder);
  const choices: Choice[] = [];
  for (const [index, level] of [node, ...ancestorsOf(node)].entries()) {
    const [scope] = scopesOf(paths, [level]);
    const down = scope?.selector.startsWith('@') ? (index ? '.*.' : '.') : index ? ' ' : ' > ';
    const selector = scope && scope.selector + down + role;
    if (!selector || paths.select(selector).length !== count) continue;
    if (!isFragile(scope)) return [{ ...scope, selector }, ...choices];
    choices.push({ ...scope, selector });
  }
  return choices;
}

function cssFor(node: TreeNode): string {
  const [id, [name]] = [node.attribute('id'), lastingClassesOf(node)];
  return id && isWritten(id) && peersOf(node).length === 1 ? `#${id}` : name ? `.${name}` : node.element.localName;
}

/** Things that have no role, by their test id or else by their markup. */
export function byMarkup(paths: Paths, things: TreeNode[]): Choice[] {
  const [first] = things;
  const { planner } = paths.engine;
  const testId = first.attribute('data-testid');
  const list = above(first) as TreeNode;
  const styles = [cssFor(first), `${cssFor(list)} > ${cssFor(first)}`];
  const filters: Filter[] = [
    ...(testId ? [textFilter('testid', testId)] : []),
    ...styles.map((selector): Filter => ({ kind: 'css', selector })),
  ];
  const scopes = scopesOf(
    paths,
    ancestorsOf(first).filter((each) => hasRole(each) && each !== first.tree.top),
  );
  const starts = [
    ...scopes.filter((each) => !isFragile(each)).map(({ selector }) => planner.parse(selector)),
    undefined,
  ];
  return filters.flatMap((filter) => {
    const last: Step = { kind: 'children', filters: [filter] };
    const selector = starts
      .map((start) => print({ kind: 'path', steps: [...(start?.kind === 'path' ? start.steps : []), ANY_DEPTH, last] }))
      .find((each) => {
        const found = paths.select(each);
        return found.length === things.length && found.every((element, index) => element === things[index].element);
      });
    const warnings = withWarnings(filter.kind === 'css' ? [{ kind: 'css', remedy: 'testid', role: 'generic' }] : []);
    return selector ? [{ type: 'path' as const, selector, alternatives: [], ...warnings }] : [];
  });
}
