import { parseArgs } from 'node:util';
import { serveGallery } from '../../fixtures/gallery/serve.mjs';
import { PageError } from '../../scripts/pages.mjs';
import { readCases } from './cases.mjs';
import { reportCost } from './cost.mjs';
import { flowsOf, saveLog } from './gallery-flows.mjs';
import { linesFor, summary } from './report.mjs';
import { checkedTrial, plainLog, TARGETS, trial } from './trial.mjs';

const USAGE = `Usage: npm run bench:record -- [options]

Records flows on the gallery with "ariapath record", at a person's pace, and replays each test unedited.
A replay is right if it passes and the application logs the same, and silently wrong if it passes with another log.

  --cases <file>    also the small pages of a JSON file, each { id, html, does, says? }
  --flow <pattern>  only the flows and cases whose names match this regular expression
  --target <host>   only ${TARGETS.join(' or ')}
  --element-plus    the flows on Element Plus, instead of the others
  --check           replay with "record --check" instead, to count its false alarms
  --style <style>   write the tests in this style, such as playwright
  --slowdown <n>    slow the processor n times while recording
  --cost            measure the recorder's longest tasks on large pages instead; --flow picks pages
  --list            print every test, and not only those that are not right
  --rehearse        go through the flows with no recorder, and save their logs as what a recording must also log`;

const OPTIONS = {
  cases: { type: 'string' },
  flow: { type: 'string', default: '' },
  target: { type: 'string' },
  'element-plus': { type: 'boolean' },
  check: { type: 'boolean' },
  style: { type: 'string' },
  slowdown: { type: 'string' },
  cost: { type: 'boolean' },
  list: { type: 'boolean' },
  rehearse: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
};

function patternOf(text) {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new PageError(`--flow takes a regular expression. ${error.message}`);
  }
}

async function rehearseAll(flows) {
  for (const flow of flows) {
    try {
      const log = await plainLog(flow);
      if (flow.group !== 'cases') saveLog(flow.name, log);
      console.log([`${flow.name}, ${flow.steps.length} steps`, ...log].join('\n    '));
    } catch (error) {
      console.error(`${flow.name}: ${error.message}`);
      process.exitCode = 1;
    }
  }
}

async function tryAll(flows, targets, values) {
  const results = [];
  for (const flow of flows) {
    const own = await (values.check ? checkedTrial : trial)(flow, targets);
    for (const result of own) console.log(linesFor(result, values));
    results.push(...own);
  }
  console.log(`\n${summary(results, targets)}`);
  if (results.some(({ verdict }) => verdict !== 'right')) process.exitCode = 1;
}

async function main() {
  const { values } = parseArgs({ options: OPTIONS });
  if (values.help) return console.log(USAGE);
  if (values.cost) return reportCost(patternOf(values.flow));
  const slowdown = Number(values.slowdown ?? 1);
  if (!(slowdown >= 1)) throw new PageError(`--slowdown takes a number from 1 up, but got "${values.slowdown}".`);
  const flags = values.style ? ['--style', values.style] : [];
  const targets = TARGETS.filter((target) => target === (values.target ?? target));
  if (!targets.length) throw new PageError(`--target takes ${TARGETS.join(' or ')}, but got "${values.target}".`);
  const pattern = patternOf(values.flow);
  const cases = values.cases === undefined ? [] : readCases(values.cases);
  const gallery = await serveGallery({ elementPlus: values['element-plus'] });
  try {
    const all = [...cases, ...(await flowsOf(gallery))];
    const flows = all.filter(({ name }) => pattern.test(name)).map((flow) => ({ ...flow, slowdown, flags }));
    if (!flows.length)
      throw new PageError(`No flow matches ${pattern}. There are: ${all.map(({ name }) => name).join(', ')}.`);
    await (values.rehearse ? rehearseAll(flows) : tryAll(flows, targets, values));
  } finally {
    await gallery.close();
  }
}

try {
  await main();
} catch (error) {
  const isUsage = error instanceof PageError || String(error.code).startsWith('ERR_PARSE_ARGS');
  console.error(isUsage ? error.message : error);
  process.exitCode = 2;
}
