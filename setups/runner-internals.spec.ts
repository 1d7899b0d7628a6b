/** Which test each runner is seen to be running. The tests write to the suite commands' journal themselves, with no browser. */
import { mkdirSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { newestNode } from './newest-node.js';
import { makeProject, type Project, pinned } from './project.js';

/** `step(name)` waits a moment, so that concurrent tests take turns, and notes the name under the running test. */
const PROBE = `const { dirname, join } = require('node:path');
  const host = join(dirname(require.resolve('ariapath/package.json')), 'dist/cjs/host/src/suite');
  const journal = new (require(join(host, 'journal.js')).Journal)('notes');
  exports.started = require(join(host, 'runners.js')).noteTestStart;
  exports.lift = require(join(host, '../record-time-out.js')).watchTimeOuts();
  exports.extend = (time) => journal.extendTimeOut(time);
  exports.step = async (name, time = 20) => {
    await new Promise((resolve) => setTimeout(resolve, time));
    journal.write({ type: 'step', name, attempt: journal.attemptAt([]).attempt });
  };`;

/** A line for each attempt: its file, title, outcome and steps. */
async function attemptsOf(project: Project, [program, ...args]: string[]) {
  mkdirSync(join(project.folder, 'notes'));
  const { stdout, stderr } = await project.write({ 'probe.cjs': PROBE }).run(program, args);
  const lines = readdirSync(join(project.folder, 'notes')).flatMap((name) => {
    const notes = JSON.parse(`[${project.read(`notes/${name}`).trim().replaceAll('\n', ',')}]`);
    const of = (kind, id?) => notes.filter(({ type, attempt }) => type === kind && (!id || attempt === id));
    return of('attempt').map(({ attempt, file, title }) => {
      const end = of('outcome', attempt).at(-1);
      const outcome = !end ? 'open' : end.isSkipped ? 'skipped' : end.passed ? 'passed' : 'failed';
      return `${basename(file)}, ${title}, ${outcome}:${of('step', attempt)
        .map(({ name }) => ` ${name}`)
        .join('')}`;
    });
  });
  expect(lines.length, stdout + stderr).toBeGreaterThan(0);
  return lines.sort();
}

const inTurns = (it: string) => `
  ${it}('a', async () => { await step('a1'); await step('a2', 60); });
  ${it}('b', async () => { await step('b1'); await step('b2'); throw new Error('b fails'); });
  ${it}('c', async () => { await step('c1'); await step('c2'); });`;
const skipping = (parameter: string, skip: string) => `
  it('early', async function (${parameter}) { ${skip}; });
  it('late', async function (${parameter}) { await step('l'); ${skip}; });
  it('unused', async () => {});`;

const TURNS = ['a, passed: a1 a2', 'b, failed: b1 b2', 'c, passed: c1 c2'];
const SKIPS = ['early, skipped:', 'late, skipped: l'];
const FILES = ['one.test', 'two.test'];
const inBoth = (extension: string, text: string) => Object.fromEntries(FILES.map((name) => [name + extension, text]));
const fromBoth = (extension: string, lines: string[]) =>
  FILES.flatMap((name) => lines.map((line) => `${name}${extension}, ${line}`)).sort();

for (const version of ['29.7.0', '30.5.2']) {
  test(`Jest ${version}: concurrent tests, with the set-up in setupFiles`, async () => {
    const project = await makeProject({
      dependencies: { jest: version },
      fields: { jest: { setupFiles: ['./probe.cjs'] } },
      files: inBoth('.js', `const { step } = require('./probe.cjs'); ${inTurns('it.concurrent')}`),
    });
    expect(await attemptsOf(project, ['jest', '-i', '--maxConcurrency=2'])).toEqual(fromBoth('.js', TURNS));
  });
}

for (const [version, ...flags] of [['2.1.9'], ['4.1.12'], ['4.1.12', '--no-isolate', '--maxWorkers=1']]) {
  test(`Vitest ${version} ${flags.join(' ')}: concurrent and skipping tests`, async () => {
    const suite = `import { createRequire } from 'node:module';
      import { it } from 'vitest';
      const { step } = createRequire(import.meta.url)('./probe.cjs');
      ${inTurns('it.concurrent')} ${skipping('context', 'context.skip()')}`;
    const project = await makeProject({ dependencies: { vitest: version }, files: inBoth('.mjs', suite) });
    const attempts = await attemptsOf(project, ['vitest', 'run', '--maxConcurrency=2', ...flags]);
    expect(attempts).toEqual(fromBoth('.mjs', [...TURNS, ...SKIPS]));
  });
}

const NODE_SUITE = `const { before, beforeEach, describe, it } = require('node:test');
  const { step } = require('./probe.cjs');
  before(() => step('top'));
  describe('all', { concurrency: true }, () => { beforeEach(() => step('each')); ${inTurns('it')} });
  ${skipping('t', 't.skip()')}`;
const NODE_ATTEMPTS = fromBoth('.js', [
  ', open: top each each each',
  ...TURNS.map((line) => `all › ${line}`),
  ...SKIPS,
]);

test('node:test: concurrent and skipping tests', async () => {
  const project = await makeProject({ files: inBoth('.js', NODE_SUITE) });
  expect(await attemptsOf(project, [process.execPath, '--test'])).toEqual(NODE_ATTEMPTS);
});

for (const flags of [[], ['--test-isolation=none'], ['--test-isolation=none', '*.test.js']]) {
  test(`the newest Node, --test ${flags.join(' ')}: the same`, async () => {
    const project = await makeProject({ files: inBoth('.js', NODE_SUITE) });
    expect(await attemptsOf(project, [newestNode(), '--test', ...flags])).toEqual(NODE_ATTEMPTS);
  });
}

const SLOW = "it('slow', async () => { extend(60_000); await step('s', 2500); });";

test('Mocha: skipping tests, and more time', async () => {
  const suite = `const { extend, step } = require('./probe.cjs'); ${skipping('', 'this.skip()')} ${SLOW}`;
  const project = await makeProject({ dependencies: { mocha: '12.0.3' }, files: { 'one.js': suite } });
  const expected = [...SKIPS, 'slow, passed: s'].map((line) => `one.js, ${line}`);
  expect(await attemptsOf(project, ['mocha', '--timeout=2000', 'one.js'])).toEqual(expected);
});

test('Playwright: skipping tests, and more time', async () => {
  const suite = `const { test: it } = require('@playwright/test');
    it.beforeEach(() => require('./probe.cjs').started());
    const [step, extend] = ['step', 'extend'].map((name) => (...args) => require('./probe.cjs')[name](...args));
    ${skipping('', 'it.skip()')} ${SLOW}`;
  const project = await makeProject({ dependencies: pinned('@playwright/test'), files: { 'one.spec.js': suite } });
  const expected = [...SKIPS, 'slow, passed: s'].map((line) => `one.spec.js, ${line}`);
  expect(await attemptsOf(project, ['playwright', 'test', '--timeout=2000'])).toEqual(expected);
});

for (const [runner, version, imports, args] of [
  ['vitest', '2.1.9', "import { it } from 'vitest';", ['run', '--testTimeout=1000']],
  ['mocha', '12.0.3', '', ['--timeout=1000', 'one.test.mjs']],
] as const) {
  test(`${runner}: the time-out is lifted for a recording`, async () => {
    const suite = `import { createRequire } from 'node:module'; ${imports}
      const { lift, step } = createRequire(import.meta.url)('./probe.cjs');
      it('slow', async () => { await step('a', 0); lift(); await step('b', 1500); });`;
    const project = await makeProject({ dependencies: { [runner]: version }, files: { 'one.test.mjs': suite } });
    expect(await attemptsOf(project, [runner, ...args])).toEqual(['one.test.mjs, slow, passed: a b']);
  });
}

test('a runner that lacks an internal fails the command with that cause', async () => {
  const project = await makeProject({
    dependencies: { mocha: '12.0.3', ...pinned('puppeteer-core') },
    files: {
      'one.js': `const { prototype } = require('mocha').Runnable;
        const { run } = prototype;
        delete prototype.run;
        require('ariapath/puppeteer').register(require('puppeteer-core').Puppeteer);
        prototype.run = run;
        it('passes', () => {});`,
    },
  });
  const { status, stderr } = await project.run('ariapath', ['remember', '--', 'mocha', 'one.js']);
  expect(stderr).toContain('Cannot tell which test is running under this version of Mocha: Runnable has no run.');
  expect(status).toBe(1);
});
