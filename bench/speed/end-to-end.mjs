/** Whole calls through the hosts, timed in Node. */
import * as playwrightAdapter from 'ariapath/playwright';
import * as puppeteerAdapter from 'ariapath/puppeteer';
import { selectors } from 'playwright-core';
import { Puppeteer } from 'puppeteer-core';
import { launchPuppeteer } from '../../fixtures/browser.mjs';
import { PAGES, path, roleSelector } from './cases.mjs';
import { forms } from './pages/application.mjs';
import { areSame, changeDom, countElements, race } from './race.mjs';
import { checkResult, figure, printGoal, printTable, ratio, whole } from './report.mjs';

const placeOf = (element) => [...document.querySelectorAll('*')].indexOf(element);

/** Each contender gives a list of handles. */
async function raceHandles(tab, title, contenders, rounds) {
  const timed = await race(contenders, { change: () => tab.evaluate(`(${changeDom})(document)`), rounds });
  const places = await Promise.all(
    Object.values(timed).map(({ found }) => Promise.all(found.map((handle) => handle.evaluate(placeOf)))),
  );
  checkResult(places[0].length > 0 && areSame(places), `${title}: the contenders disagree.`);
  return { ...timed, elements: await tab.evaluate(`(${countElements})(document)`) };
}

async function withPuppeteer(use) {
  // Under a name of its own, the engine leaves the built-in `aria/` in place beside it.
  puppeteerAdapter.register(Puppeteer, { name: 'ours' });
  const browser = await launchPuppeteer();
  try {
    return await use(await browser.newPage());
  } finally {
    await browser.close();
  }
}

export async function largeInPuppeteer({ server, rounds }) {
  const rows = [];
  const gains = [];
  await withPuppeteer(async (tab) => {
    for (const { name, html, queries } of PAGES.slice(0, 2)) {
      const [query] = queries;
      await tab.goto(server.add(html()));
      const contenders = {
        peer: () => tab.$$(`aria/${query.name}[role="${query.role}"]`),
        role: () => tab.$$(`ours/${roleSelector(query)}`),
        path: () => tab.$$(`ours/${path(query)}`),
      };
      const timed = await raceHandles(tab, name, contenders, Math.ceil(rounds / 2));
      const [peer, byRole, byPath] = [timed.peer.time, timed.role.time, timed.path.time];
      gains.push(peer / byRole, peer / byPath);
      rows.push({
        page: name,
        elements: whole(timed.elements),
        query: query.title,
        'built-in aria/': figure(peer),
        role: figure(byRole),
        path: figure(byPath),
        'role gain': ratio(peer / byRole),
        'path gain': ratio(peer / byPath),
      });
    }
  });
  printTable(rows);
  printGoal(`a gain of ${ratio(Math.min(...gains))} at least (goal 5×)`, Math.min(...gains) >= 5);
}

const SMALL_QUERY = { role: 'button', name: 'Verify address' };
const SMALL_CSS = 'fieldset:nth-of-type(2) .actions > button:first-child';

export async function smallInEachHost({ browser, server, rounds }) {
  const url = server.add(forms(3 / 36));
  const rows = [];
  const costs = [];
  const measure = async (tab, prefix, calls) => {
    await tab.goto(url);
    for (const [call, find] of Object.entries(calls)) {
      const contenders = {
        css: () => find(SMALL_CSS),
        role: () => find(prefix + roleSelector(SMALL_QUERY)),
        path: () => find(prefix + path(SMALL_QUERY)),
      };
      const timed = await raceHandles(tab, call, contenders, rounds * 5);
      const [css, byRole, byPath] = [timed.css.time, timed.role.time, timed.path.time];
      costs.push(byRole / css, byPath / css);
      rows.push({
        call,
        elements: timed.elements,
        CSS: figure(css),
        role: figure(byRole),
        path: figure(byPath),
        'role cost': ratio(byRole / css),
        'path cost': ratio(byPath / css),
      });
    }
  };
  await playwrightAdapter.register(selectors);
  const page = await browser.newPage();
  await measure(page, 'aria=', {
    'Playwright elementHandles()': (selector) => page.locator(selector).elementHandles(),
  });
  await page.close();
  await withPuppeteer((tab) =>
    measure(tab, 'ours/', {
      'Puppeteer $()': async (selector) => [await tab.$(selector)].filter(Boolean),
      'Puppeteer $$()': (selector) => tab.$$(selector),
    }),
  );
  printTable(rows);
  printGoal(`a cost of ${ratio(Math.max(...costs))} at most (goal 1.5×)`, Math.max(...costs) <= 1.5);
}
