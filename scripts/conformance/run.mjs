/** Loads each page and runs its check. */
import { revealInternals } from 'ariapath/playwright';
import { launchArgs, launchPlaywright, launchPuppeteer } from '../../fixtures/browser.mjs';
import { serveFixtures } from '../../fixtures/server.mjs';
import { openPages, visit } from '../pages.mjs';
import { entriesOf } from './case-files.mjs';
import { compareTrees } from './compare-trees.mjs';
import { checkCases } from './expectations.mjs';
import { openGallery } from './gallery.mjs';
import { placeFor } from './places.mjs';
import { checkReport } from './reports.mjs';

const isCaseFile = (argument) => /\.json$/i.test(argument) && !argument.includes('://');

async function checkInPlace({ shape, report }, setting) {
  const place = await placeFor(report, setting);
  return checkReport(place, shape, report, setting.alone).finally(place.close);
}

async function* checkEach(pages, setting) {
  const { browserFor, server, reveal, wait } = setting;
  let tab;
  async function checkInTab({ check, html, url = server.add(html), load }) {
    if (!tab) {
      tab = await (await browserFor('playwright')).newPage();
      if (reveal) await revealInternals(tab);
    }
    await (load ? load(tab) : visit(tab, { url, name: 'It' }));
    if (wait) await tab.waitForTimeout(wait);
    return check === 'cases' ? checkCases(tab) : compareTrees(tab);
  }
  for (const page of pages) {
    try {
      yield { check: 'trees', ...page, ...(await (page.report ? checkInPlace(page, setting) : checkInTab(page))) };
    } catch (error) {
      // The tab may have crashed, or still be navigating.
      await tab?.close();
      tab = undefined;
      yield { ...page, error: error.message.split('\n')[0] };
    }
  }
}

/** Yields each page that the arguments name, with its result or with the `error` that kept it from having one. */
export async function* checkPages(args, { only = [''], gallery, elementPlus, ...options }) {
  const entries = args.filter(isCaseFile).flatMap(entriesOf);
  const sources = [await openPages(args.filter((argument) => !isCaseFile(argument)))];
  const server = await serveFixtures();
  const browsers = {};
  const launch = { args: launchArgs(sources[0]) };
  const browserFor = async (host) =>
    (browsers[host] ??= await (host === 'puppeteer' ? launchPuppeteer(undefined, launch) : launchPlaywright(launch)));
  try {
    if (gallery) sources.push(await openGallery(false));
    if (elementPlus) sources.push(await openGallery(true));
    const all = [...sources.flatMap(({ pages }) => pages), ...entries];
    const chosen = all.filter(({ name }) => only.some((text) => name.includes(text)));
    if (!chosen.length) throw new Error(`No page or case has "${only.join('" or "')}" in its name.`);
    yield* checkEach(chosen, { ...options, browserFor, server });
  } finally {
    await Promise.all([...Object.values(browsers), server, ...sources].map((each) => each.close()));
  }
}
