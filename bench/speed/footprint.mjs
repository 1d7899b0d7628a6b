/** What the engine leaves in a page, and what it weighs. */
import { gzipSync } from 'node:zlib';
import { selectorScript } from 'ariapath/playwright';
import { SOURCE } from '../../dist/esm/engine/src/page/engine.generated.js';
import { grid } from './pages/application.mjs';
import { checkResult, printGoal, printTable, whole } from './report.mjs';
import { nextFrame, withPage } from './tab.mjs';

/** Each query has a selector of its own, and finds an element that is removed afterwards. */
function runBatch({ from, count }) {
  const { bench } = globalThis;
  bench.removed ??= [];
  let misses = 0;
  for (let at = from; at < from + count; at++) {
    const button = Object.assign(document.createElement('button'), { textContent: `Order ${at}` });
    document.querySelector('main').append(button);
    const selector = [`@*.button("Order ${at}")`, `main > button[name=/^Order ${at}$/]`][at % 2];
    if (bench.engine.query(document, selector) !== button) misses++;
    button.remove();
    if (at % 100 === 99) bench.removed.push(new WeakRef(button));
  }
  return misses;
}

export async function heap(setting) {
  await withPage(setting, grid(0.1), async (tab) => {
    const session = await tab.context().newCDPSession(tab);
    const sizes = [];
    // The first batch fills the cache of plans and lets the compiler settle.
    for (let batch = 0; batch < 6; batch++) {
      const misses = await tab.evaluate(runBatch, { from: batch * 2000, count: 2000 });
      checkResult(misses === 0, `${misses} queries missed their button.`);
      // The browser itself holds a removed element until it has drawn a frame.
      await nextFrame(tab);
      await session.send('HeapProfiler.collectGarbage');
      sizes.push((await session.send('Runtime.getHeapUsage')).usedSize);
    }
    printTable(sizes.map((size, batch) => ({ queries: whole((batch + 1) * 2000), 'heap, kB': whole(size / 1000) })));
    const perQuery = (sizes.at(-1) - sizes[0]) / 10_000;
    printGoal(`${whole(perQuery)} bytes of growth a query over the last 10,000 (flat is under 20)`, perQuery < 20);
    const held = await tab.evaluate(() => globalThis.bench.removed.map((reference) => Boolean(reference.deref())));
    printGoal(`${held.filter(Boolean).length} of ${held.length} watched elements are held`, !held.includes(true));
  });
}

export function bundle() {
  const sizes = Object.entries({
    'the page bundle, in every document': selectorScript,
    'with suggestions and explanations, for the tools': SOURCE,
  }).map(([script, text]) => ({ script, bytes: Buffer.byteLength(text), gzipped: gzipSync(text).length }));
  printTable(sizes.map(({ script, bytes, gzipped }) => ({ script, bytes: whole(bytes), gzipped: whole(gzipped) })));
  printGoal(`a page bundle of ${whole(sizes[0].gzipped)} bytes gzipped (goal 40,000)`, sizes[0].gzipped <= 40_000);
}
