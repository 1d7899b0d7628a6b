/** Records each flow with each recorder, and replays the tests on both sets of data. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { PageError } from '../../../scripts/pages.mjs';
import { machine } from '../browser.mjs';
import { createProject } from '../project.mjs';
import { changesBetween, isAsMeant, isComplete, verdictOnFirst, verdictOnSecond } from './judge.mjs';
import { RECORDERS, STORAGE } from './recorders.mjs';
import { replayAll } from './replay.mjs';
import { listing, missedGoals, tableOf } from './report.mjs';
import { perform } from './visitor.mjs';

/** In milliseconds: how long an application may take to store a flow's last step. */
const STORED = 4000;
const POLL = 200;

/** An application with the project that drives it. */
class Stage {
  optionsOf = {};

  constructor(server, project) {
    Object.assign(this, { server, project });
  }

  async begin(set) {
    this.optionsOf[set] = await this.server.reset(set);
    this.project.write(STORAGE, JSON.stringify(this.optionsOf[set].storageState ?? { cookies: [], origins: [] }));
    this.before = await this.server.state();
    return this.optionsOf[set];
  }

  async changes(flow) {
    const read = async () => changesBetween(this.before, await this.server.state());
    for (const end = Date.now() + STORED; Date.now() < end && !isComplete(flow, await read()); ) await pause(POLL);
    await pause(POLL);
    return read();
  }
}

/** Gives a trial for each kind of test that the recorder writes. */
async function recordOne(stage, flow, { recorder, pace, set }, styles) {
  const { server, project } = stage;
  const { record, kinds } = RECORDERS[recorder];
  const options = await stage.begin(set ?? 'first');
  let changes;
  let astray;
  async function use(page) {
    await perform(page, flow, pace);
    changes = await stage.changes(flow);
    if (!isAsMeant(flow, changes)) astray = `It changed: ${changes.join(' | ') || 'nothing'}`;
  }
  const tests = await record({ project, url: server.url + flow.path, options, styles, use }).catch((error) => {
    astray = error.message;
  });
  return kinds(styles).map((kind) => ({ flow, kind, pace, set, code: tests?.[kind], changes, astray }));
}

/** Both paces often give the same test, which then runs once. */
async function replay(stage, trials, sets) {
  const runnable = trials.filter(({ astray }) => !astray);
  const distinct = runnable.filter((trial) => runnable.find(({ code }) => code === trial.code) === trial);
  for (const set of sets) if (!stage.optionsOf[set]) await stage.begin(set);
  const replays = distinct.flatMap(({ flow, code }) => sets.map((set) => ({ flow, code, set })));
  for (const [at, result] of (await replayAll(stage, replays)).entries()) {
    const { code, set } = replays[at];
    for (const trial of runnable.filter((each) => each.code === code)) {
      const verdict = set === 'first' ? verdictOnFirst(trial.changes, result) : verdictOnSecond(trial.flow, result);
      trial[set] = { verdict, ...result };
    }
  }
}

async function tryApp(app, takes, { checkout, save, sets, styles, rehearse }) {
  const stage = new Stage(await app.start(), createProject(checkout));
  const trials = [];
  try {
    for (const flow of app.flows)
      for (const take of takes) {
        console.error(`Recording ${app.name} ${flow.name}: ${take.recorder}, ${take.pace}`);
        for (const trial of await recordOne(stage, flow, take, styles)) {
          const { code, kind, pace } = trial;
          if (code && save) writeFileSync(join(save, `${app.name}-${flow.name}-${kind}-${pace}.js`), code);
          trials.push({ app: app.name, ...trial });
        }
      }
    if (!rehearse) await replay(stage, trials, sets);
    return trials;
  } finally {
    await stage.server.stop();
  }
}

export async function runRecord(apps, settings) {
  const { only, paces, sets, recorders, rehearse, save } = settings;
  const chosen = apps
    .map((app) => ({ ...app, flows: app.flows.filter(({ name }) => only.test(name)) }))
    .filter(({ flows }) => flows.length);
  if (!chosen.length)
    throw new PageError(
      `No flow matches ${only}. There are: ${apps.flatMap(({ flows }) => flows.map(({ name }) => name)).join(', ')}.`,
    );
  const takes = paces.flatMap((pace) =>
    rehearse ? sets.map((set) => ({ recorder: 'none', pace, set })) : recorders.map((recorder) => ({ recorder, pace })),
  );
  if (save) mkdirSync(save, { recursive: true });
  const trials = [];
  for (const app of chosen) {
    const own = await tryApp(app, takes, settings);
    console.log(listing(own, settings.list).join('\n'));
    trials.push(...own);
  }
  const titles = chosen.map(({ title }) => title).join(' and ');
  console.log(`\n## Recordings on ${titles}\n\n${tableOf(trials)}\n\nOn ${machine()}`);
  return { results: trials.map((trial) => ({ ...trial, flow: trial.flow.name })), missed: missedGoals(trials) };
}
