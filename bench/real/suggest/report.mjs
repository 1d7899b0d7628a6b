import { share, table } from '../table.mjs';
import { LABELS } from './generators.mjs';

const OUTCOMES = { same: 'survives', none: 'finds nothing', several: 'finds several', other: 'SELECTS ANOTHER' };
const isWarned = ({ warnings }) => warnings.length > 0;

function figuresOf(trials, by) {
  const resultsOf = (presence) =>
    trials.filter((trial) => trial.presence === presence).map(({ results }) => results[by]);
  const [all, absent] = [resultsOf('paired'), resultsOf('absent')];
  const unwarned = all.filter((result) => !isWarned(result));
  const count = (results, outcome) => results.filter(({ second }) => second.outcome === outcome).length;
  return {
    all: all.length,
    survive: count(all, 'same'),
    unwarned: unwarned.length,
    unwarnedSurvive: count(unwarned, 'same'),
    other: count(all, 'other'),
    unwarnedOther: count(unwarned, 'other'),
    sound: all.filter(({ isFragile, error }) => !isFragile && !error).length,
    soundSurvive: count(
      all.filter(({ isFragile }) => !isFragile),
      'same',
    ),
    foundFirst: all.filter(({ first }) => first?.outcome === 'same').length,
    absent: absent.length,
    absentOther: count(absent, 'other'),
  };
}

const ROWS = {
  'survive the other data': (of) => share(of.survive, of.all),
  'survive, of those with no warning': (of, by) => (by === 'normalize' ? '-' : share(of.unwarnedSurvive, of.unwarned)),
  'select another element': (of) => of.other,
  'select another element, with no warning': (of) => of.unwarnedOther,
  warn: (of, by) => (by === 'normalize' ? '-' : share(of.all - of.unwarned, of.all)),
  'need no position or CSS': (of) => share(of.sound, of.all),
  'need neither, and survive': (of) => share(of.soundSurvive, of.all),
  'find their element in plain Playwright': (of, by) => (by === 'path' ? '-' : share(of.foundFirst, of.all)),
  'select an element where their record is gone': (of) => share(of.absentOther, of.absent),
};

export function tableOf(trials, names) {
  const figures = names.map((by) => figuresOf(trials, by));
  const rows = Object.entries(ROWS).map(([title, cell]) => [title, ...figures.map((of, at) => cell(of, names[at]))]);
  const unknown = trials.filter(({ presence }) => presence === 'unknown').length;
  return `${table([['locators that', ...names.map((by) => LABELS[by])], ...rows])}

Left out, since the markup does not pair them with a control on the other data: ${unknown}.`;
}

export function missedGoals(trials, names) {
  const [path, code, theirs] = Object.keys(LABELS).map((by) => names.includes(by) && figuresOf(trials, by));
  const goals = {
    ...(path && {
      '95% of all suggestions survive': path.survive >= 0.95 * path.all,
      '99% of those with no warning survive': path.unwarnedSurvive >= 0.99 * path.unwarned,
      'fewer select another element than normalize()': path.other < theirs.other || !path.other,
      'at most a fifth warn': path.all - path.unwarned <= path.all / 5,
    }),
    ...(code && {
      'every code finds its element in plain Playwright': code.foundFirst === code.all,
      'more codes need no position or CSS than normalize()': code.sound > theirs.sound,
      'more codes survive than normalize()': code.survive > theirs.survive,
    }),
  };
  return Object.keys(goals).filter((goal) => !goals[goal]);
}

function hasFailed({ presence }, { first, second }) {
  if (first && first.outcome !== 'same') return true;
  return presence === 'paired' ? second.outcome !== 'same' : second?.outcome === 'other';
}

function linesOf(trial, by) {
  const { text, warnings, first, second } = trial.results[by];
  const { outcome, hit } = first && first.outcome !== 'same' ? first : (second ?? {});
  const when = outcome && outcome === first?.outcome && outcome !== 'same' ? ' on the first data' : '';
  const verdict = `${OUTCOMES[outcome] ?? 'not checked'}${when}${hit ? `: ${hit}` : ''}`;
  return [`  ${by}: ${text}`, `    ${verdict}; ${warnings.length ? `warned: ${warnings[0]}` : 'no warning'}`];
}

/** Each control on which ariapath failed, or with `everything` each control and generator. */
export function listing(trials, everything) {
  return trials.flatMap((trial) => {
    const shown = Object.keys(trial.results).filter(
      (by) => everything || (by !== 'normalize' && hasFailed(trial, trial.results[by])),
    );
    const record = trial.record && ` in ${trial.record}${trial.presence === 'absent' ? ', which is gone' : ''}`;
    const title = `${trial.app} ${trial.page} #${trial.id}: ${trial.label}${record}`;
    return shown.length ? [title, ...shown.flatMap((by) => linesOf(trial, by))] : [];
  });
}
