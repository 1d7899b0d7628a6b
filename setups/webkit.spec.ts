/** WebKit gives Chromium's results. The engine runs in the page's own world, as `ariapath/script`. */
import { readFileSync } from 'node:fs';
import type * as Api from 'ariapath';
import { test as base, expect } from '../e2e/hosts.js';
import { SCOPED, TABLE, VARIABLES } from '../e2e/language/table.js';
import { observeIn } from '../e2e/tree/in-browser.js';
import { PAGES, referenceResults, resultsOf } from '../e2e/tree/same-results.js';
import { EXPLANATIONS, PAGE } from '../packages/engine/test/explain/cases.js';
import { observeFacts, observeScene, pageOfFacts } from '../packages/engine/test/tree/cases/case.js';
import { DETACHED, observeDetached } from '../packages/engine/test/tree/cases/detached.js';
import { FACTS, SCENES } from '../packages/engine/test/tree/cases/index.js';
import { findWebKit, launchWebKit } from './webkit-driver.js';

const test = base.extend({
  webkit: [
    async ({ browsers: _ }, use) => {
      const webkit = await launchWebKit();
      await use(webkit);
      await webkit.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

// One worker, so that WebKit starts once.
test.describe.configure({ mode: 'default' });
test.skip(!findWebKit() && !process.env.CI, "WebKitGTK was not found. Install Debian's webkit2gtk-driver and xvfb.");

test("WebKit: the tree's rules", async ({ webkit, server }) => {
  const parsable = (_, __, rows) => rows.filter(([, , notes]) => !notes?.needsCss || CSS.supports(notes.needsCss));
  for (const [, all] of FACTS) {
    const table = await observeIn(webkit, parsable, all);
    await webkit.goto(server.add(`<!doctype html>${pageOfFacts(table)}`));
    expect.soft(await observeIn(webkit, observeFacts, table)).toEqual(table);
  }
  for (const [title, html, expected] of SCENES.filter(([, , , notes]) => !notes?.needsChromium)) {
    await webkit.goto(server.add(html));
    expect.soft(await observeIn(webkit, observeScene, expected), title).toEqual(expected);
  }
  await webkit.goto(server.add('<!doctype html>'));
  expect(await observeIn(webkit, observeDetached)).toEqual(DETACHED);
});

test('WebKit: the table of selectors', async ({ webkit, server }) => {
  const unscoped = Object.values(TABLE).flatMap((rows) => rows.map((row) => ['', ...row]));
  const rows = [...unscoped, ...SCOPED];
  const observe = (api: typeof Api, document: Document, { rows, variables }) =>
    rows.map(([scope, selector]) => {
      const found = api.queryAll(scope ? document.querySelector(scope) : document, selector, { variables });
      return [scope, selector, found.map(({ id }) => id).join(' ')];
    });
  await webkit.goto(server.add(readFileSync(new URL('../e2e/language/page.html', import.meta.url), 'utf8')));
  expect(await observeIn(webkit, observe, { rows, variables: VARIABLES })).toEqual(rows);
});

test('WebKit: explanations', async ({ webkit, server }) => {
  const observe = (api: typeof Api, document: Document, cases) =>
    cases.map(([selector]) => [selector, api.explain(document, selector).split('\n')]);
  await webkit.goto(server.add(PAGE));
  expect(await observeIn(webkit, observe, EXPLANATIONS)).toEqual(EXPLANATIONS);
});

const suggestions = (api: typeof Api, document: Document) =>
  api.queryAll(document, '*').map((element) => {
    const { selector, warnings } = api.suggestSelector(element);
    return [selector, ...warnings, api.get(document, selector) === element];
  });

for (const path of PAGES) {
  test(`WebKit: queries and suggestions on ${path}`, async ({ page, webkit, server }) => {
    await page.goto(server.url(path));
    await webkit.goto(server.url(path));
    const { selectors, results } = await referenceResults(page);
    expect.soft(await observeIn(webkit, resultsOf, selectors)).toEqual(results);
    expect(await observeIn(webkit, suggestions)).toEqual(await observeIn(page, suggestions));
  });
}
