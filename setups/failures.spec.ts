/** What a user of `@playwright/test` sees of a failure, in each version. */
import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';
import { expectExplanations, FAILING_SUITE } from '../e2e/adapters/failing-suite.js';
import { SETTINGS_SUITE } from '../e2e/adapters/settings-suite.js';
import { playwrightConfig, resultsIn } from '../e2e/child-suite.js';
import { launchPlaywright } from '../fixtures/browser.mjs';
import { NEWEST_PLAYWRIGHT, OLDER_PLAYWRIGHTS, playwrightAt } from './playwright-versions.js';
import { LAUNCH } from './programs.js';
import { makeProject } from './project.js';

const projectAt = (version, use) =>
  makeProject({
    dependencies: playwrightAt(version),
    files: {
      'playwright.config.mjs': playwrightConfig(use),
      'failing.spec.mjs': FAILING_SUITE,
      'settings.spec.mjs': SETTINGS_SUITE,
    },
  });

for (const version of OLDER_PLAYWRIGHTS) {
  test(`Playwright ${version} explains failures, and follows the project's settings`, async () => {
    test.slow();
    const project = await projectAt(version, { testIdAttribute: 'data-qa' });
    expectExplanations(resultsIn((await project.run('playwright', ['test', 'failing', '--reporter=json'])).stdout));
    await project.succeed('playwright', ['test', 'settings']);
  });
}

/** Serves a browser, and runs the suite against it from another process. */
const REMOTELY = `
  import { spawn } from 'node:child_process';
  import { once } from 'node:events';
  import { requireChromium } from 'ariapath/chromium';
  import { chromium } from 'playwright-core';
  const server = await chromium.launchServer({ ...${LAUNCH}, host: '127.0.0.1' });
  const env = { ...process.env, PW_TEST_CONNECT_WS_ENDPOINT: server.wsEndpoint() };
  [process.exitCode] = await once(spawn('playwright', ['test', 'settings'], { env, stdio: 'inherit' }), 'close');
  await server.close();`;

for (const version of ['1.52.0', NEWEST_PLAYWRIGHT]) {
  test(`Playwright ${version} follows test.use with a remote browser`, async () => {
    const project = (await projectAt(version, { testIdAttribute: 'data-qa' })).write({ 'remotely.mjs': REMOTELY });
    await project.succeed(process.execPath, ['remotely.mjs']);
  });
}

/** The events of a trace's files, which the test runner and each context write as lines of JSON. */
async function eventsIn(project, trace) {
  const { stdout } = await project.succeed('unzip', ['-p', trace, '*.trace']);
  return stdout.split(/\n|(?<=\})(?=\{"(?:version|type)")/).flatMap((line) => (line ? JSON.parse(line) : []));
}

test('the explanation is printed once, and reaches the HTML report, the trace and error-context.md', async () => {
  test.slow();
  const project = await projectAt(NEWEST_PLAYWRIGHT, { trace: 'on' });
  const failures = { action: 'button("Sned")', assertion: 'region("Mail")', 'out of time': 'region("Mial")' };
  const { stdout } = await project.run(
    'playwright',
    ['test', 'failing', '-g', ` (passes|${Object.keys(failures).join('|')})$`, '--reporter=list,json,html'],
    { PLAYWRIGHT_JSON_OUTPUT_NAME: 'report.json', PLAYWRIGHT_HTML_OPEN: 'never' },
  );
  const results = resultsIn(project.read('report.json'));
  const NOTE = 'ariapath: No element matches';
  expect(stripVTControlCharacters(stdout).split(NOTE), stdout).toHaveLength(Object.keys(failures).length + 1);

  const browser = await launchPlaywright();
  try {
    const page = await browser.newPage();
    for (const [title, step] of Object.entries(failures)) {
      const { files } = results[title];
      expect(readFileSync(files['error-context'], 'utf8'), title).toContain(NOTE);
      const errors = (await eventsIn(project, files.trace)).filter(({ type }) => type === 'error');
      const explained = errors.filter(({ message }) => message.includes(NOTE));
      expect(explained, title).toEqual([expect.objectContaining({ message: expect.stringContaining(step) })]);
      await page.goto(`file://${project.folder}/playwright-report/index.html`);
      await page.getByRole('link', { name: new RegExp(`^\\W*${title}$`) }).click();
      await expect(page.getByText(NOTE).first(), title).toBeVisible();
    }
  } finally {
    await browser.close();
  }

  const titleOf = ({ title, apiName, method }) => title ?? apiName ?? method;
  for (const [title, failedSteps] of [
    ['passes', []],
    ['action', ['Click']],
  ]) {
    const events = await eventsIn(project, results[title].files.trace);
    const steps = events.filter((event) => event.type === 'before' && event.class === 'Test');
    const failed = new Set(events.filter(({ type, error }) => type === 'after' && error).map(({ callId }) => callId));
    expect(steps.filter(({ callId }) => failed.has(callId)).map(titleOf), title).toEqual(failedSteps);
    expect(JSON.stringify(events.filter(({ type }) => type === 'before')), title).not.toContain('ariapath-bridge');
    if (title !== 'passes') continue;
    const located = steps.filter((step) => titleOf(step).startsWith('locate '));
    expect(located.map(titleOf)).toEqual(['locate @*.iframe("Help").*.link("Contact")', 'locate @*.button(0)']);
    expect(steps.filter(({ parentId }) => located.some(({ callId }) => callId === parentId))).toEqual([]);
  }
});
