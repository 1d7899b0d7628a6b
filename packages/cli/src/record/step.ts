/** One step of a recording. */
import type { Action, Choice, View } from '@ariapath/engine/recorder';

export interface Answer {
  isAccepted: boolean;
  text: string;
}

/** The addresses before and after a page load. `isRewritten` says that the page then changed the query or the hash. */
export interface Load {
  from: string;
  to: string;
  isRewritten?: boolean;
}

export interface Step {
  id?: number;
  /** Tabs are numbered from 0 as they open, and keep their number when another closes. */
  tab: number;
  action: Action | { kind: 'goto'; url: string } | { kind: 'reload' } | { kind: 'close' };
  /** The selector of the step's element, which is one of `choices`. */
  target?: Choice;
  choices?: Choice[];
  /** How the replay may differ from what the person did. */
  notes?: string[];
  /** The page's id for the element. */
  element?: string;
  gesture?: string;
  /** What the step sets off: a page load, a new tab, dialogs, a file chooser and a download. */
  loads?: Load;
  opensTab?: number;
  answers?: Answer[];
  files?: string[];
  downloads?: boolean;
  /** The tree of each frame once the step was over, and all that was announced until then. */
  views?: View[];
  announced?: string[];
  /** It was deleted, or done during a pause. It is kept for the passwords that it holds. */
  isLeftOut?: boolean;
}

/** An assertion that the person asked for, and not a wait that the recorder added. */
export const isAssertion = ({ action }: Step): boolean => action.kind === 'assert' && !action.isWait;
