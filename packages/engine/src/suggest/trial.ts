/** Runs selectors against what they are meant to select. */

import { Search } from '../evaluate/search.js';
import { ANY_DEPTH, type NodeTest, type Selector } from '../syntax/ast.js';
import { print } from '../syntax/print.js';
import { isHidden } from '../tree/hidden.js';
import { membersOf, parentOf } from '../tree/levels.js';
import type { TreeNode } from '../tree/tree.js';
import type { Clue } from './clue.js';
import { testIn } from './draft.js';
import { PrefilteredSearch, remembering } from './prefilter.js';
import { boxesUnder } from './subject.js';

/** How many of a selector's wrong matches are gathered. They stand for all the others. */
export const MAX_RIVALS = 48;

export interface Verdict {
  isRight: boolean;
  /** Whether it is known to leave out an element that it should select. */
  misses: boolean;
  /** Some of the matches that it should not have. */
  rivals: TreeNode[];
}

export class Trial {
  private readonly verdicts = new Map<string, Verdict>();
  private readonly keepers = new Map<Clue, (node: TreeNode) => boolean>();
  private readonly wanted: Set<TreeNode>;
  private readonly prefiltered: PrefilteredSearch;

  /** Unless `strict`, matches after the first target do no harm. */
  constructor(
    readonly search: Search,
    readonly targets: TreeNode[],
    readonly strict = true,
  ) {
    this.wanted = new Set(targets);
    this.prefiltered = new PrefilteredSearch(search);
  }

  /** The text is what is handed out, so the text is what is run. */
  judge(selector: Selector): Verdict {
    const text = print(selector);
    if (!this.verdicts.has(text)) this.verdicts.set(text, this.run(this.search.planner.parse(text)));
    return this.verdicts.get(text) as Verdict;
  }

  /** Whether a clue about the first target holds for another node too. It asks about that node alone, and not the page. */
  keeps(clue: Clue, node: TreeNode): boolean {
    if (!this.keepers.has(clue)) this.keepers.set(clue, remembering(this.keeperOf(clue)));
    return (this.keepers.get(clue) as (node: TreeNode) => boolean)(node);
  }

  private run(selector: Selector): Verdict {
    const needed = this.targets.length + MAX_RIVALS;
    const found = this.prefiltered.select(selector, needed);
    const reached = found.filter((node) => this.wanted.has(node)).length === this.targets.length;
    const counted = this.strict || !reached ? found : found.slice(0, found.indexOf(this.targets[0]));
    const rivals = counted.filter((node) => !this.wanted.has(node)).slice(0, MAX_RIVALS);
    return { isRight: reached && !rivals.length, misses: !reached && found.length < needed, rivals };
  }

  private keeperOf(clue: Clue): (node: TreeNode) => boolean {
    const { search } = this;
    const { parts = [], filters } = clue;
    const passes = search.tester(
      testIn(
        clue.node,
        filters.filter(({ kind }) => kind !== 'has'),
      ),
    );
    const fits = (node: TreeNode): boolean =>
      passes(node) && parts.every((part) => this.holds(node, part, clue.hasChildParts));
    if (clue.node === this.targets[0])
      return clue.isParent ? (node) => membersOf(search.scope).nodes.includes(node) : fits;
    const fitsAround = remembering((box) => fits(box) && (isHidden(clue.node) || !isHidden(box)));
    if (clue.isParent) return (node) => [parentOf(node)].some((parent) => parent && fitsAround(parent));
    return (node) => boxesUnder(search.scope, node).some(fitsAround);
  }

  private holds(box: TreeNode, part: NodeTest, isChild = false): boolean {
    const { planner, options, tree } = this.search;
    const inside = new Search(planner, box.element, options, tree);
    return (
      inside.selectParsed({ kind: 'path', steps: [...(isChild ? [] : [ANY_DEPTH]), { kind: 'children', ...part }] }, 1)
        .length > 0
    );
  }
}
