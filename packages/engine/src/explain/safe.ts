import type { Search } from '../evaluate/search.js';
import { print } from '../syntax/print.js';
import type { Edit } from './change.js';
import { corrections } from './correct.js';
import { lookInFrames } from './frames.js';
import { withoutSecrets } from './secrets.js';
import { stepListsOf } from './steps.js';

/** A correction that a tool may make without asking. */
export interface SafeCorrection {
  selector: string;
  reasons: string[];
  edits: Edit[];
  /** How many elements it selects. */
  count: number;
}

/**
 * The only correction of a selector that misses, if it corrects no more than a spelling, a role of the same use or a
 * skipped level. A state, a position or a hidden element may be the very failure that the test is there to find.
 */
export function safeCorrection(search: Search, text: string): SafeCorrection | null {
  const [list, ...others] = stepListsOf(search.planner.parse(text));
  if (others.length || search.select(text, 1).length || lookInFrames(search, list).found.length) return null;
  const [only, rival] = corrections(search, list);
  if (!only?.isSafe || rival) return null;
  const { result, reasons, edits } = only;
  const selector = print(result);
  if (withoutSecrets(search.tree, selector) !== selector) return null;
  return {
    selector,
    reasons: reasons.map((reason) => withoutSecrets(search.tree, reason)),
    edits,
    count: search.selectParsed(result).length,
  };
}
