import { createRequire } from 'node:module';
import { type Internal, longer, type Runner, required, whenSet } from './internals.js';

/** A worker runs one test at a time. The fixture says when one starts. */
export const playwright: Runner = {
  name: 'Playwright',
  versions: '1.50 to 1.66',
  isInUse: (main) => /[\\/]playwright[\\/]lib[\\/]/.test(main),
  follow(main) {
    const { test: api } = createRequire(main)('playwright/test');
    required(api, 'info', 'test');
    return () => {
      let test: Internal;
      try {
        test = api.info();
      } catch {
        // No test is under way.
        return {};
      }
      const extend = (milliseconds: number): void => test.setTimeout(longer(test.timeout, milliseconds));
      if (/All$/.test(test._currentHookType?.() ?? '')) return { runner: 'playwright', file: test.file, extend };
      return {
        runner: 'playwright',
        file: test.file,
        test,
        titles: [test.project.name && `[${test.project.name}]`, ...test.titlePath.slice(1)],
        retry: test.retry,
        extend,
        watch(ended) {
          required(test, 'duration', "a test's info");
          whenSet(test, 'duration', () => ended(test.status === test.expectedStatus, test.status === 'skipped'));
        },
      };
    };
  },
};
