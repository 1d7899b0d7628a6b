import { readFileSync } from 'node:fs';
import { queryAll, resolveVariables } from 'ariapath';
import { JSDOM } from 'jsdom';
import { expect, HOSTS, test } from '../hosts.js';
import { SCOPED, TABLE, VARIABLES } from './table.js';

const html = readFileSync(new URL('page.html', import.meta.url), 'utf8');

async function finderIn(where, driverFor) {
  if (where === 'jsdom') {
    const { document } = new JSDOM(html, { url: 'http://localhost/' }).window;
    return async (selector, scope) =>
      queryAll(scope ? document.querySelector(scope) : document, selector, { variables: VARIABLES }).map(
        ({ id }) => id,
      );
  }
  const driver = await driverFor(where);
  await driver.open(html);
  return async (selector, scope) => {
    const root = scope ? await driver.page.$(scope) : driver.page;
    return root.$$eval(driver.prefix + resolveVariables(selector, VARIABLES), (found) => found.map(({ id }) => id));
  };
}

for (const where of ['jsdom', ...HOSTS]) {
  test(`the table of selectors holds in ${where}`, async ({ driverFor }) => {
    const find = await finderIn(where, driverFor);
    for (const [part, rows] of Object.entries(TABLE)) {
      for (const [selector, ids] of rows)
        expect.soft((await find(selector)).join(' '), `${part}: ${selector}`).toBe(ids);
    }
    for (const [scope, selector, ids] of SCOPED) {
      expect.soft((await find(selector, scope)).join(' '), `${selector} in ${scope}`).toBe(ids);
    }
  });
}
