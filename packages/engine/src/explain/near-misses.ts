/** A step as it would have to be to select each node that is nearly what it asks for. */
import { canonicalRole, words } from '../aria/roles.js';
import type { Search } from '../evaluate/search.js';
import { type Filter, isRelation, stateFilter } from '../syntax/ast.js';
import { hidingOf } from '../tree/hidden.js';
import { ancestorsOf, hasRole, membersOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import { type Change, COST, change, combined, MAX_COST } from './change.js';
import { hidingReason } from './describe.js';
import { withoutDoubtful } from './doubt.js';
import { identifies, isOwnText, isState, mendState, mendText } from './mend-filter.js';
import { nodesUnder, RECORD_ROLES } from './records.js';
import { deeper, type Miss, type Part, relatedAt } from './trail.js';
import { partialListAround } from './unrendered.js';

/** Roles that are used in the same way, and that an author or a redesign may take for one another. */
const LIKE_ROLES = [
  'button link menuitem',
  'link tab',
  'textbox searchbox combobox spinbutton',
  'checkbox switch menuitemcheckbox',
  'radio menuitemradio',
  'option menuitem',
  'cell gridcell rowheader',
  'table grid treegrid',
  'dialog alertdialog',
].map(words);

function roleChange(asked: string, node: TreeNode): Change<Filter[]> {
  const [from, to] = [canonicalRole(asked), roleOf(node)];
  const reason = `its role is ${to}`;
  return LIKE_ROLES.some((roles) => roles.has(from) && roles.has(to))
    ? change([], COST.likeRole, reason, { kind: 'role', from: asked, to })
    : change([], COST.otherRole, reason);
}

/** Whether the way down to the node leads into a record of the kind that the steps before it have chosen. */
function isInSubrecord(node: TreeNode, contexts: Set<TreeNode>): boolean {
  const ancestors = ancestorsOf(node);
  const at = ancestors.findIndex((ancestor) => contexts.has(ancestor));
  const role = at < 0 ? '' : roleOf(ancestors[at]);
  return RECORD_ROLES.has(role) && ancestors.slice(0, at).some((ancestor) => roleOf(ancestor) === role);
}

/** The part with its filters mended for a node, or nothing where one of them is about something else. */
function filterMender(
  search: Search,
  part: Part,
): (node: TreeNode, hasAskedRole: boolean) => Change<Filter[]>[] | undefined {
  const asText = (filter: Filter): Filter =>
    identifies(filter) && filter.name === 'name' ? { ...filter, name: 'text' } : filter;
  const [tests, textTests] = [part.filters, part.filters.map(asText)].map((filters) =>
    filters.map((filter) => search.tester({ filters: [filter] })),
  );
  return (node, hasAskedRole) => {
    const changes = part.filters.map((filter, index) => {
      if (tests[index](node)) return combined([filter], []);
      if (!identifies(filter)) return isState(filter) ? mendState(filter, node) : undefined;
      const mended = mendText(search, filter, node);
      if (mended || !(part.role || isRelation(part.kind)) || !hasAskedRole || !textTests[index](node)) return mended;
      const reason = nameOf(node) ? 'that is its text, and not its name' : 'that is its text, and it has no name';
      return change([asText(filter)], COST.textForName, reason);
    });
    return changes.every((each) => each !== undefined) ? changes : undefined;
  };
}

export function nearMisses(search: Search, miss: Miss): Change<Part[]>[] {
  const { part, contexts, reach } = miss;
  const isRelated = reach === 'related';
  const hasAskedRole = search.tester({ role: part.role, filters: [] });
  const mendFilters = filterMender(search, part);
  const isNamed = part.filters.some((filter) => identifies(filter) && (isOwnText(filter) || filter.name === 'testid'));
  const admitsHidden = part.filters.some((filter) => filter.kind === 'attribute' && filter.name.endsWith('hidden'));
  const children = new Set(reach === 'children' ? contexts.flatMap((context) => membersOf(context).nodes) : []);
  const starts = new Set(contexts);

  const readings = (isRelated ? relatedAt(miss) : nodesUnder(contexts)).flatMap((node) => {
    const isOtherRole = !hasAskedRole(node);
    if ((isOtherRole && !isNamed) || (!hasRole(node) && !isRelated && (isOtherRole || !isNamed))) return [];
    const changes = mendFilters(node, !isOtherRole);
    if (!changes) return [];
    const { guess } = combined(null, changes);
    const hiding = admitsHidden ? null : hidingOf(node);
    const isDeeper = reach === 'children' && !children.has(node);
    if (isDeeper && isInSubrecord(node, starts)) return [];
    if (isOtherRole) {
      const otherRole = roleChange(part.role as string, node);
      // Another kind of thing, with another text, is another thing.
      if (guess && guess.likeness !== 'marks' && guess.likeness !== 'case' && !otherRole.isSafe) return [];
      changes.push(otherRole);
    }
    const depthReason = `it is deeper, and ${part.kind ? 'a dot' : '">"'} goes to children only`;
    if (isDeeper) changes.push(change([], COST.depth, depthReason, { kind: 'depth' }));
    if (hiding) changes.push(change([stateFilter('include-hidden')], COST.hidden, hidingReason(hiding)));
    if (guess?.likeness === 'typo' && partialListAround(node))
      changes.push(change([], 0, 'but its list has not rendered every row, so the one that you mean may be there too'));
    const filters = changes.flatMap(({ result }) => result);
    const mended = { ...part, role: isOtherRole ? roleOf(node) : part.role, filters };
    const reading = combined(isDeeper ? deeper(mended) : [mended], changes);
    const asksForSomething = mended.role || filters.length > (hiding ? 1 : 0) || !part.filters.length;
    const changesState = part.filters.some((filter, index) => isState(filter) && changes[index].cost > 0);
    return reading.cost > 0 && reading.cost <= MAX_COST && asksForSomething ? [{ ...reading, changesState }] : [];
  });
  return withoutDoubtful(search, part, readings);
}
