/** A session on the page of a running test, in either host. */
import { has } from '@ariapath/host';
import type { Page } from 'playwright-core';
import type { Page as PuppeteerPage } from 'puppeteer-core';
import type { Session } from '../../session/browser.js';
import { hasEngine, playwrightSession } from '../../session/playwright-session.js';
import type { Protocol } from '../../session/protocol.js';
import { puppeteerSession } from '../../session/puppeteer-session.js';
import { VIEWPORT } from '../../session/settings.js';

const HOW_TO_RUN_HEADED = {
  playwright: 'Run the test headed, as in `npx playwright test --headed`',
  puppeteer: 'Run the test headed, with `launch({ headless: false })`',
};

/** A flag can replace the user agent, which otherwise tells. */
async function isHeadless(browser: Protocol): Promise<boolean> {
  const { product, userAgent } = await browser.send('Browser.getVersion');
  if (/Headless/.test(product + userAgent)) return true;
  const info = await browser.send('SystemInfo.getInfo').catch(() => undefined);
  return /\s--headless\b/.test(info?.commandLine ?? '');
}

export async function sessionOn(page: object): Promise<Session> {
  if ((page as Page).isClosed()) throw new Error('record(page) cannot record, as the page is closed.');
  const settings = { screen: { viewport: VIEWPORT }, hasWindow: true };
  const session = has(page, 'getByRole')
    ? playwrightSession(page as Page, settings)
    : puppeteerSession(page as PuppeteerPage, settings);
  try {
    const { browser } = await session.protocols().catch((cause) => {
      throw new Error('record(page) needs a page in Chromium. Run the test headed there, or remove the call.', {
        cause,
      });
    });
    if (!(await isHeadless(browser))) return session;
    const advice = HOW_TO_RUN_HEADED[session.host.name];
    throw new Error(`record(page) needs a window, and this browser is headless. ${advice}, or remove the call.`);
  } catch (error) {
    await session.close();
    throw error;
  }
}

/** The steps must run in the test that they will stand in. Puppeteer's register the engine by themselves. */
export async function locatorsFor(
  { host, page }: Session,
  style?: 'paths' | 'playwright',
): Promise<'paths' | 'playwright'> {
  if (host.name === 'puppeteer') {
    if (style === 'playwright') throw new TypeError('The style "playwright" is for a page of Playwright\'s.');
    return 'paths';
  }
  if (await hasEngine(page as unknown as Page)) return style ?? 'paths';
  if (style !== 'paths') return 'playwright';
  throw new Error('This test cannot run paths. Import `test` from "ariapath/playwright-test", or leave the style out.');
}
