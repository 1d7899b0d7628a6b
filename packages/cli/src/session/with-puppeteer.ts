import type { Invocation } from './arguments.js';
import type { Session } from './browser.js';
import { cannotStart, followsWindow, launchOptions } from './launch.js';
import { importFirst, PUPPETEER_PACKAGES } from './libraries.js';
import { type Device, refusedStorage, screenOf } from './settings.js';

export async function withPuppeteer(invocation: Invocation): Promise<Session | undefined> {
  const puppeteer = await importFirst<typeof import('puppeteer-core')>(PUPPETEER_PACKAGES);
  if (!puppeteer) return undefined;
  const { testIdAttribute, storage } = invocation;
  const devices = Object.entries(puppeteer.KnownDevices).map(([name, { userAgent, viewport }]) => [
    name,
    { ...viewport, userAgent, viewport } as Device,
  ]);
  const screen = screenOf(invocation, Object.fromEntries(devices));
  const { userAgent, viewport, ...metrics } = screen;
  const adapter = await import('@ariapath/puppeteer');
  const { puppeteerSession } = await import('./puppeteer-session.js');
  adapter.register(puppeteer.Puppeteer, { testIdAttribute });
  const flags = [...adapter.replayFlags(), ...(userAgent ? [`--user-agent=${userAgent}`] : [])];
  const browser = await puppeteer
    .launch({
      ...launchOptions(invocation, screen, flags),
      defaultViewport: followsWindow(invocation) ? null : { ...viewport, ...metrics },
      downloadBehavior: { policy: 'deny' },
    })
    .catch(cannotStart);
  const close = (): Promise<void> => browser.close();
  const context = browser.defaultBrowserContext();
  if (storage)
    await adapter
      .loadStorage(context, storage.state)
      .catch((error) => close().then(() => Promise.reject(refusedStorage(invocation, error))));
  const page = (await browser.pages())[0] ?? (await browser.newPage());
  const origins = new Set(storage?.state.origins.map(({ origin }) => origin));
  return { ...puppeteerSession(page, { ...invocation, screen }, origins), close };
}
