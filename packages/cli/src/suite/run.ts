/** Runs the user's test command once, with a job for the listener in its processes. */
import type { ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SUITE_SOURCE } from '@ariapath/engine/suite';
import { quoted } from '@ariapath/engine/syntax';
import { JOB_FILE, type Job, problemIn, RUN_VARIABLE, reserveProblemFile, SCRIPT_FILE } from '@ariapath/host/suite';
import spawn from 'cross-spawn';
import { cannotWrite, Failure } from '../failure.js';
import { SIGNALS } from '../signals.js';
import { tell } from '../terminal.js';
import { countUses, type Run, readRun } from './notes.js';
import { counted } from './report.js';

const PROGRESS_INTERVAL = 15_000;
const IS_WINDOWS = process.platform === 'win32';

/** The suite's output goes to standard error, and with no input no runner starts to watch. */
function start([program, ...args]: string[], folder: string): ChildProcess {
  // Playwright would serve its HTML report after a failure, until someone stops it.
  const env = {
    ...process.env,
    [RUN_VARIABLE]: folder,
    PLAYWRIGHT_HTML_OPEN: 'never',
    PW_TEST_HTML_REPORT_OPEN: 'never',
  };
  const stdio = ['ignore', process.stderr, process.stderr] as ['ignore', NodeJS.WriteStream, NodeJS.WriteStream];
  // In a group of its own, the suite gets each signal once. On Windows, `npx` is a batch file, which needs cmd.exe.
  return spawn(program, args, { env, stdio, detached: !IS_WINDOWS });
}

function exitCodeOf(child: ChildProcess, program: string): Promise<number> {
  return new Promise((resolve, reject) => {
    let isInterrupted = false;
    const pass = (signal: NodeJS.Signals): void => {
      // A second signal ends a suite that ignores the first.
      const next = isInterrupted ? 'SIGKILL' : signal;
      isInterrupted = true;
      try {
        if (child.pid) process.kill(IS_WINDOWS ? child.pid : -child.pid, next);
      } catch {
        // It has just ended.
      }
    };
    for (const signal of SIGNALS) process.on(signal, pass);
    child.on('error', (error: NodeJS.ErrnoException) => {
      const cause = error.code === 'ENOENT' ? 'there is no such command' : error.message;
      reject(new Failure('suite', `${quoted(program)} cannot be run: ${cause}.`));
    });
    child.on('close', (code) => {
      for (const signal of SIGNALS) process.off(signal, pass);
      if (isInterrupted) reject(new Failure('interrupted', 'Interrupted. No file has changed.'));
      else resolve(code ?? 1);
    });
  });
}

function prepareFolder(job: Job): string {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'ariapath-run-'));
    writeFileSync(join(folder, JOB_FILE), JSON.stringify(job));
    writeFileSync(join(folder, SCRIPT_FILE), SUITE_SOURCE);
    reserveProblemFile(folder);
    return folder;
  } catch (error) {
    if (folder) rmSync(folder, { recursive: true, force: true });
    throw cannotWrite(tmpdir(), error, 'suite');
  }
}

export async function runSuite(command: string[], job: Job, purpose: string): Promise<Run> {
  const folder = prepareFolder(job);
  const progress = setInterval(
    () => tell(`ariapath: ${counted(countUses(folder), 'locator use')} so far`),
    PROGRESS_INTERVAL,
  );
  try {
    tell(`ariapath: ${purpose}`);
    const exitCode = await exitCodeOf(start(command, folder), command[0]);
    const problem = problemIn(folder);
    if (problem) throw new Failure('suite', problem);
    const run = readRun(folder, exitCode);
    if (!run.hasSetUp && run.passed)
      throw new Failure(
        'suite',
        'No test registered ariapath. Import `test` from "ariapath/playwright-test", or call `register` before the tests.',
      );
    return run;
  } finally {
    clearInterval(progress);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
