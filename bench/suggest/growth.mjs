/** How the time for one suggestion grows with the page: `node bench/suggest/growth.mjs`, after a build. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { launchPlaywright } from '../../fixtures/browser.mjs';

const SCRIPT = readFileSync(createRequire(import.meta.url).resolve('ariapath/script'), 'utf8');
const SIZES = [2_000, 20_000, 200_000];
const MAX_GROWTH = 15;
const RUNS = 3;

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

/** The least of several runs, by the page thread's own clock, so that other work on the machine does not count. */
async function timeOf(tab) {
  const session = await tab.context().newCDPSession(tab);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const now = async () =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  const target = await tab.evaluateHandle(() => {
    const targets = document.querySelectorAll('.target');
    return targets[targets.length >> 1];
  });
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const start = await now();
    await target.evaluate((element) => ariapath.suggestSelector(element));
    times.push((await now()) - start);
  }
  return Math.min(...times);
}

const browser = await launchPlaywright();
try {
  console.log(`| page | ${SIZES.map((size) => `${size.toLocaleString('en')} elements`).join(' | ')} | growth |`);
  console.log(`${'|---'.repeat(SIZES.length + 2)}|`);
  for (const [name, { unit, around = (units) => units }] of Object.entries(PAGES)) {
    const times = [];
    for (const size of SIZES) {
      const tab = await browser.newPage();
      const html = around(Array.from({ length: size / 5 }, (_, n) => unit(n)).join(''));
      // Parsed at once, since a page that arrives in parts is laid out again after each.
      await tab.setContent('<!doctype html>');
      await tab.evaluate((innerHTML) => void Object.assign(document.body, { innerHTML }).offsetHeight, html);
      await tab.addScriptTag({ content: SCRIPT });
      times.push(await timeOf(tab));
      await tab.close();
    }
    const growths = times.slice(1).map((time, index) => time / times[index]);
    const cells = [
      ...times.map((time) => `${time.toFixed(0)} ms`),
      growths.map((by) => `${by.toFixed(1)}×`).join(', '),
    ];
    console.log(`| ${name} | ${cells.join(' | ')} |`);
    if (growths.some((by) => by > MAX_GROWTH)) process.exitCode = 1;
  }
} finally {
  await browser.close();
}
if (process.exitCode)
  console.error(`Missed the goal that ten times the page takes at most ${MAX_GROWTH} times as long.`);
