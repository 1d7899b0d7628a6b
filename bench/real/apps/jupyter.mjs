/** JupyterLab and Jupyter Notebook. Their state is their folder, so a reset needs no restart. */
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { installFromConda } from '../install.mjs';
import { startServer, temporaryFolder, unusedPort } from '../server.mjs';
import { DATA } from './jupyter-data.mjs';

const HOUR = 3_600_000;
/** Each release ignores the settings that it does not know. */
const FLAGS = [
  '--no-browser',
  '--allow-root',
  '--ip=127.0.0.1',
  '--ServerApp.port_retries=0',
  '--ServerApp.token=',
  '--IdentityProvider.token=',
  '--ServerApp.disable_check_xsrf=True',
  '--ServerApp.terminals_enabled=False',
  '--LabApp.news_url=',
  '--LabApp.extension_manager=readonly',
  '--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate',
];
const SETTINGS = { '@jupyterlab/apputils-extension/notification.jupyterlab-settings': '{ "fetchNews": "false" }' };

function fill(folder, files, modified = new Date()) {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    for (const each of [path, dirname(path)]) utimesSync(each, modified, modified);
  }
}

const textOf = (value) => [value ?? []].flat().join('').trim();

function factsOf(folder, name) {
  const path = join(folder, name);
  if (statSync(path).isDirectory()) return [`folder ${name}`];
  const text = readFileSync(path, 'utf8');
  const contents = name.endsWith('.ipynb')
    ? JSON.parse(text).cells.flatMap(({ cell_type, source, outputs = [] }) => [
        `${cell_type} cell ${textOf(source)}`,
        ...outputs.map(({ text, data }) => `output ${textOf(text ?? data?.['text/plain'])}`),
      ])
    : text.split('\n').filter(Boolean);
  return [`file ${name}`, ...contents.map((line) => `in ${name}: ${line}`)];
}

/** @param {'lab' | 'notebook'} program */
function jupyter(program, title, packages) {
  async function start(givenPort) {
    const bin = await installFromConda(packages[0].replace('=', '-'), packages);
    const port = givenPort ?? (await unusedPort());
    const url = `http://127.0.0.1:${port}`;
    const home = temporaryFolder();
    const [root, settings, workspaces] = ['work', 'settings', 'workspaces'].map((name) => join(home, name));
    mkdirSync(root);
    const env = {
      PATH: bin + delimiter + process.env.PATH,
      HOME: home,
      JUPYTERLAB_SETTINGS_DIR: settings,
      JUPYTERLAB_WORKSPACES_DIR: workspaces,
    };
    const args = [...FLAGS, `--port=${port}`, '--FileContentsManager.delete_to_trash=False'];
    const stop = await startServer(join(bin, `jupyter-${program}`), args, { cwd: root, env, readyUrl: `${url}/api` });

    async function reset(set) {
      for (const { id } of await (await fetch(`${url}/api/sessions`)).json())
        await fetch(`${url}/api/sessions/${id}`, { method: 'DELETE' });
      const { files, hoursOld, timezoneId } = DATA[set];
      fill(root, files, new Date(Date.now() - hoursOld * HOUR));
      fill(settings, SETTINGS);
      fill(workspaces, {});
      return { timezoneId };
    }

    const readFolder = () =>
      readdirSync(root, { recursive: true })
        .filter((name) => !/(^|\/)\./.test(name))
        .flatMap((name) => factsOf(root, name));
    /** Jupyter writes in place, so a file may be caught half written or as it goes. */
    async function state(triesLeft = 20) {
      try {
        return readFolder();
      } catch (error) {
        if (!triesLeft) throw error;
        return pause(100).then(() => state(triesLeft - 1));
      }
    }

    return { url, reset, state, stop };
  }
  return { name: program === 'lab' ? 'jupyterlab' : program, title, start };
}

export const jupyterLab = jupyter('lab', 'JupyterLab 4.6.4', ['jupyterlab=4.6.4']);
export const oldJupyterLab = jupyter('lab', 'JupyterLab 3.0.18', ['jupyterlab=3.0.18', 'python=3.9']);
export const notebook = jupyter('notebook', 'Jupyter Notebook 7.6.3', ['notebook=7.6.3']);
export const oldNotebook = jupyter('notebook', 'Jupyter Notebook 7.0.8', [
  'notebook=7.0.8',
  'jupyterlab=4.0',
  'python=3.11',
  'httpx<0.28',
]);
