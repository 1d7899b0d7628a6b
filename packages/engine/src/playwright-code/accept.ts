/** Judges a candidate by what Playwright has found with it. It reads no DOM. */
import type { Warning } from '../suggest/warning-kinds.js';
import { call, type LocatorCall } from './calls.js';

export interface Candidate {
  calls: LocatorCall[];
  warnings: Warning[];
  /** Whether it lacks a position, which only Playwright can count. */
  needsPosition?: boolean;
}

export interface Found {
  count: number;
  /** Of the target among the matches, or -1. */
  index: number;
}

/** The finished calls, if the candidate serves. Unless `strict`, it is enough that the target comes first. */
export function accepted(
  { calls, needsPosition }: Candidate,
  { count, index }: Found,
  strict = true,
): LocatorCall[] | undefined {
  if (index < 0) return undefined;
  if (needsPosition) return [...calls, index ? call('nth', index) : call('first')];
  return count === 1 || (!strict && index === 0) ? calls : undefined;
}
