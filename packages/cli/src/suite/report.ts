/** What the reports of the three commands share. */
import type { Node } from '../source/file.js';
import type { Delivery } from '../source/patch.js';
import type { Project } from '../source/project.js';
import type { Block, Section } from './sections.js';

// biome-ignore lint/suspicious/noExplicitAny: each command's report reads that command's data
export interface Result<Data extends object = any> {
  passed: boolean;
  /** For `--json`. */
  data: Data;
  /** What the tests typed into secret fields. */
  secrets?: string[];
  /** The report for people. It gets the data once the secrets are out of it. */
  report(data: Data): Block[];
}

export interface Place {
  file: string;
  line: number;
}

export interface Skipped {
  file: string;
  reason: string;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const placeAt = ({ file, start }: Node): Place => ({ file: file.name, line: file.lineAt(start) });

export const placeText = ({ file, line }: Place): string => `${file}:${line}`;

export const inOrder = <Row extends Place>(rows: Row[]): Row[] =>
  rows.sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);

export const skippedIn = ({ skipped }: Project): Skipped[] =>
  [...skipped].sort().map(([file, reason]) => ({ file, reason }));

export const skippedSection = (skipped: Skipped[]): Section => ({
  heading: 'Files skipped',
  entries: skipped.map(({ file, reason }) => ({ cause: reason, place: file })),
});

export const inShell = (path: string): string => (/^[\w./-]+$/.test(path) ? path : JSON.stringify(path));

export function deliveryText({ patch, written }: Delivery): string {
  if (written.length) return `Changed ${counted(written.length, 'file')}.${patch ? ` The patch is in ${patch}.` : ''}`;
  return patch ? `Review the patch, and apply it with:\ngit apply ${inShell(patch)}` : 'No file has changed.';
}
