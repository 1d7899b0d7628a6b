/** Runs recorded tests unedited, each on a freshly reset application. */
import { serveCalls } from '../project.mjs';
import { STORAGE, VIEWPORT } from './recorders.mjs';

const CONFIG = `export default {
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    actionTimeout: 15_000,
    navigationTimeout: 20_000,
    storageState: '${STORAGE}',
    viewport: ${JSON.stringify(VIEWPORT)},
    launchOptions: { executablePath: process.env.CHROMIUM_PATH },
  },
};`;

/** The hooks stand around the recorded file. The page stays open until the application has taken in the last step. */
const specFor = (id, { timezoneId }) => `import { test } from '@playwright/test';
const call = (name) => fetch(process.env.BENCH_CALLS + '/' + name, { method: 'POST', body: '${id}' });
test.use(${JSON.stringify({ timezoneId })});
test.beforeAll(() => call('begin'));
test.afterEach(async ({ page }) => void (await call('end')));
await import('./recorded-${id}.js');
`;

/**
 * @param {{ code: string, flow: object, set: string }[]} replays
 * @returns For each replay, whether it passed, its error and what it changed.
 */
export async function replayAll(stage, replays) {
  const { project } = stage;
  if (!replays.length) return [];
  const changes = [];
  const calls = await serveCalls({
    begin: (id) => stage.begin(replays[id].set).then(() => null),
    end: async (id) => {
      changes[id] = await stage.changes(replays[id].flow);
    },
  });
  const specs = replays.map((_, id) => `replay-${String(id).padStart(4, '0')}.spec.js`);
  for (const [id, { code, set }] of replays.entries()) {
    project.write(`recorded-${id}.js`, code);
    project.write(specs[id], specFor(id, stage.optionsOf[set]));
  }
  console.error(`Replaying ${replays.length} tests`);
  project.write('replay.config.js', CONFIG);
  try {
    const tests = await project.test(['--config=replay.config.js', ...specs], { BENCH_CALLS: calls.url });
    return specs.map((spec, id) => {
      const { ok, error } = tests.find(({ file }) => file === spec);
      return { ok, error, changes: changes[id] ?? [] };
    });
  } finally {
    calls.close();
  }
}
