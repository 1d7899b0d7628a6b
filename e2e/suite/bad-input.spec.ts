import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { puppeteerSuite, SHOP } from './shop.js';
import { BIN, NODE_TEST, pairs, test, Workspace } from './workspace.js';

const node = (code: string) => [process.execPath, '-e', code];

test('bad arguments and commands are named', async ({ workspace }) => {
  workspace.write({ 'notes.txt': 'mine' });
  for (const [args, command, status, message] of [
    [['migrate'], [], 2, 'Give the test command after "--"'],
    [['migrate', 'npx', 'playwright'], ['test'], 2, 'Give the test command after "--"'],
    [['repair', '--wirte'], ['x'], 2, 'repair has no option "--wirte". Did you mean --write?'],
    [['remember', '--write'], ['x'], 2, 'remember has no option "--write".'],
    [['migrate', '--to', 'cypress'], ['x'], 2, '--to takes paths or playwright'],
    [['repair', '--style', 'css'], ['x'], 2, '--style takes paths or playwright'],
    [['migrate', '--to', 'paths', '--style', 'playwright'], ['x'], 2, 'contradict each other'],
    [['migrate', '-o', 'notes.txt'], ['x'], 2, '"notes.txt" exists and is no .patch or .diff file'],
    [['migrate'], ['./no-such-command'], 1, '"./no-such-command" cannot be run: there is no such command.'],
    [['remember'], node(''), 1, 'No test registered ariapath.'],
  ] as const) {
    const result = await workspace.ariapath([...args], [...command]);
    expect(result, message).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
  }
});

test('a broken or newer memory file is an error that names it, and stays', async ({ workspace }) => {
  const name = '.ariapath/e2e/shop.spec.js.json';
  for (const [verb, text, message] of [
    ['remember', '{ "version": 1, "tests": {', 'is broken'],
    ['repair', '{ "version": 2, "tests": {} }', 'has format version 2, and this ariapath reads version 1'],
    [
      'remember',
      '<<<<<<< ours\n{}\n=======\n{}\n>>>>>>> theirs\n',
      'is broken. It holds the marks of a merge conflict',
    ],
    [
      'repair',
      '{ "version": 1, "tests": { "a": { "b": [{ "count": 1, "elements": [{}] }] } } }',
      'is broken. The fingerprint',
    ],
  ]) {
    const { error } = await workspace.write({ [name]: text }).report([verb], node(''), 1);
    expect(error.message).toContain(`${name} ${message}`);
    expect(workspace.read(name)).toBe(text);
  }
});

test('a failing suite, a crash and an interrupt change nothing', async ({ workspace }) => {
  const suite = puppeteerSuite(`it('fails', async () => {
    await (await open()).click('#save');
    assert.fail();
  });`);
  workspace.write({ 'shop.html': SHOP, 'shop.test.js': suite });
  expect(await workspace.report(['migrate', '--write'], NODE_TEST, 1)).toMatchObject({ passed: false, changed: [] });
  await workspace.report(['remember'], NODE_TEST, 1);
  await workspace.report(['repair', '--write'], node('process.kill(process.pid, "SIGKILL")'), 1);

  const waiting = node('console.log("pid " + process.pid); setTimeout(() => {}, 200_000)');
  const child = spawn(process.execPath, [BIN, 'migrate', '--write', '--', ...waiting], { cwd: workspace.folder });
  let output = '';
  child.stderr.on('data', (text) => (output += text));
  await expect.poll(() => output, { timeout: 60_000 }).toMatch(/pid \d+\n/);
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([130, null]);
  expect(() => process.kill(Number(/pid (\d+)/.exec(output)?.[1]), 0)).toThrow('ESRCH');
  expect(readdirSync(workspace.folder).sort()).toEqual(['shop.html', 'shop.test.js']);
  expect(workspace.read('shop.test.js')).toBe(suite);
});

test('a file that changes, does not parse or lies outside the project is skipped and named', async ({ workspace }) => {
  const helper = "export const save = (page) => page.click('#save');\n";
  const suite = puppeteerSuite(`it('saves', async () => {
    const page = await open();
    for (const path of ['../outside.js', './changes.js', './latin.js']) await (await import(path)).save(page);
    const { appendFileSync } = await import('node:fs');
    appendFileSync('changes.js', '\\n');
    const { runInThisContext } = await import('node:vm');
    await runInThisContext(readFileSync('script.js', 'utf8').split('\\n')[0], process.cwd() + '/script.js')(page);
    await page.click('#print');
  });`);
  workspace.write({
    'outside.js': helper,
    'project/changes.js': helper,
    'project/latin.js': Buffer.from(`// caf\xe9\n${helper}`, 'latin1'),
    'project/script.js': "(page) => page.click('#save')\nnot code",
    'project/shop.html': SHOP,
    'project/shop.test.js': suite,
  });
  const project = new Workspace(join(workspace.folder, 'project'));
  const { changed, skipped, written } = await project.report(['migrate', '--write'], NODE_TEST);
  expect(pairs(skipped, 'file', 'reason')).toEqual({
    '../outside.js': 'It lies outside the project.',
    'changes.js': 'It changed during the run.',
    'latin.js': 'It is not UTF-8.',
    'script.js': expect.stringContaining('It does not parse'),
  });
  expect([changed.length, written]).toEqual([1, ['shop.test.js']]);
  expect(workspace.read('outside.js')).toBe(helper);
  expect(existsSync(join(project.folder, 'ariapath-migrate.patch'))).toBe(false);
});
