/** A fact by which an element can be told from others, with a cost that ranks it. */
import { ATTRIBUTES, type Attribute, primaryValue } from '../plan/attributes.js';
import { type Filter, type NodeTest, stateFilter } from '../syntax/ast.js';
import { normalize } from '../syntax/text.js';
import { isHidden } from '../tree/hidden.js';
import { hasRole } from '../tree/levels.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import { COSTS } from './costs.js';

/** Why a clue may not last. */
export type Weakness = 'volatile' | 'state' | 'value' | 'unnamed' | 'css';

export interface Clue {
  /** The element itself, or one of its ancestors. */
  node: TreeNode;
  filters: Filter[];
  cost: number;
  /** What it speaks of. The wordings of one text share it. */
  topic: string;
  /** The descendant by which the node is known. The filter is then a `:has()` of it. */
  part?: NodeTest;
  /** Whether that part is a child, so that the path can go through it with `parent`. */
  isThrough?: boolean;
  /** Whether the element must be a child of this ancestor, or of the scope if the node is the element. */
  isParent?: boolean;
  /** Whether it says which record the element belongs to. */
  isKey?: boolean;
  weakness?: Weakness;
}

export const testFor = (node: TreeNode, filters: Filter[]): NodeTest => ({
  // Whatever finds a role-less element does so without naming a role.
  ...(hasRole(node) || !filters.length ? { role: roleOf(node) } : {}),
  filters: isHidden(node) ? [...filters, stateFilter('include-hidden')] : filters,
});

export const textOf = (node: TreeNode, attribute: string): string =>
  normalize(String(primaryValue(ATTRIBUTES.get(attribute) as Attribute, node) ?? ''));

export const bare = (node: TreeNode, cost: number): Clue => ({ node, filters: [], cost, topic: roleOf(node) });

/** The same clues, as ones that will not last. */
export const weakened = (clues: Clue[], weakness: 'volatile' | 'value'): Clue[] =>
  clues.map((clue) => (clue.weakness ? clue : { ...clue, weakness, cost: clue.cost + COSTS[weakness] }));
