/** A wait that fails and that the test catches. Ours pays for its explanation, and a CSS selector for nothing. */
import * as playwrightAdapter from 'ariapath/playwright';
import * as puppeteerAdapter from 'ariapath/puppeteer';
import { selectors } from 'playwright-core';
import { Puppeteer } from 'puppeteer-core';
import { launchPuppeteer } from '../../fixtures/browser.mjs';
import { forms, grid } from './pages/application.mjs';
import { documentation } from './pages/documentation.mjs';
import { countElements } from './race.mjs';
import { checkResult, figure, median, printGoal, printTable, ratio, whole } from './report.mjs';

const TIMEOUT = 500;
const GOAL = 1.5;

export const MISSES = [
  { page: 'documentation', html: () => documentation(0.88), path: '@*.dialog("Cookies")' },
  { page: 'documentation', html: () => documentation(0.88), path: '@*.button("Accept all")' },
  { page: 'documentation', html: () => documentation(0.88), path: '@*.link("stream.openArchiev()")' },
  { page: 'forms', html: () => forms(8), path: '@*.textbox("Voucher")' },
  { page: 'grid', html: () => grid(8.5), path: '@*.gridcell("INV-9000").parent.*.button("Delete")' },
];

async function measure(host, tab, wait, { server, rounds }) {
  const rows = [];
  for (const { page, html, path } of MISSES) {
    const url = server.add(html());
    const times = { css: [], ours: [] };
    for (let round = 0; round < Math.ceil(rounds / 7); round++) {
      // A new document each time, so that the explanation's script is sent and compiled again.
      await tab.goto(url);
      for (const [name, selector] of Object.entries({ css: '#absent', ours: `ours=${path}` })) {
        const start = performance.now();
        const message = await wait(selector).then(String, (error) => error.message);
        times[name].push(performance.now() - start);
        checkResult(message.includes('No element matches') === (name === 'ours'), `${path} was not explained.`);
      }
    }
    const elements = whole(await tab.evaluate(`(${countElements})(document)`));
    rows.push({ host, page, elements, path, css: median(times.css), ours: median(times.ours) });
  }
  return rows;
}

export async function caughtMiss(setting) {
  await playwrightAdapter.register(selectors, { name: 'ours' });
  puppeteerAdapter.register(Puppeteer, { name: 'ours' });
  const page = await setting.browser.newPage();
  const rows = await measure('Playwright', page, (each) => page.locator(each).waitFor({ timeout: TIMEOUT }), setting);
  await page.close();
  const browser = await launchPuppeteer();
  try {
    const tab = await browser.newPage();
    rows.push(...(await measure('Puppeteer', tab, (each) => tab.waitForSelector(each, { timeout: TIMEOUT }), setting)));
  } finally {
    await browser.close();
  }
  printTable(
    rows.map(({ css, ours, ...row }) => ({ ...row, CSS: figure(css), ours: figure(ours), cost: ratio(ours / css) })),
  );
  const worst = Math.max(...rows.map(({ css, ours }) => ours / css));
  printGoal(`a cost of ${ratio(worst)} at most (goal ${GOAL}×)`, worst < GOAL);
}
