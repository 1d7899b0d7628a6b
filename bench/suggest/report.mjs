/** Turns the results for each control into figures, and checks them against the goals. */

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const share = (part, whole) => `${part} of ${whole} (${whole ? ((100 * part) / whole).toFixed(1) : '-'}%)`;

function figuresOf(results) {
  const count = (test) => results.filter(test).length;
  const survival = (some) => {
    const trials = some.flatMap(({ survived }) => survived);
    return [trials.filter(Boolean).length, trials.length];
  };
  return {
    total: results.length,
    unique: count(({ isUnique }) => isUnique),
    fragile: count(({ isFragile }) => isFragile),
    warned: count(({ warnings }) => warnings.length),
    repeated: count(({ isRepeated }) => isRepeated),
    survival: survival(results),
    unwarned: survival(results.filter(({ warnings }) => !warnings.length)),
    time: median(results.map(({ time }) => time)),
    slowest: results.reduce((most, { time }) => Math.max(most, time), 0),
  };
}

const ROWS = {
  'selects its element alone': ({ unique, total }) => share(unique, total),
  'needs a position or CSS': ({ fragile, total }) => share(fragile, total),
  'carries a warning': ({ warned, total }) => share(warned, total),
  'survives a redesign, of all': ({ survival }) => share(...survival),
  'survives a redesign, of those without a warning': ({ unwarned }) => share(...unwarned),
  'is the same on a second load': ({ repeated, total }) => share(repeated, total),
  'median time': ({ time }) => `${time.toFixed(1)} ms`,
  'longest time': ({ slowest }) => `${slowest.toFixed(0)} ms`,
};

const GOALS = {
  'every suggestion selects its element alone': (ours) => ours.unique === ours.total,
  'at most half as many as Playwright need a position or CSS': (ours, theirs) => ours.fragile <= theirs.fragile / 2,
  'at least 99% of those without a warning survive': ({ unwarned }) => unwarned[0] >= 0.99 * unwarned[1],
  'the same page always gives the same suggestion': (ours) => ours.repeated === ours.total,
  "the median time is under five times Playwright's": (ours, theirs) => ours.time < 5 * theirs.time,
};

export function report(results) {
  const [ours, theirs] = ['ariapath', 'playwright'].map((name) => figuresOf(results.map((result) => result[name])));
  const rows = Object.entries(ROWS).map(([label, show]) => `| ${label} | ${show(ours)} | ${show(theirs)} |`);
  const ratio = `Our median time is ${(ours.time / theirs.time).toFixed(2)} times Playwright's.`;
  return {
    text: ['| suggestion | ariapath | Playwright |', '|---|---|---|', ...rows, '', ratio].join('\n'),
    missed: Object.keys(GOALS).filter((goal) => !GOALS[goal](ours, theirs)),
  };
}

export function lineFor({ selector, warnings, isUnique, survived }) {
  const marks = [!isUnique && 'not unique', warnings.length && 'warning', survived.includes(false) && 'broke'];
  return selector + (marks.some(Boolean) ? `   <- ${marks.filter(Boolean).join(', ')}` : '');
}
