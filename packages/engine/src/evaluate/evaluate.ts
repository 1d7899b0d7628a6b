import type { Counting, Move, Plan, Route, Run } from '../plan/plan.js';
import { isDocument } from '../tree/dom.js';
import { holderOf } from '../tree/levels.js';
import { inTreeOrder } from '../tree/structure.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { isReversible, startsOf } from './backward.js';
import { advance } from './forward.js';
import { underAnyOf } from './gather.js';
import { placesUnder } from './siblings.js';

const ALL = Number.POSITIVE_INFINITY;

function remembered<Key, Value>(cache: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Value;
}

/** Runs plans from one scope, within one call. */
export class Evaluation implements Run {
  readonly scope: TreeNode;
  /** An explanation may look under several elements at once. */
  scopes: TreeNode[];
  /** A query on a document searches the whole page, rather than what is under an element. */
  private readonly isWholePage: boolean;
  private readonly arrivals = new Map<Route, Set<TreeNode>>();
  private readonly starts = new Map<Route, Set<TreeNode>>();
  private readonly places = new Map<Counting, Map<TreeNode, Map<TreeNode, number>>>();

  constructor(
    readonly tree: Tree,
    root: Node,
  ) {
    this.scope = tree.nodeAt(root);
    this.scopes = [this.scope];
    this.isWholePage = isDocument(root);
  }

  /** The matches in tree order. Only the first `needed` are sure to be returned. */
  select(plan: Plan, needed = ALL): TreeNode[] {
    const lists = plan.routes.map((route) => {
      if (route.start === 'open' && !this.isWholePage) return this.follow(this.scopes, route.moves, needed);
      if (route.start !== 'page' || this.isWholePage) return this.arrive(route, needed);
      // A path from `@document` keeps what is under the scope. A chain that names `:scope` has placed itself already.
      const found = this.arrive(route, ALL);
      return plan.kind === 'path' ? found.filter(underAnyOf(this.scopes)) : found;
    });
    const found = lists.length === 1 ? lists[0] : inTreeOrder(lists.flat());
    return found[0] && this.tree.isStandIn(found[0]) ? found.slice(1) : found;
  }

  reaches(route: Route, node: TreeNode): boolean {
    if (route.start === 'open' && route.moves.length === 1) return route.moves[0].test.passes(node, this);
    return remembered(this.arrivals, route, () => new Set(this.arrive(route, ALL))).has(node);
  }

  leaves(route: Route, node: TreeNode): boolean {
    if (!isReversible(route)) return this.follow([node], route.moves, 1).length > 0;
    return remembered(this.starts, route, () => startsOf(route, this)).has(node);
  }

  place(counting: Counting, node: TreeNode): number {
    const holder = holderOf(node);
    if (!holder) return Number(counting.of?.(node, this) ?? true);
    const byHolder = remembered(this.places, counting, () => new Map<TreeNode, Map<TreeNode, number>>());
    return remembered(byHolder, holder, () => placesUnder(holder, counting, this)).get(node) ?? 0;
  }

  /** The root element of a page is no candidate for `*` or a filter alone, but that of a detached tree is. */
  mayStartAtTop({ test }: Move): boolean {
    return test.namesDocument || this.tree.root === this.tree.top.element;
  }

  private arrive({ start, moves }: Route, needed: number): TreeNode[] {
    if (start === 'scope') return this.follow(this.scopes, moves, needed);
    const [first, ...rest] = moves;
    const opening: Move = start === 'open' && this.mayStartAtTop(first) ? { ...first, axis: 'subtree' } : first;
    return this.follow([this.tree.top], [opening, ...rest], needed);
  }

  private follow(contexts: TreeNode[], moves: readonly Move[], needed: number): TreeNode[] {
    let nodes = contexts;
    for (let index = 0; index < moves.length && nodes.length; index++) {
      nodes = advance(nodes, moves[index], this, index === moves.length - 1 ? needed : ALL);
    }
    return nodes;
  }
}
