/** Time and memory at ten times the size. */
import { forms, grid } from './pages/application.mjs';
import { checkResult, figure, printGoal, printTable, ratio, whole } from './report.mjs';
import { nextFrame, withPage } from './tab.mjs';

const SUGGESTION = 'a suggestion';

/** `same` is CSS for the same elements. `scale` gives about 20,000 elements. */
const PAGES = [
  {
    html: forms,
    scale: 10.5,
    queries: [
      { selector: 'textbox[name=/\\(optional\\)$/]', same: 'input[id$="-b"]' },
      { selector: 'textbox[name="Billing postcode (optional)"]' },
      { selector: SUGGESTION, same: 'fieldset:nth-last-of-type(9) textarea' },
    ],
  },
  {
    html: grid,
    scale: 11.4,
    queries: [
      { selector: 'gridcell[column="Price"]', same: 'td:nth-child(5)' },
      { selector: 'row:has(button[name="Delete"])', same: 'tbody tr' },
      { selector: 'row:nth-child(2n)', same: 'tr:nth-child(2n)' },
      { selector: '@*.*.grid.*.*.row.*.gridcell.*.*.button("Edit")', same: 'td button:first-child' },
      { selector: SUGGESTION, same: '#row-77 button:last-child' },
    ],
  },
];

function prepare({ selector, same, isSuggestion }) {
  const { engine, areSame } = globalThis.bench;
  const expected = same && [...document.querySelectorAll(same)];
  const run = () => (isSuggestion ? engine.suggest(expected[0]) : engine.queryAll(document, selector));
  globalThis.bench.run = run;
  for (const end = performance.now() + 500; performance.now() < end; ) run();
  const found = isSuggestion ? engine.queryAll(document, run().selector) : run();
  return expected ? found.length > 0 && areSame([found, expected]) : found.length === 1;
}

function timeOnce() {
  const { changeDom, run } = globalThis.bench;
  changeDom(document);
  const start = performance.now();
  run();
  return performance.now() - start;
}

/**
 * The sizes take turns, so that both see the machine at its best. It takes the least time and several runs in a turn,
 * since what the large page leaves to do slows the small one, which would hide growth.
 */
async function leastTimes(tabs, rounds) {
  const least = tabs.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < rounds; round++) {
    for (const [at, tab] of tabs.entries()) {
      for (let run = 0; run < 3; run++) {
        least[at] = Math.min(least[at], await tab.evaluate(timeOnce));
        // Drawing the change would otherwise compete with the next run.
        await nextFrame(tab);
      }
    }
  }
  return least;
}

/** The bytes that one call allocates, collected or not, which bounds what it holds at any moment. */
async function allocation(tab) {
  const session = await tab.context().newCDPSession(tab);
  const included = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await session.send('HeapProfiler.startSampling', { samplingInterval: 16384, ...included });
  await tab.evaluate(() => void globalThis.bench.run());
  const { profile } = await session.send('HeapProfiler.stopSampling');
  const total = ({ selfSize, children }) => children.reduce((sum, child) => sum + total(child), selfSize);
  return total(profile.head);
}

async function measure(tabs, query, rounds) {
  const results = [];
  for (const tab of tabs) {
    const elements = await tab.evaluate(() => globalThis.bench.countElements(document));
    const isRight = await tab.evaluate(prepare, { ...query, isSuggestion: query.selector === SUGGESTION });
    checkResult(isRight, `${query.selector}, on ${elements} elements`);
    results.push({ elements });
  }
  const times = await leastTimes(tabs, rounds);
  for (const [at, tab] of tabs.entries()) Object.assign(results[at], { time: times[at], bytes: await allocation(tab) });
  return results;
}

export async function growth(setting) {
  const rows = [];
  const factors = [];
  const rounds = Math.ceil(setting.rounds / 5);
  for (const { html, scale, queries } of PAGES) {
    const compare = async (tabs) => {
      for (const query of queries) {
        const [from, to] = await measure(tabs, query, rounds);
        factors.push(to.time / from.time, to.bytes / from.bytes);
        rows.push({
          query: query.selector,
          elements: `${whole(from.elements)} → ${whole(to.elements)}`,
          'least ms': `${figure(from.time)} → ${figure(to.time)}`,
          time: ratio(to.time / from.time),
          'MB allocated': `${figure(from.bytes / 1e6)} → ${figure(to.bytes / 1e6)}`,
          memory: ratio(to.bytes / from.bytes),
        });
      }
    };
    await withPage(setting, html(scale), (small) =>
      withPage(setting, html(scale * 10), (large) => compare([small, large])),
    );
  }
  printTable(rows);
  printGoal(`growth of ${ratio(Math.max(...factors))} at most (goal 15×)`, Math.max(...factors) <= 15);
}
