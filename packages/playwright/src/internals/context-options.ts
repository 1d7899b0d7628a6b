/** What a context was made with, which Playwright keeps to itself from 1.50 to 1.66. A recording does without it. */
import type { BrowserContext } from 'playwright-core';

export function optionsOf(context: BrowserContext): { baseURL?: string; testIdAttribute?: string } {
  const { baseURL, testIdAttributeName } = Object(Reflect.get(context, '_options'));
  return { baseURL, testIdAttribute: testIdAttributeName };
}
