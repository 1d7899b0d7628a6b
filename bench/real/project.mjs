/** A temporary Playwright project, whose tests can ask for the application to be reset. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { stripVTControlCharacters } from 'node:util';
import { launchArgs } from '../../fixtures/browser.mjs';
import { leanChromium } from '../../fixtures/lean-chromium.mjs';
import { endWithUs, temporaryFolder } from './server.mjs';

export const PLAYWRIGHT = ['node_modules/@playwright/test/cli.js', 'test'];

/** `checkout` holds the ariapath that the project has installed. */
export function createProject(checkout) {
  const folder = temporaryFolder();
  function write(name, content, options) {
    writeFileSync(join(folder, name), content, options);
    return join(folder, name);
  }
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  write('package.json', '{ "type": "module" }');
  const words = [leanChromium(), ...launchArgs()].map((word) => `'${word}'`);
  const CHROMIUM_PATH = write('chromium', `#!/bin/sh\nexec ${words.join(' ')} "$@"\n`, { mode: 0o755 });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(checkout, join(folder, 'node_modules/ariapath'));
  for (const name of ['@playwright', 'playwright-core', 'puppeteer-core'])
    symlinkSync(join(checkout, 'node_modules', name), join(folder, 'node_modules', name));

  /** `output` grows while the process runs. */
  function node(args, variables) {
    const env = { PATH: process.env.PATH, HOME: process.env.HOME, CHROMIUM_PATH, ...variables };
    const child = spawn(process.execPath, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe'] });
    endWithUs(child, 'SIGINT');
    const output = { stdout: '', stderr: '' };
    for (const name of Object.keys(output))
      child[name].setEncoding('utf8').on('data', (chunk) => {
        output[name] += chunk;
      });
    return { child, output, ended: once(child, 'close').then(([status]) => ({ status, ...output })) };
  }

  const command = join(checkout, JSON.parse(read('node_modules/ariapath/package.json')).bin.ariapath);
  const ariapath = (args, variables) => node([command, ...args], variables);

  /** Runs Playwright, and gives each test's file and title, whether it passed or was skipped, and its error. */
  async function test(args, variables) {
    const { stdout, stderr } = await node([...PLAYWRIGHT, '--reporter=json', ...args], variables).ended;
    if (!stdout.startsWith('{')) throw new Error(`Playwright did not run: ${stdout}${stderr}`);
    const report = JSON.parse(stdout);
    if (report.errors.length) throw new Error(`Playwright did not run: ${report.errors[0].message}`);
    const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)];
    const specs = report.suites.flatMap((suite) => specsOf(suite).map((spec) => ({ ...spec, file: suite.file })));
    return specs.map(({ file, title, ok, tests }) => {
      const { errors, status } = tests[0].results.at(-1);
      return { file, title, ok, status, error: stripVTControlCharacters(errors[0]?.message ?? '') };
    });
  }

  return { folder, write, read, ariapath, test };
}

/** Lets a test's process call `handlers`: it posts JSON to `<url>/<name>`, and gets the result as JSON. */
export async function serveCalls(handlers) {
  const server = createServer((request, response) =>
    json(request)
      .then((argument) => handlers[request.url.slice(1)](argument))
      .then(
        (result) => response.end(JSON.stringify(result ?? null)),
        (error) => response.writeHead(500).end(error.stack),
      ),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
