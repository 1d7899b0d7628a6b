/**
 * The held-out application: TiddlyWiki, from its makers' package. Do not read ariapath's results on it while you work on
 * a rule. Once you have, it counts as tuned for that rule, and docs/applications.md must say so.
 */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installFromNpm } from '../install.mjs';
import { startServer, temporaryFolder, unusedPort } from '../server.mjs';
import { DATA } from './data.mjs';
import { flows } from './flows.mjs';
import { pages, rules } from './pages.mjs';

const VERSION = '5.4.1';
const WIKI = {
  plugins: ['tiddlywiki/tiddlyweb', 'tiddlywiki/filesystem'],
  themes: ['tiddlywiki/vanilla', 'tiddlywiki/snowwhite'],
};

async function start() {
  const program = join(await installFromNpm('tiddlywiki', VERSION), 'tiddlywiki.js');
  const port = await unusedPort();
  const url = `http://127.0.0.1:${port}`;
  const folder = join(temporaryFolder(), 'wiki');
  let stopServer;

  async function reset(set) {
    const { tiddlers, timezoneId } = DATA[set];
    await stopServer?.('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(join(folder, 'tiddlers'), { recursive: true });
    writeFileSync(join(folder, 'tiddlywiki.info'), JSON.stringify(WIKI));
    for (const [at, tiddler] of tiddlers.entries())
      writeFileSync(join(folder, `tiddlers/${at}.json`), JSON.stringify([tiddler]));
    const args = [program, folder, '--listen', 'host=127.0.0.1', `port=${port}`];
    stopServer = await startServer(process.execPath, args, { readyUrl: `${url}/status` });
    return { timezoneId };
  }

  async function state() {
    const tiddlers = await (await fetch(`${url}/recipes/default/tiddlers.json?exclude=none`)).json();
    return tiddlers
      .filter((tiddler) => !tiddler['draft.of'])
      .flatMap(({ title, text = '', tags = '', owner }) => [
        `tiddler ${title}`,
        `${title}: says ${text}`,
        ...tags
          .split(' ')
          .filter(Boolean)
          .map((tag) => `${title}: tag ${tag}`),
        ...(owner ? [`${title}: owner ${owner}`] : []),
      ]);
  }

  return { url, reset, state, stop: async () => stopServer?.('SIGKILL') };
}

export const heldOut = { name: 'tiddlywiki', title: `TiddlyWiki ${VERSION}`, start, rules, pages, flows };
