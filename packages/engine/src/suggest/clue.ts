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
  /** The page's text that it asks for. */
  text?: string;
  /** The descendants by which the node is known. It has a `:has()` filter for each. */
  parts?: NodeTest[];
  /** Whether it asks for the parts as its children. */
  hasChildParts?: boolean;
  /** Whether its one part is a child, so that the path can go through it with `parent`. */
  isThrough?: boolean;
  /** Whether the element must be a child of this ancestor, or of the scope if the node is the element. */
  isParent?: boolean;
  /** Whether it says which record the element belongs to. */
  isKey?: boolean;
  /** Whether it holds for the neighbouring records too, even if it says this one's name. */
  isShared?: boolean;
  weakness?: Weakness;
}

/** How many ancestors, or parts of one container, are worth trying. */
export const FEW = 4;

export const testFor = (node: TreeNode, filters: Filter[]): NodeTest => ({
  // Whatever finds a role-less element does so without naming a role.
  ...(hasRole(node) || !filters.length ? { role: roleOf(node) } : {}),
  filters: isHidden(node) ? [...filters, stateFilter('include-hidden')] : filters,
});

export const textOf = (node: TreeNode, attribute: string): string =>
  normalize(String(primaryValue(ATTRIBUTES.get(attribute) as Attribute, node) ?? ''));

export const bare = (node: TreeNode, cost: number): Clue => ({ node, filters: [], cost, topic: roleOf(node) });

/** The same clues, as ones that will not last. */
export const weakened = (clues: Clue[], weakness: 'volatile' | 'value', extra = COSTS[weakness]): Clue[] =>
  clues.map((clue) => (clue.weakness ? clue : { ...clue, weakness, cost: clue.cost + extra }));

/** The same clues, as ones that name a record by a text that may turn out to be a value. */
export const doubted = (clues: Clue[]): Clue[] =>
  clues.map((clue) => (clue.weakness ? clue : { ...clue, weakness: 'value', cost: clue.cost + COSTS.doubtfulKey }));
