import { existsSync } from 'node:fs';
import { HOSTS } from '../hosts.js';
import { APP, expect, freePort, test } from './command.js';
import { KIND_PAGES, KINDS } from './kinds.js';
import { PIN, WAIT_PAGES, WAITS } from './kinds-of-wait.js';
import { replay, saveTests, serveLogging } from './replay.js';
import { PAGES, SCENARIOS, SECRET } from './scenarios.js';
import { SLIDE_PAGES, SLIDES } from './slides.js';

// The target's host drives the recording, so the scenarios take turns.
for (const [index, [title, { path, flags = [], use, log, check }]] of Object.entries({
  ...SCENARIOS,
  ...KINDS,
  ...SLIDES,
  ...WAITS,
}).entries()) {
  test(`both hosts do again what was recorded: ${title}`, async ({ project }) => {
    test.slow();
    const { origin, takeLog } = await serveLogging({ ...PAGES, ...KIND_PAGES, ...SLIDE_PAGES, ...WAIT_PAGES });
    project.write('notes.txt', 'Some notes');
    const { page, interrupt } = await project.attend([
      'record',
      origin + path,
      '--json',
      '--target',
      HOSTS[index % 2],
      ...flags,
    ]);
    await use(page, origin, project);
    const tests = saveTests(project, await interrupt());
    expect(takeLog()).toEqual(log);
    for (const target of HOSTS) {
      check(tests[target]);
      await replay(project, target, { PASSWORD: SECRET, PIN });
      expect(takeLog(), tests[target]).toEqual(log);
    }
  });
}

test('each step is on disk at once, and a closed browser ends the recording', async ({ project }) => {
  project.write('recorded.spec.js', '// An older, longer file.\n'.repeat(100));
  const { browser, page, ended } = await project.attend(['record', APP, '-o', 'recorded.spec.js', '--force']);
  await page.click('#home');
  await expect.poll(() => project.read('recorded.spec.js')).toMatch(/button\("Home"\)'\)\.click\(\);\n\}\);\n$/);
  await page.click('#delete-inv-77');
  await expect.poll(() => project.read('recorded.spec.js')).toContain('INV-77');
  await browser.close();
  expect(await ended).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('npx playwright test recorded.spec.js'),
  });
  await replay(project, 'playwright');
});

test('with no file, closing the last tab prints the test', async ({ project }) => {
  const { page, ended } = await project.attend(['record', APP, '--json']);
  await page.type('#password', 'hunter2');
  await page.close();
  expect(JSON.parse((await ended).stdout)).toMatchObject({
    file: null,
    steps: 2,
    environment: ['PASSWORD'],
    code: expect.stringContaining('.fill(PASSWORD)'),
  });
});

test('a file is never overwritten unasked, nor touched when the page does not open', async ({ project }) => {
  project.write('mine.js', 'mine');
  expect(await project.run(['record', APP, '-o', 'mine.js'])).toMatchObject({
    code: 2,
    stderr: 'ariapath: Cannot write "mine.js": it exists. Name another file, or add --force.\n',
  });
  const unreachable = ['record', `127.0.0.1:${await freePort()}`, '--headless', '--force', '-o'];
  for (const file of ['mine.js', 'new.js']) expect((await project.run([...unreachable, file])).code).toBe(3);
  expect([project.read('mine.js'), existsSync(project.path('new.js'))]).toEqual(['mine', false]);
});

test('a crash of the browser loses no step', async ({ project }) => {
  const { browser, page, ended } = await project.attend(['record', APP, '--target', 'puppeteer', '-o', 'recorded.js']);
  await page.click('#home');
  await expect.poll(() => project.read('recorded.js')).toContain('button("Home")');
  const session = await browser.target().createCDPSession();
  session.send('Browser.crash').catch(() => {});
  expect(await ended).toMatchObject({ code: 0, stderr: expect.stringContaining('Wrote 2 steps') });
  // This project is CommonJS.
  expect(project.read('recorded.js')).toMatch(/^const \{ test \} = require/);
  expect((await project.node(['recorded.js']).ended).code).toBe(0);
});
