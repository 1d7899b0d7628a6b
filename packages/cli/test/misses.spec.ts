/** Which round of a poll says what is wrong with its locator. */
import { expect, test } from '@playwright/test';
import { missesOf } from '../src/repair/misses.js';
import type { Attempt } from '../src/suite/notes.js';

const ROUNDS = {
  misses: { isDone: false, isExamined: true, diagnosis: { cut: 1, verdict: 'gone' } },
  matches: { isDone: true },
  'fails on what it found': { isDone: false, isExamined: true },
  'is cut short': { isDone: false },
};

for (const [last, misses] of [
  ['misses', [1]],
  ['matches', []],
  ['fails on what it found', []],
  ['is cut short', [0]],
] as const) {
  test(`a poll misses, and then ${last}`, () => {
    const uses = [ROUNDS.misses, ROUNDS[last]].map((round, use) => ({
      use,
      selector: '#a',
      stack: [],
      chain: [],
      ...round,
    }));
    expect(missesOf({ uses, passed: false } as Attempt).map(({ use }) => use)).toEqual(misses);
  });
}
