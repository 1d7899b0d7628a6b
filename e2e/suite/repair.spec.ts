import { expect } from '@playwright/test';
import { playwrightConfig } from '../child-suite.js';
import { playwrightSuite, puppeteerSuite, redesigned, SHOP } from './shop.js';
import { NODE_TEST, PLAYWRIGHT, pairs, test } from './workspace.js';

const titlesAndVerdicts = (failing) =>
  Object.fromEntries(failing.map(({ title, locators }) => [title, locators.map(({ verdict }) => verdict)]));

test("repair mends several locators of one test, each in its author's form", async ({ workspace }) => {
  const suiteWith = (role: string, label: string) =>
    playwrightSuite(`test('writes', async ({ page }) => {
      const form = page.getByRole('form', { name: 'Contact' });
      await form.getByLabel('${label}').fill('ada@example.com');
      await page.fill('#secret', 'correct horse');
      await form.getByRole(${role}).click();
      await expect(page.getByRole('status')).toHaveText('Saved');
    });`);
  const spec = suiteWith("'button', { name: 'Save' }", 'Email');
  workspace.write({
    'playwright.config.mjs': playwrightConfig({ actionTimeout: 3000 }),
    'shop.html': SHOP,
    'shop.spec.js': spec,
  });
  expect(await workspace.report(['remember'], PLAYWRIGHT)).toMatchObject({ written: ['.ariapath/shop.spec.js.json'] });
  expect(workspace.read('.ariapath/shop.spec.js.json')).not.toMatch(/ada@|horse/);

  workspace.write({
    'shop.spec.js': `// The lines have moved.\n\n${spec}`,
    'shop.html': redesigned(SHOP, {
      'Email <': 'Mail address <',
      '<button id="save"': '<a href="#/" id="save"',
      'Save</button>': 'Send</a>',
    }),
  });
  const { status, stdout } = await workspace.ariapath(['repair'], PLAYWRIGHT);
  expect(status, stdout).toBe(0);
  expect(stdout).toMatch(
    /'Email' → 'Mail address'\n +was .*"Email".*\n +now .*"Mail address".*\n +why +Its name changed/,
  );
  await workspace.succeed(['git', 'apply', 'ariapath-repair.patch']);
  expect(workspace.read('shop.spec.js')).toBe(
    `// The lines have moved.\n\n${suiteWith("'link', { name: 'Send' }", 'Mail address')}`,
  );
});

const CASES = `const SAVE = '#save';
  const logOf = (page) => page.evaluate('log');
  it('id', async () => {
    const page = await open();
    await page.click('#export');
    await page.waitForSelector('main');
    assert.deepEqual(await logOf(page), ['Export']);
  });
  it('set', async () => assert.equal((await (await open()).$$('.del')).length, 3));
  it('position', async () => {
    const page = await open();
    await page.click('nav a:nth-child(2)');
    assert.deepEqual(await logOf(page), ['Help']);
  });
  it('gone', async () => (await open()).click('#print'));
  it('other row', async () => (await open()).click('aria/@*.cell("Ada Alder").parent.*.button("Remove")'));
  it('message', async () => {
    const page = await open();
    await page.click(SAVE);
    assert.ok(await page.$('aria/@*.status[text="Saved"]'));
  });
  it('state', async () => {
    const page = await open();
    await page.click('#terms');
    assert.ok(await page.$('#terms:checked'));
  });
  it('value', async () => assert.equal(await (await open()).$eval('h1', (h1) => h1.textContent), 'Invoices'));
  it('count', async () => assert.equal((await (await open()).$$('tr.row')).length && 1, Number(readFileSync('rows', 'utf8'))));`;

test('repair leaves a real failure failing, and says what is gone', async ({ workspace }) => {
  const shop = SHOP.replace(
    'Ada Alder</td><td><button class="del">Delete',
    'Ada Alder</td><td><button class="del">Remove',
  );
  workspace.write({ 'shop.html': shop, rows: '1', 'shop.test.js': puppeteerSuite(CASES) });
  await workspace.report(['remember'], NODE_TEST);
  const page = redesigned(shop, {
    'id="export"': 'id="download"',
    'class="del"': 'class="remove"',
    'class="row"': 'class="line"',
    '<nav aria-label="Site">': '<nav aria-label="Site"><a href="#/news">News</a>',
    '<button id="print" class="tool">Print</button>': '',
    '<td>INV-1</td><td class="name">Ada Alder': '<td>INV-1</td><td class="name">Ada Alder-Ash',
    "'Saved'": "'Not saved'",
    'type="checkbox"': 'type="checkbox" onclick="return false"',
    '<h1>Invoices': '<h1>Bills',
  });
  workspace.write({ 'shop.html': page, rows: '2' });
  const { repaired, review, failing } = await workspace.report(['repair', '--write'], NODE_TEST, 1);
  expect(pairs(repaired, 'before', 'after')).toEqual({
    "'#export'": "'#download'",
    "'nav a:nth-child(2)'": `'aria/@*.link("Help")'`,
  });
  expect(pairs(review, 'before', 'after')).toEqual({ "'.del'": "'.remove'", "'tr.row'": "'tr.line'" });
  expect(titlesAndVerdicts(failing)).toEqual({
    'shop › gone': ['gone'],
    'shop › message': ['expected'],
    'shop › state': ['expected'],
    'shop › value': [],
    'shop › set': ['expected'],
    'shop › other row': [expect.stringMatching(/^(expected|not-found)$/)],
    'shop › count': ['expected'],
  });
  expect(workspace.read('shop.test.js')).toContain("$$('tr.row')");
  await workspace.succeed(['git', 'apply', 'ariapath-repair-review.patch']);
  expect(workspace.read('shop.test.js')).toMatch(/'#download'.*'\.remove'.*'tr\.line'/s);
});

test('with no memory, repair makes only safe corrections', async ({ workspace }) => {
  const suite = puppeteerSuite(`
    it('typo', async () => (await open()).click('aria/@*.button("Exprot")'));
    it('other record', async () => (await open()).click('aria/@*.cell("INV-4").parent.*.button("Delete")'));
    it('css', async () => (await open()).click('#exprot'));`);
  workspace.write({ 'shop.html': SHOP, 'shop.test.js': suite });
  const { repaired, failing } = await workspace.report(['repair'], NODE_TEST, 1);
  expect(repaired).toMatchObject([{ after: `'aria/@*.button("Export")'` }]);
  expect(titlesAndVerdicts(failing)).toEqual({ 'shop › other record': ['unknown'], 'shop › css': ['unknown'] });
});

test('a wait whose element is gone hides no later break, and its test still fails', async ({ workspace }) => {
  const suite = puppeteerSuite(`
    it('prints', async () => {
      const page = await open();
      await page.waitForSelector('#print', { timeout: 1500 });
      await page.click('#export');
    });`);
  workspace.write({ 'shop.html': SHOP, 'shop.test.js': suite });
  await workspace.report(['remember'], NODE_TEST);
  const changes = { 'id="export"': 'id="download"', '<button id="print" class="tool">Print</button>': '' };
  workspace.write({ 'shop.html': redesigned(SHOP, changes) });
  const { repaired, review, failing } = await workspace.report(['repair'], NODE_TEST, 1);
  expect(repaired).toEqual([]);
  expect(review).toMatchObject([{ after: "'#download'", doubt: 'after-failure' }]);
  expect(titlesAndVerdicts(failing)).toEqual({ 'shop › prints': ['gone'] });
});
