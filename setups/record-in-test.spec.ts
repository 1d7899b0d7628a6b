/** `await record(page)` in a test, with real windows on a virtual screen. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { element, expectThat } from 'ariapath/puppeteer';
import { test as base, expect, freePort, type Project } from '../e2e/cli/command.js';
import { clickOn } from '../e2e/cli/person.js';
import { ORDERS, runPlaywright, writeShop } from '../e2e/cli/shop-project.js';
import { projectWith } from './project.js';

const test = base.extend<{ DISPLAY: string }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  DISPLAY: async ({}, use) => {
    base.skip(Boolean(spawnSync('Xvfb', ['-help']).error) && !process.env.CI, 'It needs Xvfb.');
    const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1080x24', '-nolisten', 'tcp']);
    await use(`:${String(await once(screen.stdout, 'data')).trim()}`);
    screen.kill();
  },
});

/** Clicks the second row's button, does `meanwhile`, and presses Finish, which first offers an assertion. */
async function attend(
  project: Project,
  { output, ended }: ReturnType<Project['node']>,
  port: number,
  meanwhile = async () => {},
) {
  await expect.poll(() => output.stdout + output.stderr, { timeout: 90_000 }).toContain('Recording.');
  const { page, panel } = await project.connect(port);
  await clickOn(page, '#second');
  await expectThat(element(panel, '@*.listitem("Step 1")'), { timeout: 20_000 }).toBeVisible();
  await meanwhile();
  while (panel.browser().connected && !panel.isClosed()) {
    await element(panel, '@*.button(NAME like "Finish*")')
      .click()
      .catch(() => {});
    await delay(500);
  }
  const { code, stdout, stderr } = await ended;
  expect(code, stdout + stderr).toBe(0);
  return stdout + stderr;
}

const playwrightTest = (from: string) => `import { test } from '${from}';
import { record } from 'ariapath/record';

test('deletes', async ({ page: admin }) => {
  await admin.goto('/orders');
  if (process.env.DISPLAY) test.setTimeout(15_000);
  await record(admin);
  await admin.click('#export');
  await (await admin.context().newPage()).goto('/');
});
`;

test("Playwright: the steps replace the call, past the test's time-out, and the test goes on", async ({
  project,
  DISPLAY,
}) => {
  const port = await freePort();
  await writeShop(project, 'ts', [`--remote-debugging-port=${port}`]);
  project.write('tests/orders.spec.ts', playwrightTest('../support/fixtures'));
  const headless = await runPlaywright(project).ended;
  expect(headless.stdout).toContain('record(page) needs a window, and this browser is headless. Run the test headed');
  expect(headless.code).toBe(1);
  const said = await attend(project, runPlaywright(project, ['--headed'], { DISPLAY }), port, () => delay(15_000));
  expect(said).toContain('Wrote 1 step to tests/orders.spec.ts.');
  expect(project.read('tests/orders.spec.ts').replace(/'aria=.*INV-77.*'/, 'PATH')).toBe(
    playwrightTest('../support/fixtures')
      .replace("import { record } from 'ariapath/record';\n", '')
      .replace('record(admin)', 'admin.locator(PATH).click()'),
  );
  expect(await runPlaywright(project).ended).toMatchObject({ code: 0 });
  expect(project.read('clicks.log')).toBe('second export second export ');
});

test("Playwright's own test gets its own locators, which are printed if the file has changed", async ({
  project,
  DISPLAY,
}) => {
  const port = await freePort();
  await writeShop(project, 'mjs', [`--remote-debugging-port=${port}`]);
  const config = project.read('playwright.config.mjs');
  project.write(
    'playwright.config.mjs',
    config.replace('launchOptions: {', '$& executablePath: process.env.CHROMIUM_PATH,'),
  );
  const [file, text] = ['tests/orders.spec.mjs', playwrightTest('@playwright/test')];
  project.write(file, text);
  const said = await attend(project, runPlaywright(project, ['--headed'], { DISPLAY }), port, async () =>
    project.write(file, `${text}// mine`),
  );
  expect(said).toContain('has changed meanwhile, and is left alone.');
  expect(said).toMatch(/^await admin\.getByRole\('row'.*INV-77.*\.click\(\);$/m);
  expect(project.read(file)).toBe(`${text}// mine`);
});

const puppeteerTest = (port: number, opening: string, closing: string) => `const { launch } = require('puppeteer-core');
const { record } = require('ariapath/record');

const opened = (async () => {
  const options = { executablePath: process.env.CHROMIUM_PATH, headless: !process.env.DISPLAY };
  const page = await (await launch({ ...options, args: ['--remote-debugging-port=${port}'] })).newPage();
  await page.goto('file://' + require('node:path').resolve('orders.html'));
  return page;
})();
${opening}
  const page = await opened;
  await record(page);
  const clicked = await page.evaluate('clicked');
  await page.browser().close();
  require('node:assert').equal(clicked, 'second');
${closing}
`;

const LIMIT = 6000;

for (const [runner, version, args, opening, closing] of [
  [
    'node:test',
    '',
    [],
    `const { before, test } = require('node:test');\nbefore(() => opened);\ntest('a', { timeout: ${LIMIT} }, async () => {`,
    '});',
  ],
  [
    'jest',
    '30.5.2',
    ['node_modules/jest/bin/jest.js'],
    `beforeAll(() => opened, 60_000);\ntest('a', async () => {`,
    `}, ${LIMIT});`,
  ],
] as const) {
  test(`Puppeteer under ${runner}: the steps replace the call, past the time-out`, async ({ project, DISPLAY }) => {
    const port = await freePort();
    if (version) project.link(runner, join((await projectWith({ [runner]: version })).folder, 'node_modules', runner));
    // Jest would compile the linked build, which an installed package is spared.
    project.write('package.json', '{ "jest": { "transform": {} } }');
    project.write('orders.html', `${ORDERS}<script>onclick = ({ target }) => self.clicked = target.id</script>`);
    project.write('orders.test.js', puppeteerTest(port, opening, closing));
    const command = [...args, 'orders.test.js'];
    await attend(project, project.node(command, { DISPLAY }), port, () => delay(LIMIT));
    const text = project.read('orders.test.js');
    expect(text).toMatch(
      /const \{ element \} = require\('ariapath\/puppeteer'\);[\s\S]*\n {2}await element\(page, '.*INV-77.*'\).click\(\);\n/,
    );
    expect(text).not.toContain('record');
    if (!version) expect(await project.node(command).ended).toMatchObject({ code: 0 });
  });
}

test("Puppeteer's headless browser is refused, whatever its user agent", async ({ project }) => {
  project.write(
    'script.mjs',
    `import { record } from 'ariapath/record';
    import { launch } from 'puppeteer-core';
    const browser = await launch({ executablePath: process.env.CHROMIUM_PATH, args: ['--user-agent=Mozilla'] });
    await record(await browser.newPage()).catch(({ message }) => console.log(message));
    await browser.close();`,
  );
  expect((await project.node(['script.mjs']).ended).stdout).toContain('headless. Run the test headed, with `launch(');
});
