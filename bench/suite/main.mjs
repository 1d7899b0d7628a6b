/** What it costs a suite to be observed by `migrate`, `remember` and `repair`, and how that grows. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { PageError } from '../../scripts/pages.mjs';
import { figure, printGoal, printTable, ratio, whole } from '../speed/report.mjs';
import { HOST_NAMES, suiteOf } from './suites.mjs';

const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
const BIN = join(REPOSITORY, 'dist/esm/cli/src/main.js');
const COMMANDS = {
  playwright: [createRequire(import.meta.url).resolve('@playwright/test/cli'), 'test', '--reporter=dot'],
  puppeteer: ['--test', '--test-concurrency=1', '--test-reporter=dot'],
};
const MAX_OVERHEAD = 2;
/** The time for each use may be this much higher in the largest suite than in the smallest. */
const MAX_GROWTH = 1.2;

const VERBS = ['migrate', 'remember', 'repair'];

const USAGE = `Usage: npm run bench:suite -- [options]

Times generated suites as they usually run, and as each command observes them.

  --uses <a,b>     the sizes of the suites, in uses of a locator (1000,10000)
  --host <a,b>     the hosts (${HOST_NAMES})
  --command <a,b>  the commands (${VERBS})`;

const OPTIONS = {
  uses: { type: 'string', default: '1000,10000' },
  host: { type: 'string', default: HOST_NAMES.join() },
  command: { type: 'string', default: VERBS.join() },
  help: { type: 'boolean', short: 'h' },
};

function listOf(values, name, isValid, wanted) {
  const items = values[name].split(',');
  if (!items.every(isValid)) throw new PageError(`--${name} takes ${wanted}, but got "${values[name]}".`);
  return items;
}

/** Seconds for each run of the suite. The command's own work counts towards the run before it. */
async function secondsOf(args, cwd) {
  const marks = [performance.now()];
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      output += text;
      if (/ariapath: run [23]\b/.test(text)) marks.push(performance.now());
    });
  }
  const [status] = await once(child, 'close');
  if (status) throw new Error(`${args.join(' ')} failed:\n${output}`);
  return [...marks.slice(1), performance.now()].map((end, index) => (end - marks[index]) / 1000);
}

/** The usual time is the mean of the runs before and after a command, since a machine's speed drifts. */
async function measure(host, uses, verbs, timesUsual) {
  // Inside the checkout, `ariapath` resolves to the build.
  mkdirSync(join(REPOSITORY, 'test-results'), { recursive: true });
  const folder = mkdtempSync(join(REPOSITORY, 'test-results', 'bench-'));
  try {
    for (const [name, text] of Object.entries(suiteOf(host, uses))) writeFileSync(join(folder, name), text);
    const plainRun = async () => (timesUsual ? (await secondsOf(COMMANDS[host], folder))[0] : Number.NaN);
    let before = await plainRun();
    const runs = [];
    for (const verb of verbs) {
      const times = await secondsOf([BIN, verb, '--', process.execPath, ...COMMANDS[host]], folder);
      const after = await plainRun();
      const usual = (before + after) / 2;
      before = after;
      runs.push(
        ...times.map((seconds, index) => ({
          run: times.length > 1 ? `${verb}, run ${index + 1}` : verb,
          seconds,
          usual,
        })),
      );
    }
    return runs.map((each) => ({ host, uses, ...each }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function compare(host, sizes, verbs) {
  const bySize = [];
  for (const uses of sizes) bySize.push(await measure(host, uses, verbs, uses === sizes[0]));
  console.log(`\n${host}`);
  printTable(
    bySize.flat().map(({ uses, run, usual, seconds }) => ({
      run,
      uses: whole(uses),
      'usual, s': figure(usual),
      'observed, s': figure(seconds),
      ratio: ratio(seconds / usual),
      'ms a use': figure((1000 * seconds) / uses),
    })),
  );
  const [small, large] = [bySize[0], bySize.at(-1)];
  printGoal(
    `each run takes under ${MAX_OVERHEAD}× the usual time`,
    small.every(({ seconds, usual }) => seconds < MAX_OVERHEAD * usual),
  );
  const grows = large.map(({ seconds, uses }, index) => seconds / uses / (small[index].seconds / small[index].uses));
  if (sizes.length > 1) printGoal('the time grows linearly', Math.max(...grows) <= MAX_GROWTH);
}

async function main() {
  const { values } = parseArgs({ options: OPTIONS });
  if (values.help) return console.log(USAGE);
  const sizes = listOf(values, 'uses', (each) => /^[1-9]\d*$/.test(each), 'whole numbers').map(Number);
  const hosts = listOf(values, 'host', (each) => HOST_NAMES.includes(each), HOST_NAMES.join(' or '));
  const verbs = listOf(values, 'command', (each) => VERBS.includes(each), VERBS.join(', '));
  for (const host of hosts) await compare(host, sizes, verbs);
}

await main().catch((error) => {
  if (!(error instanceof PageError || error.code?.startsWith?.('ERR_PARSE_ARGS'))) throw error;
  console.error(error.message);
  process.exitCode = 2;
});
