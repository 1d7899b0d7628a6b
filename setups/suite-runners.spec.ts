/** `migrate`, `remember` and `repair` under each runner, as a project has them installed. */
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { playwrightConfig } from '../e2e/child-suite.js';
import { playwrightSuite, puppeteerSuite, redesigned, SHOP } from '../e2e/suite/shop.js';
import { launchOptions, pairs, Workspace } from '../e2e/suite/workspace.js';
import { newestNode } from './newest-node.js';
import { makeProject, pinned } from './project.js';

async function workspaceWith(dependencies: Record<string, string>, fields = {}) {
  const { folder } = await makeProject({ dependencies, fields });
  return new Workspace(folder, join(folder, 'node_modules/ariapath/dist/esm/cli/src/main.js'));
}

const TESTS = `const press = async (page, selector) => { await page.click(selector); };
  it('exports', async () => {
    const page = await open();
    await press(page, '#export');
    await page.click('#save');
  });
  it('prints', async () => (await open()).click('#print'));`;

const asCommonJs = (code: string) => code.replace(/import (.*) from (.*);/g, 'const $1 = require($2);');

const RUNNERS = [
  ['jest', '29.7.0', 'shop.test.js', ['jest', '--testTimeout=60000']],
  ['jest', '30.5.2', 'shop.test.js', ['jest', '--testTimeout=60000']],
  ['vitest', '4.1.12', 'shop.test.ts', ['vitest', 'run', '--testTimeout=60000', '--hookTimeout=60000']],
  ['mocha', '11.8.0', 'test/shop.mjs', ['mocha', '--timeout=60000']],
  ['mocha', '12.0.3', 'test/shop.mjs', ['mocha', '--timeout=60000']],
] as const;

for (const [runner, version, file, [program, ...args]] of RUNNERS) {
  test(`Puppeteer under ${runner} ${version}`, async () => {
    const workspace = await workspaceWith({ [runner]: version, ...pinned('puppeteer-core') });
    const suite = puppeteerSuite(TESTS, runner);
    workspace.write({ 'shop.html': SHOP, [file]: runner === 'jest' ? asCommonJs(suite) : suite });
    const command = [`node_modules/.bin/${program}`, ...args];
    expect((await workspace.report(['migrate', '--write'], command)).changed).toHaveLength(3);
    await workspace.report(['remember'], command);
    expect(Object.keys(JSON.parse(workspace.read(`.ariapath/${file}.json`)).tests)).toEqual([
      'shop › exports',
      'shop › prints',
    ]);
    const changes = { '>Save<': '>Save changes<', '<button id="print" class="tool">Print</button>': '' };
    workspace.write({ 'shop.html': redesigned(SHOP, changes) });
    const { repaired, failing } = await workspace.report(['repair'], command, 1);
    expect(pairs(repaired, 'before', 'after')).toEqual({
      '\'aria/@*.button("Save")\'': '\'aria/@*.button("Save changes")\'',
    });
    expect(failing).toMatchObject([{ title: 'shop › prints', locators: [{ verdict: 'gone' }] }]);
  });
}

const CONCURRENT = `it('exports', async () => (await open()).focus('#export'));
  it('prints', async () => (await open()).focus('#print'));`;

for (const [name, runner, option, command] of [
  ["Vitest's concurrent tests", 'vitest', 'concurrent', () => ['node_modules/.bin/vitest', ...RUNNERS[2][3].slice(1)]],
  [
    'concurrent tests without isolation',
    'node',
    'concurrency',
    () => [newestNode(), '--test', '--test-isolation=none'],
  ],
] as const) {
  test(`${name} are remembered and repaired one by one`, async () => {
    const workspace = await workspaceWith({ vitest: '4.1.12', ...pinned('puppeteer-core') });
    const suite = puppeteerSuite(CONCURRENT, runner).replace("describe('shop',", `$& { ${option}: true },`);
    workspace.write({ 'shop.html': SHOP, 'shop.test.mjs': suite });
    await workspace.report(['remember'], command());
    const { tests } = JSON.parse(workspace.read('.ariapath/shop.test.mjs.json'));
    expect(Object.keys(tests)).toEqual(['shop › exports', 'shop › prints']);
    workspace.write({ 'shop.html': redesigned(SHOP, { 'id="export"': 'id="download"', 'id="print"': 'id="paper"' }) });
    const { repaired } = await workspace.report(['repair'], command());
    expect(pairs(repaired, 'before', 'after')).toEqual({ "'#export'": "'#download'", "'#print'": "'#paper'" });
  });
}

