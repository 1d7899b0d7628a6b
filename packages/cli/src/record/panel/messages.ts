/** What the command and its panel tell each other. */
import type { Mode } from '@ariapath/engine/recorder';

export interface ShownStep {
  id: number;
  statements: string[];
  warnings: string[];
  selectors: string[];
  chosen: number;
  /** What the check of an edited selector found. */
  check?: { isAccepted: boolean; text: string };
}

export interface PanelState {
  mode: Mode;
  /** The file that is written, and its host. */
  title: string;
  steps: ShownStep[];
  code: string;
  offers: string[];
  notice: string;
  canRestore: boolean;
  canSnapshot: boolean;
  /** Finish was pressed with no assertion after the last change. */
  offersAssertion: boolean;
  /** What the typed selector finds, or why it finds nothing. */
  found: string;
}

export type Order =
  | { kind: 'ready' | 'restore' | 'assert-url' | 'finish' | 'end' }
  | { kind: 'mode'; mode: Mode }
  | { kind: 'delete'; id: number }
  | { kind: 'choose'; id: number; index: number }
  | { kind: 'edit'; id: number; selector: string }
  | { kind: 'accept'; label: string }
  | { kind: 'find'; selector: string };
