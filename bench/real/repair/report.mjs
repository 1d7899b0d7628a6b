import { share, table } from '../table.mjs';

/** A locator holds only if it finds the right elements at every use. */
function verdictOf(uses) {
  const holds = (version) => uses.every(({ finds }) => finds[version] === 'same');
  if (holds('written')) return holds('both') ? 'not broken' : 'spoilt';
  if (holds('both')) return holds('first') ? 'mended by the first patch' : 'mended by the review patch';
  const isMisled = uses.some(({ finds }) => finds.both === 'other' && finds.written !== 'other');
  return isMisled ? 'mended wrongly' : 'not mended';
}

/** What only a test of a planted bug uses is judged by that test. */
function locatorsOf({ uses, withBugs }) {
  const counted = uses.filter(({ test }) => !withBugs.some(({ title }) => title === test));
  const names = [...new Set(counted.map(({ name }) => name))];
  return names.map((name) => ({ name, verdict: verdictOf(counted.filter((use) => use.name === name)) }));
}

function figuresOf(results) {
  const locators = results.flatMap(locatorsOf);
  const count = (...verdicts) => locators.filter(({ verdict }) => verdicts.includes(verdict)).length;
  const sum = (of) => results.reduce((total, result) => total + of(result), 0);
  return {
    locators: sum(({ uses, gone }) => new Set(uses.map(({ name }) => name)).size + gone),
    gone: sum(({ gone }) => gone),
    broken: locators.length - count('not broken', 'spoilt'),
    first: count('mended by the first patch'),
    mended: count('mended by the first patch', 'mended by the review patch'),
    wrong: count('mended wrongly', 'spoilt'),
    bugs: sum(({ withBugs }) => withBugs.length),
    green: sum(({ withBugs }) => withBugs.filter(({ ok }) => ok).length),
    runs: sum(({ testRuns }) => testRuns) / sum(({ tests }) => tests),
    seconds: sum(({ seconds }) => seconds),
  };
}

const ROWS = {
  locators: (of) => of.locators,
  'broken, and their element is gone': (of) => of.gone,
  'broken, and their element still exists': (of) => of.broken,
  'mended by the first patch': (of) => share(of.first, of.broken),
  'mended with both patches': (of) => share(of.mended, of.broken),
  'edited to find another element': (of) => of.wrong,
  'planted bugs that the first patch turns green': (of) => `${of.green} of ${of.bugs}`,
  'runs of a test during `repair`, on average': (of) => of.runs.toFixed(1),
  'seconds that `repair` took': (of) => of.seconds,
};

export function tableOf(results) {
  const columns = [
    ...results.map((result) => [result.title, [result]]),
    ...(results.length > 1 ? [['both', results]] : []),
  ];
  const figures = columns.map(([, some]) => figuresOf(some));
  const rows = Object.entries(ROWS).map(([title, cell]) => [title, ...figures.map(cell)]);
  return table([['', ...columns.map(([title]) => title)], ...rows]);
}

export function missedGoals(results, { rehearse }) {
  const { mended, broken, green } = figuresOf(results);
  return [
    !rehearse && mended < 0.85 * broken && '85% of the broken locators are mended',
    results.some(({ unjudged }) => unjudged.length) && 'every test passes through the reference locators',
    green > 0 && 'no planted bug turns green',
  ].filter(Boolean);
}

export function listing(result, everything) {
  const isGood = ({ verdict }) => verdict === 'not broken' || verdict.startsWith('mended by');
  const locators = locatorsOf(result).filter((locator) => everything || !isGood(locator));
  return [
    ...(everything ? [result.report] : []),
    ...locators.map(({ name, verdict }) => `${name}: ${verdict}`),
    ...result.withBugs.filter(({ ok }) => ok).map(({ title }) => `"${title}" PASSES, although its bug is there`),
    ...result.unjudged.map(({ title, error }) => `"${title}" fails through the references, with no bug: ${error}`),
    ...(result.isSpecEdited ? ['A patch edits app.spec.js, which holds no locator. Read it with --save.'] : []),
  ];
}
