import { createHook, executionAsyncResource } from 'node:async_hooks';
import { type Internal, namesOf, type Runner, required, whenSet } from './internals.js';

const isTestOrHook = (resource: Internal): boolean =>
  /^Test(Hook)?$/.test(resource?.constructor?.name) && 'subtests' in resource;

/** The root has no parent, and stands for the whole run. */
const isTest = (resource: Internal): boolean => resource?.constructor.name === 'Test' && Boolean(resource.parent);

const isConcurrent = (test: Internal): boolean =>
  Boolean(test?.parent) && (test.parent.concurrency > 1 || isConcurrent(test.parent));

/** Without isolation, the runner's own process loads every file. A hook at the top of one belongs to the root. */
function fileOf(resource: Internal): string {
  if (!process.execArgv.includes('--test')) return process.argv[1];
  const holder = resource.parentTest ?? resource;
  return holder.parent ? required(holder, 'entryFile', 'a test') : resource.loc?.file;
}

/** Each test is an async resource, in whose scope its function is called. What starts in that scope is the test's. */
export const nodeTest: Runner = {
  name: 'node:test',
  versions: 'Node 20 to 26',
  // It is the last choice, and finds no test in a process of any other runner.
  isInUse: () => true,
  follow(_main, started) {
    const owners = new WeakMap<object, Internal>();
    let latest: Internal;
    const ownerNow = (): Internal => {
      const resource = executionAsyncResource();
      return isTestOrHook(resource) ? resource : owners.get(resource);
    };
    const before = (): void => {
      if (!isTestOrHook(executionAsyncResource())) return;
      latest = executionAsyncResource();
      started();
    };
    latest = ownerNow();
    createHook({ before, init: (_id, _type, _trigger, resource) => void owners.set(resource, ownerNow()) }).enable();
    return () => {
      if (!latest) return {};
      const own = ownerNow();
      // An event's listener runs in the context of whatever opened the connection, which may be long over.
      const isCurrent = isTest(own) ? !own.endTime : own && (!isTest(latest) || isConcurrent(latest));
      let source = isCurrent ? own : latest;
      const isKnown = source === own || !isConcurrent(latest);
      const file = fileOf(source);
      while (source?.endTime) source = source.parent;
      const test = isKnown && isTest(source) ? source : undefined;
      return {
        runner: 'node',
        file,
        test,
        titles: namesOf(test),
        watch(ended) {
          required(test, 'passed', 'a test');
          whenSet(test, 'passed', () => ended(test.passed, test.skipped || Boolean(test.isTodo)));
        },
      };
    };
  },
};
