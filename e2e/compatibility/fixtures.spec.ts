import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { inScratchFolder, playwrightConfig, run } from '../child-suite.js';
import { FOR_0722DB6, FOR_B5E5B02, REPORTER, USE } from './fixture-programs.js';

const PLAYWRIGHT = createRequire(import.meta.url).resolve('@playwright/test/cli');

test('fixtures and reporters that were written for each release', async () => {
  test.slow();
  const files = {
    ...FOR_B5E5B02,
    ...FOR_0722DB6,
    'reporter.mjs': REPORTER,
    'playwright.config.mjs': playwrightConfig(USE),
  };
  await inScratchFolder(files, async (folder) => {
    const { stdout } = await run(process.execPath, [PLAYWRIGHT, 'test', '--reporter=list,./reporter.mjs'], folder);
    const seen = Object.entries(JSON.parse(readFileSync(join(folder, 'seen.json'), 'utf8')));
    expect(seen, stdout).toHaveLength(13);
    for (const [title, { status, explanation, contentType, steps }] of seen) {
      expect.soft(status, `${title}\n${stdout}`).toBe(title.startsWith('fails') ? 'failed' : 'passed');
      // Playwright shows a step for any option that a file or a group sets, its own too.
      if (!/a (file|group)'s options|gives the options/.test(title))
        expect
          .soft(
            steps.filter((step) => /fixture.*ariapath/i.test(step)),
            title,
          )
          .toEqual([]);
      if (!title.startsWith('fails in')) expect.soft(explanation, title).toBeUndefined();
      else {
        expect.soft(contentType).toBe('Text/plain');
        expect.soft(explanation).toMatch(/^No element matches @\*\.button\("Svae"\)\n[\s\S]*button\("Save"\)/);
        expect.soft(explanation).not.toContain('Caught');
      }
    }
    expect(stdout.match(/No element matches/g), stdout).toHaveLength(2);
  });
});
