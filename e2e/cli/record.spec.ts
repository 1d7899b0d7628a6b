import { existsSync } from 'node:fs';
import { HOSTS } from '../hosts.js';
import { APP, expect, freePort, test } from './command.js';
import { FILES, replay, serveLogging } from './replay.js';
import { PAGES, SCENARIOS, SECRET } from './scenarios.js';

for (const target of HOSTS) {
  for (const [title, { path, flags = [], use, log, check }] of Object.entries(SCENARIOS)) {
    test(`${target} does again what was recorded: ${title}`, async ({ project }) => {
      test.slow();
      const { origin, takeLog } = await serveLogging(PAGES);
      const args = ['record', origin + path, '--target', target, '-o', FILES[target], ...flags];
      const { page, interrupt } = await project.attend(args);
      await use(page, origin);
      const { code, stderr } = await interrupt();
      expect(code, stderr).toBe(0);
      expect(takeLog()).toEqual(log);
      check(project.read(FILES[target]));
      await replay(project, target, { PASSWORD: SECRET });
      expect(takeLog(), project.read(FILES[target])).toEqual(log);
    });
  }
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
  expect(JSON.parse((await ended).stdout)).toEqual({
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
