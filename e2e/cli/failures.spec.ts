import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { APP, expect, freePort, MANIFEST, ROOT, test } from './command.js';

const NO_BROWSER = { CHROMIUM_PATH: '/no/such/browser' };

function expectOneLine(result: { code: number; stdout: string; stderr: string }, code: number, text: string) {
  expect(result).toEqual({ code, stdout: '', stderr: expect.stringMatching(/^ariapath: .*\n$/) });
  expect(result.stderr).toContain(text);
}

test('--help and --version need no browser', async ({ project }) => {
  expect(await project.run(['query', '--help'], NO_BROWSER)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Usage: ariapath/),
  });
  expect((await project.run(['--version'], NO_BROWSER)).stdout).toBe(`${MANIFEST.version}\n`);
});

for (const [args, code, text] of [
  [[], 2, 'Give a command'],
  [['quer', 'APP'], 2, 'Unknown command "quer". Did you mean query?'],
  [['tree', 'APP', '--jsno'], 2, 'Did you mean --json?'],
  [['tree', 'APP', '--force'], 2, 'tree has no option --force.'],
  [['tree', 'APP', '--timeout', '5s'], 2, '--timeout takes a whole number'],
  [['query', 'APP'], 2, 'The selector is missing.'],
  [['query', 'APP', 'main', 'button'], 2, 'Put quotes around text with spaces.'],
  [['query', 'APP', 'main', '--var', 'x'], 2, '--var takes name=value'],
  [['record', 'APP', '--target', 'cypress'], 2, 'Use playwright, puppeteer.'],
  [['record', 'APP', '--target=puppeteer', '--style=playwright'], 2, 'does not go with --style playwright.'],
  [['record', 'APP', '--import', './gone'], 2, '--import finds no module "./gone".'],
  [['suggest', 'APP', 'main', '--ignore', '/(/'], 2, '--ignore cannot read "/(/".'],
  [['tree', '/orders', '--project', 'shop'], 2, 'There is no playwright.config in this folder.'],
  [['tree', '/orders'], 3, 'There is no file "/orders".'],
  [['tree', 'http://'], 2, 'is not a valid http, https or file URL'],
  [['tree', 'gone\n\u001b.html'], 3, 'There is no file "gone\\n\\u001b.html".'],
  [['tree', 'node_modules'], 3, 'is not a file'],
  [['tree', 'APP'], 4, 'CHROMIUM_PATH is "/no/such/browser"'],
] as [string[], number, string][]) {
  test(`${JSON.stringify(args)} exits with ${code} before a browser starts`, async ({ project }) => {
    const given = args.map((arg) => (arg === 'APP' ? APP : arg));
    expectOneLine(await project.run(given, NO_BROWSER), code, text);
  });
}

test('a bad selector is shown before a browser starts, as JSON too', async ({ project }) => {
  const { code, stdout, stderr } = await project.run(['query', APP, '@*.buton', '--json'], NO_BROWSER);
  expect(code).toBe(2);
  expect(stderr).toContain('Did you mean "button"?\n  @*.buton\n     ^');
  expect(JSON.parse(stdout).error.kind).toBe('usage');
});

test('a page that cannot be read gets one line', async ({ project, server }) => {
  project.write('page.txt', '<button>Text</button>');
  expectOneLine(await project.run(['tree', `127.0.0.1:${await freePort()}`]), 3, 'the connection was refused');
  expectOneLine(await project.run(['tree', server.url('gone.html')]), 3, 'status 404');
  expectOneLine(await project.run(['tree', 'page.txt']), 3, 'reads it as text/plain');
  expectOneLine(await project.run(['query', APP, '@document(1).main']), 3, 'There is no tab document(1)');
});

test('a page whose script never ends does not hold the command for ever', async ({ project }) => {
  project.write(
    'busy.html',
    '<script>addEventListener("DOMContentLoaded", () => setTimeout(() => { for (;;); }))</script>',
  );
  expectOneLine(await project.run(['tree', 'busy.html', '--timeout', '1000']), 3, 'within 1000 ms');
});

test('a browser that does not start is named', async ({ project }) => {
  project.write('chromium', '#!/bin/sh\nexit 1\n');
  expectOneLine(await project.run(['tree', APP]), 4, 'chromium" did not start');
});

test('a window needs a display', async ({ project }) => {
  test.skip(process.platform !== 'linux', 'Other systems always have one.');
  expectOneLine(await project.run(['pick', APP]), 4, 'DISPLAY is not set');
});

test('Puppeteer alone serves for reading, and with no host the error says what to install', async ({ project }) => {
  // A copy, since the checkout has both hosts within reach.
  for (const name of ['ariapath', '@playwright']) rmSync(project.path(`node_modules/${name}`), { recursive: true });
  for (const name of ['dist/esm', 'package.json'])
    cpSync(join(ROOT, name), project.path(`node_modules/ariapath/${name}`), { recursive: true });
  for (const name of Object.keys(MANIFEST.dependencies)) project.link(name);
  const run = (...args: string[]) =>
    project.node([join('node_modules/ariapath', MANIFEST.bin.ariapath), ...args]).ended;
  expect(await run('query', APP, '@*.button("Home")')).toEqual({ code: 0, stdout: 'button("Home")\n', stderr: '' });
  rmSync(project.path('node_modules/puppeteer-core'));
  expectOneLine(await run('tree', APP), 4, 'npm install -D playwright-core');
  expectOneLine(await run('record', APP, '--target', 'puppeteer'), 4, 'npm install -D puppeteer-core');
});
