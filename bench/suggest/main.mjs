import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { launchArgs, launchPlaywright } from '../../fixtures/browser.mjs';
import { openPages, PageError } from '../../scripts/pages.mjs';
import { measure } from './measure.mjs';
import { lineFor, report } from './report.mjs';

const USAGE = `Usage: npm run bench:suggest -- [options] [files, folders or URLs]

Compares suggestSelector with Playwright's generator on every control of the pages, or of the fixtures.

  --seeds <n>  how many redesigns of each page to try (3)
  --limit <n>  take at most this many controls from a page, at even intervals
  --list       print every suggestion`;

const OPTIONS = {
  seeds: { type: 'string', default: '3' },
  limit: { type: 'string' },
  list: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
};

function countOf(name, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new PageError(`--${name} takes a whole number from 1 up, but got "${text}".`);
  return Number(text);
}

async function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const seeds = countOf('seeds', values.seeds);
  const limit = values.limit === undefined ? Number.POSITIVE_INFINITY : countOf('limit', values.limit);
  const fixtures = fileURLToPath(new URL('../../fixtures', import.meta.url));
  const { pages, loopbackOnly, close } = await openPages(positionals.length ? positionals : [fixtures]);
  const results = [];
  let browser;
  try {
    browser = await launchPlaywright({ args: launchArgs({ loopbackOnly }) });
    const tab = await browser.newPage();
    for (const page of pages) {
      const found = await measure(tab, page, { seeds, limit });
      if (values.list) console.log([page.name, ...found.map(({ ariapath }) => `  ${lineFor(ariapath)}`)].join('\n'));
      results.push(...found);
    }
  } finally {
    await Promise.all([browser?.close(), close()]);
  }
  if (!results.length) throw new PageError('The pages hold no controls.');
  const { text, missed } = report(results);
  const machine = `Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}`;
  console.log(
    `Controls: ${results.length}. Pages: ${pages.length}. Redesigns of each: ${seeds}. ${machine}\n\n${text}`,
  );
  for (const goal of missed) console.error(`Missed the goal that ${goal}.`);
  if (missed.length) process.exitCode = 1;
}

await main().catch((error) => {
  if (!(error instanceof PageError || error.code?.startsWith?.('ERR_PARSE_ARGS'))) throw error;
  console.error(error.message);
  process.exitCode = 2;
});
