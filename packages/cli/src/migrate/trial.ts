/** The last run of `migrate`, which acts through the new locators. */
import type { LocatorCall } from '@ariapath/host/suite';
import type { Change } from '../source/change.js';
import type { Use } from '../suite/notes.js';
import { counted } from '../suite/report.js';
import { revisionOf } from '../suite/revision.js';
import { runSuite } from '../suite/run.js';
import type { Target } from './targets.js';

export interface Migration {
  change: Change;
  calls: LocatorCall[];
}

/** Gives the targets whose edits are to blame for a failure: those of the use that failed, or else all of its test. */
export async function failingIn(command: string[], migrations: Map<Target, Migration>): Promise<Set<Target>> {
  const targets = new Map<number, Target>();
  const revisions = [...migrations].flatMap(([target, { calls }]) =>
    [...target.changes].map((change) => {
      const revision = revisionOf(
        change,
        target.links.map(({ link }) => link),
        calls,
      );
      targets.set(revision.id, target);
      return revision;
    }),
  );
  const run = await runSuite(
    command,
    { task: 'try', revisions },
    `run 3 of 3, to try ${counted(migrations.size, 'edit')}`,
  );
  if (run.passed) return new Set();
  const targetsIn = (uses: Use[]): Target[] =>
    uses.flatMap(({ revised }) => revised.flatMap(({ id }) => targets.get(id) ?? []));
  const failed = [...run.tests.values()].filter(
    ({ passed, uses }) => passed === false || (!passed && uses.some(({ isDone }) => !isDone)),
  );
  const blamed = failed.flatMap(({ uses }) => {
    const atMiss = targetsIn(uses.filter(({ isDone }) => !isDone).slice(-1));
    // What comes after the miss has not run with its edit, but the second run has compared it at every use.
    return atMiss.length ? atMiss : targetsIn(uses);
  });
  return new Set(failed.length ? blamed : migrations.keys());
}
