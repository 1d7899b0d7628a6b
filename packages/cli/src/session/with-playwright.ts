import type { Invocation } from './arguments.js';
import type { Session } from './browser.js';
import { cannotStart, followsWindow, launchOptions } from './launch.js';
import { importFirst, PLAYWRIGHT_PACKAGES } from './libraries.js';
import { refusedStorage, screenOf } from './settings.js';

export async function withPlaywright(invocation: Invocation): Promise<Session | undefined> {
  const playwright = await importFirst<typeof import('playwright-core')>(PLAYWRIGHT_PACKAGES);
  if (!playwright) return undefined;
  const { testIdAttribute, storage } = invocation;
  const screen = screenOf(invocation, playwright.devices);
  const { register } = await import('@ariapath/playwright');
  const { playwrightSession } = await import('./playwright-session.js');
  // Playwright's own locators read one attribute.
  if (invocation.style === 'playwright' && testIdAttribute)
    playwright.selectors.setTestIdAttribute(testIdAttribute.split(',')[0]);
  await register(playwright.selectors, { testIdAttribute });
  const browser = await playwright.chromium.launch(launchOptions(invocation, screen)).catch(cannotStart);
  const close = (): Promise<void> => browser.close();
  const context = await browser
    .newContext({ ...(followsWindow(invocation) ? { viewport: null } : screen), storageState: storage?.state })
    .catch((error) => close().then(() => Promise.reject(storage ? refusedStorage(invocation, error) : error)));
  return { ...playwrightSession(await context.newPage(), { ...invocation, screen }), close };
}
