/**
 * Runs a command in a Playwright project. Playwright's own runner starts the servers, runs the set-up projects and opens
 * the page, for a generated test in which the command then runs. This process relays its output and signals.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { cannotWrite, EXIT, Failure } from '../failure.js';
import { checkOutput } from '../record/output.js';
import type { Invocation } from '../session/arguments.js';
import { checkDisplay } from '../session/launch.js';
import { SIGNALS } from '../signals.js';
import { print, tell } from '../terminal.js';
import type { ProjectChoice } from './find-config.js';
import { type Generated, generateFiles } from './generated-files.js';
import { type Problem, problemFile, type Report, receive, send, socketIn, writeJob } from './job.js';

/** In characters. A server may write without end. */
const MAX_LOG = 20_000;

interface Outcome {
  result?: Exclude<Report, { text: string }>;
  hasPassed: boolean;
  isInterrupted: boolean;
  /** The end of what Playwright printed. */
  log: string;
}

async function runPlaywright({ runner, config }: Generated, folder: string): Promise<Outcome> {
  const outcome: Outcome = { hasPassed: false, isInterrupted: false, log: '' };
  let worker: Socket | undefined;
  const server = createServer((socket) => {
    worker = socket;
    receive<Report>(socket, (report) => {
      if ('text' in report) (report.stream === 'stdout' ? print : tell)(report.text);
      else outcome.result = report;
    });
  });
  await once(server.listen(socketIn(folder)), 'listening');
  // With a folder of its own for results, the run leaves those of the user's last run alone.
  const args = [runner, 'test', `--config=${config}`, '--reporter=dot', `--output=${join(folder, 'results')}`];
  // In a group of its own, Playwright does not hear the Ctrl-C that ends a recording.
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe'], detached: true, windowsHide: true });
  for (const stream of [child.stdout, child.stderr])
    stream
      .setEncoding('utf8')
      .on('data', (text) => Object.assign(outcome, { log: (outcome.log + text).slice(-MAX_LOG) }));
  const pass = (signal: string): void => {
    outcome.isInterrupted = true;
    if (worker?.writable) send(worker, signal);
    // This is the signal at which Playwright stops the servers that it has started.
    else child.kill('SIGINT');
  };
  for (const signal of SIGNALS) process.on(signal, pass);
  try {
    outcome.hasPassed = (await once(child, 'close'))[0] === 0;
  } finally {
    await once(server.close(), 'close');
  }
  return outcome;
}

const failureOf = ({ kind, message }: Problem): Failure => new Failure(kind, message);

function exitCodeOf({ result, hasPassed, isInterrupted, log }: Outcome, folder: string, config: string): number {
  if (existsSync(problemFile(folder))) throw failureOf(JSON.parse(readFileSync(problemFile(folder), 'utf8')));
  if (!hasPassed && !isInterrupted) tell(stripVTControlCharacters(log).trim());
  if (result && 'problem' in result) throw failureOf(result.problem);
  if (result) return result.exitCode;
  if (isInterrupted) return EXIT.interrupted;
  const cause = hasPassed ? 'A fixture skipped the test, or a set-up test has `only`.' : 'Its report is above.';
  throw new Failure('page', `Playwright did not provide a page with ${relative('.', config)}. ${cause}`);
}

function privateFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'ariapath-'));
  } catch (error) {
    throw cannotWrite(tmpdir(), error);
  }
}

export async function runInProject(invocation: Invocation, { config }: ProjectChoice): Promise<number> {
  checkDisplay(invocation);
  if (invocation.output !== undefined) checkOutput(invocation.output, invocation.force);
  const folder = privateFolder();
  let generated: Generated | undefined;
  try {
    generated = generateFiles(invocation, config, folder);
    writeJob(folder, { invocation, spec: generated.spec });
    return exitCodeOf(await runPlaywright(generated, folder), folder, config);
  } finally {
    generated?.remove();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
