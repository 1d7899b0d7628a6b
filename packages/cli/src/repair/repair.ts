/** `ariapath repair`: one run shows what fails, a second goes on past each miss, and a third acts through the edits. */
import { type RepairJob, signatureOf } from '@ariapath/host/suite';
import { checkMemory } from '../remember/memory-files.js';
import { Links } from '../source/links.js';
import type { Project } from '../source/project.js';
import type { SuiteInvocation } from '../suite/arguments.js';
import { type Attempt, type Run, usesIn } from '../suite/notes.js';
import { counted, type Result, skippedIn } from '../suite/report.js';
import { runSuite } from '../suite/run.js';
import { editsIn, failuresIn } from './findings.js';
import { type Break, type Mend, Mender } from './mends.js';
import { type Found, fails, missesOf, siteOf, withSkipsFailed } from './misses.js';
import { narrowed } from './narrow.js';
import { Negatives } from './negatives.js';
import { deliverBoth } from './patches.js';
import { Proof } from './proof.js';
import { reportOf } from './report.js';
import { strandLeads } from './stranded.js';

/** There is a second run if a test can go on: with an edit, or past a check whose element is missing. */
function planAfter({ tests }: Run): RepairJob['goesOn'] {
  const known = [...tests.values()]
    .flatMap(missesOf)
    .flatMap(
      ({ chain, diagnosis }) =>
        (diagnosis as Found).offers?.slice(0, 1).map((offer) => signatureOf(chain, offer)) ?? [],
    );
  const except = [...tests].filter(([, test]) => !fails(test)).map(([key]) => key);
  const misses = [...tests.values()].flatMap((test) =>
    missesOf(test).map((use) => ({ use, isLast: use === test.uses.at(-1) })),
  );
  const caught = misses.filter(({ isLast }) => !isLast).map(({ use }) => use.selector);
  const endsAtCheck = misses.some(({ use, isLast }) => isLast && use.purpose !== 'action' && use.diagnosis?.before);
  return known.length || endsAtCheck ? { except, known, caught } : undefined;
}

function breaksIn({ tests }: Run): Break[] {
  const all = [...tests].flatMap(([test, { uses }]) =>
    uses.flatMap((use, at) => {
      const followsFailure = uses.slice(0, at).some(({ isWaived }) => isWaived);
      return use.breaks.map((diagnosis) => ({ test, use, diagnosis: diagnosis as Found, followsFailure }));
    }),
  );
  const keyOf = ({ test, use, diagnosis }: Break): string => test + siteOf(use) + use.selector + diagnosis.cut;
  return [...new Map(all.map((each) => [keyOf(each), each])).values()];
}

export async function repair({ command, write, output, style }: SuiteInvocation, project: Project): Promise<Result> {
  const hasMemory = checkMemory(project) > 0;
  const runs: Run[] = [];
  const run = async (words: string[], job: Partial<RepairJob>, purpose: string): Promise<Run> => {
    const whole = { task: 'repair', root: project.root, style, revisions: [], ...job } as RepairJob;
    runs.push(withSkipsFailed(await runSuite(words, whole, `run ${runs.length + 1}, ${purpose}`), project));
    return runs[runs.length - 1];
  };
  const first = await run(command, {}, 'to see which locators miss');
  const goesOn = planAfter(first);
  const files = [...new Set([...first.tests.values()].filter(fails).map(({ file }) => file))];
  const second = goesOn && (await run(narrowed(command, files), { goesOn }, 'to go on past each miss'));
  const explored = new Map<string, Attempt>([...first.tests, ...(second?.tests ?? [])]);

  const mender = new Mender(new Links(project), runs.flatMap(usesIn));
  const leads = second ? mender.mendsFor(breaksIn(second)) : [];
  const tried = [...leads, ...(leads.length ? new Negatives(mender, leads, explored).followers : [])];
  const revisions = tried.flatMap((mend) => mend.revisions);
  const last = tried.length ? await run(command, { revisions }, `to try ${counted(tried.length, 'edit')}`) : first;
  strandLeads(tried, last, mender);
  const proved = new Proof(mender, explored, last).keep(tried);

  const outdated = project.changedFiles();
  const isWritable = ({ changes, leads }: Mend): boolean =>
    changes.every(({ edits }) => edits.every(({ file }) => !outdated.has(file))) && leads.every(isWritable);
  const kept = proved.filter(isWritable);
  const safe = kept.filter(({ sorting }) => sorting.kind !== 'review');
  const review = kept.filter((mend) => !safe.includes(mend));
  const [safeEdits, reviewEdits] = [safe, review].map((mends) =>
    mends.flatMap(({ changes }) => changes.flatMap(({ edits }) => edits)),
  );
  const unsafe = tried.filter((mend) => !safe.includes(mend));
  const data = {
    repaired: editsIn(safe),
    review: editsIn(review),
    failing: failuresIn(last, explored, unsafe, review, mender),
    skipped: skippedIn(project),
    ...deliverBoth(safeEdits, reviewEdits, write, output),
  };
  const passed = last.passed && !unsafe.length;
  return {
    passed,
    data,
    secrets: runs.flatMap(({ secrets }) => secrets),
    report: (shown) => reportOf(shown, passed, hasMemory),
  };
}
