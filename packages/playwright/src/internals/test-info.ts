/** The internals of `@playwright/test`, from 1.50 to 1.66, that let a test which ran out of time be explained. */
import type { TestInfo } from '@playwright/test';

interface Internals {
  _onDidFinishTestFunctionCallbacks?: Set<() => Promise<void>>;
  _onDidFinishTestFunction?: () => Promise<void>;
  _failWithError?(error: Error): void;
}

/** Runs `work` when the test's function has ended or run out of time, and before any `afterEach` hook. */
export function afterTestFunction(testInfo: TestInfo, work: () => Promise<void>): void {
  const internals = testInfo as Internals;
  if (internals._onDidFinishTestFunctionCallbacks) {
    internals._onDidFinishTestFunctionCallbacks.add(work);
    return;
  }
  const earlier = internals._onDidFinishTestFunction;
  internals._onDidFinishTestFunction = () => work().then(earlier);
}

/** Unlike a push to `errors`, this reaches the trace. */
export function addError(testInfo: TestInfo, error: Error): void {
  const internals = testInfo as Internals;
  if (internals._failWithError) internals._failWithError(error);
  else testInfo.errors.push({ message: error.message, stack: error.stack });
}

/** Makes a test-scoped fixture run for `beforeAll` and `afterAll` too, as Playwright's own options do. */
export const IN_ALL_HOOKS = 'all-hooks-included' as string | true as true;

/** A fixture with this `box` is no step. Versions that know only `true` and `false` take it for `true`. */
export const NO_STEP = 'self' as string | true as true;
