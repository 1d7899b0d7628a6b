/** `register(Puppeteer)` watches the copy that the test uses, whoever has loaded it. */
import { expect, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { HTML, LAUNCH } from './programs.js';
import { makeProject, pinned } from './project.js';

const programWith = (registered) => `
  import { requireChromium } from 'ariapath/chromium';
  import { register } from 'ariapath/puppeteer';
  import * as puppeteer from 'puppeteer-core';
  import { launch, Puppeteer } from 'puppeteer-core';
  register(${registered});
  register(${registered});
  async function missOf() {
    const browser = await launch(${LAUNCH});
    try {
      const page = await browser.newPage();
      await page.setContent(${HTML});
      return await page.click('aria/@*.button("Hmoe")').catch(({ message }) => message);
    } finally {
      await browser.close();
    }
  }`;

const SUITE = `${programWith('Puppeteer')}
  test('a miss is explained', async () => expect(await missOf()).toContain('button("Home")'), 60000);`;

test('Jest in ESM mode', async () => {
  const files = { 'miss.test.mjs': SUITE, 'jest.config.json': { testMatch: ['**/*.test.mjs'], transform: {} } };
  const project = await makeProject({ dependencies: { jest: '30.5.2', ...pinned('puppeteer-core') }, files });
  const { stderr } = await project.succeed('jest', ['--runInBand'], { NODE_OPTIONS: '--experimental-vm-modules' });
  expect(stderr).toContain('1 passed');
});

for (const vitest of ['3.2.4', '4.1.12']) {
  test(`Vitest ${vitest} with inlined dependencies`, async () => {
    const projects = [['puppeteer-core'], ['puppeteer-core', 'ariapath']].map((inline) => ({
      test: { name: inline.join('+'), globals: true, server: { deps: { inline } } },
    }));
    const config = `export default ${JSON.stringify({ test: { projects, maxWorkers: 1 } })};`;
    const project = await makeProject({
      dependencies: { vitest, ...pinned('puppeteer-core') },
      files: { 'miss.test.js': SUITE, 'vitest.config.mjs': config },
    });
    expect((await project.succeed('vitest', ['run'], { NO_COLOR: '1' })).stdout).toMatch(/Tests +2 passed/);
  });
}

test('a bundled Puppeteer says once what is lost and stops a suite command, unless it is registered whole', async () => {
  const project = await makeProject({ dependencies: pinned('puppeteer-core') });
  for (const [name, registered] of Object.entries({ class: 'Puppeteer', whole: 'puppeteer' })) {
    project.write({ 'source.mjs': `${programWith(registered)}\nmissOf().then(console.log);` });
    const bundle = {
      bundle: true,
      platform: 'node',
      external: ['ariapath'],
      outfile: `${name}.cjs`,
      logLevel: 'error',
    };
    buildSync({ ...bundle, absWorkingDir: project.folder, entryPoints: ['source.mjs'] });
  }
  const lost = await project.succeed(process.execPath, ['class.cjs']);
  expect(lost.stderr.match(/cannot reach Puppeteer's classes/g)).toHaveLength(1);
  const migrated = await project.run('ariapath', ['migrate', '--json', '--', process.execPath, 'class.cjs']);
  expect([migrated.status, JSON.parse(migrated.stdout).error.message]).toEqual([
    1,
    expect.stringContaining('cannot reach'),
  ]);
  expect(await project.succeed(process.execPath, ['whole.cjs'])).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining('button("Home")'),
  });
});
