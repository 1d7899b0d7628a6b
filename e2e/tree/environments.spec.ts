/** Firefox and jsdom give Chromium's results. */
import { once } from 'node:events';
import * as api from 'ariapath';
import { register, revealInternals } from 'ariapath/puppeteer';
import { JSDOM } from 'jsdom';
import { Puppeteer } from 'puppeteer-core';
import { launchFirefox } from '../../fixtures/browser.mjs';
import { observeFacts, observeScene, pageOfFacts } from '../../packages/engine/test/tree/cases/case.js';
import { FACTS, SCENES } from '../../packages/engine/test/tree/cases/index.js';
import { test as base, expect, findFirefox } from '../hosts.js';
import { observeIn } from './in-browser.js';
import { PAGES, referenceResults, resultsOf } from './same-results.js';

const FIREFOX = findFirefox();

const test = base.extend({
  firefox: [
    async ({ browsers: _ }, use) => {
      const browser = await launchFirefox();
      await use(await browser.newPage());
      await browser.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

for (const path of PAGES) {
  test(`jsdom: ${path}`, async ({ page, server }) => {
    await page.goto(server.url(path));
    const { selectors, results } = await referenceResults(page);
    const { window } = await JSDOM.fromURL(server.url(path), { runScripts: 'dangerously', resources: 'usable' });
    if (window.document.readyState !== 'complete') await once(window, 'load');
    expect(resultsOf(api, window.document, selectors)).toEqual(results);
    window.close();
  });
}

test.describe('Firefox', () => {
  test.skip(!FIREFOX && !process.env.CI, 'Firefox was not found. Install it, or set FIREFOX_PATH.');

  for (const path of PAGES) {
    test(path, async ({ page, firefox, server }) => {
      await page.goto(server.url(path));
      const { selectors, results } = await referenceResults(page);
      await firefox.goto(server.url(path));
      expect(await observeIn(firefox, resultsOf, selectors)).toEqual(results);
    });
  }

  test("the tree's rules", async ({ firefox, server }) => {
    const parsable = (rows) => rows.filter(([, , notes]) => !notes?.needsCss || CSS.supports(notes.needsCss));
    for (const [, all] of FACTS) {
      const table = await firefox.evaluate(parsable, all);
      await firefox.goto(server.add(`<!doctype html>${pageOfFacts(table)}`));
      expect.soft(await observeIn(firefox, observeFacts, table)).toEqual(table);
    }
    for (const [title, html, expected] of SCENES.filter(([, , , notes]) => !notes?.needsChromium)) {
      await firefox.goto(server.add(html));
      expect.soft(await observeIn(firefox, observeScene, expected), title).toEqual(expected);
    }
  });

  test("Puppeteer's handler and revealInternals", async ({ firefox, server }) => {
    register(Puppeteer);
    const page = await firefox.browser().newPage();
    await revealInternals(page);
    await page.goto(server.url('/app/index.html'));
    const home = await page.$('aria/@document.main.toolbar("Navigation Path").button("Home")');
    expect(await home.evaluate((element) => element.localName)).toBe('button');
    await page.goto(
      server.add(`<x-y id=a></x-y><script>customElements.define('x-y', class extends HTMLElement {
        internals = Object.assign(this.attachInternals(), { role: 'switch', ariaLabel: 'Dim' });
      })</script>`),
    );
    expect(await page.$eval('aria/switch[name="Dim"]', ({ id }) => id)).toBe('a');
    await page.close();
  });
});
