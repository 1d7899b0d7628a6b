/** What the command and Playwright's processes share: a private folder with the job, and a socket. */
import { readFileSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Failure } from '../failure.js';
import type { Invocation } from '../session/arguments.js';
import type { Stream } from '../terminal.js';

export interface Job {
  invocation: Invocation;
  /** The generated test. */
  spec: string;
}

export type Problem = Pick<Failure, 'kind' | 'message'>;

/** From the worker to the command. In the other direction goes only the name of a signal. */
export type Report = { stream: Stream; text: string } | { exitCode: number } | { problem: Problem };

export const writeJob = (folder: string, job: Job): void =>
  writeFileSync(join(folder, 'job.json'), JSON.stringify(job));

export const readJob = (folder: string): Job => JSON.parse(readFileSync(join(folder, 'job.json'), 'utf8'));

/** A configuration is loaded synchronously, so its problem goes through a file. */
export const problemFile = (folder: string): string => join(folder, 'problem.json');

export const socketIn = (folder: string): string =>
  process.platform === 'win32' ? `\\\\.\\pipe\\${basename(folder)}` : join(folder, 'socket');

export const send = (socket: Socket, message: Report | string): void =>
  void socket.write(`${JSON.stringify(message)}\n`);

export function receive<Message>(socket: Socket, listener: (message: Message) => void): void {
  // The other side may end at any time, which shows as `close`.
  createInterface({ input: socket.on('error', () => {}) })
    .on('error', () => {})
    .on('line', (line) => listener(JSON.parse(line)));
}
