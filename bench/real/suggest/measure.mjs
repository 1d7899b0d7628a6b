/** Asks each generator for a locator on the first set of data, and runs it on the second. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pageScript } from '../../page-script.mjs';
import { newPage, settle } from '../browser.mjs';

const IN_PAGE = `${pageScript(new URL('in-page.mjs', import.meta.url))}; globalThis.bench = bench;`;

/** The engine `control=<index>`, which gives both generators a locator without marking the page. */
export const CONTROL_ENGINE = '({ queryAll: (root, index) => [bench.controlAt(Number(index))] })';

/** Calls `visit` with the name and the controls of each page, on one set of data. */
async function eachPage({ browser, server, rules, pages }, set, visit) {
  const page = await newPage(browser, server.url, await server.reset(set));
  for (const [name, open] of Object.entries(pages)) {
    await open(page);
    await page.mouse.move(0, 0);
    await settle(page);
    await page.evaluate(IN_PAGE);
    await visit(page, name, await page.evaluate((given) => bench.findControls(given), rules));
  }
  await page.context().close();
}

async function outcomeOf(page, generator, suggestion, index) {
  if (suggestion.error) return { outcome: 'none' };
  return generator
    .locate(page, suggestion)
    .evaluateAll((found, at) => bench.outcomeOf(found, at), index)
    .catch((error) => ({ outcome: 'none', hit: error.message.split('\n')[0] }));
}

async function save(page, folder, name, marks) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.html`), await page.evaluate((given) => bench.saved(given), marks));
}

/** A control that several pages share, such as a link of the top bar, is tried on the first of them. */
export async function suggestOnFirstData(stage, generators, saveIn) {
  const trials = [];
  const seen = new Set();
  await eachPage(stage, 'first', async (page, name, controls) => {
    const fresh = controls.filter(({ likeness }) => !seen.has(likeness));
    const marks = [];
    for (const { index, likeness, ...control } of fresh) {
      seen.add(likeness);
      const results = {};
      for (const [by, generator] of Object.entries(generators)) {
        const suggestion = await generator
          .suggest(page.locator(`control=${index}`))
          .catch((error) => ({ text: `(${error.message.split('\n')[0]})`, error: true, warnings: [] }));
        results[by] = { ...suggestion };
        if (!generator.needsEngine) results[by].first = await outcomeOf(page, generator, suggestion, index);
      }
      marks.push([index, trials.length]);
      trials.push({ app: stage.name, page: name, id: trials.length, ...control, results });
    }
    if (saveIn) await save(page, saveIn, `${stage.name}-${name}-first`, marks);
  });
  return trials;
}

/**
 * Sets each trial's `presence` on the second data: `paired`, `absent` where its record is not there, or `unknown`
 * where the markup does not tell which control it is.
 */
export async function checkOnSecondData(stage, generators, trials, saveIn) {
  await eachPage(stage, 'second', async (page, name, controls) => {
    const marks = [];
    for (const trial of trials.filter((each) => each.page === name)) {
      const twin = controls.find(({ key }) => key === trial.key);
      const [outermost] = trial.record.match(/^.*?"(?=, |$)/) ?? [];
      const isAbsent = outermost && !controls.some(({ record }) => record.startsWith(outermost));
      trial.presence = twin ? 'paired' : isAbsent ? 'absent' : 'unknown';
      trial.secondLabel = twin?.label;
      if (twin) marks.push([twin.index, trial.id]);
      if (trial.presence === 'unknown') continue;
      for (const [by, result] of Object.entries(trial.results))
        result.second = await outcomeOf(page, generators[by], result, twin?.index);
    }
    if (saveIn) await save(page, saveIn, `${stage.name}-${name}-second`, marks);
  });
}
