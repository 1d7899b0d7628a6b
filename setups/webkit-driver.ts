/** WebKitGTK over WebDriver, since neither host can drive a stock build of it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { expect } from '@playwright/test';

const onPath = (command: string) =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, command)));

/** The browser of Debian's `webkit2gtk-driver`, if that and a virtual display are installed. */
export function findWebKit(): string | undefined {
  if (process.platform !== 'linux' || !onPath('WebKitWebDriver') || !onPath('xvfb-run')) return undefined;
  return readdirSync('/usr/lib')
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** One window, with the methods of a host's page that the tests use. */
export async function launchWebKit() {
  const port = await freePort();
  const command = ['-a', '-s', '-screen 0 1400x1000x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' };
  // In a process group of its own, so that the display and the browser end with it.
  const driver = spawn('xvfb-run', command, { env, detached: true, stdio: 'ignore' });
  const stop = () => {
    if (driver.exitCode === null) process.kill(-(driver.pid as number));
  };

  async function send(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await expect(() => send('GET', '/status')).toPass({ timeout: 60_000 });
    const alwaysMatch = {
      timeouts: { script: 200_000 },
      'webkitgtk:browserOptions': { binary: findWebKit(), args: ['--automation'] },
    };
    const session = `/session/${(await send('POST', '/session', { capabilities: { alwaysMatch } })).sessionId}`;
    await send('POST', `${session}/window/rect`, { width: 1280, height: 800 });
    return {
      goto: (url: string) => send('POST', `${session}/url`, { url }),
      evaluate: (source: string) =>
        send('POST', `${session}/execute/sync`, { script: 'return (0, eval)(arguments[0])', args: [source] }),
      close: () => send('DELETE', session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
