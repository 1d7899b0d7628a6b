/** What the recorder in a page tells the host. */
import type { Suggestion } from '../suggest/suggest.js';

export interface Click {
  kind: 'click';
  button: 'left' | 'middle' | 'right';
  modifiers: string[];
  isDouble: boolean;
  /** Where in the element, if its centre would not do. */
  position?: { x: number; y: number };
  /** The click only puts the caret in a field, which a `fill` does by itself. */
  onlyFocuses: boolean;
}

export type Action =
  | Click
  | { kind: 'press'; key: string; modifiers: string[] }
  | { kind: 'fill'; value: string; isSecret: boolean }
  | { kind: 'check'; checked: boolean }
  | { kind: 'select'; options: { label: string; value: string }[] }
  | { kind: 'skip'; what: 'drag' | 'files' | 'closed' | 'unreachable' };

export interface Act {
  kind: 'act';
  action: Action;
  /** Absent for a key that is pressed with nothing in focus. */
  target?: Suggestion;
  /** These tell whether two acts are on one element, and whether they come of one press of a button or key. */
  element: string;
  gesture: string;
}

export type Message =
  | Act
  /** The person is about to act in this frame. */
  | { kind: 'approach' }
  /** The page moves through the history, which to the host looks like the browser's own buttons. */
  | { kind: 'traverse' };
