import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { PageError } from '../../scripts/pages.mjs';
import { TUNED } from './applications.mjs';
import { CACHE } from './install.mjs';
import { runSuggest } from './suggest/run.mjs';

const PARTS = { suggest: { run: runSuggest, apps: TUNED } };
const STYLES = ['path', 'playwright'];

const USAGE = `Usage: npm run bench:real -- [${Object.keys(PARTS).join('] [')}] [options]

Measures ariapath on applications that others wrote. With no part named, it runs them all.

  suggest            ask for a locator of each control, and run it on other data, beside locator.normalize()

  --app <name>       only this application
  --only <regexp>    only the pages whose names match
  --style <a,b>      the styles of locator (${STYLES.join(',')})
  --list             print every result, and not only the failures
  --json <file>      write every result to this file
  --save <folder>    suggest: save each page there, on both sets of data, with data-target on the controls
  --checkout <path>  measure the ariapath that is built in another checkout

The applications are installed with micromamba into ${CACHE}; ARIAPATH_BENCH_CACHE moves that.
The exit code is 0 when every goal is met, 1 when one is missed, and 2 on an error.`;

const OPTIONS = {
  ...Object.fromEntries(['app', 'json', 'save'].map((name) => [name, { type: 'string' }])),
  only: { type: 'string', default: '' },
  style: { type: 'string', default: STYLES.join() },
  checkout: { type: 'string', default: fileURLToPath(new URL('../..', import.meta.url)) },
  list: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
};

function checkAmong(what, given, known) {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new PageError(`${what} is one of ${known.join(', ')}, but got "${unknown}".`);
  return given;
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
  return { ...values, only, checkout, styles: checkAmong('--style', values.style.split(','), STYLES) };
}

async function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const parts = checkAmong('A part', positionals.length ? positionals : Object.keys(PARTS), Object.keys(PARTS));
  const settings = settingsFrom(values);
  const appNames = new Set(parts.flatMap((part) => PARTS[part].apps.map(({ name }) => name)));
  if (values.app !== undefined) checkAmong('--app', [values.app], [...appNames]);

  const all = {};
  for (const part of parts) {
    const apps = PARTS[part].apps.filter(({ name }) => name === (values.app ?? name));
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
