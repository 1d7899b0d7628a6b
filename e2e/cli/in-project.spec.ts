/** The commands beside a Playwright configuration. The slower cases are in setups/in-project.spec.ts. */
import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from './command.js';
import { writeShop } from './shop-project.js';

test('a path opens with the server, the log-in, the locale and the viewport, and nothing is left behind', async ({
  project,
}) => {
  test.slow();
  const origin = await writeShop(project);
  project.write('test-results/trace.zip', 'of the last run');
  const before = readdirSync(project.folder);
  expect(await project.run(['query', '/orders', 'heading[level=2]'])).toEqual({
    code: 0,
    stdout: expect.stringContaining('heading("user ada, de-DE, 900, plain")'),
    stderr: 'Using the project "desktop".\n',
  });
  expect(readdirSync(project.folder)).toEqual(before);
  expect(existsSync(project.path('test-results/trace.zip'))).toBe(true);
  await expect(fetch(origin)).rejects.toThrow();
});
