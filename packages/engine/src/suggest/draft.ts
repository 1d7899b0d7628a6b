/** Writes a set of clues down, in either syntax. */
import { ANY_DEPTH, type Chain, type Path, type Selector, type Step } from '../syntax/ast.js';
import { ancestorsOf } from '../tree/levels.js';
import type { TreeNode } from '../tree/tree.js';
import { type Clue, testFor } from './clue.js';

/** An element's identity, and then what sets it apart. */
export type Draft = [identity: Clue, ...others: Clue[]];

export const costOf = (draft: Clue[]): number => draft.reduce((sum, { cost }) => sum + cost, 0);

export const filtersOn = (node: TreeNode, draft: Clue[]): Clue['filters'] =>
  draft.filter((clue) => clue.node === node).flatMap(({ filters }) => filters);

/** The nodes that the draft speaks of, from the outermost to the element. */
function nodesOf(draft: Draft): TreeNode[] {
  const mentioned = new Set(draft.map(({ node }) => node));
  return [
    ...ancestorsOf(draft[0].node)
      .filter((node) => mentioned.has(node))
      .reverse(),
    draft[0].node,
  ];
}

/** With `throughCells`, a row that is known by one cell is reached from that cell. */
export function asPath(draft: Draft, throughCells = false): Path {
  const steps = nodesOf(draft).flatMap((node): Step[] => {
    const clues = draft.filter((clue) => clue.node === node && clue.filters.length);
    const through = throughCells && clues.length === 1 && clues[0].through;
    if (!through) return [ANY_DEPTH, { kind: 'children', ...testFor(node, filtersOn(node, draft)) }];
    return [ANY_DEPTH, { kind: 'children', ...through }, { kind: 'parent', filters: testFor(node, []).filters }];
  });
  return { kind: 'path', steps };
}

export function asRoleSelector(draft: Draft): Selector {
  const chain: Chain = nodesOf(draft).map((node) => ({ combinator: ' ', ...testFor(node, filtersOn(node, draft)) }));
  return { kind: 'list', chains: [chain] };
}
