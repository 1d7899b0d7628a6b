/** The commands in a team's Playwright project. */
import { existsSync, readdirSync } from 'node:fs';
import { expect, type Project, test } from '../e2e/cli/command.js';
import { clickOn } from '../e2e/cli/person.js';
import { runPlaywright, writeShop } from '../e2e/cli/shop-project.js';
import { makeProject } from './project.js';

const leftovers = ({ folder }: Project) => readdirSync(folder).filter((name) => name.startsWith('.ariapath'));

test('a recording repeats nothing of the configuration, is checked, and passes in the project', async ({ project }) => {
  const origin = await writeShop(project);
  const args = ['-o', 'tests/orders.spec.ts', '--title', "Bruno's order goes", '--import', 'support/fixtures.ts'];
  const { page, interrupt } = await project.attend(['record', '/orders', ...args, '--check']);
  expect(await page.$eval('#who', (heading) => heading.textContent)).toBe('user ada, de-DE, 900, extended');
  await clickOn(page, '#second');
  const { code, stderr } = await interrupt();
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringMatching(/Wrote 2 steps[\s\S]*did the same/) });
  expect(project.read('tests/orders.spec.ts').split('\n')).toEqual([
    "import { test } from '../support/fixtures';",
    '',
    "test('Bruno\\'s order goes', async ({ page }) => {",
    "  await page.goto('/orders');",
    expect.stringMatching(/^ {2}await page.locator\('aria=.*INV-77.*'\).click\(\);$/),
    '});',
    '',
  ]);
  expect([leftovers(project), existsSync(project.path('auth.json'))]).toEqual([[], false]);
  await expect(fetch(origin)).rejects.toThrow();
  expect(await runPlaywright(project).ended).toMatchObject({ code: 0 });
  expect(project.read('clicks.log')).toBe('second second second ');
});

test("a recording on a phone, in Playwright's style, needs no ariapath", async ({ project }) => {
  await writeShop(project, 'mjs');
  const args = [
    '--config',
    'playwright.config.mjs',
    '--project',
    'Phone',
    '--style',
    'playwright',
    '--ignore',
    '/INV-\\d+/',
  ];
  const { page, interrupt } = await project.attend(['record', 'orders', ...args]);
  expect(await page.$eval('#who', (heading) => heading.textContent)).toContain('fr-FR');
  await clickOn(page, '#second');
  const { code, stdout } = await interrupt();
  expect(stdout).toMatch(
    /from '@playwright\/test';[\s\S]*goto\('\/orders'\);\n( *\/\/.*\n)?.*getByRole\('row'.*Bruno Birch/,
  );
  expect(stdout).not.toMatch(/ariapath|aria=|test\.use|INV/);
  expect(code).toBe(0);
});

test("pick prints Playwright's locator, with a configuration in another folder and no projects", async ({
  project,
}) => {
  const origin = await writeShop(project);
  const webServer = { command: 'node server.cjs', cwd: '..', port: Number(new URL(origin).port) };
  project.write('e2e/playwright.config.js', `module.exports = ${JSON.stringify({ webServer })};`);
  const { page, ended } = await project.attend(['pick', '/', '--config', 'e2e', '--style', 'playwright']);
  await page.waitForFunction(() => document.documentElement.children.length > 2);
  await clickOn(page, 'h1').catch(() => {});
  expect(await ended).toMatchObject({ code: 0, stdout: expect.stringMatching(/^page.getByRole\('heading'.*\)\n$/) });
});

test('an installed package opens the page with the oldest Playwright and its fixtures', async () => {
  const project = await makeProject({ dependencies: { '@playwright/test': '1.50.1' } });
  await writeShop({ write: (name, text) => project.write({ [name]: text }) });
  const { stdout } = await project.succeed('ariapath', ['tree', '/orders', '--import', './support/fixtures']);
  expect(stdout).toContain('heading("user ada, de-DE, 900, extended")');
});

test('what keeps a project from giving a page is named', async ({ project }) => {
  await writeShop(project);
  project.write('plain.js', "module.exports = require('@playwright/test');");
  const fails = async (args: string[], code: number, text: string | RegExp) => {
    const result = await project.run(args);
    expect.soft(result.stderr).toMatch(text);
    expect.soft(result.code).toBe(code);
  };
  await fails(
    ['tree', '/orders', '--project', 'desktpo'],
    2,
    /^ariapath: Unknown project .* Did you mean desktop\?\n$/,
  );
  await fails(['record', '/', '--headless', '--project', 'firefox'], 2, 'record needs Chromium');
  await fails(['record', '/', '--headless', '-o', 'plain.js'], 2, 'it exists');
  await fails(['tree', '/orders', '--device', 'Pixel 5'], 2, '--device comes from its configuration');
  project.write(
    'tests/login.setup.js',
    "require('@playwright/test').test('logs in', () => { throw new Error('Wrong password'); });",
  );
  await fails(['tree', '/orders'], 3, /Wrong password[\s\S]*did not provide a page with playwright.config.ts/);
  project.write('playwright.config.ts', 'export default {');
  await fails(['tree', '/orders'], 3, /SyntaxError[\s\S]*did not provide a page/);
  project.write('playwright.config.ts', 'export default {};');
  await fails(['tree', '/orders'], 3, 'the project has no baseURL');
  project.write(
    'playwright.config.ts',
    'export default { use: { launchOptions: { executablePath: process.env.CHROMIUM_PATH } } };',
  );
  await fails(['record', '/', '--headless', '--import', './plain'], 2, 'The `test` of "./plain" cannot run paths.');
  expect(leftovers(project)).toEqual([]);
});

test('Ctrl-C during the set-up stops the server', async ({ project }) => {
  const origin = await writeShop(project);
  project.write(
    'tests/login.setup.js',
    "require('@playwright/test').test('hangs', () => new Promise(() => require('node:fs').writeFileSync('begun', '')));",
  );
  const { child, ended } = project.node(['node_modules/ariapath/dist/esm/cli/src/main.js', 'tree', '/orders']);
  await expect.poll(() => existsSync(project.path('begun')), { timeout: 60_000 }).toBe(true);
  child.kill('SIGINT');
  expect(await ended).toEqual({ code: 130, stdout: '', stderr: '' });
  expect(leftovers(project)).toEqual([]);
  await expect(fetch(origin)).rejects.toThrow();
});
