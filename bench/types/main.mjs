import { cpus } from 'node:os';
import { COMPILERS, typeCheck } from './project.mjs';
import { distinctSelectors } from './selectors.mjs';

const RUNS = 7;
const GOAL = 3;
const selectors = distinctSelectors(500);

function source(entry, suffix) {
  const calls = selectors.map((selector) => `get(document, ${JSON.stringify(selector)}${suffix}).remove();`);
  return [`import { get } from '${entry}';`, ...calls].join('\n');
}

function time(compiler, text) {
  const { status, output, milliseconds } = typeCheck(compiler, { 'calls.mts': text });
  if (status !== 0) throw new Error(`${compiler.name} rejects the benchmark's file:\n${output}`);
  return milliseconds;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

console.log(`${selectors.length} selectors, median of ${RUNS} runs of tsc, on ${cpus().length} × ${cpus()[0].model}\n`);
console.log('| compiler | import | plain strings | literals | ratio |\n|---|---|---|---|---|');
for (const compiler of COMPILERS) {
  for (const entry of ['ariapath', 'ariapath/strict']) {
    // The two files take turns, so that a change in the machine's load falls on both.
    const runs = Array.from({ length: RUNS }, () =>
      [' as string', ''].map((suffix) => time(compiler, source(entry, suffix))),
    );
    const [plain, literal] = [0, 1].map((column) => median(runs.map((run) => run[column])));
    const ratio = literal / plain;
    console.log(
      `| ${compiler.name} | \`${entry}\` | ${plain.toFixed(0)} ms | ${literal.toFixed(0)} ms | ${ratio.toFixed(2)} |`,
    );
    if (ratio >= GOAL) process.exitCode = 1;
  }
}
if (process.exitCode) console.error(`\nThe goal is a ratio under ${GOAL}.`);
