import { test as base, type Page as PlaywrightPage, selectors } from '@playwright/test';
import * as playwrightAdapter from 'ariapath/playwright';
import * as puppeteerAdapter from 'ariapath/puppeteer';
import { type KeyInput, Puppeteer, type Page as PuppeteerPage } from 'puppeteer-core';
import { launchPlaywright, launchPuppeteer } from '../fixtures/browser.mjs';
import { type FixtureServer, serveFixtures } from '../fixtures/server.mjs';

export { expect } from '@playwright/test';
export { findFirefox } from '../fixtures/browser.mjs';

export const HOSTS = ['playwright', 'puppeteer'] as const;
export type Host = (typeof HOSTS)[number];

/** The actions in which the hosts differ. Selectors are given without a prefix. */
function playwrightActions(page: PlaywrightPage) {
  const prefix = 'aria=';
  return {
    adapter: playwrightAdapter,
    prefix,
    click: (selector: string) => page.locator(prefix + selector).click(),
    fill: (selector: string, text: string) => page.locator(prefix + selector).fill(text),
    focus: (selector: string) => page.locator(prefix + selector).focus(),
    target: async (css: string) => page.locator(css),
  };
}

function puppeteerActions(page: PuppeteerPage) {
  const prefix = 'ariapath/';
  return {
    adapter: puppeteerAdapter,
    prefix,
    click: (selector: string) => page.locator(prefix + selector).click(),
    fill: (selector: string, text: string) => page.locator(prefix + selector).fill(text),
    focus: async (selector: string) => (await page.waitForSelector(prefix + selector))?.focus(),
    target: (css: string) => page.waitForSelector(css),
  };
}

/** One page with the same methods in either host. */
function driverOf(host: Host, hostPage: PlaywrightPage | PuppeteerPage, server: FixtureServer) {
  // Both hosts have these methods in the same shape, so one host's types serve for both.
  const page = hostPage as PlaywrightPage;
  const actions = host === 'playwright' ? playwrightActions(page) : puppeteerActions(hostPage as PuppeteerPage);
  return {
    ...actions,
    host,
    page: hostPage,
    /** Goes to a path under fixtures/, or to a full URL. */
    goto: (path: string) => page.goto(server.url(path)),
    /** Serves the HTML and navigates to it, so that headers and declarative shadow roots take effect. */
    open: (html: string, options?: { headers?: Record<string, string> }) => page.goto(server.add(html, options)),
    /** The ids of the matches, without waiting. */
    all: (selector: string) => page.$$eval(actions.prefix + selector, (elements) => elements.map(({ id }) => id)),
    /** `press(key)` on whatever has the focus, or `press(selector, key)`. */
    async press(...args: [key: KeyInput] | [selector: string, key: KeyInput]) {
      if (args.length === 2) await actions.focus(args[0]);
      await page.keyboard.press(args.length === 2 ? args[1] : args[0]);
    },
    evaluate: page.evaluate.bind(page) as PlaywrightPage['evaluate'],
  };
}

export type Driver = ReturnType<typeof driverOf>;

/** Each host's browser, launched with the engine registered when a test first asks for it. */
function lazyBrowsers() {
  let playwright: ReturnType<typeof launchPlaywright> | undefined;
  let puppeteer: ReturnType<typeof launchPuppeteer> | undefined;
  return {
    playwright() {
      playwright ??= playwrightAdapter.register(selectors).then(() => launchPlaywright());
      return playwright;
    },
    puppeteer() {
      puppeteerAdapter.register(Puppeteer);
      puppeteer ??= launchPuppeteer();
      return puppeteer;
    },
    close: () => Promise.allSettled([playwright, puppeteer].map(async (browser) => (await browser)?.close())),
  };
}

/**
 * `driverFor(host)` gives a fresh page in a context of its own. Playwright's own `page`, `context` and `browser`
 * work too, with the engine registered.
 */
export const test = base.extend<
  { driverFor: (host: Host) => Promise<Driver> },
  { server: FixtureServer; browsers: ReturnType<typeof lazyBrowsers> }
>({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const server = await serveFixtures();
      await use(server);
      await server.close();
    },
    { scope: 'worker' },
  ],
  browsers: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => {
      const browsers = lazyBrowsers();
      await use(browsers);
      await browsers.close();
    },
    { scope: 'worker' },
  ],
  browser: [async ({ browsers }, use) => use(await browsers.playwright()), { scope: 'worker' }],
  driverFor: async ({ browsers, server }, use) => {
    const contexts: { close(): Promise<void> }[] = [];
    await use(async (host) => {
      const context =
        host === 'playwright'
          ? await (await browsers.playwright()).newContext()
          : await (await browsers.puppeteer()).createBrowserContext();
      contexts.push(context);
      return driverOf(host, await context.newPage(), server);
    });
    // A test may have closed its context already.
    await Promise.allSettled(contexts.map((context) => context.close()));
  },
});
