/** A step as it would have to be to select each node that is nearly what it asks for. */
import { canonicalRole } from '../aria/roles.js';
import type { Search } from '../evaluate/search.js';
import { isControl } from '../meaning/look-alikes.js';
import { partialListAround } from '../meaning/partial-lists.js';
import { roleLikeness } from '../meaning/role-likeness.js';
import { RECORD_ROLES } from '../meaning/roles.js';
import { type Filter, isRelation, stateFilter } from '../syntax/ast.js';
import { hidingOf } from '../tree/hidden.js';
import { ancestorsOf, hasRole, membersOf } from '../tree/levels.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import { withoutAmbiguous } from './ambiguity.js';
import { type Change, COST, change, combined, MAX_COST } from './change.js';
import { correctState, correctText, identifies, isOwnText, isState, wantedText } from './correct-filter.js';
import { hidingReason } from './describe.js';
import { nameAttributeReason, otherSourceOf } from './other-sources.js';
import { shortlist, withRoleUnder } from './shortlist.js';
import { deeper, type Miss, type Part, relatedAt } from './steps.js';

/** There is none to another kind of control: the Search button is not the Search field. */
function roleChange(asked: string, node: TreeNode): Change<Filter[]> | undefined {
  const found = roleOf(node);
  const likeness = roleLikeness(canonicalRole(asked), node);
  const reason = `its role is ${found}`;
  if (likeness === 'same-use') return change([], COST.likeRole, reason, { kind: 'role', from: asked, to: found });
  return likeness === 'similar' ? change([], COST.otherRole, reason) : undefined;
}

/** Whether the way down to the node leads into a record of the kind that the steps before it have chosen. */
function isInSubrecord(node: TreeNode, contexts: Set<TreeNode>): boolean {
  const ancestors = ancestorsOf(node);
  const at = ancestors.findIndex((ancestor) => contexts.has(ancestor));
  const role = at < 0 ? '' : roleOf(ancestors[at]);
  return RECORD_ROLES.has(role) && ancestors.slice(0, at).some((ancestor) => roleOf(ancestor) === role);
}

type Corrector = (node: TreeNode, hasLikeRole: boolean) => Change<Filter[]> | undefined;

/** Gives the filter as a node would pass it, or nothing where it is about something else. */
function correctorOf(search: Search, filter: Filter, part: Part): Corrector {
  const passes = search.tester({ filters: [filter] });
  if (!identifies(filter))
    return (node) => (passes(node) ? combined([filter], []) : isState(filter) ? correctState(filter, node) : undefined);
  const byOtherSource = otherSourceOf(search, filter);
  const wanted = wantedText(search, filter);
  return (node, hasLikeRole) => {
    if (passes(node)) return combined([filter], []);
    const corrected = correctText(search, filter, node);
    const isAttribute = filter.name === 'name' && node.attribute('name') === wanted;
    if (corrected && isAttribute) corrected.reasons.push(nameAttributeReason(wanted));
    // Without a role, every box around a text would have it.
    const saysWhat = part.role || isRelation(part.kind) || isAttribute;
    return corrected ?? (hasLikeRole && saysWhat ? byOtherSource(node) : undefined);
  };
}

export function nearMisses(search: Search, miss: Miss): Change<Part[]>[] {
  const { part, contexts, reach } = miss;
  const isRelated = reach === 'related';
  const hasAskedRole = search.tester({ role: part.role, filters: [] });
  const correctors = part.filters.map((filter) => correctorOf(search, filter, part));
  const isNamed = part.filters.some((filter) => identifies(filter) && (isOwnText(filter) || filter.name === 'testid'));
  const admitsHidden = part.filters.some((filter) => filter.kind === 'attribute' && filter.name.endsWith('hidden'));
  const children = new Set(reach === 'children' ? contexts.flatMap((context) => membersOf(context).nodes) : []);
  const starts = new Set(contexts);

  const nodes = isRelated
    ? relatedAt(miss)
    : isNamed
      ? shortlist(search, contexts, part.filters, part.role)
      : withRoleUnder(contexts, part.role);
  const candidates = nodes.flatMap((node) => {
    const isOtherRole = !hasAskedRole(node);
    if ((isOtherRole && !isNamed) || (!hasRole(node) && !isRelated && (isOtherRole || !isNamed))) return [];
    const otherRole = isOtherRole ? roleChange(part.role as string, node) : undefined;
    if (isOtherRole && !otherRole) return [];
    const changes = correctors.map((correct) => correct(node, !otherRole || otherRole.isSafe || isControl(node)));
    if (!changes.every((each) => each !== undefined)) return [];
    const { guess } = combined(null, changes);
    // Another kind of thing, with another text, is another thing.
    if (otherRole?.isSafe === false && guess && guess.difference !== 'marks' && guess.difference !== 'case') return [];
    if (otherRole) changes.push(otherRole);
    const hiding = admitsHidden ? null : hidingOf(node);
    const isDeeper = reach === 'children' && !children.has(node);
    if (isDeeper && isInSubrecord(node, starts)) return [];
    const depthReason = `it is deeper, and ${part.kind ? 'a dot' : '">"'} goes to children only`;
    if (isDeeper) changes.push(change([], COST.depth, depthReason, { kind: 'depth' }));
    if (hiding) changes.push(change([stateFilter('include-hidden')], COST.hidden, hidingReason(hiding)));
    if (guess?.difference === 'typo' && partialListAround(node))
      changes.push(change([], 0, 'but its list has not rendered every row, so the one that you mean may be there too'));
    const filters = changes.flatMap(({ result }) => result);
    const corrected = { ...part, role: isOtherRole ? roleOf(node) : part.role, filters };
    const candidate = combined(isDeeper ? deeper(corrected) : [corrected], changes);
    const asksForSomething = corrected.role || filters.length > (hiding ? 1 : 0) || !part.filters.length;
    const changesState = part.filters.some((filter, index) => isState(filter) && changes[index].cost > 0);
    return candidate.cost > 0 && candidate.cost <= MAX_COST && asksForSomething ? [{ ...candidate, changesState }] : [];
  });
  return withoutAmbiguous(search, part, candidates);
}
