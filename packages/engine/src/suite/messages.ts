/** What the suite commands ask of a page, and its answers. */
import type { Miss } from '../relocate/relocate.js';
import type { Fingerprint } from '../relocate/traits.js';

/** Which matches a locator stands for. A `set` means all of a kind, even while there is only one. */
export type Wants = 'one' | 'first' | 'set';

export interface Wish {
  wants: Wants;
  /** The test checks the element's text or value, so a selector should not rest on them. */
  readsText: boolean;
  /** The locator has found other elements before, so one suggestion will not do. */
  varies?: boolean;
}

export interface CompareRequest extends Wish {
  /** The ticket of the elements from which selectors run. Without it they run from the document. */
  scope?: number;
  /** The use asks only whether something shows, so an invisible match is as good as none. */
  visibleOnly: boolean;
  known: string[];
  /** Whether to write selectors when none of the known ones holds. */
  suggests: boolean;
}

export interface Proposal {
  /** Selectors without a warning that select just these elements. */
  selectors: string[];
  /** The best selector that has a warning, when there is no other. */
  warned?: { selector: string; warning: string };
  /** The control as a step, if it needs a name. */
  unnamed?: string;
}

export interface Comparison extends Proposal {
  count: number;
  isHidden: boolean;
  /** The known selectors that match although the locator does not. */
  early: string[];
  /** The element is in the first or the last item of a list. */
  isAtEnd: boolean;
}

/** What a locator found: one element, or the first and the last of several. */
export interface Recollection {
  count: number;
  elements: Fingerprint[];
}

export interface Recovered {
  /** Under this ticket the page holds the elements. */
  ticket: number;
  now: Fingerprint;
  isControl: boolean;
  confidence?: number;
  reasons: string[];
}

export type Recovery = Recovered | Miss;

export interface Corrected extends Recovered {
  selector: string;
  /** The role and the name that were asked for, where they differ from the element's. */
  was: Partial<Fingerprint>;
}
