/** Gitea, seeded once through its API. A reset starts it again on a copy of the seeded folder. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { request } from 'playwright-core';
import { cachedFolder, installFromConda } from '../install.mjs';
import { startServer, temporaryFolder, unusedPort } from '../server.mjs';
import { DATA, PASSWORD, REPO, seed } from './gitea-data.mjs';

const VERSION = '1.25.5';
const SEED_HASH = createHash('sha256')
  .update(readFileSync(new URL('gitea-data.mjs', import.meta.url)))
  .digest('hex')
  .slice(0, 8);
/** Gitea fills in branches and the activity feed from queues, after the API has answered. */
const QUEUES_DONE = 4000;

const settingsFor = (port) => `I_AM_BEING_UNSAFE_RUNNING_AS_ROOT = true
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
OFFLINE_MODE = true
DISABLE_SSH = true
[database]
DB_TYPE = sqlite3
[security]
INSTALL_LOCK = true
PASSWORD_HASH_ALGO = pbkdf2_v1
[session]
PROVIDER = file
SESSION_LIFE_TIME = 315360000
[indexer]
ISSUE_INDEXER_TYPE = db
[queue]
TYPE = channel
[cron.update_checker]
ENABLED = false
[log]
LEVEL = Warn
`;

function apiAt(url) {
  const headers = { authorization: `Basic ${btoa(`ada:${PASSWORD}`)}`, 'content-type': 'application/json' };
  return async (method, path, body) => {
    const response = await fetch(`${url}/api/v1${path}`, { method, headers, body: body && JSON.stringify(body) });
    const text = await response.text();
    if (!response.ok) throw new Error(`Gitea answered ${method} ${path} with ${response.status}: ${text}`);
    return text && JSON.parse(text);
  };
}

/** One line for each fact, by names and never by ids, so that a change reads the same on either set of data. */
async function readState(api) {
  const paths = 'labels milestones?state=all issues?state=all issues/comments branches releases collaborators contents';
  const [labels, milestones, issues, comments, branches, releases, collaborators, files] = await Promise.all(
    paths.split(' ').map((path) => api('GET', `${REPO}/${path}`)),
  );
  const titleOf = ({ issue_url, pull_request_url }) =>
    issues.find(({ html_url }) => html_url === (issue_url || pull_request_url)).title;
  return [
    ...(await api('GET', '/user/repos')).map(({ name, description }) => `repository ${name}: ${description}`),
    ...labels.map(({ name, description }) => `label ${name}: ${description}`),
    ...milestones.map(({ title, state }) => `milestone ${title}: ${state}`),
    ...issues.flatMap(({ title, state, body, labels, milestone, assignees }) =>
      [
        state,
        `says ${body}`,
        ...labels.map(({ name }) => `label ${name}`),
        ...(milestone ? [`milestone ${milestone.title}`] : []),
        ...(assignees ?? []).map(({ login }) => `assignee ${login}`),
      ].map((fact) => `issue ${title}: ${fact}`),
    ),
    ...comments.map((comment) => `issue ${titleOf(comment)}: ${comment.user.login} comments ${comment.body}`),
    ...branches.map(({ name }) => `branch ${name}`),
    ...releases.map(({ tag_name, name }) => `release ${tag_name}: ${name}`),
    ...collaborators.map(({ login }) => `collaborator ${login}`),
    ...files.map(({ path }) => `file ${path}`),
  ];
}

async function start() {
  const bin = await installFromConda(`gitea-${VERSION}`, [`gitea=${VERSION}`]);
  const port = await unusedPort();
  const url = `http://127.0.0.1:${port}`;
  const api = apiAt(url);
  const folder = join(temporaryFolder(), 'gitea');
  const program = join(bin, 'gitea');
  const flags = ['-w', folder, '-c', join(folder, 'app.ini')];
  const env = { PATH: bin + delimiter + process.env.PATH, HOME: folder, USER: process.env.USER };
  let stopServer;

  async function prepare(from) {
    await stopServer?.('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    if (from) cpSync(from, folder, { recursive: true });
    else mkdirSync(folder);
    writeFileSync(join(folder, 'app.ini'), settingsFor(port));
  }

  async function serve() {
    stopServer = await startServer(program, ['web', ...flags], { env, readyUrl: `${url}/api/healthz` });
  }

  async function seedInto(target, data) {
    await prepare();
    const admin = ['--admin', '--username=ada', '--email=ada@example.test', `--password=${PASSWORD}`];
    for (const args of [['migrate'], ['admin', 'user', 'create', ...admin]])
      execFileSync(program, [...args, ...flags], { env, stdio: 'pipe' });
    await serve();
    await seed(api, data);
    const client = await request.newContext();
    await client.post(`${url}/user/login`, { form: { user_name: 'ada', password: PASSWORD } });
    await client.storageState({ path: join(folder, 'storage.json') });
    await client.dispose();
    await pause(QUEUES_DONE);
    await stopServer();
    cpSync(folder, target, { recursive: true });
  }

  /** Gives the options of a browser context that is signed in. */
  async function reset(set) {
    await prepare(await cachedFolder(`gitea-${VERSION}-${set}-${SEED_HASH}`, (target) => seedInto(target, DATA[set])));
    await serve();
    const { cookies } = JSON.parse(readFileSync(join(folder, 'storage.json'), 'utf8'));
    const { timezoneId, daysLater } = DATA[set];
    return {
      storageState: { cookies: cookies.filter(({ expires }) => expires < 0), origins: [] },
      timezoneId,
      daysLater,
    };
  }

  return { url, reset, state: () => readState(api), stop: async () => stopServer?.('SIGKILL') };
}

export const gitea = { name: 'gitea', title: `Gitea ${VERSION}`, start };
