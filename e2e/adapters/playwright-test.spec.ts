/** Runs suites of their own in a child process, and reads their reports. */
import { expect, test } from '@playwright/test';
import { runPlaywrightSuite } from '../child-suite.js';
import { expectExplanations, FAILING_SUITE } from './failing-suite.js';
import { SETTINGS_SUITE } from './settings-suite.js';

test('a failure of one of our locators is explained once, as the page was at that moment', async () => {
  test.setTimeout(240_000);
  expectExplanations(await runPlaywrightSuite({ 'report.spec.mjs': FAILING_SUITE }));
});

test("the fixture follows the project's settings", async () => {
  test.slow();
  const results = await runPlaywrightSuite({ 'settings.spec.mjs': SETTINGS_SUITE }, { testIdAttribute: 'data-qa' });
  expect(Object.keys(results)).toHaveLength(6);
  for (const [title, { status, messages }] of Object.entries(results))
    expect.soft(status, `${title}: ${messages}`).toBe('passed');
});

const BY_WORKER = `
import { expect, test as base } from 'ariapath/playwright-test';

const test = base.extend({
  ariapathWorker: [({}, use, { workerIndex }) => use({ variables: { user: 'User ' + workerIndex, verb: 'Edit' } }), { scope: 'worker' }],
  account: [async ({ browser, ariapathWorker }, use) => {
    const page = await browser.newPage();
    await page.setContent('<button>User 0</button><button>User 1</button>');
    await use({ name: ariapathWorker.variables.user, found: await page.locator('aria=@*.button("{~user~}")').textContent() });
  }, { scope: 'worker' }],
});
test('a worker fixture reads and uses them', ({ account }) => expect(account).toEqual({ name: 'User 0', found: 'User 0' }));
test.describe(() => {
  test.use({ ariapath: { variables: { verb: 'Delete' } } });
  test("a test's options go over them", async ({ page }) => {
    await page.setContent('<button>Edit User 0</button><button>Delete User 0</button>');
    await expect(page.locator('aria=@*.button("{~verb~} {~user~}")')).toHaveText('Delete User 0');
  });
});`;

test('options can differ by worker', async () => {
  const results = Object.values(await runPlaywrightSuite({ 'worker.spec.mjs': BY_WORKER }));
  expect(results).toMatchObject(Array(2).fill({ status: 'passed', messages: '' }));
});
