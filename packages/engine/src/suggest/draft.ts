/** Writes a set of clues down, in either syntax. */
import {
  ANY_DEPTH,
  type Chain,
  type Filter,
  type NodeTest,
  type Path,
  type Selector,
  type Step,
} from '../syntax/ast.js';
import { above } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { type Clue, testFor } from './clue.js';

/** An element's identity, and then what sets it apart. */
export type Draft = [identity: Clue, ...others: Clue[]];

export const costOf = (draft: Clue[]): number => draft.reduce((sum, { cost }) => sum + cost, 0);

export const filtersOn = (node: TreeNode, draft: Clue[]): Clue['filters'] =>
  draft.filter((clue) => clue.node === node).flatMap(({ filters }) => filters);

/** A clue that asks for the role `generic` has it written at the head of the step. */
export function testIn(node: TreeNode, filters: Filter[]): NodeTest {
  const others = filters.filter((filter) => filter.kind !== 'attribute' || filter.name !== 'role');
  return { ...(others.length < filters.length && { role: 'generic' }), ...testFor(node, others) };
}

/** The nodes that the draft speaks of, from the outermost to the element. */
function nodesOf(draft: Draft): TreeNode[] {
  const mentioned = new Set(draft.map(({ node }) => node));
  const nodes: TreeNode[] = [];
  for (let node: TreeNode | null = draft[0].node; node && nodes.length < mentioned.size; node = above(node)) {
    if (mentioned.has(node)) nodes.unshift(node);
  }
  return nodes;
}

const isChild = (node: TreeNode, draft: Draft): boolean =>
  node === draft[0].node && draft.some((clue) => clue.isParent);

/** With `throughParts`, a record that is known by one child, as a row by a cell, is reached from that child. */
export function asPath(draft: Draft, throughParts = false): Path {
  const steps = nodesOf(draft).flatMap((node): Step[] => {
    const clues = draft.filter((clue) => clue.node === node && clue.filters.length);
    const through = throughParts && clues.length === 1 && clues[0].isThrough && clues[0].parts?.[0];
    if (through)
      return [ANY_DEPTH, { kind: 'children', ...through }, { kind: 'parent', filters: testFor(node, []).filters }];
    const step: Step = { kind: 'children', ...testIn(node, filtersOn(node, draft)) };
    return isChild(node, draft) ? [step] : [ANY_DEPTH, step];
  });
  return { kind: 'path', steps };
}

export function asRoleSelector(draft: Draft): Selector {
  const chain: Chain = nodesOf(draft).map((node) => ({
    combinator: isChild(node, draft) ? '>' : ' ',
    ...testIn(node, filtersOn(node, draft)),
  }));
  return { kind: 'list', chains: [chain] };
}
