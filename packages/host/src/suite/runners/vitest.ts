import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { type Internal, type Runner, required, whenSet } from './internals.js';

const WORKER = '__vitest_worker__';

const titlesOf = (task: Internal): string[] => (task && !task.filepath ? [...titlesOf(task.suite), task.name] : []);

/** A test gets its duration after its last hook. */
const isUnderWay = (task: Internal): boolean => task?.type === 'test' && task.result?.duration === undefined;

/**
 * The worker's `current` is only the test that started last. Each test's own call then gives it a `result`, and whatever
 * that call goes on to do is the test's.
 */
function followContexts(started: () => void): AsyncLocalStorage<Internal> {
  const context = new AsyncLocalStorage<Internal>();
  let watched: Internal;
  const watchWorker = (): void => {
    const worker = Reflect.get(globalThis, WORKER);
    if (!worker || worker === watched) return;
    watched = worker;
    whenSet(worker, 'current', () => {
      const task = worker.current;
      if (task?.type !== 'test') return;
      whenSet(task, 'result', () => {
        context.enterWith(task);
        started();
      });
    });
  };
  watchWorker();
  // Without isolation, the next file has another worker object and does not load this module again.
  createHook({ init: watchWorker }).enable();
  return context;
}

export const vitest: Runner = {
  name: 'Vitest',
  versions: '2 to 4',
  isInUse: () =>
    WORKER in globalThis ||
    ('VITEST_WORKER_ID' in process.env && Object.getOwnPropertyNames(globalThis).some((key) => /^__vitest/.test(key))),
  follow(_main, started) {
    const context = followContexts(started);
    return () => {
      const worker = required(globalThis, WORKER, 'the global object');
      const [own, latest] = [context.getStore(), worker.current];
      const test = isUnderWay(own) ? own : latest?.type === 'test' && !latest.concurrent ? latest : undefined;
      return {
        runner: 'vitest',
        file: required(worker, 'filepath', "the worker's state"),
        test,
        titles: titlesOf(test),
        retry: test?.result?.retryCount,
        watch(ended) {
          required(test.result, 'state', "a test's result");
          const report = (): void => {
            const { state } = test.result;
            if (state !== 'run') ended(state !== 'fail', state === 'skip');
          };
          whenSet(test.result, 'state', report);
          // A test that skips itself gets a new result.
          whenSet(test, 'result', report);
        },
      };
    };
  },
};
