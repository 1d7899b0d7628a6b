/** Packs the checkout's build and provides the other Nodes, once for the whole run. */
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { REPOSITORY } from '../e2e/child-suite.js';
import { provideNodes } from './nodes.js';
import { Project, tarball } from './project.js';

export default async function pack() {
  // Outside the checkout, so that a project can resolve nothing that it has not installed.
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ariapath-setups-')));
  process.env.SETUPS_FOLDER = scratch;
  await provideNodes();
  await new Project(REPOSITORY).pnpm(['pack', '--config.ignore-scripts=true', '--out', tarball()]);
  return () => {
    if (process.env.SETUPS_KEEP) console.log(`The projects are kept in ${scratch}.`);
    else rmSync(scratch, { recursive: true, force: true });
  };
}
