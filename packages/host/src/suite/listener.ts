/** Listens to every use of a locator while `migrate`, `remember` or `repair` runs the suite, and at no other time. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Listener, LocatorUse } from '../observer/use.js';
import type { Registration } from '../registration.js';
import { Journal } from './journal.js';
import { Migrating } from './migrating.js';
import { JOB_FILE, type Job, SCRIPT_FILE } from './protocol.js';
import { Remembering } from './remembering.js';
import { Repairing } from './repairing.js';
import { Revising } from './revisions.js';
import { Secrets } from './secrets.js';
import type { Task } from './task.js';
import { Visit } from './visit.js';

/** A first look at a large page loads the script and writes several suggestions, and `repair` may wait for an element. */
const PATIENCE = 60_000;

function taskFor(job: Job): Task {
  if (job.task === 'migrate') return new Migrating(job);
  if (job.task === 'try') return new Revising(job.revisions);
  return job.task === 'repair' ? new Repairing(job) : new Remembering();
}

export function suiteListener(folder: string): Listener {
  const source = readFileSync(join(folder, SCRIPT_FILE), 'utf8');
  const job: Job = JSON.parse(readFileSync(join(folder, JOB_FILE), 'utf8'));
  const task = taskFor(job);
  const journal = new Journal(folder);
  const secrets = new Secrets();
  const scripts = new WeakMap<Registration, string>();
  const visits = new WeakMap<LocatorUse, Visit>();

  function scriptFor(registration: Registration): string {
    const script = scripts.get(registration) ?? `new (${source}).SuiteScript(${registration.engineArguments})`;
    scripts.set(registration, script);
    return script;
  }

  return {
    tracksOrigins: true,
    patience: PATIENCE,
    revise: task.revise?.bind(task),
    async started(use) {
      const visit = new Visit(
        use,
        journal,
        secrets,
        scriptFor(use.host.registration()),
        'style' in job ? job.style : 'paths',
      );
      visits.set(use, visit);
      if (use.kind === 'action') await secrets.gather(visit);
      return use.chain.length > 0 && task.started(visit);
    },
    found: (use) => task.found?.(visits.get(use) as Visit),
    async ended(use, { kind }) {
      const visit = visits.get(use) as Visit;
      journal.write({ type: 'end', use: visit.id, isDone: kind === 'done' });
      if (use.typed) await secrets.gather(visit);
      if (use.chain.length) await task.ended?.(visit, kind === 'done');
    },
  };
}
