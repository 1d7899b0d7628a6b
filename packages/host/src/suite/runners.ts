/**
 * Which test is running, and how it ends. No runner tells a library that, so each file in `runners/` reads one runner's
 * internals. Where a known runner lacks them, the command fails. Under any other runner a test file counts as one test,
 * and the command's exit code as its result.
 */
import { existsSync, realpathSync } from 'node:fs';
import { nativePath } from '../native-path.js';
import { reportProblem } from './problems.js';
import type { Runner, Running } from './runners/internals.js';
import { jestCircus } from './runners/jest.js';
import { mocha } from './runners/mocha.js';
import { nodeTest } from './runners/node-test.js';
import { playwright } from './runners/playwright.js';
import { vitest } from './runners/vitest.js';

export type { Running };

const RUNNERS: Runner[] = [jestCircus, vitest, playwright, mocha, nodeTest];

let started: (() => void) | undefined;

/** For Playwright's fixture, at the start of each test. */
export const noteTestStart = (): void => started?.();

function follow(): () => Running {
  // Under `node --test` without isolation, the first argument is a pattern or absent.
  const main = existsSync(process.argv[1] ?? '') ? realpathSync(process.argv[1]) : '';
  const runner = RUNNERS.find((each) => each.isInUse(main)) as Runner;
  function guarded<Result>(read: () => Result, fallback: Result): Result {
    try {
      return read();
    } catch (error) {
      const cause = String(Object(error).message).split('\n')[0].replace(/\.$/, '');
      reportProblem(
        `Cannot tell which test is running under this version of ${runner.name}: ${cause}. Known versions: ${runner.versions}.`,
      );
      return fallback;
    }
  }
  const running = guarded(
    () => runner.follow(main, noteTestStart),
    (): Running => ({}),
  );
  return () => {
    const { file, watch, ...rest } = guarded(running, {});
    return {
      ...rest,
      file: file && nativePath(file),
      watch: watch && ((ended) => guarded(() => watch(ended), undefined)),
    };
  };
}

let followed: (() => Running) | undefined;

/** Gives a function for the test that the calling code belongs to. Concurrent tests differ by their async context. */
export function watchRunner(onStart?: (running: Running) => void): () => Running {
  const running = followed ?? follow();
  followed = running;
  if (onStart) started = () => onStart(running());
  return running;
}
