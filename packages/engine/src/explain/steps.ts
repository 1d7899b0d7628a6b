/** A path, or one chain of a role selector, as a list of steps that can be cut short and corrected. */
import type { Search } from '../evaluate/search.js';
import {
  ANY_DEPTH,
  isRelation,
  type Link,
  type NodeTest,
  type Position,
  type Selector,
  type Step,
} from '../syntax/ast.js';
import { printStep, printTest } from '../syntax/print.js';
import { relatedTo } from '../tree/relations.js';
import type { TreeNode } from '../tree/tree.js';

export type Part = NodeTest & { kind?: Step['kind']; combinator?: string; position?: Position };

export interface StepList {
  parts: Part[];
  selector(parts: Part[]): Selector;
}

export function stepListsOf(selector: Selector): StepList[] {
  if (selector.kind === 'path')
    return [{ parts: selector.steps, selector: (parts) => ({ ...selector, steps: parts as Step[] }) }];
  return selector.chains.map((chain) => ({
    parts: chain,
    selector: (parts) => ({ kind: 'list', chains: [parts as Link[]] }),
  }));
}

export const printPart = (part: Part): string => (part.kind ? printStep(part as Step) : printTest(part));

const isStar = (part: Part | undefined): boolean =>
  part?.kind === 'anyDepth' && !part.filters.length && part.position === undefined;

export interface Miss {
  index: number;
  part: Part;
  /** What the steps before it selected. */
  contexts: TreeNode[];
  /** Where the step looks. */
  reach: 'children' | 'descendants' | 'related' | 'elsewhere';
}

function reachOf(parts: Part[], index: number): Miss['reach'] {
  const { kind, combinator } = parts[index];
  if (isRelation(kind)) return 'related';
  if (kind === 'anyDepth' || combinator === ' ' || (kind === 'children' && isStar(parts[index - 1])))
    return 'descendants';
  return kind === 'children' || combinator === '>' ? 'children' : 'elsewhere';
}

function findMiss(search: Search, { parts, selector }: StepList): Miss | undefined {
  const whole = selector(parts);
  const from = whole.kind === 'path' && whole.document ? search.ofWholeTree() : search;
  let contexts = from === search ? from.evaluation.scopes : from.selectParsed(selector([]));
  if (!contexts.length) return undefined;
  for (const [index, part] of parts.entries()) {
    if (isStar(part) && index + 1 < parts.length && !isRelation(parts[index + 1].kind)) continue;
    const found = from.selectParsed(selector(parts.slice(0, index + 1)));
    if (!found.length) return { index, part, contexts, reach: reachOf(parts, index) };
    contexts = found;
  }
  return undefined;
}

const misses = new WeakMap<StepList, { search: Search; miss: Miss | undefined }>();

/** The first step that selects nothing. There is none if `document` or the scope keeps the results out. */
export function firstMiss(search: Search, list: StepList): Miss | undefined {
  if (misses.get(list)?.search !== search) misses.set(list, { search, miss: findMiss(search, list) });
  return misses.get(list)?.miss;
}

/** The elements that a step along a relation chooses from. */
export const relatedAt = ({ part: { kind }, contexts }: Miss): TreeNode[] =>
  isRelation(kind) ? [...new Set(contexts.flatMap((context) => relatedTo(context, kind)))] : [];

export const looksInside = ({ reach }: Miss): boolean => reach === 'children' || reach === 'descendants';

/** The step made to look at every level. */
export const deeper = (part: Part): Part[] => (part.kind ? [ANY_DEPTH, part] : [{ ...part, combinator: ' ' }]);

/** The parts as the steps of a path that starts at any depth. A path cannot go sideways. */
export function asSteps(parts: Part[]): Step[] | undefined {
  if (parts[0].kind) return (parts[0].kind === 'anyDepth' ? parts : [ANY_DEPTH, ...parts]) as Step[];
  if (parts.some(({ combinator }) => combinator !== ' ' && combinator !== '>')) return undefined;
  return parts.flatMap(({ combinator, role, filters }, index): Step[] => {
    const step: Step = { kind: 'children', role, filters };
    return index && combinator === '>' ? [step] : [ANY_DEPTH, step];
  });
}
