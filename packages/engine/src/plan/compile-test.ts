import { rolesMatching } from '../aria/roles.js';
import type { AttributeFilter, Chain, Filter, NodeTest, NthFilter } from '../syntax/ast.js';
import { matchesCss } from '../tree/dom.js';
import { isHidden } from '../tree/hidden.js';
import { childrenOf, hasRole } from '../tree/levels.js';
import { fold } from '../tree/name/fit.js';
import { cannotBeNamed } from '../tree/name/rule-out.js';
import { isPlainlyNotNamed } from '../tree/name/rule-out-plain.js';
import { roleOf } from '../tree/role/role.js';
import { visibleText } from '../tree/text.js';
import { ownsText } from '../tree/text-owner.js';
import {
  type Admission,
  ALL_ADMITTED,
  admissionOf,
  branchAdmission,
  either,
  NOTHING_ADMITTED,
  ownAdmission,
  subjectOf,
} from './admission.js';
import { ATTRIBUTES, COST } from './attributes.js';
import { type Compilation, compileChain } from './compile.js';
import { compileAttribute, piecesOf, spelledRole } from './compile-attribute.js';
import type { Predicate, Test } from './plan.js';

interface Check {
  cost: number;
  passes: Predicate;
}

function anyOf(chains: Chain[], admitted: Admission, compilation: Compilation): Predicate {
  const routes = chains.map((chain) => compileChain(chain, compilation, admitted));
  return (node, run) => routes.some((route) => run.reaches(route, node));
}

function compileNth({ step, offset, fromEnd, ofType, of }: NthFilter, compilation: Compilation): Predicate {
  const counting = { fromEnd, ofType, of: of && anyOf(of, ALL_ADMITTED, compilation) };
  return (node, run) => {
    const place = run.place(counting, node);
    return place > 0 && (step === 0 ? place === offset : (place - offset) % step === 0 && (place - offset) / step >= 0);
  };
}

function compileFilter(filter: Filter, admitted: Admission, compilation: Compilation): Check {
  switch (filter.kind) {
    case 'attribute':
      return { cost: ATTRIBUTES.get(filter.name)?.cost ?? COST.page, passes: compileAttribute(filter, compilation) };
    case 'scope':
      return { cost: 0, passes: (node, run) => run.scopes.includes(node) };
    case 'css':
      compilation.css.push(filter.selector);
      return { cost: COST.markup, passes: (node) => matchesCss(node.element, filter.selector) };
    case 'empty':
      return { cost: COST.text, passes: (node) => !childrenOf(node).length && !visibleText(node) };
    case 'nth':
      return { cost: COST.page, passes: compileNth(filter, compilation) };
    case 'custom': {
      const test = compilation.language.customPseudos.get(filter.name);
      return { cost: COST.page + 1, passes: (node) => Boolean(test?.(node.element, filter.argument)) };
    }
    case 'has': {
      const routes = filter.chains.map((chain) => compileChain(chain, compilation, NOTHING_ADMITTED, true));
      return { cost: COST.markup + 0.5, passes: (node, run) => routes.some((route) => run.leaves(route, node)) };
    }
    case 'not': {
      const test = anyOf(filter.chains, ALL_ADMITTED, compilation);
      return { cost: COST.text, passes: (node, run) => !test(node, run) };
    }
    case 'is': {
      // Where one branch asks for hidden or role-less elements, the others must turn them away themselves.
      const asked = branchAdmission(filter, compilation);
      const branches = either([admitted, { hidden: !asked.hidden, generic: !asked.generic }]);
      return { cost: COST.text, passes: anyOf(filter.chains, branches, compilation) };
    }
  }
}

/** The roles outside which a test matches nothing, as the words that spell them. */
function roleWords({ role, filters }: NodeTest, compilation: Compilation): string[] | undefined {
  if (role) return [role];
  for (const filter of filters) {
    const spelled = filter.kind === 'attribute' && filter.operator === '=' && spelledRole(filter, compilation);
    if (spelled) return [spelled];
    const branches = filter.kind === 'is' ? filter.chains.map((chain) => roleWords(subjectOf(chain), compilation)) : [];
    if (branches.length && branches.every(Boolean)) return branches.flat() as string[];
  }
  return undefined;
}

/** The exact name that a test asks for, folded, or '' if it asks for none. */
function foldedName({ filters }: NodeTest, compilation: Compilation): string {
  for (const filter of filters) {
    if (filter.kind !== 'attribute' || filter.name !== 'name' || filter.operator !== '=') continue;
    if (filter.value?.kind === 'text') return fold(piecesOf(filter.value, compilation)[0]);
  }
  return '';
}

/** Without a role, text selects the innermost element that has it. */
function innermost(filter: AttributeFilter, admitsHidden: boolean, compilation: Compilation): Check[] {
  if (filter.name !== 'text' || filter.operator === '!=') return [];
  const hasText = compileAttribute(filter, compilation);
  return [{ cost: COST.text + 0.5, passes: (node) => ownsText(node, hasText, admitsHidden) }];
}

/** `given` is what the surrounding selector admits already. */
export function compileTest(test: NodeTest, compilation: Compilation, given = NOTHING_ADMITTED): Test {
  const own = either([given, ownAdmission(test, compilation)]);
  const admitted = either([given, admissionOf(test, compilation)]);
  const words = roleWords(test, compilation);
  const roles = words && new Set(words.flatMap((word) => [...rolesMatching(word)]));
  const checks = test.filters.map((filter) => compileFilter(filter, own, compilation));
  for (const filter of test.filters) {
    if (filter.kind !== 'attribute') continue;
    if (!roles && !given.generic) checks.push(...innermost(filter, admitted.hidden, compilation));
  }
  const folded = admitted.hidden ? '' : foldedName(test, compilation);
  if (folded) checks.push({ cost: 0.75, passes: (node) => !cannotBeNamed(node, folded) });
  if (roles) checks.push({ cost: 0.5, passes: (node) => roles.has(roleOf(node)) });
  if (!admitted.generic && (!roles || roles.has('generic'))) checks.push({ cost: 0.5, passes: hasRole });
  if (!admitted.hidden) checks.push({ cost: COST.style, passes: (node) => !isHidden(node) });
  const predicates = checks.sort((a, b) => a.cost - b.cost).map(({ passes }) => passes);
  return {
    roles,
    namesDocument: words?.includes('document') ?? false,
    skips: folded ? (element, tree) => isPlainlyNotNamed(element, tree, folded) : undefined,
    passes(node, run) {
      for (const predicate of predicates) if (!predicate(node, run)) return false;
      return true;
    },
  };
}
