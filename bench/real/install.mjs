/** Installs the applications outside the checkout, so that all checkouts on a machine share them. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { PageError } from '../../scripts/pages.mjs';

export const CACHE = resolve(
  process.env.ARIAPATH_BENCH_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'ariapath-bench'),
);
const COMPLETE = '.complete';

/** The cache's folder of this name. `fill` runs unless an earlier call finished it. */
export async function cachedFolder(name, fill) {
  const folder = join(CACHE, name);
  if (existsSync(join(folder, COMPLETE))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(CACHE, { recursive: true });
  console.error(`Preparing ${folder}`);
  await fill(folder);
  writeFileSync(join(folder, COMPLETE), '');
  return folder;
}

function runInstaller(command, args, ifMissing) {
  const { error, status, stderr } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 28 });
  if (error?.code === 'ENOENT') throw new PageError(ifMissing);
  if (error || status !== 0)
    throw new PageError(`"${[command, ...args].join(' ')}" failed. ${error?.message ?? stderr}`);
}

/** Gives the folder of the environment's programs. */
export async function installFromConda(name, packages) {
  const folder = await cachedFolder(name, (prefix) =>
    runInstaller(
      'micromamba',
      ['create', '--yes', '--quiet', '--prefix', prefix, '--override-channels', '-c', 'conda-forge', ...packages],
      `bench:real installs ${name} from conda-forge with micromamba, which is not on PATH. Install micromamba and run it again.`,
    ),
  );
  return join(folder, 'bin');
}

/** Gives the package's folder. */
export async function installFromNpm(name, version) {
  const folder = await cachedFolder(`${name}-${version}`, (prefix) =>
    runInstaller(
      'npm',
      ['install', '--prefix', prefix, '--ignore-scripts', '--no-audit', '--no-fund', `${name}@${version}`],
      `bench:real installs ${name} with npm, which is not on PATH.`,
    ),
  );
  return join(folder, 'node_modules', name);
}
