/** What the recorder in a page and the host tell each other. */

import type { LocatorCall } from '../playwright-code/calls.js';
import type { Suggestion, SuggestOptions } from '../suggest/suggest.js';
import type { Warning } from '../suggest/warning-kinds.js';
import type { Options } from '../types/options.js';

/** One of Playwright's own locators, which Playwright has run. */
export interface Locator {
  calls: LocatorCall[];
  warningDetails: Warning[];
}

/** A selector for a step's element. */
export type Choice = Suggestion & { locator?: Locator };

export interface Point {
  x: number;
  y: number;
}

export interface Click {
  kind: 'click';
  button: 'left' | 'middle' | 'right';
  modifiers: string[];
  /** 2 for a double click. */
  count: number;
  /** Where in the element's padding box, if its centre would not do. */
  position?: Point;
  /** The click only puts the caret in a field, which a `fill` does by itself. */
  onlyFocuses?: boolean;
  isTouch?: boolean;
  /** The milliseconds of a long press. */
  delay?: number;
  /** The element says that it is disabled, yet takes the click. */
  isForced?: boolean;
}

/** Points count from the corner of the dragged element, but for `to`, which counts from `onto` if that is given. */
export interface Drag {
  kind: 'drag';
  from: Point;
  via: Point[];
  to: Point;
  onto?: Choice;
  hold?: number;
  /** It selects text in a field, which a `fill` makes needless. */
  onlyFocuses?: boolean;
}

/** Characters key by key, one key with its modifiers, or text that arrives at once. */
export type Stroke = { type: string } | { press: string } | { insert: string };

/** One box of a PIN: the id of its row, the whole PIN so far, and the box's place in it. */
export interface PinBox {
  id: string;
  value: string;
  index: number;
}

export interface Fill {
  kind: 'fill';
  value: string;
  isSecret: boolean;
  pin?: PinBox;
  wasEmpty?: boolean;
  /** Present where setting the value would not have the same effect. */
  strokes?: Stroke[];
}

export type Assertion = { kind: 'assert'; isWait?: boolean } & (
  | { that: 'visible' | 'hidden' | 'enabled' | 'disabled' | 'checked' | 'unchecked' }
  | { that: 'text'; text: string; isRendered: boolean }
  | { that: 'message'; text: string }
  | { that: 'value'; value: string; isSecret: boolean; pin?: PinBox }
  | { that: 'url'; url: string }
  /** The page leaves it empty, for the host to take. */
  | { that: 'snapshot'; snapshot: string }
  | { that: 'attribute'; name: string; value: string }
  | { that: 'count'; count: number }
);

export type Action =
  | Click
  | Drag
  | Fill
  | Assertion
  | { kind: 'press'; key: string; modifiers: string[] }
  | { kind: 'check'; checked: boolean }
  | { kind: 'select'; options: ({ label: string } | { index: number })[] }
  | { kind: 'hover'; position?: Point }
  /** The pointer goes away, so that a pop-up closes. */
  | { kind: 'leave' }
  /** The element is in a box that slides open, or takes the place of an animated copy. */
  | { kind: 'settle' }
  | { kind: 'scroll'; to: Point }
  | { kind: 'wheel'; position: Point; by: Point; times: number; modifiers: string[] }
  /** The page knows the files' names, and the host puts their paths in their place. */
  | { kind: 'files'; paths: string[]; isFromChooser: boolean }
  | { kind: 'skip'; what: 'closed' | 'unreachable' | 'drop' | 'edit' | 'touch' | 'picker' | 'paused' };

export interface PageStep {
  action: Action;
  /** Selectors for the element, best first. There is none for a key that is pressed with nothing in focus. */
  choices: Choice[];
  /** The page's id for the element. */
  element?: string;
  /** How the replay may differ from what the person did. */
  notes?: string[];
}

export interface Act extends PageStep {
  kind: 'act';
  /** The hovers, scrolls and waits without which the replay would not find the page as the person did. */
  leadUp: PageStep[];
  /** An act replaces an earlier one of the same press of a button, or run of keys. */
  gesture: string;
}

/** An assertion of something that the last step changed. */
export interface Offer extends PageStep {
  label: string;
}

/** One line of the tree. A `live` one announces a change, and may go by itself. An `item` is in a row of a list. */
export type Line = [text: string, kind: 'fixed' | 'item' | 'live'];

export interface View {
  lines: Line[];
  /** Lines that are as they are because of the pointer. */
  passing: string[];
  /** A list is scrolled as no step says, so the replay may render other rows. */
  isLoose: boolean;
  /** The page had not come to rest when the next step began. */
  isHurried: boolean;
}

export type AssertionKind = 'visible' | 'text' | 'value' | 'state' | 'count' | 'snapshot';

/** With a kind of assertion for its mode, the next click asserts that of its element. */
export type Mode = 'recording' | 'paused' | AssertionKind;

export type Message =
  | Act
  | { kind: 'ready' }
  /** The person is about to act in this frame. */
  | { kind: 'approach' }
  /** The page moves through the history or closes its tab, which to the host looks like the browser's own buttons. */
  | { kind: 'traverse' | 'close' }
  | { kind: 'view'; view: View }
  | { kind: 'offers'; offers: Offer[] }
  /** The waits with these ids for their elements are on something that changes by itself. */
  | { kind: 'self-updating'; elements: string[] }
  /** Pointing for an assertion is over. */
  | { kind: 'pointed' }
  | { kind: 'notice'; text: string };

export interface RecorderSettings {
  /** The name of the events through which the probe answers. */
  channel: string;
  options: Options;
  /** Text that the application changes, as plain JSON. */
  ignore?: SuggestOptions['ignore'];
  locators?: 'paths' | 'playwright';
  /** Whether to send the tree as it changes. */
  sendsViews: boolean;
}
