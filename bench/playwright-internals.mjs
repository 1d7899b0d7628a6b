/** Playwright's own injected script, so that its role engine and selector generator can be timed inside a page. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';

const OPTIONS = {
  isUnderTest: false,
  sdkLanguage: 'javascript',
  frameSeq: 0,
  testIdAttributeName: 'data-testid',
  stableRafCount: 1,
  browserName: 'chromium',
  isUtilityWorld: false,
  customEngines: [],
};

/** The package exports no path to the script, which is a one-line string literal in its bundle. */
function readInjectedSource() {
  const file = join(
    dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')),
    'lib/coreBundle.js',
  );
  const line = readFileSync(file, 'utf8')
    .split('\n')
    .find((text) => text.includes('var InjectedScript = class'));
  const literal = line?.match(/^\s*\w+ = ('.*');$/s)?.[1];
  if (!literal) throw new Error(`${file} does not hold the injected script where playwright-core 1.66 has it.`);
  return runInNewContext(literal);
}

let source;

/**
 * Defines the global `playwrightInternals` in the page's current document:
 * - `queryAll(selector, root = document)`: the elements for a selector such as `internal:role=link[name="Home"s]`
 * - `generate(element)`: the selector that Playwright's recorder would write
 * - `injected`: the injected script itself
 * @param {{ evaluate(expression: string): Promise<unknown> }} page A page of either host.
 */
export async function loadPlaywrightInternals(page) {
  source ??= readInjectedSource();
  await page.evaluate(`(() => {
    const module = {};
    ${source}
    const injected = new (module.exports.InjectedScript())(globalThis, ${JSON.stringify(OPTIONS)});
    globalThis.playwrightInternals = {
      injected,
      queryAll: (selector, root = document) => injected.querySelectorAll(injected.parseSelector(selector), root),
      generate: (element) => injected.generateSelector(element, { testIdAttributeName: 'data-testid' }).selector,
    };
  })()`);
}
