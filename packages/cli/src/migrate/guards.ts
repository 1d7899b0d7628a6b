/**
 * `expect(page.locator('.toast')).toBeHidden()` passes for ever once the class is renamed. A locator that needs `.toast`
 * breaks then, and so tells the team and `repair`. Migrating that one alone would take the warning away.
 */
import { conditionsOf, mayMatchNothing, textOfCalls } from '@ariapath/host/suite';
import type { Links } from '../source/links.js';
import { type NegativeClaim, negativeClaimsOf } from '../suite/negative-claims.js';
import type { Run, Use } from '../suite/notes.js';
import { hooksAmong, restsOnOldName } from '../suite/old-names.js';
import type { Target } from './targets.js';
import type { Evidence } from './verdict.js';

/** The suite is green, so a use that failed was meant to. */
const matchedNothing = ({ purpose, comparisons, isDone }: Use): boolean =>
  purpose === 'absence' ||
  ((mayMatchNothing(purpose) || !isDone) &&
    comparisons.some(({ isEarly, spans }) => !isEarly && spans.some(({ count }) => !count)));

export class Guards {
  private readonly texts = new Set<string>();
  private readonly claims = new Map<Use, NegativeClaim[]>();

  /** Only the `first` run looks at every locator, and the evidence is that of the `second`. */
  constructor(first: Run, second: Run, links: Links) {
    for (const [key, test] of first.tests) {
      for (const { chain } of test.uses.filter(matchedNothing))
        if (hooksAmong(conditionsOf(chain)).length) this.texts.add(textOfCalls(chain));
      const claims = negativeClaimsOf(test, links, matchedNothing);
      for (const use of second.tests.get(key)?.uses ?? []) this.claims.set(use, claims);
    }
  }

  /** Whether a negative assertion has the same locator, or one of its classes or ids within one test. */
  has({ links }: Target, evidence: Evidence[]): boolean {
    const chain = links.map(({ link }) => link);
    const [was, now] = [hooksAmong(conditionsOf(chain)), []].map((hooks) => ({ hooks, words: [] }));
    const claims = new Set(evidence.flatMap(({ use }) => this.claims.get(use) ?? []));
    return this.texts.has(textOfCalls(chain)) || [...claims].some((claim) => restsOnOldName(claim, was, now));
  }
}
