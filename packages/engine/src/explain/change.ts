import type { Difference } from '../meaning/text/spelling.js';
import type { AttributeFilter } from '../syntax/ast.js';

/** A change to a selector, for a tool that makes it in another form, such as a call of `getByRole`. */
export type Edit =
  | { kind: 'text'; attribute: string; from: string; to: string }
  | { kind: 'role'; from: string; to: string }
  | { kind: 'depth' };

export interface Change<Result> {
  result: Result;
  cost: number;
  /** What is different from what was asked for. */
  reasons: string[];
  edits: Edit[];
  /** Whether the selector still means what it did, so that the change cannot hide a real failure. */
  isSafe: boolean;
  /** The text that was taken for the one that a filter asks for. */
  guess?: { filter: AttributeFilter; difference: Difference; text: string };
}

/** How unlikely each mistake is. Only their order and their sums matter. */
export const COST = {
  marks: 0.3,
  case: 0.4,
  depth: 0.4,
  position: 0.45,
  hidden: 0.5,
  typo: 0.6,
  count: 0.6,
  state: 0.7,
  otherSource: 0.8,
  part: 0.9,
  likeRole: 0.9,
  otherRole: 1.1,
  dropped: 1.4,
  /** Several controls may stand near one text, so this is no rival to a caption. */
  near: 1.5,
} as const;

/** Changes that add up to more than this describe some other element. */
export const MAX_COST = 2.2;
/** A candidate that costs this much more than the best is no rival to it. */
export const RIVAL_MARGIN = 0.6;

/** Several changes as one. */
export const combined = <Result>(result: Result, changes: Change<unknown>[]): Change<Result> => ({
  result,
  cost: changes.reduce((sum, { cost }) => sum + cost, 0),
  reasons: [...new Set(changes.flatMap(({ reasons }) => reasons))],
  edits: changes.flatMap(({ edits }) => edits),
  isSafe: changes.every(({ isSafe }) => isSafe),
  guess: changes.find(({ guess }) => guess)?.guess,
});

/** A change that has no edit is for a person to judge. */
export const change = <Result>(result: Result, cost: number, reason: string, edit?: Edit): Change<Result> => ({
  result,
  cost,
  reasons: [reason],
  edits: edit ? [edit] : [],
  isSafe: Boolean(edit),
});
