import { locate, register } from 'ariapath/puppeteer';
import { Puppeteer } from 'puppeteer-core';
import { expect, findFirefox, test } from '../e2e/hosts.js';
import { observeIn } from '../e2e/tree/in-browser.js';
import { referenceResults, resultsOf } from '../e2e/tree/same-results.js';
import { launchFirefox } from '../fixtures/browser.mjs';
import { serveGallery } from '../fixtures/gallery/serve.mjs';

const ROUNDS = 40;

/** Headless Firefox has scroll bars that take room, and no mouse. Two of the gallery's tables are drawn otherwise then. */
const LIKE_HEADLESS_CHROMIUM = {
  'ui.useOverlayScrollbars': 1,
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
};

test.skip(!findFirefox() && !process.env.CI, 'Firefox was not found. Install it, or set FIREFOX_PATH.');

test("in Firefox, the gallery gives Chromium's results", async ({ page }) => {
  const gallery = await serveGallery();
  const browser = await launchFirefox(LIKE_HEADLESS_CHROMIUM);
  try {
    const firefox = await browser.newPage();
    for (const { name } of gallery.apps) {
      await Promise.all([gallery.open(page, name), gallery.open(firefox, name)]);
      const { selectors, results } = await referenceResults(page);
      expect.soft(await observeIn(firefox, resultsOf, selectors), name).toEqual(results);
    }
  } finally {
    await Promise.all([browser.close(), gallery.close()]);
  }
});

test('in Firefox, locate waits through the navigation that a click starts', async ({ server }) => {
  register(Puppeteer);
  const browser = await launchFirefox();
  try {
    const page = await browser.newPage();
    const url = server.add(`<body><script>
      const step = Number(location.search.slice(1));
      document.write('<a href="?' + (step + 1) + '">Step ' + step + '</a>');</script>`);
    await page.goto(url);
    for (let step = 0; step < ROUNDS; step++) await (await locate(page, `@*.link("Step ${step}")`)).click();
    await locate(page, `@*.link("Step ${ROUNDS}")`);
    expect(await page.evaluate('location.search')).toBe(`?${ROUNDS}`);
  } finally {
    await browser.close();
  }
});
