/** Reads what the processes of a run have noted. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type AttemptNote,
  type Diagnosis,
  NOTES_EXTENSION,
  type Note,
  testKeyOf,
  type UseNote,
} from '@ariapath/host/suite';

type NoteOf<Type> = Extract<Note, { type: Type }>;

export interface Use extends UseNote {
  isDone: boolean;
  comparisons: NoteOf<'comparisons'>[];
  revised: NoteOf<'revised'>['spans'];
  /** A look at it came to its end, with a diagnosis or without. */
  isExamined?: boolean;
  diagnosis?: Diagnosis;
  /** The broken links that it went on past. */
  breaks: Diagnosis[];
  isSubstituted: boolean;
  /** It failed, and its test was let go on. */
  isWaived?: boolean;
  /** The locator as it is written had matches. That is noted only where it may have none, or is on trial. */
  hasMatched: boolean;
  /** An edit on trial found other elements than those. */
  differs: boolean;
}

export interface Attempt extends AttemptNote {
  /** It is not known for a hook, and for a runner that does not say. */
  passed?: boolean;
  /** It was given up part of the way. */
  isSkipped?: boolean;
  /** It passed when it was remembered. */
  skipsNow?: boolean;
  uses: Use[];
  recollections: NoteOf<'recollection'>[];
}

export interface Run {
  passed: boolean;
  hasSetUp: boolean;
  attempts: Attempt[];
  secrets: string[];
  /** The last attempt at each test. Those that ran side by side, as with `--repeat-each`, are joined. */
  tests: Map<string, Attempt>;
}

const notesIn = (folder: string): string[] =>
  readdirSync(folder).flatMap((name) =>
    name.endsWith(NOTES_EXTENSION) ? readFileSync(join(folder, name), 'utf8') : [],
  );

export const countUses = (folder: string): number =>
  notesIn(folder).reduce((sum, text) => sum + (text.match(/^\{"type":"use"/gm)?.length ?? 0), 0);

export const usesIn = (run: Run): Use[] => run.attempts.flatMap(({ uses }) => uses);

function attemptsIn(text: string, secrets: string[]): Attempt[] {
  const attempts = new Map<number, Attempt>();
  const uses = new Map<number, Use>();
  // A process that was killed may have left half a line.
  for (const line of text.split('\n').slice(0, -1)) {
    const note: Note = JSON.parse(line);
    const attempt = ('attempt' in note && attempts.get(note.attempt)) as Attempt;
    const use = ('use' in note && uses.get(note.use)) as Use;
    if (note.type === 'attempt') attempts.set(note.attempt, { ...note, uses: [], recollections: [] });
    else if (note.type === 'outcome') Object.assign(attempt, { passed: note.passed, isSkipped: note.isSkipped });
    else if (note.type === 'recollection') attempt.recollections.push(note);
    else if (note.type === 'end') use.isDone = note.isDone;
    else if (note.type === 'comparisons') use.comparisons.push(note);
    else if (note.type === 'revised') use.revised = note.spans;
    else if (note.type === 'secret') secrets.push(note.value);
    else if (note.type === 'break') use.breaks.push(note.diagnosis);
    else if (note.type === 'substituted') Object.assign(use, { isSubstituted: true, diagnosis: undefined });
    else if (note.type === 'waived') use.isWaived = true;
    else if (note.type === 'matched') Object.assign(use, { hasMatched: true, differs: note.differs });
    else if (note.type === 'diagnosis') Object.assign(use, { isExamined: true, diagnosis: note.diagnosis });
    else {
      const flags = { isDone: false, isSubstituted: false, hasMatched: false, differs: false };
      uses.set(note.use, { ...note, ...flags, comparisons: [], revised: [], breaks: [] });
      attempt.uses.push(uses.get(note.use) as Use);
    }
  }
  return [...attempts.values()];
}

function joined(a: Attempt, b: Attempt): Attempt {
  if (a.retry !== b.retry) return a.retry > b.retry ? a : b;
  const [first, second] = a.passed === false ? [b, a] : [a, b];
  return { ...second, uses: [...first.uses, ...second.uses], recollections: [...a.recollections, ...b.recollections] };
}

export function readRun(folder: string, exitCode: number): Run {
  const texts = notesIn(folder);
  const secrets: string[] = [];
  // The order of the workers must not show in a result.
  const attempts = texts
    .flatMap((text) => attemptsIn(text, secrets))
    .sort((a, b) => testKeyOf(a).localeCompare(testKeyOf(b), 'en') || a.retry - b.retry);
  const tests = new Map<string, Attempt>();
  for (const attempt of attempts) {
    const other = tests.get(testKeyOf(attempt));
    tests.set(testKeyOf(attempt), other ? joined(other, attempt) : attempt);
  }
  for (const test of tests.values())
    if (test.uses.some(({ isWaived }) => isWaived)) test.passed = false;
    else if (!exitCode) test.passed = true;
  return { passed: !exitCode, hasSetUp: texts.length > 0, attempts, tests, secrets };
}
