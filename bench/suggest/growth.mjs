/** The time for one suggestion on pages full of look-alikes, and how it grows with the page. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { launchPlaywright } from '../../fixtures/browser.mjs';
import { median, table } from './report.mjs';

const SCRIPT = readFileSync(createRequire(import.meta.url).resolve('ariapath/script'), 'utf8');
const SIZES = [2_000, 20_000];
const MAX_MILLISECONDS = 100;
const MAX_GROWTH = 15;
const RUNS = 7;
const ROUNDS = 9;

/** Each unit has five elements, and the control to suggest for has the class `target`. */
const PAGES = {
  'a button in each row': {
    around: (units) => `<table><tr><th>Invoice<th>State<th>Actions</tr>${units}</table>`,
    unit: (n) => `<tr><td>INV-${n}<td>Open<td><button class=target>Delete</button>`,
  },
  'cards with headings': {
    unit: (n) =>
      `<div><h3>Lamp ${n}</h3><p>In stock</p><a href=/lamp>Details</a><button class=target>Buy</button></div>`,
  },
  'cards without headings': {
    unit: (n) => `<div><b>Lamp ${n}</b><i>In stock</i><a href=/lamp>Details</a><button class=target>Buy</button></div>`,
  },
  'a link in each paragraph': {
    unit: (n) =>
      `<p>Method ${n} takes <code>options</code>, <em>see</em> <a class=target href=#o><b>Options</b></a>.</p>`,
  },
  'identical items, which need a position': {
    around: (units) => `<ul>${units}</ul>`,
    unit: () => '<li><h3>Lamp</h3><p>In stock</p><a href=/lamp>Details</a><button class=target>Buy</button></li>',
  },
};

/** By the page thread's own clock, so that waiting for a core does not count. The first call also compiles the engine. */
async function timeOf(tab) {
  const session = await tab.context().newCDPSession(tab);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const now = async () =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  const target = await tab.evaluateHandle(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const targets = document.querySelectorAll('.target');
    return targets[targets.length >> 1];
  });
  const times = [];
  let suggestion;
  for (let run = 0; run <= RUNS; run++) {
    const start = await now();
    suggestion = await target.evaluate((element) => ariapath.suggestSelector(element));
    times.push((await now()) - start);
  }
  return { first: times[0], later: median(times.slice(1)), selector: suggestion.selector };
}

async function timePage(browser, { unit, around = (units) => units }, size, script) {
  const tab = await browser.newPage();
  const html = around(Array.from({ length: size / 5 }, (_, n) => unit(n)).join(''));
  // Parsed at once, since a page that arrives in parts is laid out again after each.
  await tab.setContent('<!doctype html>');
  await tab.evaluate((innerHTML) => void Object.assign(document.body, { innerHTML }).offsetHeight, html);
  await tab.addScriptTag({ content: script });
  return timeOf(tab).finally(() => tab.close());
}

/** One load can take twice as long as the next, so the builds take turns, and each gets its middle load. */
async function timeBuilds(browser, page, size, scripts) {
  const loads = scripts.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const at of scripts.map((_, index) => (index + round) % scripts.length))
      loads[at].push(await timePage(browser, page, size, scripts[at]));
  return loads.map((each) => each.sort((a, b) => a.later - b.later)[ROUNDS >> 1]);
}

const ms = (time) => `${time.toFixed(0)} ms`;

/** Prints the table, and gives the goals that were missed. `other` is the text of another build's `ariapath.js`. */
export async function timeLargePages(other) {
  const browser = await launchPlaywright();
  const [rows, missed] = [[], []];
  try {
    for (const [name, page] of Object.entries(PAGES)) {
      const [small] = await timeBuilds(browser, page, SIZES[0], [SCRIPT]);
      const [large, theirs] = await timeBuilds(browser, page, SIZES[1], other ? [SCRIPT, other] : [SCRIPT]);
      const compared = theirs ? [ms(theirs.later), theirs.selector === large.selector ? 'yes' : 'no'] : [];
      rows.push([name, ms(small.later), ms(large.later), ms(large.first), ...compared]);
      if (large.later > MAX_MILLISECONDS) missed.push(`"${name}" took more than ${MAX_MILLISECONDS} ms.`);
      if (large.later > MAX_GROWTH * small.later) missed.push(`"${name}" grew more than ${MAX_GROWTH} times.`);
    }
  } finally {
    await browser.close();
  }
  const sizes = SIZES.map((size) => `${size.toLocaleString('en')} elements`);
  const heads = ['page', ...sizes, 'its first call', ...(other ? ['the other build', 'same selector'] : [])];
  console.log(`\n## Large pages\n\n${table(heads, rows)}\n`);
  return missed;
}
