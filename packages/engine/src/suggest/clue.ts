/** A fact by which an element can be told from others, with a cost that ranks it. */
import { words } from '../aria/roles.js';
import { ATTRIBUTES, type Attribute, primaryValue } from '../plan/attributes.js';
import { type Filter, type NodeTest, stateFilter } from '../syntax/ast.js';
import { normalize } from '../syntax/text.js';
import type { Variables } from '../syntax/variables.js';
import { isHidden } from '../tree/hidden.js';
import { hasRole } from '../tree/levels.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import { changingPart } from './changing.js';
import { wordings } from './wording.js';

export interface Clue {
  /** The element itself, or one of its ancestors. */
  node: TreeNode;
  filters: Filter[];
  cost: number;
  /** The child by which the ancestor is known, when the path can go through it with `parent`. */
  through?: NodeTest;
  weakness?: 'volatile' | 'unnamed';
}

export const COSTS = {
  scope: 1,
  column: 1.9,
  item: 2,
  description: 2.8,
  heading: 3,
  near: 4,
  text: 4.5,
  url: 5,
  testid: 6.5,
  unnamed: 7.5,
};

export const PROSE_ROLES = words('paragraph listitem definition term blockquote cell gridcell caption heading');

export const testFor = (node: TreeNode, filters: Filter[]): NodeTest => ({
  // Whatever finds a role-less element does so without naming a role.
  ...(hasRole(node) || !filters.length ? { role: roleOf(node) } : {}),
  filters: isHidden(node) ? [...filters, stateFilter('include-hidden')] : filters,
});

export const textOf = (node: TreeNode, attribute: string): string =>
  normalize(String(primaryValue(ATTRIBUTES.get(attribute) as Attribute, node) ?? ''));

export const hasWord = (text: string): boolean => /\p{L}/u.test(text);

/** The clues that ask for one text of a node, best first. */
export type Saying = (node: TreeNode, attribute: string, cost: number, text?: string) => Clue[];

export const sayingWith =
  (variables: Variables): Saying =>
  (node, attribute, cost, text = textOf(node, attribute)) =>
    wordings(attribute, text, variables, attribute === 'name' ? changingPart(node) : undefined).map((wording) => {
      // An amount or a time is what a choice such as "3 stars" or "10:30" is, and not its state.
      const isChoice = wording.isVolatile && attribute === 'name' && /option|^(menuitem)?radio$/.test(roleOf(node));
      return {
        node,
        filters: [wording.filter],
        cost: cost + (isChoice ? 1 : wording.cost),
        weakness: wording.isVolatile && !isChoice ? 'volatile' : undefined,
      };
    });
