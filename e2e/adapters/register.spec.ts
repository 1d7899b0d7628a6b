import { selectors } from '@playwright/test';
import * as playwright from 'ariapath/playwright';
import * as puppeteer from 'ariapath/puppeteer';
import { Puppeteer } from 'puppeteer-core';
import { expect, HOSTS, test } from '../hosts.js';

const REGISTER = {
  playwright: (options) => playwright.register(selectors, options),
  puppeteer: async (options) => puppeteer.register(Puppeteer, options),
};

const PAGE = `
  <button id="pay" data-qa="pay" aria-controls="panel">Pay $& $1 $'</button><button id="other">Other</button>
  <section id="panel" aria-label="Panel"></section>`;

for (const host of HOSTS) {
  test.describe(host, () => {
    const register = REGISTER[host];

    /** A page in a context that is made after the registration. */
    async function pageWith(options, { browsers, server }) {
      const browser = await browsers[host]();
      await register(options);
      const page = await browser.newPage();
      await page.goto(server.add(PAGE));
      const prefix = `${options?.name ?? 'aria'}${host === 'playwright' ? '=' : '/'}`;
      return { page, all: (selector) => page.$$eval(prefix + selector, (found) => found.map(({ id }) => id)) };
    }

    test.afterEach(() => register());

    test('options reach the page, and a second call replaces them', async ({ browsers, server }) => {
      const options = { variables: { label: "Pay $& $1 $'" }, match: 'first', testIdAttribute: 'data-qa' };
      await Promise.all([register(options), register(options)]);
      const first = await pageWith(options, { browsers, server });
      for (const selector of ['@*.button("{~label~}")', '@*.button', '@*.element[testid=pay]'])
        expect(await first.all(selector), selector).toEqual(['pay']);
      const second = await pageWith(undefined, { browsers, server });
      expect(await second.all('@*.button')).toEqual(['pay', 'other']);
      await Promise.all([first.page.close(), second.page.close()]);
    });

    test('another name has options of its own', async ({ browsers, server }) => {
      const { page, all } = await pageWith({ name: 'first', match: 'first' }, { browsers, server });
      expect(await all('@*.button')).toEqual(['pay']);
      expect(await page.$$(`aria${host === 'playwright' ? '=' : '/'}@*.button`)).toHaveLength(2);
      await page.close();
    });

    test('extensions run in the page, and the host knows their names', async ({ browsers, server }) => {
      const extensions = {
        pseudos: { id: (element, id) => element.id === id },
        operators: {
          '%='(actual, expected) {
            return new RegExp(`${expected}$`).test(actual.replace(/\$&/, '$$'));
          },
        },
        combinators: { '=>': (element) => [document.getElementById(element.getAttribute('aria-controls'))] },
      };
      const { page, all } = await pageWith({ extensions }, { browsers, server });
      const adapter = { playwright, puppeteer }[host];
      expect(await all(adapter.aria`@*.button:id(other)`)).toEqual(['other']);
      expect(await all(`button[name%="Pay . .1 .'"]`)).toEqual(['pay']);
      expect(await all('button[name] => region')).toEqual(['panel']);
      expect(await (await adapter.locate(page, 'button:id(other)')).evaluate(({ id }) => id)).toBe('other');
      await page.close();
    });

    test('bad arguments are refused', async () => {
      await expect(register({ nmae: 'x' })).rejects.toThrow('Did you mean "name"?');
      await expect(register({ extensions: { pseudos: { not: () => true } } })).rejects.toThrow('is built in');
      await expect(register({ extensions: { pseudo: {} } })).rejects.toThrow('Unknown kind of extension "pseudo"');
      await expect(register({ extensions: { pseudos: { x: Boolean } } })).rejects.toThrow('cannot be sent to a page');
      await expect(async () => ({ playwright, puppeteer })[host].register({})).rejects.toThrow('register takes');
    });
  });
}
