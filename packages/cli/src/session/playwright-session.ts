/** A session on a page that Playwright has open. Closing it leaves the page as it was. */
import type { StorageState } from '@ariapath/host/steps';
import * as adapter from '@ariapath/playwright';
import { host, optionsOf } from '@ariapath/playwright/host';
import type { Browser, BrowserContext, CDPSession, Page } from 'playwright-core';
import type { Session, SessionSettings, Tab } from './browser.js';
import { OPEN_POP_UP } from './launch.js';
import { importFirst, namedExports, PLAYWRIGHT_TEST_PACKAGES } from './libraries.js';

/** Playwright's runner gives every new context the project's options, unless they are named. */
const PLAIN_CONTEXT = {
  viewport: null,
  colorScheme: null,
  deviceScaleFactor: undefined,
  isMobile: undefined,
  hasTouch: undefined,
  screen: undefined,
  javaScriptEnabled: undefined,
  storageState: undefined,
  recordHar: undefined,
  recordVideo: undefined,
};

export function playwrightSession(page: Page, { screen, hasWindow, timeout }: SessionSettings): Session {
  const context = page.context();
  const browser = context.browser() as Browser;
  const cleanUps: (() => unknown)[] = [];
  const kept = (protocol: CDPSession): CDPSession => {
    cleanUps.push(() => protocol.detach());
    return protocol;
  };
  async function windowIn(own: BrowserContext): Promise<Page> {
    const opener = await own.newPage();
    if (!hasWindow) return opener;
    const [popUp] = await Promise.all([opener.waitForEvent('popup'), opener.evaluate(OPEN_POP_UP)]);
    await opener.close();
    return popUp;
  }
  return {
    host,
    page: page as unknown as Tab,
    screen,
    ...optionsOf(context),
    idle: (limit) => page.waitForLoadState('networkidle', { timeout: limit }),
    leaveDialogs() {
      // With no listener, Playwright would dismiss dialogs before the person sees them.
      const leave = (): void => {};
      context.on('dialog', leave);
      cleanUps.push(() => context.off('dialog', leave));
    },
    storage: () => context.storageState() as Promise<StorageState>,
    protocols: async () => ({
      browser: kept(await browser.newBrowserCDPSession()),
      page: kept(await context.newCDPSession(page)),
    }),
    async newWindow() {
      const own = await browser.newContext(PLAIN_CONTEXT);
      cleanUps.push(() => own.close());
      return own.newCDPSession(await windowIn(own));
    },
    async testScope() {
      if (timeout) context.setDefaultTimeout(timeout);
      const runner = await importFirst<{ expect: unknown }>(PLAYWRIGHT_TEST_PACKAGES);
      return { ...namedExports(adapter), page, expect: runner?.expect };
    },
    onEnd(listener) {
      browser.on('disconnected', listener);
      cleanUps.push(() => browser.off('disconnected', listener));
    },
    close: async () => void (await Promise.allSettled(cleanUps.splice(0).map(async (cleanUp) => cleanUp()))),
  };
}

/** Whether the page's context runs our selectors. */
export const hasEngine = (page: Page): Promise<boolean> =>
  host
    .quietly(page, () => page.locator(host.withPrefix('@document')).count())
    .then(
      () => true,
      (error) => !/Unknown engine/i.test(String(error)),
    );
