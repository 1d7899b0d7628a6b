/** What an adapter asks of the engine in a page, and how answers and errors travel back as plain data. */
import type { Inspection } from '../explain/describe.js';
import type { Suggestion, SuggestOptions } from '../suggest/suggest.js';
import { SelectorError } from '../syntax/selector-error.js';
import type { Options } from '../types/options.js';
import type { Address } from './address.js';

export interface Answers {
  suggest: Suggestion;
  explain: string;
  /** Of a query that ran earlier, at its `address`. */
  review: { count: number; explanation: string };
  formatTree: string;
  inspect: Inspection;
  count: { count: number; isLoaded: boolean };
}

export interface Request<Job extends keyof Answers = keyof Answers> {
  job: Job;
  selector?: string;
  address?: Address;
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

/** As a selector, this makes an engine that keeps recent queries throw them, with this word around them. */
export const REPORT_REQUEST = 'ariapath-report';

export interface RecentQuery {
  selector: string;
  /** Of its scope. */
  address: Address;
}
