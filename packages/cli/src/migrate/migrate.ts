/** `ariapath migrate`: one run writes candidates, a second compares them at every use, and a third acts through them. */
import type { Candidate } from '@ariapath/host/suite';
import { changeOf, describeChange } from '../source/change.js';
import { placeOf, textOf } from '../source/file.js';
import { Links } from '../source/links.js';
import { deliver } from '../source/patch.js';
import type { Project } from '../source/project.js';
import { strayReader } from '../source/trace.js';
import type { SuiteInvocation } from '../suite/arguments.js';
import { usesIn } from '../suite/notes.js';
import { inOrder, placeAt, type Result, skippedIn } from '../suite/report.js';
import { runSuite } from '../suite/run.js';
import { Guards } from './guards.js';
import { type MigrateData, reportOf } from './report.js';
import { callsOf, candidatesOf, type Target, Targets } from './targets.js';
import { failingIn, type Migration } from './trial.js';
import { codeOf, Leftovers } from './unused.js';
import { evidenceIn, type Refusal, verdictOn } from './verdict.js';

type Verdicts = Map<Target, Migration | Refusal>;

function migrationTo(candidate: Candidate, { links }: Target): Migration | Refusal {
  const chain = links.map(({ link }) => link);
  const calls = callsOf(candidate, chain);
  // From the selector, Puppeteer's types tell the function which element it gets.
  const isTyped = /^\$+eval$/.test(chain[0].method) && /\.[cm]?tsx?$/.test(links[0].call.file.path);
  if (isTyped && /(^|[ >+~])(input|select|textarea|a|img|button|option|form)\b[^ >+~]*$/.test(String(chain[0].args[0])))
    return { cause: 'source', reason: "TypeScript takes the element's type from its selector." };
  const change = changeOf(links, calls);
  return typeof change === 'string' ? { cause: 'source', reason: change } : { change, calls };
}

const migrationsIn = (verdicts: Verdicts): Map<Target, Migration> =>
  new Map([...verdicts].filter((entry): entry is [Target, Migration] => 'change' in entry[1]));

/** A constant changes only if every expression that reads it was seen to hand it to a locator, or is going away. */
function withoutShared(verdicts: Verdicts): void {
  const migrations = migrationsIn(verdicts);
  const gone = new Set(
    [...migrations.values()].flatMap(({ change }) => change.dropped.map(({ steps }) => steps[0]?.reader)),
  );
  for (const target of migrations.keys()) {
    const stray = strayReader(
      [...target.changes].flatMap(({ rewritten }) => rewritten),
      (reader) => gone.has(reader),
    );
    if (stray)
      verdicts.set(target, {
        cause: 'source',
        reason: `Its string is also read at ${placeOf(stray)}, where the run proves nothing.`,
      });
  }
}

const rowOf = ({ anchor, links }: Target) => ({
  ...placeAt(anchor),
  locator: anchor.type === 'Identifier' ? codeOf(links) : textOf(anchor),
});

/** Each control once, however many locators find it. */
function unnamedIn(targets: Target[]): MigrateData['needsName'] {
  const rows = inOrder(
    targets.flatMap((target) =>
      target.comparisons.flatMap(({ unnamed }) => (unnamed ? { ...rowOf(target), ...unnamed } : [])),
    ),
  );
  return rows
    .filter(({ key }, index) => rows.findIndex((row) => row.key === key) === index)
    .map(({ key: _, ...row }) => row);
}

const FAILED: Result<MigrateData> = {
  passed: false,
  data: { changed: [], left: [], kept: [], needsName: [], skipped: [], patch: null, written: [] },
  report: () => ['The suite fails, and a failing run proves nothing. No file has changed.'],
};

export async function migrate(invocation: SuiteInvocation, project: Project): Promise<Result<MigrateData>> {
  const { command, all, to, style, write, output } = invocation;
  const job = { task: 'migrate', all, to, style } as const;
  const first = await runSuite(command, job, 'run 1 of 3, to see what each locator finds');
  if (!first.passed) return FAILED;
  const links = new Links(project);
  const targets = new Targets(links, style);
  for (const use of usesIn(first)) targets.add(use);
  const candidates: Record<string, Candidate[]> = {};
  for (const target of targets.byAnchor.values()) {
    const own = candidatesOf(target);
    for (const key of own.length ? target.keys : []) candidates[key] = [...(candidates[key] ?? []), ...own];
  }
  const second = Object.keys(candidates).length
    ? await runSuite(command, { ...job, candidates }, 'run 2 of 3, to compare the suggestions at every use')
    : first;
  if (!second.passed) return FAILED;

  const evidence = evidenceIn(usesIn(second), targets);
  const guards = new Guards(first, second, links);
  const verdicts: Verdicts = new Map();
  for (const target of targets.byAnchor.values()) {
    const verdict = verdictOn(target, evidence.get(target) ?? []);
    verdicts.set(target, 'reason' in verdict ? verdict : migrationTo(verdict, target));
  }
  withoutShared(verdicts);
  for (const target of migrationsIn(verdicts).keys())
    if (guards.has(target, evidence.get(target) ?? []))
      verdicts.set(target, {
        cause: 'claim',
        reason: 'A negative assertion has the same class or id, and only this use shows that it still exists.',
      });
  withoutShared(verdicts);
  for (const target of migrationsIn(verdicts).size ? await failingIn(command, migrationsIn(verdicts)) : [])
    verdicts.set(target, { cause: 'failed', reason: 'A test failed when it ran through the new locator.' });
  withoutShared(verdicts);
  const outdated = project.changedFiles();
  for (const target of verdicts.keys())
    if ([target.anchor, ...target.links.map(({ call }) => call)].some(({ file }) => outdated.has(file)))
      verdicts.delete(target);

  const changes = [...migrationsIn(verdicts).values()].map(({ change }) => change);
  const refused = [...verdicts].filter((entry): entry is [Target, Refusal] => 'reason' in entry[1]);
  const leftovers = new Leftovers(first, links, targets, job);
  const data = {
    changed: inOrder(changes.map((change) => ({ ...placeAt(change.anchor), ...describeChange(change) }))),
    left: inOrder([...refused.map(([target, refusal]) => ({ ...rowOf(target), ...refusal })), ...leftovers.rows()]),
    kept: inOrder(leftovers.kept()),
    needsName: unnamedIn(refused.map(([target]) => target)),
    skipped: skippedIn(project),
    ...deliver(
      changes.flatMap(({ edits }) => edits),
      write,
      output,
    ),
  };
  return { passed: true, data, secrets: [...first.secrets, ...second.secrets], report: reportOf };
}
