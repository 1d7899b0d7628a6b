/** The other releases of Node that the tests run on. They come from conda-forge, where micromamba is installed. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../e2e/child-suite.js';
import { outputOf } from '../scripts/setup/command.mjs';
import { Project } from './project.js';

/** The variable that names each program, and its package. */
export const NODES = { NODE_20_18: 'nodejs=20.18', NEWEST_NODE: 'nodejs' };

/** Sets each variable that is not set. Without micromamba, the tests that need one are skipped, but not in CI. */
export async function provideNodes() {
  for (const [variable, spec] of Object.entries(NODES).filter(([name]) => !process.env[name])) {
    const folder = join(REPOSITORY, '.tools', variable.toLowerCase());
    const program = join(folder, 'bin/node');
    if (!existsSync(program) && outputOf('micromamba', ['--version']))
      await new Project(REPOSITORY).succeed('micromamba', ['create', '-yq', '-p', folder, '-c', 'conda-forge', spec]);
    if (existsSync(program)) process.env[variable] = program;
    else if (process.env.CI) throw new Error(`Install micromamba, or set ${variable} to the program of ${spec}.`);
  }
}
