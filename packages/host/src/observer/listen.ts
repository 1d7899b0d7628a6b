/** The listeners that `register` starts. */
import type { Host } from '../host.js';
import { suiteListener } from '../suite/listener.js';
import { RUN_VARIABLE } from '../suite/protocol.js';
import { observe } from './observer.js';
import type { Listener, LocatorUse } from './use.js';

const readers = new Set<(explanation: string) => void>();

/** Hears each explanation that is added to an error. Gives a function that stops it. */
export function onExplanation(reader: (explanation: string) => void): () => void {
  readers.add(reader);
  return () => void readers.delete(reader);
}

async function noteOn(use: LocatorUse): Promise<string | undefined> {
  const text = await use.explain();
  if (text) for (const reader of readers) reader(text);
  return text && `ariapath: ${text}`;
}

const explainsFailures: Listener = {
  wants: (selector, host) => host.isOurs(selector),
  // Sending and compiling the tools takes about as long as the explanation, and a test that catches the miss waits for both.
  expiring: (use) => use.callOn('', { script: use.host.registration().engineSource, method: 'load' }),
  ended: (use, { kind }) => (kind === 'done' ? undefined : noteOn(use)),
};

let forCommand: Listener | undefined;

export function startListeners(_host: Host): void {
  observe(explainsFailures);
  const folder = process.env[RUN_VARIABLE];
  if (!folder) return;
  forCommand ??= suiteListener(folder);
  observe(forCommand);
}
