import { expect } from '@playwright/test';
import fc from 'fast-check';
import { pages } from './random-pages.js';
import { selectors, treeSelectors } from './random-selectors.js';

/** `SEED` tries other cases than the usual ones, and `RUNS` multiplies their number. */
export const seeded = (numRuns: number) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: numRuns * Number(process.env.RUNS ?? 1),
});

const cases = fc.record({
  page: pages,
  selectors: fc.array(selectors, { minLength: 1, maxLength: 12, size: 'max' }),
  treeSelectors: fc.array(treeSelectors, { minLength: 1, maxLength: 12, size: 'max' }),
  pick: fc.nat(100),
  isPadded: fc.boolean(),
});

/** A run in which little matched would prove nothing, so that fails too. */
export async function holdsOnRandomPages(numRuns: number, check) {
  let matched = 0;
  const property = fc.asyncProperty(cases, async (each) => {
    const tally = await check(each);
    matched += tally.matched;
    expect(tally.faults).toEqual([]);
  });
  await fc.assert(property, { ...seeded(numRuns), includeErrorInReport: true });
  expect(matched).toBeGreaterThan(numRuns / 2);
}
