/** Moves from a set of nodes to the next. Every set is in tree order, without duplicates. */
import type { CustomStep, Move, Run } from '../plan/plan.js';
import { getRootNode, isElement } from '../tree/dom.js';
import { hasRole, membersOf, parentOf } from '../tree/levels.js';
import { relatedTo } from '../tree/relations.js';
import { above, inTreeOrder } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { descendants } from './gather.js';
import { siblingsAfter } from './siblings.js';

const ALL = Number.POSITIVE_INFINITY;

function atPosition(matches: TreeNode[], position: Move['position']): TreeNode[] {
  if (position === undefined) return matches;
  return position === 'last' ? matches.slice(-1) : matches.slice(position, position + 1);
}

/** Each context's match at the position, where the contexts may nest. */
function atPositionUnder(contexts: readonly TreeNode[], matches: TreeNode[], { axis, position }: Move): TreeNode[] {
  const counts = new Map(contexts.map((context) => [context, 0]));
  const nearest = new Map<TreeNode, TreeNode | null>();
  const contextAt = (start: TreeNode | null): TreeNode | null => {
    const climbed: TreeNode[] = [];
    let node = start;
    for (; node && !counts.has(node) && !nearest.has(node); node = above(node)) climbed.push(node);
    const context = node && (counts.has(node) ? node : (nearest.get(node) ?? null));
    for (const passed of climbed) nearest.set(passed, context);
    return context;
  };
  const wanted = position === 'last' ? 0 : (position as number);
  const chosen = new Set<TreeNode>();
  for (const match of position === 'last' ? [...matches].reverse() : matches) {
    for (
      let context = contextAt(axis === 'subtree' ? match : above(match));
      context;
      context = contextAt(above(context))
    ) {
      const count = counts.get(context) as number;
      // An outer context has counted all that an inner one has.
      if (count > wanted) break;
      if (count === wanted) chosen.add(match);
      counts.set(context, count + 1);
    }
  }
  return matches.filter((match) => chosen.has(match));
}

function downwards(contexts: readonly TreeNode[], move: Move, run: Run, needed: number): TreeNode[] {
  const { axis, test, position } = move;
  const accepts = (node: TreeNode): boolean => test.passes(node, run);
  const isSingle = contexts.length === 1;
  const limit = position === undefined ? needed : isSingle && position !== 'last' ? position + 1 : ALL;
  let matches = descendants({ contexts, roles: test.roles, skips: test.skips, accepts, limit });
  if (axis === 'subtree')
    matches = isSingle
      ? [...contexts.filter(accepts), ...matches]
      : inTreeOrder([...contexts.filter(accepts), ...matches]);
  return position === undefined || isSingle ? atPosition(matches, position) : atPositionUnder(contexts, matches, move);
}

function children(contexts: readonly TreeNode[], { test, position }: Move, run: Run): TreeNode[] {
  const lists: TreeNode[][] = [];
  const covered = new Set<TreeNode>();
  for (const context of contexts) {
    // A wrapper's children are among those of any context that it is a member of.
    if (covered.has(context)) continue;
    const { nodes } = membersOf(context);
    if (position === undefined && contexts.length > 1) for (const node of nodes) if (!hasRole(node)) covered.add(node);
    const matches = atPosition(
      nodes.filter((node) => test.passes(node, run)),
      position,
    );
    if (matches.length) lists.push(matches);
  }
  return lists.length === 1 ? lists[0] : inTreeOrder(lists.flat());
}

/** What a registered combinator returns, less anything outside this tree. */
function customTargets(context: TreeNode, step: CustomStep): TreeNode[] {
  const { tree } = context;
  const inTree = (element: Element | null): boolean =>
    Boolean(element && isElement(element) && getRootNode(element, { composed: true }) === tree.root);
  return [...(step(context.element) ?? [])].filter(inTree).map((element) => tree.node(element));
}

/** Only the first `needed` matches are sure to be returned. */
export function advance(contexts: readonly TreeNode[], move: Move, run: Run, needed = ALL): TreeNode[] {
  const { axis, test, position } = move;
  const passing = (nodes: readonly (TreeNode | null)[]): TreeNode[] =>
    inTreeOrder([...new Set(nodes)].filter((node): node is TreeNode => node !== null && test.passes(node, run)));
  switch (axis) {
    case 'self':
      return passing(contexts);
    case 'child':
      return children(contexts, move, run);
    case 'descendant':
    case 'subtree':
      return downwards(contexts, move, run, needed);
    case 'parent':
      return typeof position === 'number' && position > 0 ? [] : passing(contexts.map(parentOf));
    case 'controls':
    case 'errormessage':
      return inTreeOrder(contexts.flatMap((context) => atPosition(passing(relatedTo(context, axis)), position)));
    case 'next':
    case 'following':
      return passing(siblingsAfter(contexts, axis === 'next'));
    default:
      return passing(contexts.flatMap((context) => customTargets(context, axis)));
  }
}
