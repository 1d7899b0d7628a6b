/** Records a flow, replays the test as it was written, and judges it by the application's log. */
import { isDeepStrictEqual, stripVTControlCharacters } from 'node:util';
import { PASSWORD } from './flows/steps.mjs';
import { record, rehearse } from './perform.mjs';
import { serveStage } from './stage.mjs';
import { createWorkspace } from './workspace.mjs';

const TEST_TIMEOUT = 60_000;
const RUNNERS = {
  playwright: ['node_modules/@playwright/test/cli.js', 'test', '--reporter=line', `--timeout=${TEST_TIMEOUT}`],
  puppeteer: [],
};
export const TARGETS = Object.keys(RUNNERS);

function firstDifference(expected, actual) {
  const index = [...expected, undefined].findIndex((line, at) => line !== actual[at]);
  return `Line ${index + 1} of the log is ${actual[index] ?? 'missing'}, and should be ${expected[index] ?? 'absent'}.`;
}

/** A test that passes with another log is silently wrong, unless it says that it lacks a step. */
export function judge({ code, says = '', recorded, replayed, status, output }) {
  const isSame = isDeepStrictEqual(recorded, replayed);
  const difference = isSame ? '' : firstDifference(recorded, replayed);
  if (status !== 0) return { verdict: 'failed', why: `${difference}\n${stripVTControlCharacters(output)}`.trim() };
  if (!isSame) return { verdict: /^\s*\/\/ Not recorded:/m.test(code) ? 'failed' : 'silently wrong', why: difference };
  return code.includes(says) ? { verdict: 'right' } : { verdict: 'failed', why: `The test does not say "${says}".` };
}

/** A test ends with its last step. If the flow ends by waiting for the page, the browser stays open that long. */
function withLastWait(code, { steps }) {
  const [verb, time] = steps.at(-1);
  return verb === 'wait'
    ? code.replace(/\}\);\n$/, `  await new Promise((resolve) => setTimeout(resolve, ${time}));\n});\n`)
    : code;
}

export async function onStage(flow, work) {
  const stage = await serveStage(flow.page);
  const workspace = createWorkspace();
  try {
    return await work(stage, workspace);
  } finally {
    stage.close();
    workspace.remove();
  }
}

/** The flow's log when no recorder is there. */
export const plainLog = (flow) =>
  onStage(flow, async (stage, workspace) => {
    await rehearse(flow, stage.url, workspace);
    return stage.takeLog();
  });

/** Two logs that are both empty, or both wrong, would agree and prove nothing. */
async function checkedRecording(flow, stage, workspace, target) {
  const recording = await record(flow, stage.url, workspace, target, flow.flags);
  const recorded = stage.takeLog();
  if (!recorded.length) throw new Error('The page logged nothing while it was recorded.');
  if (flow.log && !isDeepStrictEqual(flow.log, recorded))
    throw new Error(`The page did something else while it was recorded. ${firstDifference(flow.log, recorded)}`);
  return { tests: { [target]: recording.code }, ...recording, recorded };
}

/** @returns {Promise<{ flow: object, target: string, verdict: string, why?: string, code?: string }[]>} */
export const trial = (flow, targets) =>
  onStage(flow, async (stage, workspace) => {
    const results = [];
    let recording;
    for (const target of targets) {
      try {
        if (!recording?.tests[target]) recording = await checkedRecording(flow, stage, workspace, target);
      } catch (error) {
        stage.takeLog();
        results.push({ flow, target, verdict: 'failed', why: error.message });
        continue;
      }
      const { tests, environment, recorded } = recording;
      const code = tests[target];
      const file = `${target}.spec.js`;
      workspace.write(file, withLastWait(code, flow));
      const secrets = Object.fromEntries(environment.map((name) => [name, PASSWORD]));
      const { status, stdout, stderr } = await workspace.node([...RUNNERS[target], file], secrets).ended;
      const replay = { replayed: stage.takeLog(), status, output: stdout + stderr };
      results.push({ flow, target, code, ...judge({ code, says: flow.says, recorded, ...replay }) });
    }
    return results;
  });

/** Replays with `record --check`. The gallery always does the same, so any difference that it reports is a fault. */
export const checkedTrial = (flow, targets) =>
  onStage(flow, async (stage, workspace) => {
    const results = [];
    for (const target of targets) {
      const outcome = await record(flow, stage.url, workspace, target, ['--check']).then(
        ({ code }) => ({ verdict: 'right', code }),
        ({ message }) => ({ verdict: 'failed', why: message.replace(/^.*^Replaying.*?\n/ms, '') }),
      );
      results.push({ flow, target, ...outcome });
    }
    return results;
  });
