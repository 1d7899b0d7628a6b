/** A session on a page that Puppeteer has open. Closing it leaves the page as it was. */
import * as adapter from '@ariapath/puppeteer';
import { host, storageOf } from '@ariapath/puppeteer/host';
import type { CDPSession, Page, Target } from 'puppeteer-core';
import type { Session, SessionSettings, Tab } from './browser.js';
import { OPEN_POP_UP } from './launch.js';
import { namedExports } from './libraries.js';
import type { Protocol } from './protocol.js';

async function popUpFrom(opener: Page): Promise<Page> {
  const opened = new Promise<Page | null>((resolve) => opener.once('popup', resolve));
  await opener.evaluate(OPEN_POP_UP);
  const popUp = await opened;
  if (popUp) await opener.close();
  return popUp ?? opener;
}

/** Local storage can be asked for only by its origin, so `origins` grows by those that the session visits. */
export function puppeteerSession(page: Page, settings: SessionSettings, origins = new Set<string>()): Session {
  const [browser, context] = [page.browser(), page.browserContext()];
  const visit = (url: string): void => void (/^https?:/.test(url) && origins.add(new URL(url).origin));
  const follow = (tab: Page | null): void => void tab?.on('framenavigated', (frame) => visit(frame.url()));
  // A tab also gets its viewport only once its page is asked for.
  const onCreated = (target: Target): void => void (target.type() === 'page' && target.page().then(follow, () => {}));
  const onChanged = (target: Target): void => visit(target.url());
  follow(page);
  context.on('targetcreated', onCreated).on('targetchanged', onChanged);
  const cleanUps: (() => unknown)[] = [() => context.off('targetcreated', onCreated).off('targetchanged', onChanged)];
  const kept = (protocol: CDPSession): Protocol => {
    cleanUps.push(() => protocol.detach());
    return protocol as unknown as Protocol;
  };
  return {
    host,
    page: page as unknown as Tab,
    screen: settings.screen,
    idle: (timeout) => page.waitForNetworkIdle({ timeout }),
    leaveDialogs() {},
    storage: () => storageOf(context, [...origins]),
    protocols: async () => ({
      browser: kept(await browser.target().createCDPSession()),
      page: kept(await page.createCDPSession()),
    }),
    async newWindow() {
      const own = await browser.createBrowserContext();
      cleanUps.push(() => own.close());
      const opener = await own.newPage();
      const window = settings.hasWindow ? await popUpFrom(opener) : opener;
      await window.setViewport(null);
      return (await window.createCDPSession()) as unknown as Protocol;
    },
    async testScope() {
      if (settings.timeout) page.setDefaultTimeout(settings.timeout);
      return { ...namedExports(adapter), page, browser };
    },
    onEnd(listener) {
      browser.on('disconnected', listener);
      cleanUps.push(() => browser.off('disconnected', listener));
    },
    close: async () => void (await Promise.allSettled(cleanUps.splice(0).map(async (cleanUp) => cleanUp()))),
  };
}
