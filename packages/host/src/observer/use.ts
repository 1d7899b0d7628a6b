/** One use of a locator or selector, as both hosts report it. */
import type { Host, PageCall } from '../host.js';
import type { CallSite } from './call-site.js';

/** A call that builds a locator, such as `locator('.row')` or `nth(1)`. */
export interface Call {
  method: string;
  /** As the user gave them. `chainOf` gives the chain of one that is a locator. */
  args: unknown[];
}

/** One of the calls that built a locator. */
export interface Link extends Call {
  /** The user's frames, innermost first. */
  readonly stack: CallSite[];
}

export interface LocatorUse {
  host: Host;
  /** The page, frame or element handle on which the chain starts. For a Playwright page, its main frame. */
  root: object;
  /** As the host runs it. */
  selector: string;
  /** The host's word for it: `click`, `$$eval`, `to.have.count`. */
  action: string;
  /** An action may change the page, so `found` comes before it. */
  kind: 'action' | 'read' | 'assertion';
  /** Whether it waits for its element. */
  waits: boolean;
  /** For how many milliseconds it waits. 0 is no limit. */
  timeout: number;
  /** The text that it enters into a field. */
  typed?: string;
  /** Which matches count. With `one`, a second match is an error. */
  takes: 'one' | 'first' | 'all';
  /** Whether it waits for the element to be absent or hidden, or is a negated assertion. */
  isNegated: boolean;
  /** The user's frames at the use, innermost first. */
  readonly stack: CallSite[];
  /** A selector that went straight to a method has that one link. Empty where it is not known, or nobody tracks origins. */
  chain: Link[];
  /** Runs a script on the present matches. It gives `undefined` where their frame is absent. */
  call(call: PageCall): Promise<unknown>;
  /** The same for another selector in the host's syntax, from the same root. '' is the root, if that is a handle. */
  callOn(selector: string, call: PageCall): Promise<unknown>;
  /** The selector that these calls make from the same root. That of a frame locator selects the frame's element. */
  selectorOf(calls: Call[]): string;
  /** Makes the use run on these calls in place of its own. It has an effect only from `started` and `found`. */
  substitute(calls: Call[]): void;
  /** Set from `ended`, it lets the test go on past an assertion or a wait that has failed. */
  isWaived?: boolean;
  /** What is wrong with the locator on the page as it is now, if anything. */
  explain(): Promise<string | undefined>;
}

/** A use is `interrupted` when its test runs out of time while it waits. */
export type Outcome = { kind: 'done' } | { kind: 'failed'; error: unknown } | { kind: 'interrupted' };

export interface Listener {
  /** Whether to hear of this selector. Without this method, the listener hears of all. */
  wants?(selector: string, host: Host): boolean;
  /** Whether it needs `chain`, which costs a stack trace for each locator that is made. */
  tracksOrigins?: boolean;
  /** How long a use waits for each of these methods, in milliseconds. */
  patience?: number;
  /** The calls to run in place of a chain. Only the last run of a suite command has this. */
  revise?(chain: Link[]): Call[];
  /** Comes before the host looks. With `true`, an action that waits is held until its locator matches, for `found`. */
  started?(use: LocatorUse): Promise<boolean>;
  found?(use: LocatorUse): Promise<void> | void;
  /** Comes shortly before a wait runs out of time. The use does not wait for it. */
  expiring?(use: LocatorUse): Promise<unknown>;
  /** Comes before the user's code goes on. Text that it returns is added to a failure's error. */
  ended?(use: LocatorUse, outcome: Outcome): Promise<string | undefined> | Promise<void> | undefined;
}
