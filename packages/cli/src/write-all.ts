/** Changes several files together, or none of them. */
import { chmodSync, copyFileSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { cannotWrite, Failure } from './failure.js';
import { withoutInterrupts } from './signals.js';

/** One file's new text, and a copy of its old one, both beside it. */
class Replacement {
  private readonly draft: string;
  private readonly backup: string;
  private isNew = false;

  constructor(
    readonly path: string,
    private readonly text: string,
  ) {
    this.draft = `${path}.${process.pid}.ariapath`;
    this.backup = `${path}.${process.pid}.ariapath-old`;
  }

  prepare(): void {
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(this.draft, this.text);
    const mode = statSync(this.path, { throwIfNoEntry: false })?.mode;
    this.isNew = mode === undefined;
    if (mode === undefined) return;
    chmodSync(this.draft, mode);
    copyFileSync(this.path, this.backup);
  }

  commit(): void {
    renameSync(this.draft, this.path);
  }

  /** Gives whether the file is as it was. */
  undo(): boolean {
    return succeeds(() => (this.isNew ? rmSync(this.path) : renameSync(this.backup, this.path)));
  }

  cleanUp(): void {
    for (const path of [this.draft, this.backup]) succeeds(() => rmSync(path, { force: true }));
  }
}

function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

/**
 * Every file is written beside its place before any is moved there, so a full disk changes none. If a move fails, as it
 * does on Windows for a file that is open, the earlier moves are taken back.
 */
export function writeAll(files: [path: string, text: string][]): void {
  const replacements = [...new Map(files)].map(([path, text]) => new Replacement(path, text));
  const committed: Replacement[] = [];
  let stuck: Replacement[] = [];
  let current: Replacement;
  withoutInterrupts(() => {
    try {
      for (current of replacements) current.prepare();
      for (current of replacements) {
        current.commit();
        committed.push(current);
      }
    } catch (error) {
      stuck = committed.filter((each) => !each.undo());
      const state = stuck.length
        ? `These files have changed, and their old text is beside them: ${stuck.map(({ path }) => relative('.', path)).join(', ')}.`
        : 'No file has changed.';
      throw new Failure('suite', `${cannotWrite(relative('.', current.path), error).message} ${state}`);
    } finally {
      for (const each of replacements) if (!stuck.includes(each)) each.cleanUp();
    }
  });
}
