/** Time and memory at ten times the size. */
import { forms, grid } from './pages/application.mjs';
import { checkResult, figure, printGoal, printTable, ratio, whole } from './report.mjs';
import { withPage } from './tab.mjs';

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
  const found = isSuggestion ? engine.queryAll(document, run().selector) : run();
  return expected ? found.length > 0 && areSame([found, expected]) : found.length === 1;
}

async function time(rounds) {
  const { race, changeDom, run } = globalThis.bench;
  return (await race({ run }, { change: () => changeDom(document), rounds })).run.time;
}

/** The bytes that one call allocates, collected or not, which bounds what it holds at any moment. */
async function allocation(tab, session) {
  const included = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await session.send('HeapProfiler.startSampling', { samplingInterval: 16384, ...included });
  await tab.evaluate(() => void globalThis.bench.run());
  const { profile } = await session.send('HeapProfiler.stopSampling');
  const total = ({ selfSize, children }) => children.reduce((sum, child) => sum + total(child), selfSize);
  return total(profile.head);
}

async function measure(tab, queries, rounds) {
  const session = await tab.context().newCDPSession(tab);
  const elements = await tab.evaluate(() => globalThis.bench.countElements(document));
  const results = [];
  for (const query of queries) {
    const isRight = await tab.evaluate(prepare, { ...query, isSuggestion: query.selector === SUGGESTION });
    checkResult(isRight, `${query.selector}, on ${elements} elements`);
    results.push({ elements, time: await tab.evaluate(time, rounds), bytes: await allocation(tab, session) });
  }
  return results;
}

export async function growth(setting) {
  const rows = [];
  const factors = [];
  const rounds = Math.ceil(setting.rounds / 3);
  for (const { html, scale, queries } of PAGES) {
    const small = await withPage(setting, html(scale), (tab) => measure(tab, queries, rounds * 3));
    const large = await withPage(setting, html(scale * 10), (tab) => measure(tab, queries, rounds));
    queries.forEach(({ selector }, at) => {
      const [from, to] = [small[at], large[at]];
      factors.push(to.time / from.time, to.bytes / from.bytes);
      rows.push({
        query: selector,
        elements: `${whole(from.elements)} → ${whole(to.elements)}`,
        ms: `${figure(from.time)} → ${figure(to.time)}`,
        time: ratio(to.time / from.time),
        'MB allocated': `${figure(from.bytes / 1e6)} → ${figure(to.bytes / 1e6)}`,
        memory: ratio(to.bytes / from.bytes),
      });
    });
  }
  printTable(rows);
  printGoal(`growth of ${ratio(Math.max(...factors))} at most (goal 15×)`, Math.max(...factors) <= 15);
}
