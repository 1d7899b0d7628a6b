/** Lifts the running test's time-out, so that a person can take their time. */
import { createHook } from 'node:async_hooks';
import { clearTimeout } from 'node:timers';
import { watchRunner } from './suite/runners.js';

/** Jest, Vitest and `node:test` set a timer as a test starts, and offer no way to change it. */
const SET_BY_RUNNER = /setTimeout.*\n.*(jest-circus|@vitest[\\/]runner|node:internal\/test_runner\/test)/;

/** Call it before the test starts. It gives the function that lifts the time-out. */
export function watchTimeOuts(): () => void {
  const running = watchRunner();
  const timers = new Map<number, NodeJS.Timeout>();
  createHook({
    init(id, type, _trigger, timer) {
      if (type === 'Timeout' && SET_BY_RUNNER.test(new Error().stack ?? '')) timers.set(id, timer as NodeJS.Timeout);
    },
    destroy: (id) => void timers.delete(id),
  }).enable();
  return () => {
    running().extend?.(Infinity);
    for (const timer of timers.values()) clearTimeout(timer);
  };
}
