import type { Relation } from '../syntax/ast.js';
import type { Tree, TreeNode } from '../tree/tree.js';

/** What the evaluator offers to a plan's closures during one call. */
export interface Run {
  readonly scope: TreeNode;
  /** What `:scope` matches. */
  readonly scopes: readonly TreeNode[];
  /** Whether a route, started from the page or from `:scope`, arrives at the node. */
  reaches(route: Route, node: TreeNode): boolean;
  /** Whether a route that starts at the node arrives anywhere. */
  leaves(route: Route, node: TreeNode): boolean;
  /** The node's one-based place among the siblings that count. */
  place(counting: Counting, node: TreeNode): number;
}

export type Predicate = (node: TreeNode, run: Run) => boolean;

export interface Counting {
  fromEnd: boolean;
  ofType: boolean;
  of?: Predicate;
}

export interface Test {
  /** Every match has one of these roles, so that only their tags need gathering. */
  roles?: ReadonlySet<string>;
  /** Whether the selector spells out `document`, and so means the root element too. */
  namesDocument: boolean;
  /** True only of an element that would not pass. It saves making a node for most candidates. */
  skips?(element: Element, tree: Tree): boolean;
  passes: Predicate;
}

export type CustomStep = (element: Element) => Iterable<Element> | null | undefined;

export type Axis =
  'self' | 'child' | 'descendant' | 'subtree' | 'parent' | 'next' | 'following' | Relation | CustomStep;

/** From a set of nodes to another. `subtree` is a node and its descendants. */
export interface Move {
  axis: Axis;
  test: Test;
  position?: number | 'last';
}

export interface Route {
  /** `open` routes are CSS's: they start anywhere under the scope, or anywhere at all inside a pseudo-class. */
  start: 'scope' | 'page' | 'open';
  moves: readonly Move[];
}

export interface Plan {
  kind: 'path' | 'list';
  routes: readonly Route[];
  /** The arguments of `:css()`, which only a DOM can check. */
  css: readonly string[];
}
