import { selectors } from '@playwright/test';
import { register as registerPlaywright } from 'ariapath/playwright';
import { register as registerPuppeteer } from 'ariapath/puppeteer';
import { Puppeteer } from 'puppeteer-core';
import { expect, HOSTS, test } from '../hosts.js';
import { observeIn } from './in-browser.js';

// Testing Library leaves generated content out.
const PAGE = '<style>a::before{content:"Go "}</style><a id=home href=#>home</a>';
const OPTIONS = { name: 'library', naming: 'testing-library' } as const;

for (const host of HOSTS) {
  test(`${host} takes naming: 'testing-library'`, async ({ driverFor }) => {
    if (host === 'playwright') await registerPlaywright(selectors, OPTIONS);
    else registerPuppeteer(Puppeteer, OPTIONS);
    const driver = await driverFor(host);
    await driver.open(PAGE);
    const count = async (name: string) =>
      (await driver.page.$$(`library${driver.prefix.at(-1)}link[name="${name}"]`)).length;
    expect([await count('home'), await count('Go home')]).toEqual([1, 0]);
    expect(await driver.all('link[name="Go home"]')).toEqual(['home']);
  });
}

test('so does the script for plain pages', async ({ page }) => {
  await page.setContent(PAGE);
  const names = (api, { links }) =>
    [{}, { naming: 'testing-library' }].map((options) => api.getName(links[0], options));
  expect(await observeIn(page, names)).toEqual(['Go home', 'home']);
});
