/** A stand-in for a version of Playwright that has none of the internals. */
import { expect, test } from '@playwright/test';
import { REPOSITORY, run } from '../child-suite.js';

const PROGRAM = `import { register } from 'ariapath/playwright';
  const names = [];
  const selectors = { register: async (name) => names.push(name), setTestIdAttribute() {} };
  await register(selectors);
  await register(selectors);
  console.log(names.join());
  await register(selectors, { match: 'first' }).catch(({ message }) => console.log(message));`;

const COMMAND = [process.execPath, '--input-type=module', '-e', PROGRAM];

test('selectors are registered, and each loss is said once', async () => {
  const { status, stdout, stderr } = await run(COMMAND[0], COMMAND.slice(1), REPOSITORY);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^aria,ariapath-bridge\n.*options .* cannot be changed/)]);
  expect(stderr.match(/failures are not explained/g)).toHaveLength(1);
});

test('a suite command fails with that cause', async () => {
  const args = ['dist/esm/cli/src/main.js', 'migrate', '--json', '--', ...COMMAND];
  const { status, stdout } = await run(process.execPath, args, REPOSITORY);
  expect([status, JSON.parse(stdout).error.message]).toEqual([
    1,
    expect.stringContaining("Playwright's list of connections"),
  ]);
});
