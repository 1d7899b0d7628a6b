/** Runs one example of a manual, on the sample application. */
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { requireChromium } from 'ariapath/chromium';
import * as adapter from 'ariapath/playwright';
import { launchArgs } from '../../fixtures/browser.mjs';
import { inScratchFolder, REPOSITORY, run, runPlaywrightSuite } from '../child-suite.js';
import { expect } from '../hosts.js';
import { checkedCode } from './markdown.js';

const AsyncFunction = (async () => {}).constructor;
const call = (code, names) => AsyncFunction(...Object.keys(names), code)(...Object.values(names));

export async function openApplication(page, server) {
  await page.goto(server.url('app/index.html'));
  await page.addScriptTag({ path: join(REPOSITORY, 'dist/ariapath.js') });
}

async function runFile({ file, code }, server) {
  if (file.includes('.spec.')) {
    // As a new user has it: the fixture must find a browser by itself.
    const env = { CHROMIUM_PATH: '' };
    const results = Object.values(await runPlaywrightSuite({ [file]: code }, { baseURL: server.origin }, env));
    expect(results).toEqual([{ status: 'passed', messages: '', files: {} }]);
    return;
  }
  // The example launches a browser in the plain way, and this script adds the flags that tests need.
  const chromium = `#!/bin/sh\nexec ${[requireChromium(), ...launchArgs()].map((word) => `'${word}'`).join(' ')} "$@"\n`;
  await inScratchFolder({ [file]: code, chromium }, async (folder) => {
    chmodSync(join(folder, 'chromium'), 0o755);
    const result = await run(process.execPath, [file], folder, { CHROMIUM_PATH: join(folder, 'chromium') });
    expect(result).toMatchObject({ status: 0, stderr: '' });
  });
}

async function runFragment({ place, code }, page) {
  const body = `const shown = []; const shows = (...pair) => shown.push(pair); ${checkedCode(code)}; return shown;`;
  const inPage = (names) => page.evaluate(`(async ({ ${names} }) => { ${body} })(ariapath)`);
  const runners = {
    playwright: () => call(body, { ...adapter, page }),
    dom: async () => inPage(await page.evaluate('Object.keys(ariapath)')),
    script: () => inPage(''),
  };
  const shown = await runners[place]();
  expect(shown.length).toBeGreaterThan(0);
  for (const [actual, expected] of shown) expect.soft(actual).toEqual(expected);
}

export async function runExample(example, page, server) {
  if (example.file) return runFile(example, server);
  await openApplication(page, server);
  await runFragment(example, page);
}

/** Each row has a selector as `example`, and as `finds` the names or roles of its matches. */
export async function runTable(rows, page, server) {
  await openApplication(page, server);
  expect(rows.length).toBeGreaterThan(20);
  for (const { example, finds } of rows) {
    const names = await page
      .locator(`aria=${example}`)
      .evaluateAll((found) => found.map((each) => ariapath.getAttribute(each, 'name') || ariapath.getRole(each)));
    expect.soft(names.join(', '), example).toBe(finds);
  }
}
