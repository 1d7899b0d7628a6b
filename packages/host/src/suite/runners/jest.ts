import { type Internal, namesOf, type Runner, required, whenSet } from './internals.js';

const stateKey = (): symbol | undefined =>
  Object.getOwnPropertySymbols(globalThis).find((key) => key.description === 'JEST_STATE_SYMBOL');

const testsIn = (block: Internal): Internal[] => (block.children ? block.children.flatMap(testsIn) : [block]);

/** Jest follows the async context of concurrent tests for its snapshots: by name, and in later versions by identity. */
function testOf(state: Internal, matchers: Internal): Internal {
  const latest = required(state, 'currentlyRunningTest', "Jest's state") ?? undefined;
  const own = matchers.currentTestIdentity?.();
  if (own && own.status !== 'done') return own;
  const name = own ? undefined : matchers.currentConcurrentTestName?.();
  const named = name === undefined ? [] : testsIn(state.rootDescribeBlock);
  const found = named.filter((test) => test.status !== 'done' && namesOf(test).join(' ') === name);
  if (found.length === 1) return found[0];
  return latest?.concurrent ? undefined : latest;
}

/** A test cannot skip itself once it has started, so its start is of no interest. */
export const jestCircus: Runner = {
  name: 'Jest',
  versions: '29 and 30',
  // In `setupFiles` the state does not exist yet. The older runner, jest-jasmine2, never has it.
  isInUse: () => Boolean(stateKey()) || Symbol.for('jest-native-promise') in globalThis,
  follow: () => () => {
    if (!stateKey() && 'jasmine' in globalThis) return {};
    const state = required(globalThis, stateKey() ?? 'JEST_STATE_SYMBOL', 'the global object');
    const matchers = required(globalThis, Symbol.for('$$jest-matchers-object'), 'the global object').state;
    const test = testOf(state, matchers);
    return {
      runner: 'jest',
      file: required(matchers, 'testPath', "expect's state"),
      test,
      titles: namesOf(test),
      // Jest 29 starts a concurrent test before it counts the invocation.
      retry: test && Math.max(test.invocations - 1, 0),
      watch(ended) {
        required(test, 'status', 'a test');
        whenSet(test, 'status', () => test.status === 'done' && ended(!test.errors.length));
      },
    };
  },
};
