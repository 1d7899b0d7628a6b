/** `ariapath remember`: stores what each locator found on a green run. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { MEMORY_FOLDER, type Memory, memoryFileOf, type TestMemory } from '@ariapath/host/suite';
import { writeAll } from '../source/patch.js';
import type { Project } from '../source/project.js';
import type { SuiteInvocation } from '../suite/arguments.js';
import type { Attempt } from '../suite/notes.js';
import { counted, type Result, skippedIn, skippedSection } from '../suite/report.js';
import { runSuite } from '../suite/run.js';
import { inTurn } from './lock.js';
import { checkMemory, printMemory, readMemory } from './memory-files.js';

function memoryOf({ recollections }: Attempt): TestMemory {
  const lists: TestMemory = {};
  for (const { key, ordinal, found } of recollections) {
    lists[key] ??= [];
    lists[key][ordinal] ??= found;
  }
  const shortened = (sparse: TestMemory[string]): TestMemory[string] => {
    const list = Array.from(sparse, (found) => found ?? null);
    const last = JSON.stringify(list.at(-1));
    return list.slice(0, list.findLastIndex((found) => JSON.stringify(found) !== last) + 2);
  };
  return Object.fromEntries(Object.entries(lists).map(([key, list]) => [key, shortened(list)]));
}

/** A test that ran replaces its entry. What ran outside any test is added to, since a partial run sees only some of it. */
function merged(memory: Memory, attempts: Attempt[]): Memory {
  const tests = new Map(Object.entries(memory.tests));
  for (const attempt of attempts) {
    // An entry says that its test passed, and `repair` takes a skip of such a test for a failure.
    if (attempt.isSkipped) tests.delete(attempt.title);
    else tests.set(attempt.title, { ...(!attempt.title && tests.get('')), ...memoryOf(attempt) });
  }
  return { ...memory, tests: Object.fromEntries(tests) };
}

export async function remember({ command }: SuiteInvocation, project: Project): Promise<Result> {
  checkMemory(project);
  const run = await runSuite(command, { task: 'remember' }, 'running the suite, to see what each locator finds');
  const byFile = new Map<string, Attempt[]>();
  for (const attempt of run.passed ? run.tests.values() : []) {
    const path = memoryFileOf(project.root, attempt.file);
    if (!path) project.skipped.set(project.nameOf(attempt.file), 'It lies outside the project.');
    else if (attempt.isSkipped ? existsSync(path) : attempt.recollections.length)
      byFile.set(path, [...(byFile.get(path) ?? []), attempt]);
  }
  const store = (): string[] => {
    const files = [...byFile].flatMap(([path, attempts]): [string, string][] => {
      const old = readMemory(project, path);
      const text = printMemory(merged(old, attempts));
      return text === printMemory(old) ? [] : [[path, text]];
    });
    writeAll(files);
    return files.map(([path]) => project.nameOf(path));
  };
  const written = byFile.size ? await inTurn(join(project.root, MEMORY_FOLDER), store) : [];
  const attempts = [...byFile.values()].flat().filter(({ isSkipped }) => !isSkipped);
  const tests = attempts.filter(({ title }) => title).length;
  const locators = attempts.reduce((sum, attempt) => sum + Object.keys(memoryOf(attempt)).length, 0);
  const outcome = written.length
    ? `Wrote ${counted(written.length, 'file')} in ${MEMORY_FOLDER}/, to be committed.`
    : 'No file has changed.';
  return {
    passed: run.passed,
    data: { tests, locators, skipped: skippedIn(project), written },
    report: ({ skipped }) => [
      skippedSection(skipped),
      `${run.passed ? `Remembered ${counted(locators, 'locator')} of ${counted(byFile.size, 'test file')}.` : 'The suite fails, and only a green run is remembered.'} ${outcome}`,
    ],
  };
}
