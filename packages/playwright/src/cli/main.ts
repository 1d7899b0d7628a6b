#!/usr/bin/env node
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { addressOf } from './address.js';
import { HELP, type Invocation, readArguments } from './arguments.js';
import { startBrowser } from './browser.js';
import type { Command } from './command.js';
import { EXIT, toFailure } from './failure.js';
import { pick } from './pick.js';
import { query, tree } from './read.js';
import { record } from './record/record.js';
import { print, printJson, tell } from './terminal.js';

const COMMANDS: Record<Invocation['command'], Command> = { tree, query, pick, record };

/** Found from the running file in dist/, as `import.meta` does not exist in the CommonJS build. */
const version = (): string => createRequire(realpathSync(process.argv[1]))('../../../../../package.json').version;

async function run(invocation: Invocation): Promise<number> {
  const work = COMMANDS[invocation.command](invocation, addressOf(invocation.page));
  const interrupted = new Promise<void>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
  const session = await startBrowser(invocation);
  try {
    const done = work(session, interrupted);
    // Ctrl-C is the usual end of a recording, and cuts any other command short.
    const cutShort = invocation.command === 'record' ? [] : [interrupted.then(() => EXIT.interrupted)];
    return await Promise.race([done, ...cutShort]);
  } finally {
    await session.close().catch(() => {});
  }
}

async function main(args: string[]): Promise<number> {
  try {
    const invocation = readArguments(args);
    if (typeof invocation === 'object') return await run(invocation);
    print(invocation === 'help' ? HELP : version());
    return EXIT.done;
  } catch (error) {
    const { kind, message } = toFailure(error);
    tell(`ariapath: ${message}`);
    if (args.includes('--json')) printJson({ error: { kind, message } });
    return EXIT[kind];
  }
}

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

void main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
