/** What the commands do when a write fails or is interrupted, and how they start a suite on Windows. No browser is needed. */
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, MANIFEST, type Project, ROOT, test } from './command.js';

const BIN = join(ROOT, MANIFEST.bin.ariapath);
const NAMES = ['a.js', 'b.js', 'c.js'];

/** A module that runs `fault` before the nth call of one of `fs`'s functions. */
const faultAt = (method: string, nth: number, fault: string) => `
  import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  const [original, fail] = [fs.${method}, (code) => { throw Object.assign(new Error(code), { code }); }];
  let calls = 0;
  fs.${method} = (...args) => { if (++calls === ${nth}) { ${fault} } return original(...args); };
  syncBuiltinESMExports();`;

async function writeThree(project: Project, fault: string) {
  for (const name of NAMES) project.write(name, 'old');
  project.write(
    'write.mjs',
    `${fault}
    const { writeAll } = await import('${pathToFileURL(join(BIN, '../write-all.js'))}');
    try { writeAll(['new.patch', ...${JSON.stringify(NAMES)}].map((name) => [name, 'new'])); }
    catch (error) { console.log(error.message); }`,
  );
  const { stdout } = await project.node(['write.mjs']).ended;
  expect(readdirSync(project.folder).filter((name) => name.includes('.ariapath'))).toEqual([]);
  return { said: stdout.trim(), texts: NAMES.map(project.read), hasPatch: existsSync(project.path('new.patch')) };
}

test('a signal in the middle of a write leaves all edits', async ({ project }) => {
  for (const [method, signal] of [
    ['renameSync', 'SIGINT'],
    ['renameSync', 'SIGTERM'],
    ['writeFileSync', 'SIGHUP'],
  ]) {
    const result = await writeThree(project, faultAt(method, 3, `process.kill(process.pid, '${signal}');`));
    expect(result).toEqual({ said: '', texts: ['new', 'new', 'new'], hasPatch: true });
  }
});

test('a write that fails leaves no edit, and names its cause', async ({ project }) => {
  for (const [method, code, cause] of [
    ['writeFileSync', 'ENOSPC', 'the disk is full'],
    ['writeFileSync', 'EROFS', 'the disk is read-only'],
    ['renameSync', 'EBUSY', 'another program holds it'],
  ]) {
    expect(await writeThree(project, faultAt(method, 3, `fail('${code}');`))).toEqual({
      said: `Cannot write "b.js": ${cause}. No file has changed.`,
      texts: ['old', 'old', 'old'],
      hasPatch: false,
    });
  }
});

test('a suite command names a temporary folder that is full or read-only', async ({ project }) => {
  for (const [method, code, cause] of [
    ['mkdtempSync', 'EROFS', 'read-only'],
    ['writeFileSync', 'ENOSPC', 'full'],
  ]) {
    project.write('fault.mjs', faultAt(method, 1, `fail('${code}');`));
    const args = ['--import=./fault.mjs', BIN, 'remember', '--', 'node', '-e', ''];
    expect(await project.node(args, { TMPDIR: project.folder }).ended).toMatchObject({
      code: 1,
      stderr: `ariapath: Cannot write "${project.folder}": the disk is ${cause}.\n`,
    });
    expect(readdirSync(project.folder).filter((name) => name.startsWith('ariapath-run'))).toEqual([]);
  }
});

test('standard output on a full disk is an error', async ({ project }) => {
  test.skip(!existsSync('/dev/full'));
  const script = `require('node:child_process').spawn(process.execPath, [${JSON.stringify(BIN)}, '--help'],
    { stdio: ['ignore', require('node:fs').openSync('/dev/full', 'w'), 'inherit'] }).on('exit', process.exit)`;
  expect(await project.node(['-e', script]).ended).toMatchObject({
    code: 2,
    stderr: 'ariapath: Cannot write to standard output: the disk is full.\n',
  });
});

test('on Windows, the test command is quoted for cmd.exe', async ({ project }) => {
  project.write('windows.mjs', "Object.defineProperty(process, 'platform', { value: 'win32' });");
  writeFileSync(project.path('cmd'), '#!/bin/sh\nprintf "%s\\n" "$@" > given\n', { mode: 0o755 });
  const args = ['--import=./windows.mjs', BIN, 'remember', '--', 'npx', '--grep', 'a "b" & 100%PATH%', 'dir\\'];
  await project.node(args, { comspec: project.path('cmd'), TEMP: project.folder }).ended;
  expect(project.read('given').trim().split('\n')).toEqual([
    '/d',
    '/s',
    '/c',
    String.raw`"npx ^"--grep^" ^"a^ \^"b\^"^ ^&^ 100^%PATH^%^" ^"dir\\^""`,
  ]);
});
