import { parseArgs } from 'node:util';
import { launchPlaywright } from '../../fixtures/browser.mjs';
import { PageError } from '../../scripts/pages.mjs';
import { measureEdits, measureRedesign, openTab, pairsOf } from './measure.mjs';
import { isMistake, lineFor, report } from './report.mjs';
import { SETS, servePages } from './sets.mjs';

const USAGE = `Usage: npm run bench:repair -- [options]

Compares relocate with Similo on real redesigns, which it fetches from npm, and on seeded edits.

  --second-set    run SB Admin and the gallery's Element Plus applications instead
  --only <part>   run only "real" or "seeded"
  --seeds <list>  use these seeds, as in 7,8
  --list          print each control that relocate missed or mistook`;

const OPTIONS = {
  'second-set': { type: 'boolean' },
  only: { type: 'string' },
  seeds: { type: 'string' },
  list: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
};

const EDIT_LABELS = { reword: 'reworded', retag: 'retagged', move: 'moved', remove: 'removed' };

async function realGroups(tab, names) {
  const groups = [];
  for (const pairs of names.map(pairsOf)) {
    const [from, to] = [pairs.before, pairs.after].map(({ name }) => name.split('@').at(-1));
    groups.push([`${pairs.title} ${from} to ${to}`, await measureRedesign(tab, pairs)]);
  }
  return groups;
}

async function seededGroups(tab, set, seeds) {
  const { pages, close } = await servePages(set);
  const results = await measureEdits(tab, pages, seeds).finally(close);
  return Object.entries(EDIT_LABELS).map(([edit, label]) => [
    `seeded: ${label}`,
    results.filter(({ kind }) => kind === edit),
  ]);
}

async function main() {
  const { values } = parseArgs({ options: OPTIONS });
  if (values.help) return console.log(USAGE);
  if (![undefined, 'real', 'seeded'].includes(values.only))
    throw new PageError(`--only takes "real" or "seeded", but got "${values.only}".`);
  if (!/^\d{1,5}(,\d{1,5})*$/.test(values.seeds ?? '1'))
    throw new PageError(`--seeds takes whole numbers with commas between them, but got "${values.seeds}".`);
  const set = SETS[values['second-set'] ? 'second' : 'first'];
  const seeds = values.seeds?.split(',').map(Number) ?? set.seeds;
  const browser = await launchPlaywright();
  const groups = [];
  try {
    const tab = await openTab(browser);
    if (values.only !== 'seeded') groups.push(...(await realGroups(tab, set.redesigns)));
    if (values.only !== 'real') groups.push(...(await seededGroups(tab, set, seeds)));
  } finally {
    await browser.close();
  }
  if (values.list)
    for (const result of groups.flatMap(([, results]) => results.filter(isMistake))) console.log(lineFor(result));
  const { text, missed } = report(groups);
  console.log(
    `${values['second-set'] ? 'The second set' : 'The first set'}. Seeds: ${seeds.join(', ')}. Chromium ${browser.version()}\n\n${text}`,
  );
  for (const goal of missed) console.error(`Missed the goal that ${goal}.`);
  if (missed.length) process.exitCode = 1;
}

await main().catch((error) => {
  if (!(error instanceof PageError || error.code?.startsWith?.('ERR_PARSE_ARGS'))) throw error;
  console.error(error.message);
  process.exitCode = 2;
});
