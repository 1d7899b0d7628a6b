import { createRequire } from 'node:module';
import { replaceMethod } from '../../replace-method.js';
import { type Internal, longer, type Runner, required, whenSet } from './internals.js';

/** A process runs one test at a time, also with `--parallel`. */
export const mocha: Runner = {
  name: 'Mocha',
  versions: '10 to 12',
  isInUse: (main) => /[\\/]mocha[\\/](bin|lib)[\\/]/.test(main),
  follow(main, started) {
    const { prototype } = required(createRequire(main)('mocha'), 'Runnable', 'the module');
    required(prototype, 'run', 'Runnable');
    let current: Internal;
    replaceMethod(
      prototype,
      'run',
      (original) =>
        function (...args) {
          current = this;
          started();
          return original.apply(this, args);
        },
    );
    return () => {
      const isEachHook = /^"\w+ each" hook/.test(current?.title);
      const test = current?.type === 'test' ? current : isEachHook ? current.ctx.currentTest : undefined;
      return {
        runner: 'mocha',
        file: (test ?? current)?.file,
        test,
        titles: test?.titlePath(),
        retry: test?.currentRetry(),
        extend: (milliseconds) => current?.timeout(longer(current.timeout(), milliseconds)),
        watch: (ended) => whenSet(test, 'state', () => ended(test.state !== 'failed', test.state === 'pending')),
      };
    };
  },
};
