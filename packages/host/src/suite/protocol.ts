/**
 * A suite command and the processes of a test run share a folder. The command puts a job and the page's script there, and
 * each process appends notes to a file of its own, so that a crash loses none.
 */
import type { Fingerprint } from '@ariapath/engine/relocate';
import type { Comparison, Recollection } from '@ariapath/engine/suite';
import type { CallSite } from '../observer/call-site.js';
import type { PlainCall } from './calls.js';

export type { CallSite };

/** The environment variable that names the folder. */
export const RUN_VARIABLE = 'ARIAPATH_RUN';
export const JOB_FILE = 'job.json';
export const SCRIPT_FILE = 'suite.js';
export const NOTES_EXTENSION = '.notes';

/** The links of a chain from `from` up to, and without, `to`. */
export interface Span {
  from: number;
  to: number;
}

export interface Candidate {
  /** As it is run: by our engine, or for Playwright's own locators by the host. */
  selector: string;
  /** As it is written: with the host's prefix, or the code of Playwright's calls. */
  written: string;
}

/** Lines of a file. */
export interface Lines {
  file: string;
  first: number;
  last: number;
}

/** An edit on trial. These calls, when they are made from these lines, run as those. */
export interface Revision {
  id: number;
  from: PlainCall[];
  to: PlainCall[];
  where: Lines[];
}

export interface MigrateJob {
  task: 'migrate';
  all: boolean;
  to: 'paths' | 'playwright';
  /** By the key of a span. With these the run compares at every use, and suggests nothing. */
  candidates?: Record<string, Candidate[]>;
}

export interface RepairJob {
  task: 'repair';
  root: string;
  revisions: Revision[];
}

export type Job = MigrateJob | { task: 'remember' } | RepairJob;

export interface NotedLink extends PlainCall {
  stack: CallSite[];
}

export interface SpanComparison extends Span, Pick<Comparison, 'count' | 'early' | 'isAtEnd' | 'warned' | 'unnamed'> {
  key: string;
  readsText: boolean;
  /** The candidates that found the same elements. */
  same: Candidate[];
}

export interface Offer extends Span {
  calls: PlainCall[];
  /** Only literals differ, so the author's conditions stand. */
  keepsForm: boolean;
  warning?: string;
}

export type Diagnosis = { cut: number; before?: Fingerprint } & (
  | { verdict: 'unknown' | 'gone' | 'ambiguous' }
  | {
      /** `expected` is an element whose change is just what the test checks. */
      verdict: 'found' | 'expected';
      after: Fingerprint;
      confidence?: number;
      reasons: string[];
      offers: Offer[];
      /** The locator matches, but another element than it did. */
      hasStrayed: boolean;
    }
);

export interface UseNote {
  type: 'use';
  use: number;
  attempt: number;
  host: 'playwright' | 'puppeteer';
  selector: string;
  isAction: boolean;
  stack: CallSite[];
  chain: NotedLink[];
  /** The chains of the locators among the arguments. */
  inner: NotedLink[][];
}

export interface AttemptNote {
  type: 'attempt';
  attempt: number;
  runner?: 'playwright' | 'jest' | 'vitest' | 'mocha' | 'node';
  file: string;
  /** '' outside any test, and under a runner that is not known. */
  title: string;
  retry: number;
}

export type Note =
  | AttemptNote
  | UseNote
  | { type: 'outcome'; attempt: number; passed: boolean; isSkipped: boolean }
  | { type: 'end'; use: number; isDone: boolean }
  | { type: 'comparisons'; use: number; isEarly: boolean; spans: SpanComparison[] }
  | { type: 'recollection'; attempt: number; key: string; ordinal: number; found: Recollection | null }
  | { type: 'revised'; use: number; spans: (Span & { id: number; inner?: number })[] }
  /** A later one replaces an earlier one. Without a diagnosis, all is well. */
  | { type: 'diagnosis'; use: number; diagnosis?: Diagnosis };