test('Mocha, with the set-up in root hooks of another file', async () => {
  const workspace = await workspaceWith({ mocha: '11.8.0', ...pinned('puppeteer-core') });
  workspace.write({
    'shop.html': SHOP,
    'test/hooks.js': `const { launch, Puppeteer } = require('puppeteer-core');
      require('ariapath/puppeteer').register(Puppeteer);
      before(async () => { global.page = await (await launch(${launchOptions()})).newPage(); });
      beforeEach(() => page.setContent(require('node:fs').readFileSync('shop.html', 'utf8')));
      after(() => page.browser().close());`,
    'test/shop.js': "it('exports', () => page.click('#export'));",
  });
  const command = ['node_modules/.bin/mocha', '--timeout=60000'];
  await workspace.report(['remember'], command);
  workspace.write({ 'shop.html': redesigned(SHOP, { 'id="export"': 'id="download"' }) });
  expect((await workspace.report(['repair'], command)).repaired).toMatchObject([{ after: "'#download'" }]);
});

test('workers, retries, shards and partial runs leave the memory of one plain run', async () => {
  const workspace = await workspaceWith(pinned('@playwright/test'), { type: 'module' });
  const tests = ['#export', '#print', '#save', '#terms'].map(
    (id) => `test('${id}', async ({ page }, { retry, project }) => {
      await page.locator('h1').click();
      if (project.retries && !retry && '${id}' === '#save') throw new Error('The first attempt fails.');
      await page.locator('${id}').click();
    });`,
  );
  workspace.write({
    'playwright.config.mjs': playwrightConfig(),
    'shop.html': SHOP,
    'shop.spec.js': playwrightSuite(tests.join('\n')),
  });
  const remember = (...args: string[]) =>
    workspace.report(['remember'], ['node_modules/.bin/playwright', 'test', ...args]);
  await Promise.all([1, 2].map((shard) => remember('--fully-parallel', `--shard=${shard}/2`, `--output=out-${shard}`)));
  expect(Object.keys(JSON.parse(workspace.read('.ariapath/shop.spec.js.json')).tests)).toHaveLength(4);
  for (const args of [[], ['--fully-parallel', '--workers=2', '--retries=1'], ['--grep=print']])
    expect((await remember(...args)).written, args.join(' ')).toEqual([]);
});

test('a locator in a poll is repaired, also in a serial test that did not run at first', async () => {
  const workspace = await workspaceWith(pinned('@playwright/test'), { type: 'module' });
  workspace.write({
    'playwright.config.mjs': playwrightConfig({ actionTimeout: 2000 }),
    'shop.html': SHOP,
    'shop.spec.js': playwrightSuite(`test.describe.configure({ mode: 'serial' });
      test('saves', ({ page }) => page.click('#save'));
      test('exports', async ({ page }) => {
        const button = page.getByRole('button', { name: /^export$/i });
        await expect(() => button.click({ timeout: 1500 })).toPass({ timeout: 6000, intervals: [0] });
      });`),
  });
  const command = ['node_modules/.bin/playwright', 'test'];
  await workspace.report(['remember'], command);
  workspace.write({ 'shop.html': redesigned(SHOP, { 'id="save"': 'id="send"', '>Export<': '>Export all<' }) });
  const { repaired } = await workspace.report(['repair'], command);
  expect(repaired).toMatchObject([
    { after: "'#send'" },
    { after: `getByRole('button', { name: 'Export all', exact: true })` },
  ]);
});

for (const version of ['1.50.1', pinned('@playwright/test')['@playwright/test']]) {
  test(`Playwright ${version}: a scope, a set and a test that runs out of time`, async () => {
    const workspace = await workspaceWith({ '@playwright/test': version });
    const spec = playwrightSuite(`test('saves', async ({ page }) => {
      const form = page.locator('form');
      await expect(page.locator('.del')).toHaveCount(3);
      await page.fill('#email', 'ada@example.com');
      test.setTimeout(8000);
      await form.locator('#save').click();
    });`);
    workspace.write({ 'playwright.config.mjs': playwrightConfig(), 'shop.html': SHOP, 'shop.spec.ts': spec });
    const command = ['node_modules/.bin/playwright', 'test'];
    expect((await workspace.report(['migrate', '--write'], command)).changed).toHaveLength(3);
    await workspace.report(['remember'], command);
    workspace.write({ 'shop.html': redesigned(SHOP, { '"Contact"': '"Contact us"' }) });
    const { repaired } = await workspace.report(['repair'], command);
    expect(repaired).toMatchObject([{ after: `'aria=@*.form("Contact us")'` }]);
  });
}
