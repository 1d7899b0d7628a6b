import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireChromium } from 'ariapath/chromium';
import { type Browser, connect, type Page } from 'puppeteer-core';
import { launchArgs } from '../../fixtures/browser.mjs';
import { test as base, expect } from '../hosts.js';

export { expect };

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const APP = join(ROOT, 'fixtures/app/index.html');

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A user's project in a temporary folder, whose browser stays on loopback. */
class Project {
  readonly folder = mkdtempSync(join(tmpdir(), 'ariapath-cli-'));
  private readonly children: ChildProcess[] = [];
  private readonly browsers: Browser[] = [];

  constructor() {
    const browser = [requireChromium(), ...launchArgs()].map((word) => `'${word}'`).join(' ');
    writeFileSync(this.path('chromium'), `#!/bin/sh\nexec ${browser} "$@"\n`, { mode: 0o755 });
    this.write('package.json', '{ "type": "commonjs" }');
    this.link('ariapath', ROOT);
    for (const name of ['@playwright/test', 'puppeteer-core']) this.link(name);
  }

  path = (name: string) => resolve(this.folder, name);
  read = (name: string) => readFileSync(this.path(name), 'utf8');

  write(name: string, content: string | Buffer) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  link(name: string, source = join(ROOT, 'node_modules', name)) {
    mkdirSync(dirname(this.path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(source, this.path(`node_modules/${name}`));
  }

  node(args: string[], env: object = {}) {
    const { PATH, HOME } = process.env;
    const child = spawn(process.execPath, args, {
      cwd: this.folder,
      env: { PATH, HOME, CHROMIUM_PATH: this.path('chromium'), ...env },
    });
    this.children.push(child);
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        output[stream] += text;
      });
    }
    return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
  }

  run = (args: string[], env?: object) => this.node([join(ROOT, MANIFEST.bin.ariapath), ...args], env).ended;

  /** Starts `pick` or `record`, and connects to its browser to send input as a person would. A `DISPLAY` gives it windows. */
  async attend(args: string[], env: { DISPLAY?: string } = {}) {
    const port = await freePort();
    const flags = [...(env.DISPLAY ? [] : ['--headless']), `--remote-debugging-port=${port}`];
    const { child, output, ended } = this.node([join(ROOT, MANIFEST.bin.ariapath), ...args, ...flags], env);
    await expect.poll(() => output.stderr, { timeout: 40_000 }).toMatch(/^(Click an element|Recording)/m);
    const interrupt = () => {
      child.kill('SIGINT');
      return ended;
    };
    return { ...(await this.connect(port)), child, output, ended, interrupt };
  }

  /** The page and the panel of a browser that listens on this port. */
  async connect(port: number) {
    const browser = await connect({ browserURL: `http://127.0.0.1:${port}`, defaultViewport: null });
    this.browsers.push(browser);
    const pages = await browser.pages();
    const page = pages.find((each) => each.url() !== 'about:blank') as Page;
    const titles = await Promise.all(pages.map((each) => (each === page ? '' : each.title())));
    const panel = pages[titles.indexOf('ariapath recorder')];
    return { browser, page, panel };
  }

  async dispose() {
    await Promise.allSettled(this.browsers.map((browser) => browser.disconnect()));
    const alive = this.children.filter((child) => child.exitCode === null && child.signalCode === null);
    await Promise.all(alive.map((child) => child.kill() && once(child, 'close')));
    rmSync(this.folder, { recursive: true, force: true });
  }
}

export type { Project };

export const test = base.extend<{ project: Project }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  project: async ({}, use) => {
    const project = new Project();
    await use(project);
    await project.dispose();
  },
});
