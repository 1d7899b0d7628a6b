/**
 * A suite command and the processes of a test run share a folder. The command puts a job and the page's script there, and
 * each process appends notes to a file of its own, so that a crash loses none.
 */
import type { Fingerprint } from '@ariapath/engine/relocate';
import type { Warning } from '@ariapath/engine/suggest';
import type { Comparison, Missing, Recollection } from '@ariapath/engine/suite';
import type { CallSite } from '../observer/call-site.js';
import type { LocatorCall } from './calls.js';
import type { Sorting } from './claims/edit-kind.js';
import type { Bug } from './claims/likely-bug.js';
import type { Purpose } from './claims/purpose.js';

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
  /** A path as our engine runs it, or the JSON of Playwright's own calls. */
  selector: string;
  calls: LocatorCall[];
  /** It says just what the path says that it would replace. */
  isTranslation?: boolean;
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
  from: LocatorCall[];
  to: LocatorCall[];
  where: Lines[];
}

/** How new locators are written. */
export type Style = 'paths' | 'playwright';

export interface MigrateJob {
  task: 'migrate';
  all: boolean;
  /** With `playwright`, paths are what is replaced. */
  to: Style;
  style: Style;
  /** By the key of a span. With these the run compares at every use, and suggests nothing. */
  candidates?: Record<string, Candidate[]>;
}

export interface RepairJob {
  task: 'repair';
  root: string;
  style: Style;
  revisions: Revision[];
  /**
   * With this, tests go on past their misses, except those with these keys. `known` misses need no wait, and the tests
   * catch the failures of the `caught` selectors themselves.
   */
  goesOn?: { except: string[]; known: string[]; caught: string[] };
}

export type Job = MigrateJob | { task: 'remember' } | RepairJob | { task: 'try'; revisions: Revision[] };

export interface NotedLink extends LocatorCall {
  stack: CallSite[];
}

export interface SpanComparison extends Span, Pick<Comparison, 'count' | 'early' | 'facts' | 'warned' | 'unnamed'> {
  key: string;
  readsText: boolean;
  /** The candidates that found the same elements. */
  same: Candidate[];
}

export type Offer = Span &
  Sorting & {
    calls: LocatorCall[];
    /** Only literals differ. */
    keepsForm: boolean;
    warning?: Warning;
  };

export type Diagnosis = { cut: number; before?: Fingerprint } & (
  | Missing
  | { verdict: 'unknown' }
  /** The element is there, and is not as the test expects it. */
  | { verdict: 'expected'; after: Fingerprint; bug: Bug }
  | {
      verdict: 'found';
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
  purpose: Purpose;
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

export const testKeyOf = ({ file, title }: AttemptNote): string => `${file}\n${title}`;

export type Note =
  | AttemptNote
  | UseNote
  | { type: 'outcome'; attempt: number; passed: boolean; isSkipped: boolean }
  | { type: 'end'; use: number; isDone: boolean }
  | { type: 'comparisons'; use: number; isEarly: boolean; spans: SpanComparison[] }
  | { type: 'recollection'; attempt: number; key: string; ordinal: number; found: Recollection | null }
  | { type: 'revised'; use: number; spans: (Span & { id: number; inner?: number })[] }
  /** The use went on past a broken link, with the first offer. */
  | { type: 'break'; use: number; diagnosis: Diagnosis }
  | { type: 'substituted'; use: number }
  /** The check failed, and the test was let go on. */
  | { type: 'waived'; use: number }
  /** The locator as it is written has matches. With `differs`, an edit on trial finds others. */
  | { type: 'matched'; use: number; differs: boolean }
  | { type: 'secret'; value: string }
  /** A later one replaces an earlier one. Without a diagnosis, all is well. */
  | { type: 'diagnosis'; use: number; diagnosis?: Diagnosis };
