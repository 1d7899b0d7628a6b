/** What a check claims through its locator. A repair that gave that up would hide a real failure. */
import type { Fingerprint } from '@ariapath/engine/relocate';
import type { Recovered } from '@ariapath/engine/suite';
import { conditionsOf, plain, selects } from './calls.js';
import type { Visit } from './visit.js';

export interface Finding extends Recovered {
  cut: number;
  before: Partial<Fingerprint>;
  isSet?: boolean;
}

const OUTCOME = /success|error|danger|warning|fail/gi;

const outcomesIn = (text = ''): string[] => (text.match(OUTCOME) ?? []).map((word) => word.toLowerCase());

/** With `literals`, an edit must keep the locator's conditions. With `none`, the change is the test's very subject. */
export function editsAllowed(
  visit: Visit,
  { cut, before, now, isControl, isSet }: Finding,
): 'any' | 'literals' | 'none' {
  const { chain, kind } = visit.use;
  if (kind === 'action') return 'any';
  const calls = chain.slice(Math.max(chain.slice(0, cut).findLastIndex(selects), 0), cut).map(plain);
  const { asksForState, texts } = conditionsOf(calls);
  const isLast = !chain.slice(cut).some(selects);
  // "Saved" that has become "Not saved" is the same element, and a real failure.
  const isTextAtStake =
    isLast &&
    ((visit.checksPresence && !isSet) || (texts.length > 0 && (visit.checksPresence || kind === 'assertion')));
  if (isTextAtStake && !isControl && before.name !== now.name) return 'none';
  // So is a field that has lost `.error`, and a message that has gone from `.success` to `.danger`.
  const asked = outcomesIn(
    String(calls[0].args[0])
      .match(/\.[\w-]+/g)
      ?.join(),
  );
  const isOther = outcomesIn(now.classes).some((word) => !outcomesIn(before.classes).includes(word));
  if (asked.length && isOther) return 'none';
  return asksForState || (asked.length && isControl) ? 'literals' : 'any';
}
