import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const SCRIPT = readFileSync(fileURLToPath(import.meta.resolve('ariapath/script')), 'utf8');

/** Calls `observe(api, document, argument)` in a page of either host, with the DOM API. */
export async function observeIn(page, observe: (...args: never[]) => unknown, argument?: unknown) {
  // As text, because a page that shadows the document's properties can break a host's own serialiser.
  const call = `(${observe})(ariapath, document, ${JSON.stringify(argument)})`;
  return JSON.parse(await page.evaluate(`${SCRIPT};JSON.stringify(${call})`));
}
