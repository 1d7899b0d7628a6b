import { SOURCE } from '../../dist/esm/engine/src/page/engine.generated.js';
import { areSame, changeDom, countElements, race } from './race.mjs';

/** A page that is isolated from other origins gets a clock of 5 µs rather than 100. */
const FINE_CLOCK = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

export const serve = (server, html) => server.add(html, { headers: FINE_CLOCK });

/** Defines the global `bench`, with the timing functions and the engine that the hosts put in pages. */
export async function equip(tab) {
  const functions = Object.entries({ areSame, changeDom, countElements, race });
  await tab.evaluate(`{
    ${functions.map(([, source]) => source).join('\n')}
    globalThis.bench = { ${functions.map(([name]) => name)}, engine: new (${SOURCE}).PageEngine({}, {}) };
    undefined;
  }`);
}

/** Waits until the browser has drawn a frame. */
export const nextFrame = (tab) =>
  tab.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** Calls `use` with an equipped tab that shows the HTML. */
export async function withPage({ browser, server }, html, use) {
  const tab = await browser.newPage();
  try {
    await tab.goto(serve(server, html), { timeout: 0 });
    await equip(tab);
    return await use(tab);
  } finally {
    await tab.close();
  }
}
