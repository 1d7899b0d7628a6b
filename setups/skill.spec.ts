/** Runs the commands of the skill for coding agents, in order, in a project that has the packed package. */
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { ORDERS, writeShop } from '../e2e/cli/shop-project.js';
import { makeProject, pinned } from './project.js';

const SUITE = `import { test } from 'ariapath/playwright-test';
test('exports', async ({ page }) => {
  await page.goto('/orders');
  await page.locator('#export').click();
});
`;

test('each command of the skill prints the lines below it', async () => {
  const project = await makeProject({
    dependencies: pinned('@playwright/test'),
    files: { 'tests/orders.spec.ts': SUITE },
  });
  await writeShop({ write: (name, text) => project.write({ [name]: text }) });
  const skill = project.read(join('node_modules/ariapath/skills/ariapath/SKILL.md'));
  const blocks = [...skill.matchAll(/^```console\n([\s\S]*?)^```/gm)].map(([, block]) => block);
  const examples = blocks.flatMap((block) => block.split(/^\$ /m).slice(1)).map((each) => each.trim().split('\n'));
  expect(examples).toHaveLength(8);
  for (const [command, ...lines] of examples) {
    if (command.includes('ariapath repair'))
      project.write({ 'orders.html': ORDERS.replace('id="export"', 'id="download"') });
    const { status, stdout, stderr } = await project.run('sh', ['-c', command]);
    expect(status, command + stdout + stderr).toBe(Number(/# exit code (\d+)/.exec(command)?.[1] ?? 0));
    for (const line of lines) expect.soft(stdout, command).toContain(line);
  }
  expect(project.read('tests/orders.spec.ts')).toBe(SUITE.replace('#export', '#download'));
});
