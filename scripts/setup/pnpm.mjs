import { join } from 'node:path';
import { commandRunner, outputOf, ROOT } from './command.mjs';

/** Pinned to a release that runs on Node 20. */
const VERSION = '10.34.10';
const LOCAL = [process.execPath, join(ROOT, '.tools/node_modules/pnpm/bin/pnpm.cjs')];

// The pnpm on PATH may be Corepack's stand-in, which would download a version and write it into package.json.
const INERT_COREPACK = { COREPACK_ENABLE_NETWORK: '0', COREPACK_ENABLE_AUTO_PIN: '0' };

function isPinned([command, ...args]) {
  return outputOf(command, [...args, '--version'], INERT_COREPACK) === VERSION;
}

/**
 * The command line that starts the pinned pnpm, which is installed into .tools/ if it is neither there nor on PATH.
 * @returns {string[]}
 */
export function providePnpm(run = commandRunner({ quiet: true })) {
  const found = [LOCAL, ['pnpm']].find(isPinned);
  if (found) return found;
  const flags = ['--prefix', '.tools', '--no-package-lock', '--no-audit', '--no-fund', '--ignore-scripts'];
  run(`Installing pnpm ${VERSION} into .tools`, 'npm', ['install', ...flags, `pnpm@${VERSION}`]);
  return LOCAL;
}
