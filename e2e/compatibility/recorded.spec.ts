/** Tests that each release recorded still do the same to their pages, in both hosts. */
import { expect, test } from '../cli/command.js';
import { serveLogging } from '../cli/replay.js';
import { inEachRelease } from './releases.js';

for (const [release, { pages, recordings, environment }] of inEachRelease('recorded.json')) {
  test(`tests recorded with ${release}`, async ({ project }) => {
    test.setTimeout(300_000);
    const { origin, takeLog } = await serveLogging(pages);
    project.write('notes.txt', 'Some notes');
    const codeOf = (lines) => lines.join('\n').replaceAll('ORIGIN', origin);
    // One run of Playwright takes all the files, in the order of their names.
    for (const [index, { tests }] of recordings.entries()) project.write(`${index}.spec.js`, codeOf(tests.playwright));
    const runner = ['node_modules/@playwright/test/cli.js', 'test', '--workers=1', '--timeout=60000'];
    const { code, stdout } = await project.node(runner, environment).ended;
    expect(code, stdout).toBe(0);
    expect(takeLog()).toEqual(recordings.flatMap(({ log }) => log));

    for (const { title, tests, log } of recordings) {
      const program = codeOf(tests.puppeteer);
      const file = /^import /m.test(program) ? 'recorded.mjs' : 'recorded.cjs';
      project.write(file, program);
      const ended = await project.node([file], environment).ended;
      expect(ended.code, `${title}\n${ended.stdout}${ended.stderr}`).toBe(0);
      expect(takeLog(), title).toEqual(log);
    }
  });
}
