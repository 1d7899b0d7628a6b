/** Selectors that have been run, ranked and written out as a suggestion. */

import type { Selector } from '../syntax/ast.js';
import { print } from '../syntax/print.js';
import type { Clue } from './clue.js';
import { SUGGESTION_KINDS, type SuggestionKind } from './kinds.js';
import type { SuggestOptions } from './options.js';
import type { Subject } from './subject.js';
import type { Trial } from './trial.js';
import { type Warning, withWarnings } from './warning-kinds.js';
import { usesPosition, warningsFor } from './warnings.js';

export interface Suggestion {
  type: 'path' | 'role' | 'css';
  selector: string;
  /** Other selectors for the same element, best first. Each has been run too. */
  alternatives: string[];
  /** What makes the selector fragile, and what to change in the page. */
  warnings: string[];
  /** The same warnings as data, in the same order. */
  warningDetails: Warning[];
}

/** A selector that has been run, as a syntax tree. */
export interface Choice {
  type: Suggestion['type'];
  selector: Selector;
  warnings: Warning[];
}

export interface Candidate {
  kind: SuggestionKind | 'css';
  selector: Selector;
  clues: Clue[];
}

/** The first of the selectors that is right, if any is. */
export function firstRight(
  trial: Trial,
  kind: Candidate['kind'],
  selectors: Iterable<Selector>,
  clues: Clue[] = [],
): Candidate[] {
  for (const selector of selectors) if (trial.judge(selector).isRight) return [{ kind, selector, clues }];
  return [];
}

export const needsPositionOrCss = ({ kind, selector, clues }: Candidate): boolean =>
  kind === 'css' || usesPosition(selector) || clues.some(({ weakness }) => weakness === 'css');

/** A sound selector of any kind comes before a fragile one. */
export function ranked(candidates: Candidate[], { absolute, prefer = [] }: SuggestOptions): Candidate[] {
  const order = [...(absolute ? ['path'] : []), ...prefer, ...SUGGESTION_KINDS, 'css'];
  const rank = ({ kind, selector, clues }: Candidate): number => {
    const fragility = [
      true,
      clues.some(({ weakness }) => weakness),
      usesPosition(selector),
      kind === 'css',
    ].lastIndexOf(true);
    return (absolute ? 0 : fragility * order.length) + order.indexOf(kind);
  };
  return candidates.toSorted((a, b) => rank(a) - rank(b));
}

export const choiceOf = (subject: Subject, { kind, selector, clues }: Candidate): Choice => ({
  type: kind === 'testid' ? 'role' : kind,
  selector,
  warnings: warningsFor(subject, selector, clues, kind === 'css'),
});

export function suggestionOf(best: Choice, others: { selector: Selector }[] = []): Suggestion {
  const selector = print(best.selector);
  return {
    type: best.type,
    selector,
    alternatives: [...new Set(others.map((other) => print(other.selector)))].filter((other) => other !== selector),
    ...withWarnings(best.warnings),
  };
}
