/** Queries for everything on a page, whose results another environment must share with Chromium. */
import type * as api from 'ariapath';
import { fixturePages } from '../../fixtures/pages.mjs';
import { observeIn } from './in-browser.js';

export const PAGES = fixturePages().map((path) => `/${path.replaceAll('\\', '/')}`);

/** For each element with a role: its full path, and a role selector with its name. Then the states. */
function selectorsFor(engine: typeof api, document: Document): string[] {
  const step = (element) => `${engine.getRole(element)}(${JSON.stringify(engine.getName(element))})`;
  const path = (element) => {
    const parent = engine.getParentNode(element);
    return parent ? `${path(parent)}.${step(element)}` : '@document';
  };
  const each = engine
    .queryAll(document, '*')
    .flatMap((element) => [
      path(element),
      `${engine.getRole(element)}[name=${JSON.stringify(engine.getName(element))}]`,
    ]);
  const states = 'checked selected expanded pressed disabled required readonly invalid current level=2 description!=""';
  return [...new Set(each), '*', ...states.split(' ').map((state) => `[${state}]`)];
}

/** Each selector's matches, by their place in the DOM. */
export function resultsOf(engine: typeof api, document: Document, selectors: string[]) {
  const all = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? all(each.shadowRoot) : [])]);
  const places = new Map(all(document).map((element, index) => [element, index]));
  return selectors.map(
    (selector) => `${selector}: ${engine.queryAll(document, selector).map((each) => places.get(each))}`,
  );
}

export async function referenceResults(page) {
  const selectors = await observeIn(page, selectorsFor);
  return { selectors, results: await observeIn(page, resultsOf, selectors) };
}
