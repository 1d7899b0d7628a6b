import { expect } from '@playwright/test';
import { puppeteerSuite, redesigned } from './shop.js';
import { NODE_TEST, test } from './workspace.js';

/** The form goes, and the page that follows repeats the password. */
const PAGE = `<!doctype html><main><h1>Account</h1>
  <form><label>Password <input id="secret" type="password"></label><button type="button" id="set">Set</button></form></main>
  <script>
    set.onclick = () => {
      const { value } = secret;
      document.querySelector('form').outerHTML = '<h2>Now ' + value + '</h2><button class="copy">Copy ' + value +
        '</button><a href="/reset/9f86d081884c7d659a2feaa0c55ad015" class="undo" onclick="return false">Undo</a>';
    };
  </script>`;

const SUITE = puppeteerSuite(`it('sets', async () => {
  const page = await open();
  await page.locator('#secret').fill(['tr0', 'ubador'].join(''));
  await page.click('#set');
  await page.locator('.undo').setTimeout(2000).click();
  await page.click('.copy');
});`);

test('a password that the page repeats, and a token in a link, reach no memory, patch or report', async ({
  workspace,
}) => {
  workspace.write({ 'shop.html': PAGE, 'shop.test.js': SUITE });
  await workspace.report(['remember'], NODE_TEST);
  workspace.write({ 'shop.html': redesigned(PAGE, { '"undo"': '"revert"', ' class="copy"': '' }) });
  const { stdout } = await workspace.ariapath(['repair', '--markdown'], NODE_TEST);
  expect(stdout).toMatch(/^## ariapath repair\n.*`'\.undo'` → `'\.revert'`.*\(secret\)/s);
  for (const text of [stdout, workspace.read('ariapath-repair.patch'), workspace.read('.ariapath/shop.test.js.json')])
    expect(text).not.toMatch(/tr0ub|9f86d/i);
  expect(stdout).not.toContain('‹');
});
