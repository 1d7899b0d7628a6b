import { ALL_ADMITTED } from '../plan/admission.js';
import { compile } from '../plan/compile.js';
import { compileTest } from '../plan/compile-test.js';
import type { Plan } from '../plan/plan.js';
import type { Planner } from '../plan/planner.js';
import type { NodeTest, Selector } from '../syntax/ast.js';
import { SelectorError } from '../syntax/selector-error.js';
import { quoted } from '../syntax/text.js';
import { variableValue } from '../syntax/variables.js';
import { matchesCss } from '../tree/dom.js';
import { Tree, type TreeNode } from '../tree/tree.js';
import type { Options } from '../types/options.js';
import { Evaluation } from './evaluate.js';

/** One synchronous call on one tree. Queries, suggestions and explanations all go through it, and so cannot disagree. */
export class Search {
  readonly tree: Tree;
  readonly evaluation: Evaluation;

  constructor(
    readonly planner: Planner,
    readonly root: Node,
    readonly options: Options,
    tree?: Tree,
  ) {
    this.tree = tree ?? new Tree(root, options);
    this.evaluation = new Evaluation(this.tree, root);
  }

  get scope(): TreeNode {
    return this.evaluation.scope;
  }

  /** Only the first `needed` matches are sure to be returned. */
  select(text: string, needed?: number): TreeNode[] {
    return this.run(this.plan(text), needed);
  }

  /** Runs a syntax tree, whatever the option `match` says. */
  selectParsed(selector: Selector, needed?: number): TreeNode[] {
    return this.evaluation.select(compile(selector, this.planner.language, this.variable), needed);
  }

  /** A test of role and filters alone, which by default turns away neither hidden nor role-less elements. */
  tester(test: NodeTest, admitted = ALL_ADMITTED): (node: TreeNode) => boolean {
    const compilation = { language: this.planner.language, variable: this.variable, css: [] };
    const { passes } = compileTest(test, compilation, admitted);
    return (node) => passes(node, this.evaluation);
  }

  /** The same search, from the top of the tree. */
  ofWholeTree(): Search {
    return new Search(this.planner, this.tree.root, this.options, this.tree);
  }

  readonly variable = (name: string): string => variableValue(name, this.options.variables ?? {}, `{~${name}~}`);

  /** A test of whether a query on the whole tree finds a node, in which `:scope` is this search's root. */
  matcher(text: string): (node: TreeNode) => boolean {
    const plan = this.plan(text);
    if (plan.kind === 'path') {
      const found = new Set(this.ofWholeTree().run(plan));
      return (node) => found.has(node);
    }
    const { evaluation, tree } = this;
    return (node) =>
      plan.routes.some(
        (route) =>
          (node !== tree.top || route.start !== 'open' || evaluation.mayStartAtTop(route.moves[0])) &&
          evaluation.reaches(route, node),
      );
  }

  /** It throws for a selector that cannot be run. */
  plan(text: string): Plan {
    const plan = this.planner.plan(text, this.options.variables);
    for (const css of plan.css) {
      try {
        matchesCss(this.tree.top.element, css);
      } catch {
        throw new SelectorError(`${quoted(css)} is not a valid CSS selector.`, text, text.indexOf(css));
      }
    }
    return plan;
  }

  private run(plan: Plan, needed?: number): TreeNode[] {
    if (plan.kind === 'path' && this.options.match === 'first') return this.evaluation.select(plan, 1).slice(0, 1);
    return this.evaluation.select(plan, needed);
  }
}
