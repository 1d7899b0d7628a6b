/** Runs one of the commands that open a page. */
import { EXIT } from '../failure.js';
import { pick } from '../pick/pick.js';
import { query, tree } from '../read/read.js';
import { record } from '../record/record.js';
import { nextSignal } from '../signals.js';
import { suggest } from '../suggest/suggest.js';
import { addressOf } from './address.js';
import type { Invocation } from './arguments.js';
import { type Session, startBrowser } from './browser.js';
import type { Command } from './command.js';

const COMMANDS: Record<Invocation['command'], Command> = { tree, query, suggest, pick, record };

export async function runAt(
  address: string,
  invocation: Invocation,
  start: () => Promise<Session>,
  nextInterrupt: () => Promise<string>,
): Promise<number> {
  const work = COMMANDS[invocation.command](invocation, address);
  const interrupted = nextInterrupt();
  const session = await start();
  try {
    const done = work(session, interrupted, nextInterrupt);
    // Ctrl-C is the usual end of a recording, and cuts any other command short.
    const cutShort = invocation.command === 'record' ? [] : [interrupted.then(() => EXIT.interrupted)];
    return await Promise.race([done, ...cutShort]);
  } finally {
    await session.close().catch(() => {});
  }
}

export const run = (invocation: Invocation): Promise<number> =>
  runAt(addressOf(invocation.page), invocation, () => startBrowser(invocation), nextSignal);
