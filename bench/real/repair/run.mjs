/** Remembers a suite on an old release, repairs it on a new one with bugs, and judges the patches. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { jupyterLab, notebook, oldJupyterLab, oldNotebook } from '../apps/jupyter.mjs';
import { machine } from '../browser.mjs';
import { createProject, PLAYWRIGHT, serveCalls } from '../project.mjs';
import { unusedPort } from '../server.mjs';
import * as ofJupyterLab from './jupyterlab/reference.js';
import * as ofNotebook from './notebook/reference.js';
import { listing, missedGoals, tableOf } from './report.mjs';

export const UPGRADES = [
  { name: 'jupyterlab', from: oldJupyterLab, to: jupyterLab, ...ofJupyterLab },
  { name: 'notebook', from: oldNotebook, to: notebook, ...ofNotebook },
];

const PATCHES = { first: 'ariapath-repair.patch', both: 'ariapath-repair-review.patch' };
const VERSIONS = ['written', ...Object.keys(PATCHES)];

/** A pages.js whose classes compare the three versions of the suite's own. */
function comparingPages(source) {
  const classes = [...source.matchAll(/^export class (\w+)/gm)].map(([, name]) => name);
  return [
    "import { compared } from './compare.js';",
    "import { references } from './reference.js';",
    ...VERSIONS.map((version) => `import * as ${version} from './pages-${version}.js';`),
    ...classes.map((name) => `export const ${name} = compared('${name}', { ${VERSIONS} }, references);`),
  ].join('\n');
}

function checkPassed(what, tests) {
  const failures = tests.filter(({ ok }) => !ok).map(({ title, error }) => `${title}: ${error}`);
  if (failures.length) throw new Error([`${what}:`, ...failures].join('\n\n'));
}

async function upgrade({ name, from, to, bugs }, { only, checkout, rehearse, save }) {
  const project = createProject(checkout);
  for (const folder of ['project', name]) cpSync(new URL(folder, import.meta.url), project.folder, { recursive: true });
  const spec = project.read('app.spec.js');
  const port = await unusedPort();
  const uses = [];
  let [server, planted, resets] = [undefined, [], 0];
  const calls = await serveCalls({
    reset: () => server.reset('first').then(() => ++resets && planted),
    use: (use) => void uses.push(use),
  });
  const env = { BENCH_APP: `http://127.0.0.1:${port}`, BENCH_CALLS: calls.url, BENCH_ONLY: only.source };
  const command = (verb) => project.ariapath([verb, '--', process.execPath, ...PLAYWRIGHT], env).ended;
  const keep = (version) => project.write(`pages-${version}.js`, project.read('pages.js'));
  function saveProject() {
    const filter = (path) => !/node_modules|test-results/.test(path);
    if (save) cpSync(project.folder, join(save, `repair-${name}`), { recursive: true, filter });
  }
  function apply(version) {
    if (existsSync(join(project.folder, PATCHES[version])))
      execFileSync('git', ['apply', PATCHES[version]], { cwd: project.folder });
    keep(version);
  }

  try {
    server = await from.start(port);
    if (rehearse) checkPassed(`The suite fails on ${from.title}`, await project.test([], env));
    else {
      const { status, stdout, stderr } = await command('remember');
      if (status !== 0) throw new Error(`remember failed on ${from.title}:\n${stderr}${stdout}`);
    }
    await server.stop();

    server = await to.start(port);
    [planted, resets] = [Object.values(bugs), 0];
    const started = Date.now();
    const { stdout = '', stderr = '' } = rehearse ? {} : await command('repair');
    const repair = { report: stdout, seconds: Math.round((Date.now() - started) / 1000), testRuns: resets };
    project.write('repair.log', stderr + stdout);
    saveProject();
    keep('written');
    apply('first');
    const bugTests = Object.keys(bugs).filter((title) => only.test(title));
    const withBugs = bugTests.length ? await project.test(['--grep', bugTests.join('|')], env) : [];
    apply('both');
    const isSpecEdited = project.read('app.spec.js') !== spec;

    planted = [];
    project.write('app.spec.js', spec);
    project.write('pages.js', comparingPages(project.read('pages-written.js')));
    const tests = await project.test([], env);
    const unjudged = tests.filter(({ ok }) => !ok);
    const gone = tests.filter(({ status }) => status === 'skipped').length;
    return {
      name,
      title: `${from.title} to ${to.title}`,
      tests: tests.length,
      gone,
      unjudged,
      uses,
      withBugs,
      isSpecEdited,
      ...repair,
    };
  } finally {
    calls.close();
    await server?.stop();
    saveProject();
  }
}

export async function runRepair(upgrades, settings) {
  const results = [];
  for (const each of upgrades) {
    results.push(await upgrade(each, settings));
    console.log(`\n## ${results.at(-1).title}\n\n${listing(results.at(-1), settings.list).join('\n')}`);
  }
  console.log(`\n## Repair\n\n${tableOf(results)}\n\nOn ${machine()}`);
  return { results, missed: missedGoals(results, settings) };
}
