import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** With no standard input, a command cannot prompt. */
function spawn(command, args, output, env) {
  // On Windows npm and pnpm are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath;
  const stdio = ['ignore', output, output];
  const options = { cwd: ROOT, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: Infinity };
  return spawnSync(command, args, { ...options, shell, stdio });
}

/** What a command prints, or undefined if it is absent or fails. */
export function outputOf(command, args, env) {
  const { status, stdout } = spawn(command, args, 'pipe', env);
  return status === 0 ? stdout.trim() : undefined;
}

/** Gives `run(purpose, command, args)`, which throws on failure. When quiet, only a failure shows its output. */
export function commandRunner({ quiet }) {
  return (purpose, command, args) => {
    if (!quiet) console.log(`${purpose}…`);
    const { status, signal, error, stdout, stderr } = spawn(command, args, quiet ? 'pipe' : 'inherit');
    if (status === 0) return;
    process.stderr.write((stdout ?? '') + (stderr ?? ''));
    const cause = error ? `could not start (${error.code})` : `ended with ${signal ?? `exit code ${status}`}`;
    throw new Error(`${purpose}: \`${[command, ...args].join(' ')}\` ${cause}.`);
  };
}
