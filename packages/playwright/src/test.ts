import { noteStack, noteTestStart, onExplanation, type RegisterOptions } from '@ariapath/host';
import {
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import { attachExplanations, explainTimeOut } from './fixture/explanations.js';
import { choosesBrowser, fallBackToInstalled } from './fixture/installed-browser.js';
import { overlaid, WorkerRegistration } from './fixture/options.js';
import { afterTestFunction, IN_ALL_HOOKS, NO_STEP } from './internals/test-info.js';
import { showStepsWith } from './locate.js';
import { installationIn } from './register.js';

export { expect } from '@playwright/test';
export * from './index.js';

export interface AriapathOptions {
  /** The options of `register`, for `test.use` or a project's `use`. */
  ariapath: RegisterOptions;
}

export interface AriapathWorkerOptions {
  /** The options of `register` for a whole worker. Worker fixtures can set and read them, and `ariapath` goes over them. */
  ariapathWorker: RegisterOptions;
}

const asStep = <Result>(title: string, work: () => Promise<Result>): Promise<Result> =>
  base.step(title, work, { location: noteStack()()[0] });

export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & AriapathOptions,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions & AriapathWorkerOptions
> = base.extend<
  AriapathOptions & { _ariapathTest: undefined },
  AriapathWorkerOptions & { _ariapathRegistration: WorkerRegistration }
>({
  ariapath: [{}, { option: true, box: NO_STEP }],
  ariapathWorker: [{}, { option: true, scope: 'worker', box: NO_STEP }],
  // The user's own worker fixtures may open pages before any test has begun.
  _ariapathRegistration: [
    async ({ playwright, launchOptions, channel, ariapathWorker }, use, { project }) => {
      const { ariapath, testIdAttribute } = project.use as Partial<AriapathOptions & PlaywrightTestOptions>;
      if (typeof testIdAttribute === 'string') playwright.selectors.setTestIdAttribute(testIdAttribute);
      const registration = new WorkerRegistration(installationIn(playwright.selectors));
      const isFixture = typeof ariapath === 'function' || Array.isArray(ariapath);
      await registration.apply(overlaid(ariapathWorker, isFixture ? {} : ariapath), false);
      if (!choosesBrowser({ ...launchOptions, channel })) fallBackToInstalled(playwright.chromium);
      await use(registration);
    },
    { auto: true, scope: 'worker', box: NO_STEP },
  ],
  _ariapathTest: [
    async ({ _ariapathRegistration, ariapathWorker, ariapath }, use, testInfo) => {
      await _ariapathRegistration.apply(overlaid(ariapathWorker, ariapath), true);
      noteTestStart();
      afterTestFunction(testInfo, () => explainTimeOut(testInfo));
      const explanations: string[] = [];
      const stopListening = onExplanation((text) => explanations.push(text));
      showStepsWith(asStep);
      await use(undefined);
      showStepsWith(undefined);
      stopListening();
      attachExplanations(testInfo, explanations);
    },
    { auto: IN_ALL_HOOKS, box: NO_STEP },
  ],
  // For a time-out in an `afterEach` hook.
  context: [
    async ({ context }, use, testInfo) => {
      await use(context);
      await explainTimeOut(testInfo);
    },
    { scope: 'test', box: NO_STEP },
  ],
});
