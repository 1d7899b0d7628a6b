/** An application's process, on loopback. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const START_TIMEOUT = 120_000;
const STOP_TIMEOUT = 5000;

/** What an error or an interrupt would otherwise leave behind. */
const children = new Map();
const folders = [];
process.on('exit', () => {
  for (const [child, signal] of children) child.kill(signal);
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));

export function endWithUs(child, signal) {
  children.set(child, signal);
  child.on('exit', () => children.delete(child));
}

export function temporaryFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'ariapath-real-')));
  return folders.at(-1);
}

export async function unusedPort() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  return new Promise((resolve) => probe.close(() => resolve(port)));
}

const answers = (url) =>
  fetch(url).then(
    (response) => response.arrayBuffer().then(() => response.ok),
    () => false,
  );

/** Starts a program and waits until `readyUrl` answers. Gives a function that stops it. */
export async function startServer(command, args, { readyUrl, ...options }) {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  endWithUs(child, 'SIGKILL');
  let log = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => {
      log = (log + chunk).slice(-4000);
    });
  const ended = once(child, 'exit')
    .catch((error) => (log += error.message))
    .finally(() => children.delete(child));

  async function stop(signal = 'SIGTERM') {
    child.kill(signal);
    const timer = setTimeout(() => child.kill('SIGKILL'), STOP_TIMEOUT);
    await ended;
    clearTimeout(timer);
  }

  for (const end = Date.now() + START_TIMEOUT; children.has(child) && Date.now() < end; await pause(100))
    if (await answers(readyUrl)) return stop;
  await stop('SIGKILL');
  throw new Error(`${command} did not answer at ${readyUrl}:\n${log}`);
}
