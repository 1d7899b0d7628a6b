import { aria, resolveVariables } from 'ariapath/playwright';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { CHECKS } from '../packages/engine/test/properties/checks.js';
import { holdsOnRandomPages, seeded } from '../packages/engine/test/properties/on-random-pages.js';
import { awkwardText } from '../packages/engine/test/properties/random-text.js';
import { expect, test } from './hosts.js';

for (const title of Object.keys(CHECKS)) {
  test(`in Chromium, ${title}`, async ({ page }) => {
    const entryPoints = ['packages/engine/test/properties/checks.ts'];
    await page.setContent('<!doctype html>');
    await page.addScriptTag({
      content: buildSync({ entryPoints, bundle: true, globalName: 'checks', write: false }).outputFiles[0].text,
    });
    await holdsOnRandomPages(200, (each) =>
      page.evaluate(
        ([title, json]) => ({ ...checks.CHECKS[title](document, JSON.parse(json)) }),
        [title, JSON.stringify(each)],
      ),
    );
  });
}

test("any value matches exactly that name through Playwright's own selector parser", async ({ page }) => {
  await page.setContent('<button id="it"></button><button id="other"></button>');
  const property = fc.asyncProperty(awkwardText, async (text) => {
    const value = `<${text}>`;
    await page.evaluate((value) => {
      it.ariaLabel = value;
      other.ariaLabel = `${value}?`;
    }, value);
    const isNormal = /^[!-~]+$/.test(value);
    for (const selector of [
      aria`@*.button(${value})`,
      aria`button[name='${value}']`,
      resolveVariables('@*.button(NAME like "{~v~}")', { v: value }),
      ...(isNormal ? [aria`@*.button(/^${value}$/)`] : []),
    ]) {
      const ids = await page
        .locator(`body >> aria=${selector} >> nth=-1`)
        .evaluateAll((found) => found.map(({ id }) => id));
      expect(ids, selector).toEqual(['it']);
    }
  });
  await fc.assert(property, seeded(80));
});
