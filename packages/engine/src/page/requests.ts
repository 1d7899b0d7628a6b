/** What an adapter asks of the engine in a page, and how answers and errors travel back as plain data. */
import type { Inspection } from '../explain/describe.js';
import type { FrameLead } from '../explain/frames.js';
import type { SafeCorrection } from '../explain/safe.js';
import type { Candidate } from '../playwright-code/accept.js';
import type { Relocation } from '../relocate/relocate.js';
import type { Fingerprint } from '../relocate/traits.js';
import type { Suggestion, SuggestOptions } from '../suggest/suggest.js';
import { SelectorError } from '../syntax/selector-error.js';
import type { Options } from '../types/options.js';

export interface Answers {
  suggest: Suggestion;
  suggestChoices: Suggestion[];
  suggestSet: Suggestion | null;
  /** Playwright's own locators, for Playwright to run. */
  locatorCandidates: Candidate[];
  explain: string;
  explainIfMissed: string;
  safeCorrection: SafeCorrection | null;
  frameLeads: FrameLead[];
  /** Explains the selector in whichever of the elements it comes nearest to a match. */
  explainInAny: string;
  /** The elements as steps, a line each. */
  list: string;
  formatTree: string;
  inspect: Inspection;
  fingerprint: Fingerprint;
  /** `take` gives the element for the ticket. */
  relocate: ({ ticket: number } & Omit<Relocation, 'element'>) | null;
  count: { count: number; isLoaded: boolean };
}

export interface Request<Job extends keyof Answers = keyof Answers> {
  job: Job;
  selector?: string;
  fingerprint?: Fingerprint;
  /** For `explain`: the paths through frames at which the host has found the selector. */
  inFrames?: string[];
  /** For `suggestSet`: whether the last node is the root, and none of the set. */
  hasRoot?: boolean;
  /** For `locatorCandidates`: how many to make. */
  limit?: number;
  options?: Options & SuggestOptions;
}

type Failure = { name: string; message: string } & Partial<
  Pick<SelectorError, 'reason' | 'selector' | 'position' | 'suggestion'>
>;

export type Reply<Answer> = { answer: Answer } | { failure: Failure };

export function toFailure(error: unknown): Failure {
  const {
    name = 'Error',
    message = String(error),
    reason,
    selector,
    position,
    suggestion,
  } = Object(error) as Partial<Failure>;
  return error instanceof SelectorError ? { name, message, reason, selector, position, suggestion } : { name, message };
}

export function fromFailure({ name, message, reason, selector = '', position = 0, suggestion }: Failure): Error {
  if (reason !== undefined) return new SelectorError(reason, selector, position, suggestion);
  return name === 'TypeError' ? new TypeError(message) : new Error(message);
}
