import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';

const inEachPackage = (path) => readdirSync('packages').map((name) => `packages/${name}/${path}`);
const manifests = () => ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', ...inEachPackage('package.json')];

/** What each step reads and writes. Outputs count too, so that one that was removed or rewritten is made again. */
const PATHS = {
  install: () => [...manifests(), 'node_modules/.modules.yaml'],
  build: () => [...manifests(), 'tsconfig.json', 'tsconfig.base.json', 'scripts', ...inEachPackage('src'), 'dist'],
};

function describe(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return `${path} ${stats?.size} ${stats?.mtimeMs}`;
  return readdirSync(path)
    .sort()
    .flatMap((name) => describe(`${path}/${name}`));
}

function fingerprint(step) {
  return createHash('sha256').update(PATHS[step]().flatMap(describe).join('\n')).digest('hex');
}

const stampOf = (step) => `.tools/${step}.stamp`;

/** Whether nothing of the step's has changed since it last succeeded. */
export function isCurrent(step) {
  return existsSync(stampOf(step)) && readFileSync(stampOf(step), 'utf8') === fingerprint(step);
}

export function markCurrent(step) {
  mkdirSync('.tools', { recursive: true });
  writeFileSync(stampOf(step), fingerprint(step));
}
