import { existsSync } from 'node:fs';
import {
  type Browser,
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import type { RegisterOptions } from '../../engine/src/adapter/registration.js';
import { findChromium } from './chromium.js';
import { explainFailure } from './failure-report.js';
import { keepRecentQueries, register } from './register.js';

export { expect } from '@playwright/test';
export * from './index.js';

export interface AriapathOptions {
  /** The options of `register`, for `test.use` or a project's `use`. */
  ariapath: RegisterOptions;
}

keepRecentQueries();

let launched: Browser | undefined;

export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions & AriapathOptions
> = base.extend<{ _ariapathReport: undefined }, AriapathOptions & { _ariapathEngine: undefined }>({
  ariapath: [{}, { option: true, scope: 'worker' }],
  _ariapathEngine: [
    async ({ playwright, ariapath }, use) => {
      await register(playwright.selectors, ariapath);
      await use(undefined);
    },
    { auto: true, scope: 'worker', box: true },
  ],
  // Where Playwright has not downloaded its own Chromium, an installed one serves.
  launchOptions: [
    async ({ launchOptions, playwright, browserName, channel }, use) => {
      const isChosen = browserName !== 'chromium' || channel || launchOptions.channel || launchOptions.executablePath;
      const needsOne = !isChosen && (process.env.CHROMIUM_PATH || !existsSync(playwright.chromium.executablePath()));
      await use(needsOne ? { ...launchOptions, executablePath: findChromium() } : launchOptions);
    },
    { scope: 'worker', box: true },
  ],
  browser: [
    async ({ browser }, use) => {
      launched = browser;
      await use(browser);
    },
    { scope: 'worker', box: true },
  ],
  context: async ({ context }, use, testInfo) => {
    await use(context);
    await explainFailure(context.browser()?.contexts() ?? [context], testInfo);
  },
  // For tests that make their own contexts. It does not ask for the browser, which a test may not need.
  _ariapathReport: [
    async ({ _ariapathEngine }, use, testInfo) => {
      await use(_ariapathEngine);
      await explainFailure(launched?.contexts() ?? [], testInfo);
    },
    { auto: true, box: true },
  ],
});
