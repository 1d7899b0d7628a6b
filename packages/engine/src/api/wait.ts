import { isDocument, read } from '../tree/dom.js';
import type { FindOptions } from '../types/options.js';

/** The timers as they were before a test faked them. */
const { setInterval: setRealInterval, clearInterval: clearRealInterval } = globalThis;

/** Jest, Vitest and Sinon all fake timers with one library, which leaves its clock on the function. */
const fakeClock = (): { tick(milliseconds: number): void } | undefined => Reflect.get(setTimeout, 'clock');

/** Timers take no longer delay than this. */
export const MAX_DELAY = 2 ** 31 - 1;

/**
 * Resolves with the first result of `attempt`, or with what `giveUp` returns or throws once the time is up. It tries again
 * on each mutation, and at an interval, since style and state change without one.
 */
export function waitFor<Result>(
  root: Node,
  attempt: () => Result | undefined,
  giveUp: () => Result,
  { timeout = 1000, interval = 50, signal }: FindOptions,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw signal.reason;
    const first = attempt();
    if (first !== undefined) return resolve(first);

    const cleanUps: (() => void)[] = [];
    const settle = (produce: () => Result | undefined): void => {
      if (!cleanUps.length) return;
      try {
        const result = produce();
        if (result === undefined) return;
        resolve(result);
      } catch (error) {
        reject(error);
      }
      for (const cleanUp of cleanUps.splice(0)) cleanUp();
    };
    const retry = (): void => settle(attempt);

    const { clearInterval, clearTimeout } = globalThis;
    const poll = setInterval(retry, interval);
    const deadline = setTimeout(() => settle(giveUp), Math.min(timeout, MAX_DELAY));
    cleanUps.push(
      () => clearInterval(poll),
      () => clearTimeout(deadline),
    );

    // A fake clock is moved along with the real one, so that awaiting alone cannot hang.
    const clock = fakeClock();
    if (clock && setRealInterval !== setInterval) {
      const driver = setRealInterval(() => settle(() => void clock.tick(Math.max(interval, 1))), interval);
      cleanUps.push(() => clearRealInterval(driver));
    }

    const view = read(isDocument(root) ? root : (read(root, 'ownerDocument') as Document), 'defaultView');
    const observer = view && new view.MutationObserver(retry);
    observer?.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    cleanUps.push(() => observer?.disconnect());

    const abort = (): void =>
      settle(() => {
        throw signal?.reason;
      });
    signal?.addEventListener('abort', abort);
    cleanUps.push(() => signal?.removeEventListener('abort', abort));
  });
}
