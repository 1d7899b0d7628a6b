import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { PageError } from '../../scripts/pages.mjs';
import { TUNED } from './applications.mjs';
import { heldOut } from './held-out/application.mjs';
import { CACHE } from './install.mjs';
import { runRecord } from './record/run.mjs';
import { PACES } from './record/visitor.mjs';
import { runRepair, UPGRADES } from './repair/run.mjs';
import { runSuggest } from './suggest/run.mjs';

const PARTS = {
  suggest: { run: runSuggest, tuned: TUNED, heldOut: [heldOut] },
  repair: { run: runRepair, tuned: UPGRADES, heldOut: [] },
  record: { run: runRecord, tuned: TUNED, heldOut: [heldOut] },
};
const LISTS = {
  style: ['path', 'playwright'],
  pace: Object.keys(PACES),
  data: ['first', 'second'],
  recorder: ['ariapath', 'playwright'],
};

const USAGE = `Usage: npm run bench:real -- [${Object.keys(PARTS).join('] [')}] [options]

Measures ariapath on applications that others wrote. With no part named, it runs them all.

  suggest            ask for a locator of each control, and run it on other data, beside locator.normalize()
  repair             take a suite from an old release to a new one, in which bugs are planted
  record             record flows, and replay the tests on both sets of data, beside Playwright's recorder

  --app <name>       only this application
  --only <regexp>    only the pages, tests or flows whose names match
  --held-out         the held-out application, instead of the others
  --style <a,b>      suggest, record: the styles of locator (${LISTS.style})
  --pace <a,b>       record: the person's paces (${LISTS.pace})
  --data <a,b>       record: the sets of data to replay on (${LISTS.data})
  --recorder <a,b>   record: whose recorders to use (${LISTS.recorder})
  --list             print every result, and not only the failures
  --json <file>      write every result to this file
  --save <folder>    keep what was made: the pages with data-target on their controls, the patches, the tests
  --rehearse         go through the pages, suites and flows without ariapath's tools, to check the benchmark itself
  --checkout <path>  measure the ariapath that is built in another checkout

The applications are installed into ${CACHE}, most with micromamba. ARIAPATH_BENCH_CACHE moves that.
The exit code is 0 when every goal is met, 1 when one is missed, and 2 on an error.`;

const OPTIONS = {
  ...Object.fromEntries(['app', 'json', 'save'].map((name) => [name, { type: 'string' }])),
  ...Object.fromEntries(['held-out', 'list', 'rehearse'].map((name) => [name, { type: 'boolean' }])),
  ...Object.fromEntries(Object.entries(LISTS).map(([name, all]) => [name, { type: 'string', default: all.join() }])),
  only: { type: 'string', default: '' },
  checkout: { type: 'string', default: fileURLToPath(new URL('../..', import.meta.url)) },
  help: { type: 'boolean', short: 'h' },
};

function checkAmong(what, given, known) {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new PageError(`${what} is one of ${known.join(', ')}, but got "${unknown}".`);
  return [...new Set(given)];
}

function settingsFrom(values) {
  let only;
  try {
    only = new RegExp(values.only);
  } catch (error) {
    throw new PageError(`--only takes a regular expression. ${error.message}`);
  }
  const checkout = resolve(values.checkout);
  if (!existsSync(join(checkout, 'dist/ariapath.js'))) throw new PageError(`${checkout} holds no built ariapath.`);
  const listOf = (name) => checkAmong(`--${name}`, values[name].split(','), LISTS[name]);
  return {
    ...values,
    only,
    checkout,
    styles: listOf('style'),
    paces: listOf('pace'),
    sets: listOf('data'),
    recorders: listOf('recorder'),
  };
}

async function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const parts = checkAmong('A part', positionals.length ? positionals : Object.keys(PARTS), Object.keys(PARTS));
  const settings = settingsFrom(values);
  const appsOf = (part) => PARTS[part][values['held-out'] ? 'heldOut' : 'tuned'];
  const appNames = [...new Set(parts.flatMap(appsOf).map(({ name }) => name))];
  if (!appNames.length) throw new PageError(`No application is held out for ${parts}.`);
  if (values.app !== undefined) checkAmong('--app', [values.app], appNames);

  const all = {};
  for (const part of parts) {
    const apps = appsOf(part).filter(({ name }) => name === (values.app ?? name));
    if (!apps.length) continue;
    const { results, missed } = await PARTS[part].run(apps, settings);
    all[part] = results;
    if (values.json) writeFileSync(values.json, JSON.stringify(all, null, 2));
    for (const goal of missed) console.error(`Missed the goal that ${goal}.`);
    if (missed.length) process.exitCode = 1;
  }
}

await main().catch((error) => {
  const isUsage = error instanceof PageError || String(error.code).startsWith('ERR_PARSE_ARGS');
  console.error(isUsage ? error.message : error);
  process.exit(2);
});
