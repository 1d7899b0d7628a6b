import { table } from '../table.mjs';

const LABELS = {
  path: 'ariapath',
  playwright: 'ariapath, Playwright style',
  codegen: "Playwright's recorder",
  none: 'no recorder',
};
const isOurs = ({ kind }) => kind !== 'codegen';
const is = (set, verdict) => Object.assign((trial) => trial[set]?.verdict === verdict, { set });
const COLUMNS = {
  flows: () => true,
  'went astray': ({ astray }) => astray,
  'replay rightly': is('first', 'right'),
  'silently wrong': is('first', 'silently wrong'),
  'other data: right': is('second', 'right'),
  'other data: silently wrong': is('second', 'silently wrong'),
  'other data: another record': is('second', 'acts on another record'),
};

/** A set of data that nothing was replayed on gets no columns. */
export function tableOf(trials) {
  const columns = Object.entries(COLUMNS).filter(([, { set }]) => !set || trials.some((trial) => trial[set]));
  const titleOf = ({ kind, pace }) => `${LABELS[kind]}|${pace}`;
  const rows = [...new Set(trials.map(titleOf))].map((title) => {
    const own = trials.filter((trial) => titleOf(trial) === title);
    return [...title.split('|'), ...columns.map(([, counts]) => own.filter(counts).length)];
  });
  return table([['recorder', 'pace', ...columns.map(([title]) => title)], ...rows]);
}

export function missedGoals(trials) {
  const ours = trials.filter(isOurs);
  return [
    ours.some(({ astray }) => astray) && 'every flow does what it means to while it is recorded',
    ours.some(({ first }) => first && first.verdict !== 'right') && 'every test replays to the same end state',
    ours.some(is('second', 'acts on another record')) && 'no test acts on another record',
  ].filter(Boolean);
}

const indented = (text) => text.trimEnd().replace(/^/gm, '    ');

function linesOf(trial, set) {
  if (!trial[set] || trial[set].verdict === 'right') return [];
  const { verdict, changes, error } = trial[set];
  const why = error ? [indented(error.split('\n').slice(0, 8).join('\n'))] : [];
  return [`  on the ${set} data: ${verdict}; it changed ${changes.join(' | ') || 'nothing'}`, ...why];
}

/** Each of ariapath's recordings that was not right, or with `everything` each recording. */
export function listing(trials, everything) {
  return trials.flatMap((trial) => {
    const { app, flow, kind, pace, set, astray, code } = trial;
    const faults = [
      ...(astray ? [`  went astray. ${astray}`] : []),
      ...linesOf(trial, 'first'),
      ...linesOf(trial, 'second'),
    ];
    if (!everything && !(faults.length && isOurs(trial))) return [];
    const title = `${app} ${flow.name}: ${LABELS[kind]}, ${pace}${set ? `, ${set} data` : ''}`;
    return [title, ...faults, ...(code ? [indented(code)] : [])];
  });
}
