import { test as base } from 'ariapath/playwright-test';
import { plant } from './plant.js';

export { expect } from 'ariapath/playwright-test';

/** For what waits on the server: a page that loads, or a kernel that starts. */
export const SLOW = { timeout: 60_000 };

export async function callBench(name, argument = null) {
  const response = await fetch(`${process.env.BENCH_CALLS}/${name}`, {
    method: 'POST',
    body: JSON.stringify(argument),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const test = base.extend({
  page: async ({ page }, use) => {
    await page.addInitScript(plant, await callBench('reset'));
    await use(page);
  },
});
