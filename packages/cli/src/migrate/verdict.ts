/** Decides, on the evidence of the second run, which candidate may replace a locator, or why none may. */
import { type Candidate, conditionsOf, isPosition, type SpanComparison } from '@ariapath/host/suite';
import type { Use } from '../suite/notes.js';
import { candidatesOf, type Target, type Targets } from './targets.js';

/** One use of a target. `index` is that of its first link, and is absent where it is an argument of another locator. */
export interface Evidence {
  use: Use;
  index?: number;
}

const POSITION_IN_SELECTOR = /:(nth|first|last)-|\[(\d+|last\(\))\]|nth=/;

export function evidenceIn(uses: Use[], targets: Targets): Map<Target, Evidence[]> {
  const evidence = new Map<Target, Evidence[]>();
  for (const use of uses) {
    const outer = use.chain.map((link, index) => ({ link, index }));
    for (const { link, index } of [...outer, ...use.inner.flat().map((link) => ({ link, index: undefined }))])
      for (const target of targets.reachedBy(link))
        if (!evidence.get(target)?.push({ use, index })) evidence.set(target, [{ use, index }]);
  }
  return evidence;
}

/** Why the first run gave no candidate. */
function lackOf({ comparisons }: Target): string {
  const matched = comparisons.filter(({ count }) => count);
  const warning = matched.find(({ warned }) => warned)?.warned?.warning;
  if (warning) return `Its suggestion has a warning. ${warning}`;
  return matched.length ? 'No suggestion selects just what it found.' : 'It never matched.';
}

/** A check on a locator is also a check on what the locator asks for, and the replacement must ask for that too. */
function keepingConditions({ links }: Target, evidence: Evidence[], candidates: Candidate[]): Candidate[] | string {
  if (evidence.every(({ use }) => use.isAction)) return candidates;
  const calls = links.map(({ link }) => link);
  const { asksForState, texts } = conditionsOf(calls);
  if (asksForState) return 'It selects by a state, which the test checks through it.';
  const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const kept = candidates.filter(({ written }) => texts.every((text) => lettersOf(written).includes(lettersOf(text))));
  return kept.length ? kept : 'It selects by a text, which the test checks through it.';
}

function mayCheckOrder({ links }: Target, comparisons: SpanComparison[]): boolean {
  const isPositional = links.some(({ link }) => isPosition(link) || POSITION_IN_SELECTOR.test(String(link.args[0])));
  return comparisons.some(({ isAtEnd, count }) => isAtEnd && (isPositional || count > 1));
}

export function verdictOn(target: Target, evidence: Evidence[]): Candidate | string {
  const written = candidatesOf(target);
  if (!written.length) return lackOf(target);
  if (evidence.some(({ index }) => index === undefined)) return 'It is an argument of another locator.';
  const looks = evidence.map(({ use, index }) =>
    use.comparisons.flatMap(({ spans, isEarly }) =>
      spans
        .filter(({ from, to }) => from === index && to - from === target.links.length)
        .map((span) => ({ ...span, isEarly })),
    ),
  );
  const finals = looks.map((each) => each.filter(({ isEarly }) => !isEarly));
  if (!finals.flat().some(({ count }) => count)) return 'It matched in only one of the two runs.';
  if (finals.some((each) => !each.length)) return 'One of its uses could not be watched.';
  if (mayCheckOrder(target, finals.flat()))
    return 'The test reads the first or last of a list, and may be checking the order.';
  const same = written.filter(({ selector }) =>
    finals.flat().every((look) => look.same.some((each) => each.selector === selector)),
  );
  if (!same.length) return 'No suggestion finds the same elements at every use.';
  const timely = same.filter(({ selector }) => !looks.flat().some(({ early }) => early.includes(selector)));
  if (!timely.length) return 'Its suggestion matches sooner than it does, and would cut a wait short.';
  const kept = keepingConditions(target, evidence, timely);
  return typeof kept === 'string' ? kept : kept[0];
}
