/**
 * What worked in the first release keeps working. The JSON files hold what a build of commit b5e5b02 gave, and this
 * folder's tests pass there too. Add to them for a later release, and change a row only if its result was wrong.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { queryAll } from 'ariapath';
import { JSDOM } from 'jsdom';
import { COMPILERS, typeCheck } from '../../bench/types/project.mjs';
import { REPOSITORY, run } from '../child-suite.js';
import { expect, HOSTS, test } from '../hosts.js';

const require = createRequire(import.meta.url);
const PAGE = fileURLToPath(new URL('page.html', import.meta.url));
const EXPORTS = require('./exports.json');
const { written, suggested } = require('./selectors.json');
const { bin, version } = require('ariapath/package.json');

for (const [entry, { values }] of Object.entries(EXPORTS)) {
  test(`${entry} has its exports, in both module formats`, async () => {
    for (const module of [await import(entry), require(entry)]) {
      expect(values.filter((name) => module[name] === undefined)).toEqual([]);
    }
  });
}

test('ariapath/script defines the global', () => {
  const page = {};
  runInNewContext(readFileSync(require.resolve('ariapath/script'), 'utf8'), page);
  expect(Object.keys(page.ariapath)).toEqual(expect.arrayContaining(EXPORTS.ariapath.values));
});

test('every type and value is declared', () => {
  const imports = Object.entries(EXPORTS).map(([entry, { values, types }], at) => [
    `entry-${at}.mts`,
    `export type { ${[...values, ...types].join(', ')} } from '${entry}';`,
  ]);
  expect(typeCheck(COMPILERS[0], Object.fromEntries(imports), {})).toMatchObject({ status: 0, output: '' });
});

for (const where of ['jsdom', ...HOSTS]) {
  test(`saved selectors find the same elements in ${where}`, async ({ driverFor }) => {
    const html = readFileSync(PAGE, 'utf8');
    const labelsOf = (elements) => elements.map(({ id, localName }) => id || localName).join(' ');
    const driver = where === 'jsdom' ? undefined : await driverFor(where);
    await driver?.open(html);
    const { document } = new JSDOM(html, { url: 'http://localhost/' }).window;
    const [saved, found] = [{ ...written, ...suggested }, {}];
    for (const selector of Object.keys(saved)) {
      found[selector] = await (driver?.page.$$eval(driver.prefix + selector, labelsOf) ??
        labelsOf(queryAll(document, selector)));
    }
    expect(found).toEqual(saved);
  });
}

const ariapath = (...args) => run(process.execPath, [join(REPOSITORY, bin.ariapath), ...args], REPOSITORY);
const COMMON = ['--json', '--timeout', '30000', '--headless'];
const IN_A_WINDOW = [...COMMON, '--var', 'a=b', '--remote-debugging-port', '9333'];

test('the command keeps its flags and exit codes', async () => {
  for (const [args, status, text] of [
    [['-v'], 0, version],
    [['--version'], 0, version],
    [['-h'], 0, 'record'],
    [['--help'], 0, 'record'],
    [['help'], 0, 'record'],
    [['tree', PAGE, ...COMMON], 0, 'Lending desk'],
    [['query', PAGE, '@*.tab("{~when~}")', '--var', 'when=Today', ...COMMON], 0, 'Today'],
    [['query', PAGE, '@*.tab("Never")'], 1, 'No element matches'],
    [['query', PAGE, '@*.('], 2, '@*.('],
    // The arguments are read before the page is looked for.
    [['pick', 'absent.html', ...IN_A_WINDOW], 3, 'absent.html'],
    [['record', 'absent.html', ...IN_A_WINDOW, '--target', 'puppeteer', '-o', 'unwritten.mjs'], 3, 'absent.html'],
    [['record', 'absent.html', '--target', 'playwright', '--output', 'unwritten.js', '--force'], 3, 'absent.html'],
  ]) {
    const result = await ariapath(...args);
    expect
      .soft([result.status, result.stdout + result.stderr], args.join(' '))
      .toEqual([status, expect.stringContaining(text)]);
  }
});
