import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchArgs, launchPlaywright } from '../../fixtures/browser.mjs';
import { serveFixtures } from '../../fixtures/server.mjs';
import { openPages, PageError } from '../../scripts/pages.mjs';
import { bounds } from './bounds.mjs';
import { caughtMiss } from './caught-miss.mjs';
import { largeInPuppeteer, smallInEachHost } from './end-to-end.mjs';
import { firstQueries } from './first-queries.mjs';
import { bundle, heap } from './footprint.mjs';
import { growth } from './growth.mjs';
import { givenPages, inPage, manyLinks } from './in-page.mjs';
import { inJsdom } from './jsdom.mjs';
import { limits } from './limits.mjs';

const SECTIONS = new Map([
  ['page', ["In the page, beside Playwright's role engine", inPage]],
  ['given', ['The same, on the pages given', givenPages]],
  ['links', ['Among many links, with and without a read of each style', manyLinks]],
  ['bounds', ['What bounds the gain in the page', bounds]],
  ['jsdom', ['In jsdom, beside Testing Library', inJsdom]],
  ['puppeteer', ['End to end in Puppeteer, beside its built-in aria/', largeInPuppeteer]],
  ['first', ['The first three queries after a navigation, end to end', firstQueries]],
  ['small', ['End to end on a small page, beside a CSS selector', smallInEachHost]],
  ['miss', ['A miss that the test catches, beside a CSS selector', caughtMiss]],
  ['growth', ['Growth at ten times the size', growth]],
  ['heap', ['The heap after many different selectors', heap]],
  ['bundle', ['The page bundle', bundle]],
  ['limits', ['Extreme selectors', limits]],
]);

const USAGE = `Usage: npm run bench -- [--only <section>]... [--rounds <count>] [files, folders or URLs]

${[...SECTIONS].map(([name, [title]]) => `  ${name.padEnd(10)} ${title}`).join('\n')}

Exits with 1 on a wrong result, and with 2 on bad input.`;

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const options = {
    only: { type: 'string', multiple: true },
    rounds: { type: 'string', default: '21' },
    help: { type: 'boolean' },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return stop(`${error.message}\n\n${USAGE}`);
  }
}

async function main({ values, positionals }) {
  if (values.help) return console.log(USAGE);
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) stop(`--rounds takes a whole number above 0, not "${values.rounds}".`);
  const names = values.only ?? [...SECTIONS.keys()].filter((name) => name !== 'given' || positionals.length);
  for (const name of names) if (!SECTIONS.has(name)) stop(`There is no section "${name}".\n\n${USAGE}`);
  if (names.includes('given') !== positionals.length > 0) stop('The section "given" and a list of pages go together.');

  const { pages, loopbackOnly, close } = await openPages(positionals);
  const browser = await launchPlaywright({ args: launchArgs({ loopbackOnly }) });
  const server = await serveFixtures();
  try {
    console.log(`Chromium ${browser.version()}, Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
    console.log('Times are medians, in milliseconds. "role" and "path" are the two syntaxes of ariapath.');
    for (const name of names) {
      const [title, run] = SECTIONS.get(name);
      console.log(`\n${title}`);
      await run({ browser, server, pages, rounds });
    }
  } finally {
    await Promise.all([browser.close(), server.close(), close()]);
  }
}

await main(readArguments()).catch((error) => {
  if (error instanceof PageError) stop(error.message);
  throw error;
});
