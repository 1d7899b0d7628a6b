/** The one observer of locator use. The adapters report to it; explanations and the suite commands listen. */
import { AsyncLocalStorage } from 'node:async_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import { MAX_DELAY } from '@ariapath/engine/options';
import type { Host } from '../host.js';
import { withTimeLimit } from '../time-limit.js';
import type { Call, Link, Listener, LocatorUse, Outcome } from './use.js';

/** A page that hangs must not hold a test up. */
const PATIENCE = 5000;

/** How long before its time-out a wait is `expiring`. A short one is so for its second half. */
const NOTICE = 300;

/** Taken before a test can fake the timers. */
const realTimers = { setTimeout, clearTimeout };

const listeners = new Set<Listener>();
const running = new Set<Observation>();

/** Gives a function that stops listening. */
export function observe(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export const tracksOrigins = (): boolean => [...listeners].some((listener) => listener.tracksOrigins);

/** The calls to run in place of a chain, if a listener has a say in that. */
export const revisionOf = (chain: Link[]): Call[] | undefined =>
  chain.length ? [...listeners].find((listener) => listener.revise)?.revise?.(chain) : undefined;

const isUnobserved = new AsyncLocalStorage<true>();

/** What `work` does with locators is no use: it is our own, or part of a use that is observed already. */
export const unobserved = <Result>(work: () => Result): Result => isUnobserved.run(true, work);

export const listenersFor = (selector: string, host: Host): Listener[] =>
  isUnobserved.getStore() ? [] : [...listeners].filter((listener) => listener.wants?.(selector, host) ?? true);

/** One use, from its start to its outcome. Nothing that a listener does can make it fail. */
export class Observation {
  private readonly waiting: Listener[] = [];
  private readonly notice?: NodeJS.Timeout;

  constructor(
    readonly use: LocatorUse,
    private readonly audience: Listener[],
  ) {
    running.add(this);
    const { waits, timeout } = use;
    if (!waits || !timeout || timeout > MAX_DELAY) return;
    const giveNotice = (): void => {
      for (const listener of audience) void this.tell(listener, () => listener.expiring?.(use));
    };
    this.notice = realTimers.setTimeout(giveNotice, Math.max(timeout - NOTICE, timeout / 2)).unref();
  }

  /** Whether the adapter should wait for `start` before it lets the use go on. */
  get looksFirst(): boolean {
    return this.audience.some((listener) => listener.started);
  }

  /** Gives whether the adapter should wait for a match and call `found`, before it lets the action go on. */
  async start(): Promise<boolean> {
    for (const listener of this.audience)
      if (await this.tell(listener, () => listener.started?.(this.use))) this.waiting.push(listener);
    return this.waiting.length > 0 && this.use.kind === 'action' && this.use.waits;
  }

  async found(): Promise<void> {
    for (const listener of this.waiting) await this.tell(listener, () => listener.found?.(this.use));
  }

  /** Gives the text to add to a failure, or ''. Only the first outcome counts. */
  async end(outcome: Outcome): Promise<string> {
    if (!running.delete(this)) return '';
    realTimers.clearTimeout(this.notice);
    const notes: unknown[] = [];
    for (const listener of this.audience)
      notes.push(await this.tell(listener, () => listener.ended?.(this.use, outcome)));
    return notes.filter((note) => typeof note === 'string').join('\n\n');
  }

  private async tell({ patience = PATIENCE }: Listener, call: () => unknown): Promise<unknown> {
    try {
      const work = unobserved(call);
      return work && (await withTimeLimit(Promise.resolve(work), patience, () => new Error('No answer.')));
    } catch {
      return undefined;
    }
  }
}

/** Ends every use that still waits, while the page is as it was. Gives those on which a listener has something to say. */
export async function interruptUses(): Promise<{ use: LocatorUse; note: string }[]> {
  const ended = [...running].map(async (each) => ({ use: each.use, note: await each.end({ kind: 'interrupted' }) }));
  return (await Promise.all(ended)).filter(({ note }) => note);
}

/** Adds a listener's text to an error's message, and to its stack, which is what most runners print. */
export function addNote(error: unknown, note: string): void {
  if (!note || typeof Object(error).message !== 'string') return;
  const failure = error as Error;
  const { message, stack } = failure;
  failure.message = `${message.trimEnd()}\n\n${note}\n`;
  failure.stack = stack?.replace(message, () => failure.message);
}
