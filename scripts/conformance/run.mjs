/** Loads each page and runs its check. */
import { revealInternals } from 'ariapath/playwright';
import { launchArgs, launchPlaywright } from '../../fixtures/browser.mjs';
import { serveFixtures } from '../../fixtures/server.mjs';
import { openPages, visit } from '../pages.mjs';
import { entriesOf } from './case-files.mjs';
import { compareTrees } from './compare-trees.mjs';
import { checkCases, checkReport } from './expectations.mjs';

const CHECKS = { trees: compareTrees, cases: checkCases, reports: checkReport };

const isCaseFile = (argument) => /\.json$/i.test(argument) && !argument.includes('://');

async function* checkEach(browser, pages, { reveal, wait }) {
  // `revealInternals` cannot be undone, so the pages that need it have a tab of their own.
  const tabs = new Map();
  for (const page of pages) {
    const reveals = Boolean(reveal || page.reveal);
    if (!tabs.has(reveals)) {
      tabs.set(reveals, await browser.newPage());
      if (reveals) await revealInternals(tabs.get(reveals));
    }
    const tab = tabs.get(reveals);
    try {
      await visit(tab, { ...page, name: 'It' });
      if (wait) await tab.waitForTimeout(wait);
      yield { ...page, ...(await CHECKS[page.check](tab, page.report)) };
    } catch (error) {
      // The tab may have crashed, or still be navigating.
      tabs.delete(reveals);
      await tab.close();
      yield { ...page, error: error.message.split('\n')[0] };
    }
  }
}

/** Yields each page that the arguments name, with its result or with the `error` that kept it from having one. */
export async function* checkPages(args, options) {
  const entries = args.filter(isCaseFile).flatMap(entriesOf);
  const { pages, loopbackOnly, close } = await openPages(args.filter((argument) => !isCaseFile(argument)));
  const server = await serveFixtures();
  let browser;
  try {
    browser = await launchPlaywright({ args: launchArgs({ loopbackOnly }) });
    const compared = pages.map((page) => ({ ...page, check: 'trees' }));
    const served = entries.map((entry) => ({ ...entry, url: server.add(entry.html) }));
    yield* checkEach(browser, [...compared, ...served], options);
  } finally {
    await Promise.all([browser?.close(), server.close(), close()]);
  }
}
