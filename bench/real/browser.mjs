/** Opens an application's pages in Playwright. */
import { cpus } from 'node:os';
import { launchArgs, launchPlaywright } from '../../fixtures/browser.mjs';

const DAY = 86_400_000;

/** Runs in the page. Timers stay real, unlike with Playwright's clock. */
function shiftDate(by) {
  const { now } = Date;
  const construct = (Real, args, kind) => Reflect.construct(Real, args.length ? args : [now() + by], kind);
  Date.now = () => now() + by;
  globalThis.Date = new Proxy(Date, { construct });
}

/** Runs in the page, and resolves once its elements have stayed the same for a while. */
const atRest = ([quiet, limit]) =>
  new Promise((resolve) => {
    let timer = setTimeout(resolve, quiet);
    const observer = new MutationObserver(() => {
      clearTimeout(timer);
      timer = setTimeout(resolve, quiet);
    });
    observer.observe(document, { childList: true, subtree: true });
    setTimeout(resolve, limit);
  });

export const settle = (page) => page.evaluate(atRest, [500, 5000]);

export const launch = (flags = []) => launchPlaywright({ args: [...launchArgs(), ...flags] });

/** `options` are what an application's `reset` gave. */
export async function newPage(browser, baseURL, { daysLater, ...options }) {
  const context = await browser.newContext({ baseURL, reducedMotion: 'reduce', ...options });
  context.setDefaultTimeout(60_000);
  if (daysLater) await context.addInitScript(shiftDate, daysLater * DAY);
  return context.newPage();
}

export const machine = () => `${cpus().length} × ${cpus()[0].model}`;
