import {
  type Chain,
  type Filter,
  goesDown,
  isRelation,
  type Link,
  type Path,
  type Selector,
  type Step,
} from '../syntax/ast.js';
import { type Admission, ALL_ADMITTED, NOTHING_ADMITTED } from './admission.js';
import { compileTest } from './compile-test.js';
import type { Language } from './language.js';
import type { Move, Plan, Route } from './plan.js';

/** What turning one selector into a plan needs, and collects. */
export interface Compilation {
  language: Language;
  variable(name: string): string;
  css: string[];
}

const isScope = (filter: Filter): boolean =>
  filter.kind === 'scope' || (filter.kind === 'is' && filter.chains.some((chain) => chain.some(namesScope)));
const namesScope = (link: Link): boolean => link.filters.some(isScope);

/** `admitted` applies to the last link. A relative chain, as in `:has()`, starts at whichever node it is asked about. */
export function compileChain(chain: Chain, compilation: Compilation, admitted: Admission, isRelative = false): Route {
  const moves = chain.map(
    (link, index): Move => ({
      axis: compilation.language.combinators.get(link.combinator) ?? 'descendant',
      test: compileTest(link, compilation, index === chain.length - 1 ? admitted : NOTHING_ADMITTED),
    }),
  );
  const [first, ...rest] = moves;
  const startsAtScope = first.axis === 'descendant' && chain[0].filters.some(({ kind }) => kind === 'scope');
  // In `:has(:scope > x)`, people mean the element that is asked about.
  if (startsAtScope && isRelative && rest.length) return { start: 'scope', moves: rest };
  if (startsAtScope && !isRelative) return { start: 'scope', moves: [{ ...first, axis: 'self' }, ...rest] };
  if (isRelative || first.axis !== 'descendant') return { start: 'scope', moves };
  return chain.some(namesScope)
    ? { start: 'page', moves: [{ ...first, axis: 'subtree' }, ...rest] }
    : { start: 'open', moves };
}

const isBareStar = (step: Step | undefined): boolean =>
  step?.kind === 'anyDepth' && !step.filters.length && step.position === undefined;

function compilePath({ document, steps }: Path, compilation: Compilation): Route {
  const moves: Move[] = [];
  if (document) {
    const test = compileTest({ filters: document.filters }, compilation, ALL_ADMITTED);
    moves.push({ axis: 'self', test });
  }
  steps.forEach((step, index) => {
    // A bare star merges with the step after it, which then reaches every descendant in one move.
    if (isBareStar(step) && index + 1 < steps.length && goesDown(steps[index + 1])) return;
    const below = isBareStar(steps[index - 1]) ? 'descendant' : 'child';
    const axis = step.kind === 'children' ? below : step.kind === 'anyDepth' ? 'subtree' : step.kind;
    // A relation names its targets, and an error message seldom has a role.
    const admitted = { hidden: false, generic: isRelation(step.kind) };
    moves.push({ axis, test: compileTest(step, compilation, admitted), position: step.position });
  });
  return { start: document ? 'page' : 'scope', moves };
}

export function compile(selector: Selector, language: Language, variable: Compilation['variable']): Plan {
  const compilation: Compilation = { language, variable, css: [] };
  const routes =
    selector.kind === 'path'
      ? [compilePath(selector, compilation)]
      : selector.chains.map((chain) => compileChain(chain, compilation, NOTHING_ADMITTED));
  return { kind: selector.kind, routes, css: compilation.css };
}
