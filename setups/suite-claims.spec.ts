/** An edit of `migrate` or `repair` never turns a real bug green, and a redesign is still followed. */
import { expect } from '@playwright/test';
import { Claims } from '../e2e/suite/claims.js';
import { pairs, test } from '../e2e/suite/workspace.js';
import { type Case, cases, DOES, DONE } from '../fixtures/suites/claims/cases.js';
import { MIGRATE, REPAIR } from '../fixtures/suites/claims/index.js';

/** For each case, the distinct words that the rows have for it. */
const resultsOf = (all: Case[], rows: [id: string, word: string][]) =>
  Object.fromEntries(
    all.map(({ id }) => [id, [...new Set(rows.filter(([each]) => each === id).map(([, word]) => word))].join(' ')]),
  );

test('migrate keeps what each test claims', async ({ workspace }) => {
  test.setTimeout(600_000);
  const claims = new Claims(workspace, MIGRATE).show('before');
  const { changed, left } = await claims.report(['migrate', '--write'], 0);
  const rows = [...changed.map(({ id }) => [id, 'changed']), ...left.map(({ id }) => [id, 'left'])];
  expect.soft(resultsOf(MIGRATE, rows)).toEqual(pairs(MIGRATE, 'id', 'result'));
  expect(await claims.show('after').outcomes()).toEqual(pairs(MIGRATE, 'id', 'must'));
});

test('repair sorts its edits, in three runs, and each bug still fails its test', async ({ workspace }) => {
  test.setTimeout(600_000);
  const claims = new Claims(workspace, REPAIR);
  await claims.show('before').report(['remember'], 0);
  const { repaired, review, failing, runs } = await claims.show('after').report(['repair', '--write'], 1);
  const rows = [
    ...[...repaired, ...review].map(({ id, kind }) => [id, kind]),
    ...failing
      .flatMap(({ locators }) => locators.filter(({ kind }) => kind !== 'review'))
      .map(({ id, cause, verdict }) => [id, cause ?? verdict]),
    ...failing.filter(({ skips }) => skips).map(({ title }) => [title.replace('claims › ', ''), 'skips']),
  ];
  expect.soft(resultsOf(REPAIR, rows)).toEqual(pairs(REPAIR, 'id', 'result'));
  expect.soft(runs).toBe(3);
  // No run came to this line.
  expect.soft(workspace.read('claims.test.js')).toContain("expect(page.locator('.pennant')).toBeHidden()");
  expect(await claims.outcomes()).toEqual(pairs(REPAIR, 'id', 'must'));
  await workspace.succeed(['git', 'apply', 'ariapath-repair-review.patch']);
});

test("with --style playwright, CSS becomes Playwright's own locators", async ({ workspace }) => {
  const redesigns = MIGRATE.filter(({ must }) => must === 'pass');
  const claims = new Claims(workspace, redesigns).show('before');
  const { changed } = await claims.report(['migrate', '--style', 'playwright', '--write'], 0);
  expect(pairs(changed, 'id', 'after')).toMatchObject({
    'state-class-in-action': "getByRole('button', { name: 'Sound horn', exact: true }).click(",
    'position-in-action': expect.stringMatching(/^getByRole\('row'.*Corvus/),
  });
  expect(workspace.read('claims.test.js')).not.toContain('aria=');
  expect(await claims.show('after').outcomes()).toEqual(pairs(redesigns, 'id', 'must'));
});

test("with --style playwright, repair writes Playwright's own locator where the old form cannot stay", async ({
  workspace,
}) => {
  const tow = cases('repair', 'pass', [
    [
      'tow',
      '',
      `<button class=tow ${DOES}>Tow</button>`,
      { ' class=tow': '' },
      `await page.click('//*[@class="tow"]');\n${DONE}`,
    ],
  ]);
  const claims = new Claims(workspace, tow);
  await claims.show('before').report(['remember'], 0);
  const { repaired } = await claims.show('after').report(['repair', '--style', 'playwright', '--write'], 0);
  expect(repaired).toMatchObject([{ after: "getByRole('button', { name: 'Tow', exact: true }).click(" }]);
  expect(await claims.outcomes()).toEqual({ tow: 'pass' });
});
