/** `ariapath migrate`: one run writes candidates, and a second compares them with the locators at every use. */
import type { Candidate } from '@ariapath/host/suite';
import { type Change, changeOf, describeChange, oneLine } from '../source/change.js';
import { bare, type Node, placeOf, textOf } from '../source/file.js';
import { Links, type WrittenLink } from '../source/links.js';
import { deliver } from '../source/patch.js';
import type { Project } from '../source/project.js';
import { strayReader } from '../source/trace.js';
import type { SuiteInvocation } from '../suite/arguments.js';
import { deliveryText, type Result, skippedIn, skippedTable, table } from '../suite/report.js';
import { runSuite } from '../suite/run.js';
import { callsInCode } from './playwright-code.js';
import { callsForPath, candidatesOf, type Target, Targets, usesIn } from './targets.js';
import { unseenCalls } from './unused.js';
import { evidenceIn, verdictOn } from './verdict.js';

function changeTo({ written }: Candidate, { links }: Target, to: SuiteInvocation['to']): Change | string {
  const chain = links.map(({ link }) => link);
  const calls = to === 'paths' ? callsForPath(chain, written) : callsInCode(written);
  if (!calls) return 'Playwright writes it with another locator inside.';
  // From the selector, Puppeteer's types tell the function which element it gets.
  const isTyped = /^\$+eval$/.test(chain[0].method) && /\.[cm]?tsx?$/.test(links[0].call.file.path);
  if (isTyped && /(^|[ >+~])(input|select|textarea|a|img|button|option|form)\b[^ >+~]*$/.test(String(chain[0].args[0])))
    return "TypeScript takes the element's type from its selector.";
  return changeOf(links, calls);
}

/** A constant changes only if every expression that reads it was seen to hand it to a locator, or is going away. */
function withoutShared(verdicts: Map<Target, Change | string>): void {
  const gone = new Set(
    [...verdicts.values()].flatMap((change) =>
      typeof change === 'string' ? [] : change.dropped.map(({ steps }) => steps[0]?.reader),
    ),
  );
  for (const [target, change] of verdicts) {
    if (typeof change === 'string') continue;
    const stray = strayReader(
      [...target.changes].flatMap(({ rewritten }) => rewritten),
      (reader) => gone.has(reader),
    );
    if (stray) verdicts.set(target, `Its string is also read at ${placeOf(stray)}, where the run proves nothing.`);
  }
}

const codeOf = ([first, ...rest]: Pick<WrittenLink, 'call'>[]): string =>
  oneLine(first.call.file.text.slice(bare(first.call.callee).property.start, (rest.at(-1) ?? first).call.end));

const rowAt = ({ file, start }: Node): { file: string; line: number } => ({
  file: file.name,
  line: file.lineAt(start),
});

const inOrder = <Row extends { file: string; line: number }>(rows: Row[]): Row[] =>
  rows.sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);

const FAILED: Result = {
  passed: false,
  data: { changed: [], left: [], needsName: [], skipped: [], patch: null, written: [] },
  text: ['The suite fails, and a failing run proves nothing. No file has changed.'],
};

export async function migrate({ command, all, to, write, output }: SuiteInvocation, project: Project): Promise<Result> {
  const job = { task: 'migrate', all, to } as const;
  const first = await runSuite(command, job, 'run 1 of 2, to see what each locator finds');
  if (!first.passed) return FAILED;
  const links = new Links(project);
  const targets = new Targets(links, to);
  for (const use of usesIn(first)) targets.add(use);
  const candidates: Record<string, Candidate[]> = {};
  for (const target of targets.byAnchor.values()) {
    const own = candidatesOf(target);
    for (const key of own.length ? target.keys : []) candidates[key] = [...(candidates[key] ?? []), ...own];
  }
  const second = Object.keys(candidates).length
    ? await runSuite(command, { ...job, candidates }, 'run 2 of 2, to compare the suggestions at every use')
    : first;
  if (!second.passed) return FAILED;

  const evidence = evidenceIn(usesIn(second), targets);
  const outdated = project.changedFiles();
  const verdicts = new Map<Target, Change | string>();
  for (const target of targets.byAnchor.values()) {
    const verdict = verdictOn(target, evidence.get(target) ?? []);
    if (![target.anchor, ...target.links.map(({ call }) => call)].some(({ file }) => outdated.has(file)))
      verdicts.set(target, typeof verdict === 'string' ? verdict : changeTo(verdict, target, to));
  }
  withoutShared(verdicts);

  const shown = ({ anchor, links }: Target): string => (anchor.type === 'Identifier' ? codeOf(links) : textOf(anchor));
  const changes = [...verdicts.values()].filter((change) => typeof change !== 'string');
  const changed = inOrder(changes.map((change) => ({ ...rowAt(change.anchor), ...describeChange(change) })));
  const left = inOrder([
    ...[...verdicts].flatMap(([target, reason]) =>
      typeof reason === 'string' ? { ...rowAt(target.anchor), locator: shown(target), reason } : [],
    ),
    ...[...targets.refused].map(([name, { links, reason }]) => ({ ...rowAt(name), locator: codeOf(links), reason })),
    ...unseenCalls(first, links, job).map(([call, reason]) => ({
      ...rowAt(bare(call.callee).property),
      locator: codeOf([{ call }]),
      reason,
    })),
  ]);
  const needsName = inOrder(
    [...verdicts].flatMap(([target, verdict]) => {
      const control = typeof verdict === 'string' && target.comparisons.find(({ unnamed }) => unnamed)?.unnamed;
      return control ? { ...rowAt(target.anchor), locator: shown(target), control } : [];
    }),
  );
  const delivery = deliver(
    changes.flatMap(({ edits }) => edits),
    write,
    output,
  );
  const at = ({ file, line }: { file: string; line: number }): string => `${file}:${line}`;
  return {
    passed: true,
    data: { changed, left, needsName, skipped: skippedIn(project), ...delivery },
    text: [
      table(
        'Changed',
        changed.map((row) => [at(row), row.before, `→ ${row.after}`]),
      ),
      table(
        'Left alone',
        left.map((row) => [at(row), row.locator, row.reason]),
      ),
      table(
        'Controls that need a name',
        needsName.map((row) => [at(row), row.locator, row.control]),
      ),
      skippedTable(project),
      `${changed.length} of ${changed.length + left.length} locators migrated. ${deliveryText(delivery)}`,
    ],
  };
}
