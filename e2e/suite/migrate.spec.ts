import { expect } from '@playwright/test';
import { playwrightConfig } from '../child-suite.js';
import { playwrightSuite, SHOP } from './shop.js';
import { PLAYWRIGHT, pairs, test } from './workspace.js';

const EXTRAS = `<button id="odd">It's "\${x}" \\ \`y\`</button>
  <div role="tablist"><button role="tab" class="tab active">One</button><button role="tab" class="tab">Two</button></div>
  <iframe id="pay" title="Payment" srcdoc="<button id=go>Pay</button>"></iframe>`;

const PAGE_OBJECT = `\ufeff// A byte-order mark, Windows line ends and double quotes.
import type { Page } from "@playwright/test";
const FIELDS = { email: "#email" } as const;
export class Shop {
  constructor(private readonly page: Page) {}
  async write(email: string): Promise<void> {
    await this.page.fill(FIELDS.email, email); // stays
  }
  remove(id: string) {
    return this.page.locator(\`[data-id="\${id}"]\`).locator(".del").click();
  }
  unused() {
    return this.page.locator("#nowhere");
  }
}
`.replaceAll('\n', '\r\n');

const TESTS = `const SHARED = '#print';
test('acts', async ({ page }) => {
  const shop = new Shop(page);
  await shop.write('ada@example.com');
  await shop.remove('INV-1');
  await shop.remove('INV-3');
  await page.locator('.del').nth(1).click();
  await page.getByRole('form').locator('//button').click();
  await page.click(\`#odd\`);
  await page.frameLocator('#pay').locator('#go').click();
  await page.locator('.icon').click();
  await page.click(SHARED);
  await page.evaluate((selector) => document.querySelector(selector).click(), SHARED);
  expect((await page.evaluate('log')).slice(0, 4)).toEqual(['INV-1', 'INV-3', 'INV-2', 'Save']);
});
test('checks', async ({ page }) => {
  await expect(page.locator('main h1')).toHaveText('Invoices');
  await expect(page.locator('#export')).not.toBeDisabled();
  await expect(page.locator('tr.row')).toHaveCount(3);
  await expect(page.locator('[data-id="INV-2"] .name')).toHaveText('Bruno Birch');
  await expect(page.locator('td.name').first()).toHaveText('Ada Alder');
  await expect(page.locator('.tab.active')).toBeVisible();
  await expect(page.locator('.error')).toBeHidden();
  await page.getByRole('row').filter({ has: page.locator('td.name') }).last().waitFor();
  for (const link of await page.locator('a.nav').all()) await link.focus();
  const moving = page.locator('.tool:not(.used)').first();
  for (let round = 0; round < 2; round++) {
    await moving.focus();
    await page.evaluate("document.activeElement.classList.add('used')");
  }
});`;

test('migrate writes a patch with what it can prove, and says why it leaves the rest', async ({ workspace }) => {
  const spec = playwrightSuite(TESTS, "import { Shop } from './shop.js';");
  workspace.write({
    'playwright.config.mjs': playwrightConfig(),
    'shop.html': SHOP + EXTRAS,
    'shop.ts': PAGE_OBJECT,
    'shop.spec.ts': spec,
  });
  const { changed, left, kept, needsName, patch } = await workspace.report(['migrate'], PLAYWRIGHT);
  expect(pairs(changed, 'before', 'after')).toEqual({
    '"#email"': '"aria=@*.textbox(\\"Email\\")"',
    '".del"': '"aria=@*.button(\\"Delete\\")"',
    "locator('.del').nth(1)": expect.stringMatching(/^locator\('aria=.*(INV-2|Bruno Birch).*button\("Delete"\)'\)$/),
    "'//button'": `'aria=@*.button("Save")'`,
    '`#odd`': expect.stringMatching(/^`aria=@\*\.button\(.*\\\$\{x\}.*\\`y\\`.*\)`$/),
    "'#pay'": expect.stringContaining('"Payment"'),
    "'#go'": `'aria=@*.button("Pay")'`,
    "'main h1'": expect.stringMatching(/^(?!.*Invoices).*main.*heading\[level=1\]'$/),
    "'#export'": `'aria=@*.button("Export")'`,
  });
  const reasons = pairs(left, 'locator', 'reason');
  for (const [locator, reason] of [
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the suite's code
    ['locator(`[data-id="${id}"]`)', 'built at run time'],
    ['locator("#nowhere")', 'not used in this run'],
    ["'.icon'", 'has a warning'],
    ["'#print'", 'also read at shop.spec.ts:'],
    ["locator('td.name').first()", 'checking the order'],
    ["'.tab.active'", 'selects by a class'],
    ["'tr.row'", 'counts its matches'],
    ["'a.nav'", 'counts its matches'],
    ['\'[data-id="INV-2"] .name\'', 'selects by an attribute'],
    ["'.error'", 'never matched'],
    ["locator('td.name')", 'argument of another locator'],
    ["locator('.tool:not(.used)').first()", 'same elements at every use'],
  ])
    expect.soft(reasons[locator], locator).toContain(reason);
  expect(kept.map(({ locator }) => locator)).toContain("getByRole('row')");
  expect(needsName).toMatchObject([{ locator: "'.icon'", control: 'button' }]);

  expect([workspace.read('shop.ts'), workspace.read('shop.spec.ts')]).toEqual([PAGE_OBJECT, spec]);
  await workspace.succeed(['git', 'apply', patch]);
  expect(workspace.read('shop.ts')).toBe(
    PAGE_OBJECT.replace('"#email"', '"aria=@*.textbox(\\"Email\\")"').replace(
      '".del"',
      '"aria=@*.button(\\"Delete\\")"',
    ),
  );
  await workspace.succeed(PLAYWRIGHT);
});

test('--all converts getBy…, and --to playwright is the way back', async ({ workspace }) => {
  const suiteWith = (save: string, email: string, terms: string) =>
    playwrightSuite(`test('saves', async ({ page }) => {
      await page.${email}.fill('ada@example.com');
      await page.${save}.click();
      await page.${terms};
    });`);
  workspace.write({
    'playwright.config.mjs': playwrightConfig(),
    'shop.html': SHOP,
    'shop.spec.js': suiteWith("getByText('Save')", "getByLabel('Email')", "setChecked('#terms', true)"),
  });
  const { stdout } = await workspace.ariapath(['migrate', '--all', '--write'], PLAYWRIGHT);
  expect(stdout).toMatch(/shop\.spec\.js:7 +getByText\('Save'\) +→ locator\('aria=@\*\.button\("Save"\)'\)\n/);
  expect(stdout).toContain('3 of 3 locators migrated. Changed 1 file.');
  await workspace.report(['migrate', '--to', 'playwright', '--write'], PLAYWRIGHT);
  expect(workspace.read('shop.spec.js')).toBe(
    suiteWith(
      "getByRole('button', { name: 'Save', exact: true })",
      "getByRole('textbox', { name: 'Email', exact: true })",
      "getByRole('checkbox', { name: 'I accept', exact: true }).setChecked(true)",
    ),
  );
});
