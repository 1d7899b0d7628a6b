/**
 * Playwright's locators inside a page, as `window.playwright`, which `PWDEBUG=console` also gives. In 1.66 a
 * context can be told to install them. Older versions may lack that.
 */
import type { BrowserContext } from 'playwright-core';

interface Internals {
  _exposeConsoleApi?(): Promise<void>;
}

export async function exposeConsoleApi(context: BrowserContext): Promise<void> {
  const internals = context as Internals;
  if (!internals._exposeConsoleApi)
    throw new Error(
      "This version of Playwright cannot run its locators in a page, which a recording in Playwright's style needs.",
    );
  await internals._exposeConsoleApi();
}
