/** The tree's rules in Chromium, where each expectation is also held against the browser's own tree. */
import { observeFacts, observeScene, pageOfFacts } from '../../packages/engine/test/tree/cases/case.js';
import { DETACHED, observeDetached } from '../../packages/engine/test/tree/cases/detached.js';
import { FACTS, SCENES } from '../../packages/engine/test/tree/cases/index.js';
import { compareTrees } from '../../scripts/conformance/compare-trees.mjs';
import { expect, test } from '../hosts.js';
import { observeIn } from './in-browser.js';

for (const [title, table] of FACTS) {
  test(title, async ({ page, server }) => {
    const open = (rows) => page.goto(server.add(`<!doctype html>${pageOfFacts(rows)}`));
    await open(table);
    expect.soft(await observeIn(page, observeFacts, table)).toEqual(table);
    await open(table.filter(([, , notes]) => !notes?.departs));
    expect((await compareTrees(page)).differences).toEqual([]);
  });
}

for (const [title, html, expected, notes] of SCENES) {
  test(title, async ({ page, server }) => {
    await page.goto(server.add(html));
    expect.soft(await observeIn(page, observeScene, expected)).toEqual(expected);
    if (!notes?.departs) expect((await compareTrees(page)).differences).toEqual([]);
  });
}

test('detached elements', async ({ page }) => {
  expect(await observeIn(page, observeDetached)).toEqual(DETACHED);
});
