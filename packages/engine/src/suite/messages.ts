/** What the suite commands ask of a page, and its answers. */
import type { LocatorCall } from '../playwright-code/calls.js';
import type { Fingerprint } from '../relocate/traits.js';
import type { Warning } from '../suggest/warning-kinds.js';
import type { TreeNode } from '../tree/tree.js';

/** Which matches a locator stands for. A `set` means all of a kind, even while there is only one. */
export type Wants = 'one' | 'first' | 'set';

export interface Wish {
  wants: Wants;
  /** The test checks the element's text or value, so a selector must not rest on them. */
  readsText: boolean;
  /** The locator has found other elements before, so one suggestion will not do. */
  varies?: boolean;
  /** What a check says through its locator: the tags around the element, and filters for the element itself. */
  claims?: { scopeTags: string[]; filters: string };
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
  warned?: { selector: string; warning: Warning };
  /** A control that has no name. `key` is the same for the same control at another use. */
  unnamed?: { control: string; key: string };
}

/** A proposal, and the same in Playwright's own locators. */
export interface Locators extends Proposal {
  locators: { calls: LocatorCall[]; warning?: Warning; isTranslation?: boolean }[];
}

/** Where a text stands. A `name` is made from one of the others. */
export type TextSource = 'name' | 'text' | 'label' | 'title' | 'alt' | 'placeholder';

/** What is known of an element beside its selectors. */
export interface Facts {
  /** What its name is made from. */
  nameFrom?: TextSource;
  /** The role that each tag has in the element and around it. A tag that gives no role is `generic`. */
  roles?: Record<string, string>;
}

export interface Comparison extends Proposal {
  count: number;
  isHidden: boolean;
  /** The known selectors that match although the locator does not. */
  early: string[];
  facts: Facts;
}

/** What a locator found: one element, or the first and the last of several. */
export interface Recollection {
  count: number;
  elements: Fingerprint[];
  /** Of one element that is a label in a control: what the control's markup calls it. */
  holder?: string;
  /** The one element is a field without a name, or a part of an editor. */
  isField?: true;
}

/** Remembered elements on today's page. */
export interface Found {
  nodes: TreeNode[];
  reasons: string[];
  confidence: number;
}

export interface Recovered {
  /** Under this ticket the page holds the elements. */
  ticket: number;
  now: Fingerprint;
  /** Its name, text, placeholder and the like as the page has them, with their amounts. */
  words: string[];
  isControl: boolean;
  /** Another element that is new has more of the old name than this one. */
  hasCloserRival?: boolean;
  confidence?: number;
  reasons: string[];
}

/** An element is `gone` only where what stood around it is still there, and nothing new stands in its place. */
export interface Missing {
  verdict: 'gone' | 'not-found' | 'ambiguous';
  nearest?: Fingerprint;
}

export type Recovery = Recovered | Missing;

export interface Corrected extends Recovered {
  selector: string;
  /** The role and the name that were asked for, where they differ from the element's. */
  was: Partial<Fingerprint>;
}

/** One element, for a change of a CSS selector. */
export interface Markup {
  tag: string;
  /** The indexes of the selector's parts that it meets, or that only the host can run. */
  holds: number[];
  /** The id, classes and attributes that a person wrote, each as CSS. */
  offers: string[];
}
