import { hideUrlSecrets } from '@ariapath/engine/secrets';
import type { Page } from 'puppeteer-core';
import { NotYet, retry } from './waiting.js';

/** Waits until the page has this address, or one that matches, and has loaded. */
export function waitForUrl(
  page: Page,
  wanted: string | RegExp,
  { timeout = page.getDefaultNavigationTimeout() } = {},
): Promise<void> {
  return retry(page, `the URL ${wanted}`, timeout, async () => {
    const [url, state] = (await page.evaluate('[location.href, document.readyState]')) as string[];
    if (typeof wanted === 'string' ? url !== wanted : url.search(wanted) < 0)
      throw new NotYet(`it is ${hideUrlSecrets(url)}`);
    if (state !== 'complete') throw new NotYet('the page is still loading.');
  });
}
