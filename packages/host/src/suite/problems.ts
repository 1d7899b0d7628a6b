/**
 * How a test's process tells the suite command that the run cannot be trusted. The command fills the file with blanks
 * beforehand, so that it can be written on a full disk too.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { RUN_VARIABLE } from './protocol.js';

const FILE = 'problem.txt';
const LENGTH = 1000;

export const reserveProblemFile = (folder: string): void => writeFileSync(join(folder, FILE), ' '.repeat(LENGTH));

export const problemIn = (folder: string): string => readFileSync(join(folder, FILE), 'utf8').trim();

/** A note that is lost would make the command judge a part of the run for the whole. */
export function reportLostNote(error: unknown): void {
  const { code, message } = error as NodeJS.ErrnoException;
  const cause = code === 'ENOSPC' || code === 'EDQUOT' ? 'the disk is full' : message;
  reportProblem(`Cannot write the run's notes to ${dirname(process.env[RUN_VARIABLE] ?? '')}: ${cause}.`);
}

/** The command fails with the first sentence that it is given. Outside a suite command this does nothing. */
export function reportProblem(sentence: string): void {
  const folder = process.env[RUN_VARIABLE];
  try {
    if (folder && !problemIn(folder)) writeFileSync(join(folder, FILE), sentence.padEnd(LENGTH), { flag: 'r+' });
  } catch {
    // The command has ended, and its folder is gone.
  }
}
