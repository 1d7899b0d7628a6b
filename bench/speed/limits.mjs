/** Selectors that would take exponential time in an engine that backtracks, and those past the limits. */
import { checkResult, figure, printGoal, printTable } from './report.mjs';
import { withPage } from './tab.mjs';

const DEPTH = 300;
const nested = (count, inner) => `group${':has(group'.repeat(count - 1)}:has(${inner}${')'.repeat(count)}`;
const wildcards = (end) => `@*.link(NAME like "${'*a'.repeat(39)}*${end}")`;

const HTML = `<!doctype html><title>Deep</title><a href="/">${'a'.repeat(5000)}</a>
${'<div role="group"><p>Level</p>'.repeat(DEPTH)}<button>Deepest</button>`;

/** Each with its number of matches, or what its error must say. */
const CASES = [
  ['30 * steps', `@${'*.'.repeat(30)}button`, 1],
  ['30 * steps, each with a role', `@${'*.group.'.repeat(30)}*.button`, 1],
  ['the same, without a match', `@${'*.group.'.repeat(30)}*.button("Absent")`, 0],
  ['30 * steps, each with a position', `@${'*.element(LAST).parent.'.repeat(30)}*.button`, 1],
  ['12 nested :has()', nested(12, 'button'), DEPTH - 11],
  ['the same, without a match', nested(12, 'button[name="Absent"]'), 0],
  ['40 wildcards, 5,000 characters', wildcards('a'), 1],
  ['the same, without a match', wildcards('b'), 0],
  ['a selector of 1,000,000 characters', `button[name="${'a'.repeat(1e6)}"]`, /limit/],
  ['1,000 nested :not()', `${':not('.repeat(1000)}button${')'.repeat(1000)}`, /limit/],
  ['5,000 steps', `@${'*.'.repeat(5000)}button`, /limit/],
];

/** One cold run, with parsing. */
function runOnce(selector) {
  const start = performance.now();
  let outcome;
  try {
    outcome = globalThis.bench.engine.queryAll(document, selector).length;
  } catch (error) {
    outcome = `${error.name}: ${error.reason ?? error.message}`;
  }
  return { outcome, time: performance.now() - start };
}

export async function limits(setting) {
  await withPage(setting, HTML, async (tab) => {
    const results = [];
    for (const [title, selector, expected] of CASES) {
      const { outcome, time } = await tab.evaluate(runOnce, selector);
      const isRefused = expected instanceof RegExp && /^SelectorError/.test(outcome) && expected.test(outcome);
      checkResult(isRefused || outcome === expected, `${title}: ${outcome}`);
      results.push({ title, time, outcome: typeof outcome === 'number' ? `matches: ${outcome}` : outcome });
    }
    printTable(results.map(({ title, time, outcome }) => ({ selector: title, ms: figure(time), outcome })));
    const slowest = Math.max(...results.map(({ time }) => time));
    printGoal(`${figure(slowest)} ms at most, on a page ${DEPTH} levels deep (goal 1,000)`, slowest <= 1000);
  });
}
