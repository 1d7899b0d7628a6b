/** Runs the statements of a recorded test in a fresh browser, and compares the tree after each step. */
import { setTimeout as delay } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { LIMITS } from '@ariapath/engine/recorder';
import { withTimeLimit } from '@ariapath/host';
import type { Invocation } from '../../session/arguments.js';
import type { Session } from '../../session/browser.js';
import type { Script } from '../script.js';
import type { Step } from '../step.js';
import { Documents } from '../watch/documents.js';
import { followTabs } from '../watch/tabs.js';
import { differences } from './compare.js';

export type Verdict =
  /** `uncompared` are the steps that the next followed too soon for a tree at rest. */
  | { result: 'same'; uncompared: number[] }
  | { result: 'differs' | 'fails'; step: number; statement: string; details: string[] };

/** The statements run one step at a time, and keep their variables. */
function stepper({ declarations, steps, secrets }: Script, scope: Record<string, unknown>): AsyncGenerator<void> {
  const body = [...declarations, ...steps.map(({ statements }) => `${statements.join('\n')}\nyield;`)].join('\n');
  const values = { ...scope, process: { env: secrets.values() } };
  return new Function(...Object.keys(values), `return (async function* () {\n${body}\n})()`)(...Object.values(values));
}

async function settle(step: Step, earlier: Step[], documents: Documents, patience: number): Promise<string[]> {
  const end = performance.now() + patience;
  for (;;) {
    // A document may be on its way out.
    const views = await Promise.all(documents.all.map((each) => each.call('view').catch(() => undefined)));
    const found = differences(
      step,
      earlier,
      views.filter((view) => view !== undefined),
    );
    if (!found.length || performance.now() > end) return found;
    await delay(LIMITS.poll);
  }
}

export async function check(session: Session, script: Script, invocation: Invocation): Promise<Verdict> {
  const opened: Documents[] = [];
  const settings = { options: { testIdAttribute: invocation.testIdAttribute }, sendsViews: false };
  await followTabs(session, (tab, { targetId }) => {
    const documents = new Documents(targetId, settings, () => {});
    opened.push(documents);
    return documents.enter(tab);
  });
  const scope = await session.testScope();
  const running = stepper(script, scope);
  const steps = script.steps.map(({ step }) => step);
  // The test opens its tabs in this order, and leaves out those that the person did not use.
  const order = [...new Set(steps.flatMap(({ tab, opensTab }) => (opensTab ? [tab, opensTab] : [tab])))];
  const uncompared: number[] = [];
  const limit = 2 * invocation.timeout + LIMITS.replay;
  const inTime = <Result>(work: Promise<Result>): Promise<Result> =>
    withTimeLimit(work, limit, () => new Error(`The page did not answer within ${limit} ms.`));
  for (const [index, { step, statements, warnings }] of script.steps.entries()) {
    const verdict = (result: 'differs' | 'fails', details: string[]): Verdict => ({
      result,
      step: index + 1,
      statement: statements.at(-1) ?? `// ${warnings[0]}`,
      details: details.map((line) => script.secrets.hide(line)),
    });
    try {
      await inTime(running.next());
      const documents = opened[order.indexOf(step.opensTab ?? step.tab)];
      if (!step.views || !documents || step.action.kind === 'close') continue;
      const isHurried = step.views.some((view) => view.isHurried);
      const found = await inTime(
        settle(step, steps.slice(0, index), documents, isHurried ? LIMITS.hurriedReplay : LIMITS.replay),
      );
      if (found.length && !isHurried) return verdict('differs', found);
      if (found.length) uncompared.push(index + 1);
    } catch (error) {
      return verdict(
        'fails',
        stripVTControlCharacters((error as Error).message)
          .trim()
          .split('\n'),
      );
    }
  }
  return { result: 'same', uncompared };
}

const MAX_DETAILS = 20;

export function describeVerdict(verdict: Verdict): string {
  if (verdict.result === 'same') {
    const { uncompared } = verdict;
    const note = uncompared.length
      ? ` The page was not at rest after step ${uncompared.join(', ')}, which was not compared.`
      : '';
    return `The replay did the same.${note}`;
  }
  const { result, step, statement, details } = verdict;
  const more = details.length > MAX_DETAILS ? [`… and ${details.length - MAX_DETAILS} more lines`] : [];
  const head =
    result === 'fails'
      ? `The replay fails at step ${step}:`
      : `The replay differs after step ${step} (- recording, + replay):`;
  return [head, statement, ...details.slice(0, MAX_DETAILS), ...more].join('\n  ');
}
