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
  }

  async changes(flow) {
    const read = async () => changesBetween(this.before, await this.server.state());
    for (const end = Date.now() + STORED; Date.now() < end && !isComplete(flow, await read()); ) await pause(POLL);
    await pause(POLL);
    return read();
  }
}

async function recordOne(stage, flow, { recorder, pace }, set) {
  const { server, project } = stage;
  await stage.begin(set);
  let changes;
  async function use(page) {
    await perform(page, flow, pace);
    changes = await stage.changes(flow);
  }
  try {
    const code = await RECORDERS[recorder].record({
      project,
      url: server.url + flow.path,
      options: stage.optionsOf[set],
      use,
    });
    return isAsMeant(flow, changes)
      ? { code, changes }
      : { code, astray: `It changed: ${changes.join(' | ') || 'nothing'}` };
  } catch (error) {
    return { astray: error.message };
  }
}

async function tryApp(app, takes, { checkout, save, sets, rehearse }) {
  const project = createProject(checkout);
  const stage = new Stage(await app.start(), project);
  const trials = [];
  try {
    for (const flow of app.flows)
      for (const take of takes) {
        const file = `${flow.name}-${take.recorder}-${take.pace}.js`;
        const trial = {
          app: app.name,
          flow,
          ...take,
          file,
          ...(await recordOne(stage, flow, take, take.set ?? 'first')),
        };
        if (trial.code) project.write(file, trial.code);
        if (trial.code && save) writeFileSync(join(save, `${app.name}-${file}`), trial.code);
        trials.push(trial);
      }
    if (rehearse) return trials;
    for (const set of sets) if (!stage.optionsOf[set]) await stage.begin(set);
    const replays = trials
      .filter(({ astray }) => !astray)
      .flatMap((trial) => sets.map((set) => ({ ...trial, trial, set })));
    for (const [at, result] of (await replayAll(project, stage, replays)).entries()) {
      const { trial, set } = replays[at];
      const verdict = set === 'first' ? verdictOnFirst(trial.changes, result) : verdictOnSecond(trial.flow, result);
      trial[set] = { verdict, ...result };
    }
    return trials;
  } finally {
    await stage.server.stop();
  }
}

export async function runRecord(apps, settings) {
  const { only, styles, paces, sets, recorders, rehearse, save } = settings;
  const chosen = apps
    .map((app) => ({ ...app, flows: app.flows.filter(({ name }) => only.test(name)) }))
    .filter(({ flows }) => flows.length);
  if (!chosen.length)
    throw new PageError(
      `No flow matches ${only}. There are: ${apps.flatMap(({ flows }) => flows.map(({ name }) => name)).join(', ')}.`,
    );
  const takes = paces.flatMap((pace) =>
    rehearse
      ? sets.map((set) => ({ recorder: 'none', pace, set }))
      : recorders.flatMap((name) => (name === 'ariapath' ? styles : 'codegen')).map((recorder) => ({ recorder, pace })),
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
