import { createRequire } from 'node:module';
import { join } from 'node:path';
import { selectors } from 'playwright-core';
import { PageError } from '../../../scripts/pages.mjs';
import { launch, machine } from '../browser.mjs';
import { generatorsOf } from './generators.mjs';
import { CONTROL_ENGINE, checkOnSecondData, suggestOnFirstData } from './measure.mjs';
import { listing, missedGoals, tableOf } from './report.mjs';

const pick = (object, keep) => Object.fromEntries(Object.entries(object).filter(([name]) => keep(name)));

export async function runSuggest(apps, { only, styles, checkout, list, save, rehearse }) {
  const chosen = apps
    .map((app) => ({ ...app, pages: pick(app.pages, (name) => only.test(name)) }))
    .filter(({ pages }) => Object.keys(pages).length);
  if (!chosen.length)
    throw new PageError(
      `No page matches ${only}. There are: ${apps.flatMap(({ pages }) => Object.keys(pages)).join(', ')}.`,
    );
  const ariapath = createRequire(join(checkout, 'package.json'))('ariapath/playwright');
  const names = [...(rehearse ? [] : styles).map((style) => (style === 'path' ? 'path' : 'code')), 'normalize'];
  const generators = pick(generatorsOf(ariapath), (name) => names.includes(name));

  await selectors.register('control', CONTROL_ENGINE);
  const browser = await launch();
  const stages = [];
  try {
    for (const app of chosen) stages.push({ ...app, browser, server: await app.start() });
    for (const stage of stages) stage.trials = await suggestOnFirstData(stage, generators, save);
    // Only now, so that Playwright's own locators have been run in a Playwright that lacks the engine.
    await ariapath.register(selectors);
    for (const stage of stages) await checkOnSecondData(stage, generators, stage.trials, save);
  } finally {
    await Promise.all([browser.close(), ...stages.map(({ server }) => server.stop())]);
  }

  const trials = stages.flatMap((stage) => stage.trials);
  console.log(listing(trials, list).join('\n'));
  for (const stage of stages) console.log(`\n## Suggestions on ${stage.title}\n\n${tableOf(stage.trials, names)}`);
  if (stages.length > 1) console.log(`\n## Suggestions on all applications\n\n${tableOf(trials, names)}`);
  console.log(`\nChromium ${browser.version()} on ${machine()}`);
  return { results: trials, missed: missedGoals(trials, names) };
}
