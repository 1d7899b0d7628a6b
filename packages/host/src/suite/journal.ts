/** One process's notes, and the tests that they belong to. */
import { randomUUID } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CallSite } from '../observer/call-site.js';
import { reportLostNote } from './problems.js';
import { type AttemptNote, NOTES_EXTENSION, type Note } from './protocol.js';
import { type Running, watchRunner } from './runners.js';

export class Journal {
  private readonly file: string;
  private readonly running = watchRunner((running) => this.watchForSkip(running));
  private readonly attempts = new Map<unknown, AttemptNote>();
  private readonly titleCounts = new Map<string, number>();
  private lastId = 0;

  /** An empty file tells the command that the suite has the set-up. */
  constructor(folder: string) {
    this.file = join(folder, randomUUID() + NOTES_EXTENSION);
    appendFileSync(this.file, '');
  }

  nextId(): number {
    return ++this.lastId;
  }

  write(note: Note): void {
    try {
      appendFileSync(this.file, `${JSON.stringify(note)}\n`);
    } catch (error) {
      reportLostNote(error);
    }
  }

  /** The attempt at a test that is under way. Without a runner's word, its file is the outermost of the stack. */
  attemptAt(stack: CallSite[]): AttemptNote {
    const running = this.running();
    return this.attemptOf({ ...running, file: running.file ?? stack.at(-1)?.file });
  }

  /** Gives the running test more time. Only Playwright and Mocha allow that. */
  extendTimeOut(milliseconds: number): void {
    this.running().extend?.(milliseconds);
  }

  /** A test that uses no locator is noted only if it skips. */
  private watchForSkip(running: Running): void {
    const { test, retry = 0, watch } = running;
    if (!test || this.attempts.get(test)?.retry === retry) return;
    watch?.((passed, isSkipped) => {
      if (isSkipped) this.write({ type: 'outcome', attempt: this.attemptOf(running).attempt, passed, isSkipped });
    });
  }

  private attemptOf({ runner, test, titles = [], retry = 0, watch, file = '' }: Running): AttemptNote {
    const known = this.attempts.get(test ?? file);
    if (known?.retry === retry) return known;
    const name = titles.filter(Boolean).join(' › ');
    const title = known?.title ?? (test && runner !== 'playwright' ? this.unique(file, name, retry) : name);
    const attempt: AttemptNote = { type: 'attempt', attempt: this.nextId(), runner, file, title, retry };
    this.attempts.set(test ?? file, attempt);
    this.write(attempt);
    if (test)
      watch?.((passed, isSkipped = false) =>
        this.write({ type: 'outcome', attempt: attempt.attempt, passed, isSkipped }),
      );
    return attempt;
  }

  /** Most runners let two tests have one title. */
  private unique(file: string, title: string, retry: number): string {
    const key = `${file} ${title}`;
    const count = (this.titleCounts.get(key) ?? 0) + (retry ? 0 : 1);
    this.titleCounts.set(key, count);
    return count > 1 ? `${title} (${count})` : title;
  }
}
