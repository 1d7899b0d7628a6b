/** Which tests fail, and at which locators. */
import { type Diagnosis, mayMatchNothing, memoryFileOf, type Offer } from '@ariapath/host/suite';
import { readMemory } from '../remember/memory-files.js';
import type { Project } from '../source/project.js';
import type { Attempt, Run, Use } from '../suite/notes.js';

export type Found = Extract<Diagnosis, { offers: Offer[] }>;

/** No file changes between the runs, so a use is known by where it is written. */
export const siteOf = ({ stack, chain }: Use): string => JSON.stringify([stack, chain[0]?.stack[0]]);

/** The uses of a failing test whose locators missed, in order. One that polled until it matched is not among them. */
export function missesOf({ uses, passed }: Attempt): Use[] {
  // The end of the test may cut the last round of a poll short.
  const telling = uses.filter(({ isDone, isExamined }) => isDone || isExamined);
  const last = new Map(telling.map((use) => [siteOf(use) + use.selector, use]));
  return passed ? [] : [...last.values()].filter(({ diagnosis }) => diagnosis);
}

/** Whether the use passes with no match: an absence, a count or a branch, or a failure that the test catches. */
export function matchedNothing(use: Use, { uses, passed }: Attempt): boolean {
  if (mayMatchNothing(use.purpose)) return use.purpose === 'absence' || !use.hasMatched;
  return !use.isDone && !use.diagnosis && !use.isSubstituted && (passed === true || use !== uses.at(-1));
}

/** A hook that serves many tests has no outcome of its own. */
export const fails = (attempt: Attempt): boolean => attempt.passed === false || missesOf(attempt).length > 0;

/** A test that passed when it was remembered, and now skips itself, checks nothing any more. */
export function withSkipsFailed(run: Run, project: Project): Run {
  const wasRemembered = ({ file, title }: Attempt): boolean => {
    const path = memoryFileOf(project.root, file);
    return Boolean(path) && Object.hasOwn(readMemory(project, path as string).tests, title);
  };
  const skipped = [...run.tests.values()].filter((test) => test.isSkipped && wasRemembered(test));
  for (const test of skipped) Object.assign(test, { passed: false, skipsNow: true });
  return { ...run, passed: run.passed && !skipped.length };
}
