/** Where the hosts say a step differently. The Puppeteer adapter's `element` has the methods of Playwright's locator. */
import type { Point } from '@ariapath/engine/recorder';
import type { LoadedStorage, Screen } from '../session/settings.js';
import { VIEWPORT } from '../session/settings.js';
import { list, literal, options } from './literal.js';
import { entersFrame, hasVariable } from './selectors.js';

export interface Settings {
  screen: Screen;
  storage?: LoadedStorage;
  testIdAttribute?: string;
  locators?: 'paths' | 'playwright';
}

export interface Frame {
  /** Statements before the test, and at the start of it. */
  before: string[];
  setUp: string[];
}

export interface Dialect {
  name: 'playwright' | 'puppeteer';
  /** Names by module. Those that the test does not use are left out. */
  imports: [module: string, names: string[]][];
  parameters: string;
  frame(settings: Settings, downloads: boolean): Frame;
  /** `variables` is the name of the test's variables. */
  element(tab: string, selector: string, variables: string): string;
  expect: string;
  /** Whether a click must be forced on an element that says it is disabled. */
  heedsAriaDisabled: boolean;
  press(tab: string, chord: string): string;
  insertText: string;
  wheel(by: Point): string;
  newTab(tab: string): string;
  reachesUrl(tab: string, pattern: string): string;
  hasAriaSnapshots: boolean;
  nextLoad(tab: string): string;
  nextTab(tab: string): string;
  nextChooser(tab: string, files: string): string;
  downloading(tab: string, call: string): string;
  loaded(tab: string): string;
  /** Whether a tab must be in front to be used. */
  needsFront: boolean;
}

const argumentsFor = (tab: string, selector: string, variables: string): string =>
  `${tab}, ${literal(selector)}${hasVariable(selector) ? `, ${variables}` : ''}`;

const metricsOf = ({ deviceScaleFactor, isMobile, hasTouch }: Screen): Record<string, string | undefined> =>
  Object.fromEntries(
    Object.entries({ deviceScaleFactor, isMobile, hasTouch }).map(([key, value]) => [key, value?.toString()]),
  );

const sizeOf = ({ viewport }: Screen): Record<string, string> => ({
  width: String(viewport.width),
  height: String(viewport.height),
});

export const playwright: Dialect = {
  name: 'playwright',
  imports: [['ariapath/playwright-test', ['drag', 'expect', 'locate', 'readStorage', 'scroll', 'settle', 'test']]],
  parameters: '{ page }',
  frame({ screen, storage, testIdAttribute, locators }) {
    const isDefault = screen.viewport === VIEWPORT;
    const used = Object.entries({
      viewport: !isDefault && options(sizeOf(screen)),
      userAgent: screen.userAgent && literal(screen.userAgent),
      ...metricsOf(screen),
      storageState: storage && (storage.isPlain ? literal(storage.path) : `readStorage(${literal(storage.path)})`),
      // Our fixture follows Playwright's option too.
      testIdAttribute: locators === 'playwright' && testIdAttribute && literal(testIdAttribute),
      ariapath: locators !== 'playwright' && testIdAttribute && options({ testIdAttribute: literal(testIdAttribute) }),
    }).flatMap(([key, value]) => (value ? [`  ${key}: ${value},`] : []));
    return { before: used.length ? ['test.use({', ...used, '});'] : [], setUp: [] };
  },
  element: (tab, selector, variables) =>
    hasVariable(selector) || entersFrame(selector)
      ? `(await locate(${argumentsFor(tab, selector, variables)}))`
      : `${tab}.locator(${literal(`aria=${selector}`)})`,
  expect: 'expect',
  heedsAriaDisabled: true,
  press: (tab, chord) => `${tab}.keyboard.press(${literal(chord)})`,
  insertText: 'insertText',
  wheel: ({ x, y }) => `${Number(x)}, ${Number(y)}`,
  newTab: (tab) => `${tab}.context().newPage()`,
  reachesUrl: (tab, pattern) => `${tab}.waitForURL(${pattern})`,
  hasAriaSnapshots: true,
  nextLoad: (tab) => `${tab}.waitForEvent('load')`,
  nextTab: (tab) => `${tab}.waitForEvent('popup')`,
  nextChooser: (tab, files) => `${tab}.waitForEvent('filechooser').then((chooser) => chooser.setFiles(${files}))`,
  downloading: (tab, call) => `Promise.all(${list([`${tab}.waitForEvent('download')`, call])})`,
  loaded: (tab) => `${tab}.waitForLoadState()`,
  needsFront: false,
};

/** `library` is the package that the project has: `puppeteer-core` or `puppeteer`. */
export const puppeteer = (library: string): Dialect => ({
  name: 'puppeteer',
  imports: [
    ['node:test', ['test']],
    ['ariapath/chromium', ['requireChromium']],
    [
      'ariapath/puppeteer',
      [
        'drag',
        'element',
        'expectThat',
        'loadStorage',
        'nextDownload',
        'press',
        'register',
        'replayFlags',
        'scroll',
        'settle',
        'waitForUrl',
      ],
    ],
    [library, ['launch', 'Puppeteer']],
  ],
  parameters: 't',
  frame({ screen, storage, testIdAttribute }, downloads) {
    const agent = screen.userAgent && literal(`--user-agent=${screen.userAgent}`);
    return {
      before: testIdAttribute
        ? [`register(Puppeteer, ${options({ testIdAttribute: literal(testIdAttribute) })});`]
        : [],
      setUp: [
        'const browser = await launch({',
        '  executablePath: requireChromium(),',
        `  args: ${agent ? list(['...replayFlags()', agent]) : 'replayFlags()'},`,
        `  defaultViewport: ${options({ ...sizeOf(screen), ...metricsOf(screen) })},`,
        ...(downloads ? ["  downloadBehavior: { policy: 'deny' },"] : []),
        '});',
        't.after(() => browser.close());',
        ...(storage ? [`await loadStorage(browser.defaultBrowserContext(), ${literal(storage.path)});`] : []),
        'const page = await browser.newPage();',
      ],
    };
  },
  element: (tab, selector, variables) => `element(${argumentsFor(tab, selector, variables)})`,
  expect: 'expectThat',
  heedsAriaDisabled: false,
  press: (tab, chord) =>
    /.\+./.test(chord) ? `press(${tab}, ${literal(chord)})` : `${tab}.keyboard.press(${literal(chord)})`,
  insertText: 'sendCharacter',
  wheel: ({ x, y }) => `{ deltaX: ${Number(x)}, deltaY: ${Number(y)} }`,
  newTab: (tab) => `${tab}.browserContext().newPage()`,
  reachesUrl: (tab, pattern) => `waitForUrl(${tab}, ${pattern})`,
  hasAriaSnapshots: false,
  nextLoad: (tab) => `${tab}.waitForNavigation()`,
  nextTab: (tab) => `new Promise((resolve) => ${tab}.once('popup', resolve))`,
  nextChooser: (tab, files) => `${tab}.waitForFileChooser().then((chooser) => chooser.accept(${files}))`,
  downloading: (tab, call) => `nextDownload(${tab}, () => ${call})`,
  loaded: (tab) => `${tab}.waitForFunction("document.readyState === 'complete'", { polling: 50 })`,
  needsFront: true,
});
