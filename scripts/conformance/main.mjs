import { parseArgs } from 'node:util';
import { printable } from '../../dist/esm/engine/src/syntax/text.js';
import { formatSummary, summarise } from './report.mjs';
import { checkPages } from './run.mjs';

const USAGE = `Usage: npm run conformance -- [options] <files, folders or URLs>

Compares ariapath's tree with Chromium's on each page. A JSON file holds cases: see docs/tree.md.

  --min <percent>   the agreement with Chromium that passes (99.5); cases must all pass
  --examples <n>    how many examples to show of each kind of difference (3)
  --wait <ms>       how long to let each page run after it has loaded (0)
  --reveal          call revealInternals first
  --alone           a case's selector that must find its target must find nothing else
  --gallery         also compare the gallery's applications, at rest and in each open state
  --element-plus    the same for its Element Plus applications; --held-out is an older name
  --only <text>     check only the pages and cases whose name or id holds this text; may be repeated

Exits with 0 on a pass, 1 on a failure, and 2 if something could not be checked.`;

const OPTIONS = {
  min: { type: 'string', default: '99.5' },
  examples: { type: 'string', default: '3' },
  wait: { type: 'string', default: '0' },
  reveal: { type: 'boolean' },
  alone: { type: 'boolean' },
  gallery: { type: 'boolean' },
  'element-plus': { type: 'boolean' },
  'held-out': { type: 'boolean' },
  only: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
};

function numberOption(values, name, max) {
  const text = values[name];
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) <= max) return Number(text);
  throw new Error(`--${name} takes a number from 0 to ${max}, not "${text}".`);
}

async function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const { reveal, alone, only, gallery } = values;
  const elementPlus = values['element-plus'] ?? values['held-out'];
  if (values.help || !(positionals.length || gallery || elementPlus)) {
    console[values.help ? 'log' : 'error'](USAGE);
    return values.help ? 0 : 2;
  }
  const min = numberOption(values, 'min', 100);
  const examples = numberOption(values, 'examples', 100_000);
  const wait = numberOption(values, 'wait', 600_000);

  let status = 0;
  const results = { trees: [], cases: [], reports: [] };
  for await (const result of checkPages(positionals, { reveal, alone, wait, only, gallery, elementPlus })) {
    if (result.error) {
      console.error(printable(`${result.name} could not be checked. ${result.error}`));
      status = 2;
    } else results[result.check].push(result);
  }
  for (const [check, list] of Object.entries(results).filter(([, { length }]) => length)) {
    const summary = summarise(list);
    if (!summary.total) throw new Error('No element has data-expectedrole, -label or -description.');
    console.log(formatSummary(check, summary, examples));
    if (summary.agreed * 100 < summary.total * (check === 'trees' ? min : 100)) status ||= 1;
  }
  return status;
}

process.exitCode = await main().catch((error) => {
  console.error(error.message.split('\n').map(printable).join('\n'));
  return 2;
});
