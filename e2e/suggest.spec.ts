import type { Page } from '@playwright/test';
import { CASES, openings } from '../packages/engine/test/suggest/cases.js';
import { expect, HOSTS, test } from './hosts.js';

for (const host of HOSTS) {
  for (const [group, cases] of CASES) {
    test(`${host} suggests: ${group}`, async ({ driverFor }) => {
      const { evaluate, open, adapter, target, prefix, all } = await driverFor(host);
      await open('<!doctype html>');
      for (const [title, { html, selector, warnings = [], options }] of cases) {
        await evaluate((markup) => {
          document.documentElement.replaceWith(new DOMParser().parseFromString(markup, 'text/html').documentElement);
        }, html);
        const suggestion = await adapter.suggestSelector(target('#t') as never, options);
        expect.soft([suggestion.selector, ...openings(suggestion.warnings)], title).toEqual([selector, ...warnings]);
        // A further part shows that Playwright's parser finds the end of ours.
        const ending = prefix === 'aria=' ? ' >> visible=true >> nth=0' : '';
        for (const each of [selector, ...suggestion.alternatives]) {
          const filled = adapter.resolveVariables(each, options?.variables ?? {});
          const found = await all(filled);
          expect.soft(options?.strict === false ? found.slice(0, 1) : found, `${title}: ${each}`).toEqual(['t']);
          if (ending && group === 'awkward characters') expect.soft(await all(filled + ending), each).toEqual(['t']);
        }
      }
    });
  }

  test(`${host}: a locator is ready to paste, through shadow roots too`, async ({ driverFor }) => {
    const { open, adapter, page } = await driverFor(host);
    const card = (name: string) =>
      `<div><template shadowrootmode=open><h3><slot></slot></h3><button id=${name}>Buy</button></template>${name}</div>`;
    await open(card('Milk') + card('Eggs'));
    const target = await (page as Page).evaluateHandle('document.body.lastChild.shadowRoot.lastChild');
    const locators = [];
    for (const prefer of [['path'], ['role']] as const) {
      const { locator } = await adapter.suggestSelector(target as never, { prefer });
      expect(await (page as Page).$eval(locator, ({ id }) => id)).toBe('Eggs');
      locators.push(locator);
    }
    const prefix = host === 'playwright' ? 'aria=' : 'aria/';
    expect(locators).toEqual([
      `${prefix}@*.button("Buy")[heading="Eggs"]`,
      `${prefix}button[name="Buy"][heading="Eggs"]`,
    ]);
  });

  test(`${host}: an ambiguous or detached target is an error`, async ({ driverFor }) => {
    const { open, adapter, page, evaluate } = await driverFor(host);
    await open('<button>One</button><button>Two</button>');
    // A Puppeteer locator means its first match, so only a list of handles can be ambiguous there.
    const both = host === 'playwright' ? page.locator('button') : (page as Page).$$('button');
    await expect(adapter.suggestSelector(both as never)).rejects.toThrow(
      'The target is ambiguous: it matches 2 elements.',
    );
    const handle = await (page as Page).$('button');
    await evaluate(() => document.querySelector('button')?.remove());
    await expect(adapter.suggestSelector(handle as never)).rejects.toThrow('The element is detached from its page');
  });
}
