/** Hidden and role-less elements match only where a step asks for them. */
import { canonicalRole } from '../aria/roles.js';
import type { AttributeFilter, Chain, Filter, NodeTest } from '../syntax/ast.js';
import { ATTRIBUTES } from './attributes.js';
import type { Compilation } from './compile.js';
import { piecesOf, spelledRole } from './compile-attribute.js';

export interface Admission {
  hidden: boolean;
  generic: boolean;
}

export const NOTHING_ADMITTED: Admission = { hidden: false, generic: false };
/** Inside `:not()` and `of`, the step outside has already settled what may match. */
export const ALL_ADMITTED: Admission = { hidden: true, generic: true };

export const subjectOf = (chain: Chain): NodeTest => chain[chain.length - 1];

function asksForHidden(filter: Filter): boolean {
  if (filter.kind !== 'attribute' || (filter.name !== 'hidden' && filter.name !== 'include-hidden')) return false;
  return filter.value?.kind === 'boolean' && filter.value.value === (filter.operator === '=');
}

/** An empty name, or any but a given one, is no way to tell a wrapper from the others. */
function asksForText({ name, operator, value }: AttributeFilter, compilation: Compilation): boolean {
  if (!ATTRIBUTES.get(name)?.findsGenerics || operator === '!=') return false;
  if (value?.kind === 'regex') return ''.search(new RegExp(value.source, value.flags)) < 0;
  return value?.kind !== 'text' || piecesOf(value, compilation).join('').trim() !== '';
}

function asksForGeneric(filter: Filter, compilation: Compilation): boolean {
  if (filter.kind !== 'attribute') return filter.kind === 'css' || filter.kind === 'scope';
  const role = filter.operator === '=' ? spelledRole(filter, compilation) : undefined;
  return role ? canonicalRole(role) === 'generic' : asksForText(filter, compilation);
}

export function ownAdmission({ role, filters }: NodeTest, compilation: Compilation): Admission {
  return {
    hidden: filters.some((filter) => filter.kind === 'scope' || asksForHidden(filter)),
    generic: role !== undefined || filters.some((filter) => asksForGeneric(filter, compilation)),
  };
}

export const either = (admissions: Admission[]): Admission => ({
  hidden: admissions.some(({ hidden }) => hidden),
  generic: admissions.some(({ generic }) => generic),
});

/** What some branch of an `:is()` asks for. */
export function branchAdmission(filter: Filter, compilation: Compilation): Admission {
  const subjects = filter.kind === 'is' ? filter.chains.map(subjectOf) : [];
  return either(subjects.map((subject) => admissionOf(subject, compilation)));
}

export function admissionOf(test: NodeTest, compilation: Compilation): Admission {
  return either([
    ownAdmission(test, compilation),
    ...test.filters.map((filter) => branchAdmission(filter, compilation)),
  ]);
}
