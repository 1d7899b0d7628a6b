/**
 * Runs a selector with a quick test before each filter that is dear to ask of thousands of look-alikes. A quick test
 * turns away only elements that the filter would, so the matches are the same.
 */
import { Evaluation } from '../evaluate/evaluate.js';
import type { Search } from '../evaluate/search.js';
import { compile } from '../plan/compile.js';
import { compileTest } from '../plan/compile-test.js';
import type { Move, Route, Test } from '../plan/plan.js';
import type { Filter, NodeTest, Selector } from '../syntax/ast.js';
import { textContent } from '../tree/dom.js';
import { allIn, elementIndexOf, withTag } from '../tree/element-index.js';
import { flatParent } from '../tree/flat-tree.js';
import { memo, once } from '../tree/memo.js';
import { fold } from '../tree/name/fit.js';
import { cannotBeNamed } from '../tree/name/rule-out.js';
import { piecesIn } from '../tree/nearby.js';
import { headingsOver } from '../tree/outline.js';
import type { Tree, TreeNode } from '../tree/tree.js';

type Prefilter = (node: TreeNode) => boolean;

/** Further up than this, reading each box's whole text would cost more than it saves. */
const MAX_CLIMB = 8;

export function remembering(test: (node: TreeNode) => boolean): (node: TreeNode) => boolean {
  const known = new Map<TreeNode, boolean>();
  return (node) => {
    if (!known.has(node)) known.set(node, test(node));
    return known.get(node) as boolean;
  };
}

/** Without shadow roots, an element's `textContent` holds all the text that it shows, but for an input's label. */
const isPlain = once((tree): boolean => !elementIndexOf(tree).shadowed.length);

const aroundInputs = once((tree: Tree): Set<TreeNode> => {
  const boxes = new Set<TreeNode>();
  for (const input of allIn(tree, tree.root, withTag('input'))) {
    for (let box: TreeNode | null = tree.node(input); box && !boxes.has(box); box = flatParent(box)) boxes.add(box);
  }
  return boxes;
});

const writtenIn = memo((node): string => textContent(node.element).normalize());

/** `parts` are characters or words. Hidden text may stand between them, and spaces come from the layout. */
export function holdsInOrder(text: string, parts: Iterable<string>): boolean {
  let at = 0;
  for (const part of parts) {
    at = text.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return true;
}

/** The text must be in a box around the node that is small enough to count as near. */
function mayBeNear(wanted: string): Prefilter {
  const holds = remembering((box) => holdsInOrder(writtenIn(box), wanted));
  return (node) => {
    for (let box = flatParent(node), depth = 0; box && depth < MAX_CLIMB; box = flatParent(box), depth++) {
      if (holds(box)) return piecesIn(box) !== null;
    }
    return true;
  };
}

function prefilterFor(filter: Filter, tree: Tree): Prefilter | undefined {
  if (filter.kind !== 'attribute' || filter.value?.kind !== 'text') return undefined;
  const literals = filter.value.parts.filter((part) => typeof part === 'string');
  const isExact = filter.operator === '=' && literals.length === filter.value.parts.length;
  const folded = isExact ? fold(literals.join('')) : '';
  const mayBeNamed = (heading: TreeNode): boolean => !cannotBeNamed(heading, folded);
  // Only plain letters and digits are sure to be written as they are matched.
  const wanted = literals.join('').replace(/[^a-z\d]/gi, '');
  switch (filter.name) {
    case 'heading':
      return folded ? (node) => headingsOver(node).slice(0, 1).some(mayBeNamed) : undefined;
    case 'section':
      return folded ? (node) => headingsOver(node).some(mayBeNamed) : undefined;
    case 'near':
      return isPlain(tree) ? mayBeNear(wanted) : undefined;
    case 'text':
      return isPlain(tree)
        ? (node) => aroundInputs(tree).has(node) || holdsInOrder(writtenIn(node), wanted)
        : undefined;
    default:
      return undefined;
  }
}

/** The one descendant, with a role, that a `:has()` asks for. */
function partOf(filter: Filter): NodeTest | undefined {
  const [link, ...others] = filter.kind === 'has' ? filter.chains.flat() : [];
  return link?.role && link.combinator === ' ' && !others.length ? link : undefined;
}

/** Runs the selectors that suggestions write, whose moves are their steps without the stars. */
export class PrefilteredSearch {
  /** A suggestion's path and its role selector make the same tests, so what one has turned away stays so. */
  private readonly tests = new Map<string, Test>();

  constructor(private readonly search: Search) {}

  select(selector: Selector, needed: number): TreeNode[] {
    const { planner, variable, tree, root } = this.search;
    const plan = compile(selector, planner.language, variable);
    const [route] = plan.routes;
    const tests: NodeTest[] =
      selector.kind === 'path' ? selector.steps.filter(({ kind }) => kind !== 'anyDepth') : selector.chains[0];
    const moves = route.moves.map((move, index): Move => {
      const test = tests[index - route.moves.length + tests.length];
      return test?.role && move.test.roles ? { ...move, test: this.testFor(test) } : move;
    });
    return new Evaluation(tree, root).select({ ...plan, routes: [{ ...route, moves }] }, needed);
  }

  private testFor({ role, filters }: NodeTest): Test {
    const key = JSON.stringify([role, filters]);
    if (!this.tests.has(key)) this.tests.set(key, this.compilePrefiltered({ role, filters }));
    return this.tests.get(key) as Test;
  }

  private compilePrefiltered({ role, filters }: NodeTest): Test {
    const { planner, variable, tree } = this.search;
    const plain = filters.filter((filter) => !partOf(filter));
    const test = compileTest({ role, filters: plain }, { language: planner.language, variable, css: [] });
    const holdings = filters
      .flatMap((filter) => partOf(filter) ?? [])
      .map((part): Route => ({ start: 'scope', moves: [{ axis: 'descendant', test: this.testFor(part) }] }));
    const prefilters = plain.flatMap((filter) => prefilterFor(filter, tree) ?? []);
    const refused = new Set<Element>();
    const refuse = (element: Element): boolean => Boolean(refused.add(element));
    return {
      ...test,
      skips: (element) => refused.has(element) || (Boolean(test.skips?.(element, tree)) && refuse(element)),
      passes: (node, run) =>
        (holdings.every((route) => run.leaves(route, node)) &&
          prefilters.every((prefilter) => prefilter(node)) &&
          test.passes(node, run)) ||
        !refuse(node.element),
    };
  }
}
