/** Turns suggestions and their trials into figures, and checks them against the goals. */

const GENERATORS = ['ariapath', 'playwright'];
const MIN_UNWARNED_SURVIVAL = 0.98;
const MAX_WARNED_SHARE = 1 / 5;
const MAX_TIME_RATIO = 5;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const share = ([part, whole]) => `${part} of ${whole} (${whole ? ((100 * part) / whole).toFixed(1) : '-'}%)`;
const shareOf = (items, test) => [items.filter(test).length, items.length];
export const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function figuresOf(suggestions, name) {
  const results = suggestions.map((each) => each[name]);
  const isWarned = ({ warnings }) => warnings.length;
  return {
    unique: shareOf(results, ({ isUnique }) => isUnique),
    fragile: shareOf(results, ({ isFragile }) => isFragile),
    warned: shareOf(results, isWarned),
    namedWarned: shareOf(
      results.filter((_, at) => suggestions[at].isNamedControl),
      isWarned,
    ),
    repeated: shareOf(
      results.filter(({ isRepeated }) => isRepeated !== undefined),
      ({ isRepeated }) => isRepeated,
    ),
    time: median(results.map(({ time }) => time)),
  };
}

const ROWS = {
  'selects its element alone': ({ unique }) => share(unique),
  'needs a position or CSS': ({ fragile }) => share(fragile),
  'carries a warning': ({ warned }) => share(warned),
  'carries a warning, of the named controls': ({ namedWarned }) => share(namedWarned),
  'is the same on a second load': ({ repeated }) => share(repeated),
  'median time': ({ time }) => `${time.toFixed(1)} ms`,
};

/** Survival is of the elements that are still there, which are the same for both generators. */
function survivalOf(trials, name) {
  const present = trials.filter(({ outcomes }) => outcomes.isAvailable);
  const count = (some, outcome) => some.filter(({ outcomes }) => outcomes[name] === outcome).length;
  return { kept: [count(present, 'kept'), present.length], wrong: count(trials, 'wrong') };
}

function changeFigures(kind, trials) {
  const unwarned = trials.filter(({ suggestion }) => !suggestion.ariapath.warnings.length);
  const [ours, theirs] = GENERATORS.map((name) => survivalOf(trials, name));
  return { kind, ours, theirs, unwarned: survivalOf(unwarned, 'ariapath') };
}

function missedGoals(ours, theirs, changes, overall) {
  const goals = {
    'every suggestion selects its element alone': ours.unique[0] === ours.unique[1],
    "at most a fifth of the named controls' suggestions carry a warning":
      ours.namedWarned[0] <= MAX_WARNED_SHARE * ours.namedWarned[1],
    'the same page always gives the same suggestion': ours.repeated[0] === ours.repeated[1],
    "the median time is under five times Playwright's": ours.time < MAX_TIME_RATIO * theirs.time,
    "more survive than Playwright's":
      overall.ours.kept[0] > overall.theirs.kept[0] || overall.ours.kept[0] === overall.ours.kept[1],
  };
  for (const { kind, unwarned } of changes) {
    goals[`at least 98% of those without a warning survive (${kind})`] =
      unwarned.kept[0] >= MIN_UNWARNED_SURVIVAL * unwarned.kept[1];
    goals[`none without a warning selects another element (${kind})`] = unwarned.wrong === 0;
  }
  return Object.keys(goals).filter((goal) => !goals[goal]);
}

function againstOther(suggestions) {
  if (!suggestions[0].other) return [];
  const [ours, other] = ['ariapath', 'other'].map((name) => suggestions.map((each) => each[name].time));
  const sum = (times) => times.reduce((total, time) => total + time);
  const [middle, mean] = [median, sum].map((figure) => (figure(ours) / figure(other)).toFixed(2));
  return [`Against the other build, the median time is ${middle} times and the mean ${mean} times.`];
}

export function report({ suggestions, trials }, kinds) {
  const [ours, theirs] = GENERATORS.map((name) => figuresOf(suggestions, name));
  const changes = kinds.map((kind) =>
    changeFigures(
      kind,
      trials.filter((trial) => trial.kind === kind),
    ),
  );
  const overall = changeFigures('all', trials);
  const text = [
    table(
      ['suggestion', 'ariapath', 'Playwright'],
      Object.entries(ROWS).map(([label, show]) => [label, show(ours), show(theirs)]),
    ),
    table(
      ['survives', 'ariapath, unwarned', 'another', 'ariapath, all', 'another', 'Playwright', 'another'],
      [...changes, overall].map(({ kind, ...each }) => [
        kind,
        ...[each.unwarned, each.ours, each.theirs].flatMap(({ kept, wrong }) => [share(kept), wrong]),
      ]),
    ),
    `"Another" counts selectors that select another element. Our median time is ${(ours.time / theirs.time).toFixed(2)} times Playwright's.`,
    ...againstOther(suggestions),
  ].join('\n\n');
  return { text, missed: missedGoals(ours, theirs, changes, overall) };
}

const labelOf = ({ selector, warnings }) => selector + (warnings.length ? '   (warning)' : '');

/** With `all`, every suggestion. Otherwise only those that broke without a warning. */
export function linesFor({ suggestions, trials }, all) {
  const broken = trials.filter(
    ({ suggestion, outcomes }) => /lost|wrong/.test(outcomes.ariapath) && (all || !suggestion.ariapath.warnings.length),
  );
  const lines = broken.map(
    ({ kind, suggestion, outcomes }) => `${outcomes.ariapath} after ${kind}: ${labelOf(suggestion.ariapath)}`,
  );
  return [...(all ? suggestions.map(({ ariapath }) => labelOf(ariapath)) : []), ...new Set(lines)];
}
