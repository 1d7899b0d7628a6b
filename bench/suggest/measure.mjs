import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { visit } from '../../scripts/pages.mjs';
import { loadPlaywrightInternals } from '../playwright-internals.mjs';

const entryPoints = [fileURLToPath(new URL('in-page.mjs', import.meta.url))];
const [IN_PAGE] = buildSync({
  entryPoints,
  bundle: true,
  format: 'iife',
  globalName: 'bench',
  write: false,
}).outputFiles;

async function startTrial(tab, page, limit) {
  // Going to the same address with a fragment would not load the page again.
  await tab.goto('about:blank');
  await visit(tab, page);
  await loadPlaywrightInternals(tab);
  return tab.evaluateHandle(`(() => {${IN_PAGE.text}return bench.trial(playwrightInternals, ${limit})})()`);
}

/** Each control's results, by generator. Every seed gets a fresh load, on which the first load's suggestions must hold. */
export async function measure(tab, page, { seeds, limit }) {
  const loads = [];
  const survivals = [];
  for (let seed = 1; seed <= Math.max(seeds, 2); seed++) {
    const trial = await startTrial(tab, page, limit);
    if (seed <= 2) loads.push(await trial.evaluate((each) => each.suggest()));
    if (seed <= seeds) survivals.push(await trial.evaluate((each, args) => each.survive(...args), [loads[0], seed]));
  }
  return loads[0].map((pair, index) => {
    for (const [name, result] of Object.entries(pair)) {
      result.isRepeated = loads[1][index]?.[name].selector === result.selector;
      result.survived = survivals.map((survival) => survival[index]?.[name] ?? false);
    }
    return pair;
  });
}
