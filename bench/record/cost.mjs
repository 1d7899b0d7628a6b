/** What the recorder costs a large page: its processor time and its longest task, for hovers, clicks and keys. */
import { setTimeout as pause } from 'node:timers/promises';
import { LARGE_PAGES } from './large-pages.mjs';
import { record, rehearse } from './perform.mjs';
import { onStage } from './trial.mjs';

/** The longest task that each kind of input may cost, in milliseconds. */
const LIMITS = { hover: 50, click: 150, key: 50 };
/** Long enough for all that the recorder does after an input. */
const AFTERWARDS = 900;

const pointsOf = (page, css, count) =>
  page
    .$$eval(css, (all, most) => all.slice(0, most).map((each) => each.getBoundingClientRect().toJSON()), count)
    .then((boxes) => boxes.map(({ x, y, width, height }) => [x + width / 2, y + height / 2]));

/** The processor time of each task on the page's thread, which a busy machine does not stretch as it does wall time. */
async function tasksDuring(page, work) {
  await page.tracing.start({ categories: ['disabled-by-default-devtools.timeline', 'devtools.timeline'] });
  await work();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const { pid, tid } = traceEvents.find(({ name }) => name === 'EventDispatch');
  const own = traceEvents.filter((each) => each.pid === pid && each.tid === tid && each.ph === 'X');
  const scripts = own.filter(({ name }) => /^(FunctionCall|RunMicrotasks)$/.test(name));
  const within = (outer) => (each) =>
    each.ts >= outer.ts && each.ts + each.dur <= outer.ts + outer.dur && each !== outer;
  const outermost = scripts.filter((each) => !scripts.some((other) => within(other)(each) && other.dur > each.dur));
  const sum = (events) => events.reduce((total, { tdur = 0 }) => total + tdur / 1000, 0);
  return own
    .filter(({ name }) => name === 'RunTask')
    .map((task) => ({ all: sum([task]), script: sum(outermost.filter(within(task))) }));
}

async function measure(page, { hovered, clicked }) {
  await pause(3 * AFTERWARDS);
  const [[field], cells, buttons] = await Promise.all(
    [
      ['#filter', 1],
      [hovered, 20],
      [clicked, 6],
    ].map(([css, count]) => pointsOf(page, css, count)),
  );
  const inputs = {
    hover: [...cells, ...buttons].map((point) => () => page.mouse.move(...point).then(() => pause(60))),
    click: [...buttons, field].map(
      (point) => () =>
        page.mouse
          .move(...point)
          .then(() => page.mouse.click(...point))
          .then(() => pause(AFTERWARDS)),
    ),
    key: [...'keel', 'Enter', 'Tab', ...'oar'].map(
      (key) => () => page.keyboard.press(key).then(() => pause(AFTERWARDS / 2)),
    ),
  };
  const results = { elements: await page.evaluate(() => document.querySelectorAll('*').length) };
  for (const [kind, all] of Object.entries(inputs)) {
    const tasks = await tasksDuring(page, async () => {
      for (const input of all) await input();
      await pause(AFTERWARDS);
    });
    const each = tasks.reduce((total, task) => total + task.all, 0) / all.length;
    results[kind] = { each, longest: Math.max(...tasks.map(({ script }) => script)) };
  }
  return results;
}

const STYLES = ['paths', 'playwright'];

/** The page alone, and then recorded in each style. */
async function measureAll(large) {
  const runs = [];
  const flow = {
    page: { html: large.html, logName: 'done' },
    ready: 'main',
    use: async (page) => runs.push(await measure(page, large)),
  };
  await onStage(flow, async ({ url }, workspace) => {
    await rehearse(flow, url, workspace);
    for (const style of STYLES) await record(flow, url, workspace, 'playwright', ['--style', style]);
  });
  return runs;
}

export async function reportCost(only) {
  for (const [name, large] of Object.entries(LARGE_PAGES).filter(([each]) => only.test(each))) {
    const [plain, ...recorded] = await measureAll(large);
    console.log(`\n${name}, ${plain.elements} elements. Milliseconds of processor time.`);
    console.log('style       input  for each  recorded  ratio  longest script in one task  limit');
    for (const [at, style] of STYLES.entries())
      for (const [kind, limit] of Object.entries(LIMITS)) {
        const { each, longest } = recorded[at][kind];
        const cells = [plain[kind].each, each, each / plain[kind].each, longest, limit].map((value, index) =>
          value.toFixed(1).padStart([10, 10, 7, 28, 7][index]),
        );
        console.log(style.padEnd(12) + kind.padEnd(5) + cells.join(''));
        if (longest > limit) process.exitCode = 1;
      }
  }
}
