/** What the readers of the runners' internals share. */
import type { AttemptNote } from '../protocol.js';

// biome-ignore lint/suspicious/noExplicitAny: the runners' own objects, which have no published types
export type Internal = any;

export interface Running extends Partial<Pick<AttemptNote, 'runner' | 'file' | 'retry'>> {
  /** The runner's object for the test. It is absent in a hook that serves many tests, and where it is in doubt. */
  test?: object;
  titles?: string[];
  /** The last call counts. */
  watch?(ended: (passed: boolean, isSkipped?: boolean) => void): void;
  /** Gives the test more time, or with `Infinity` all the time, where the runner allows that. */
  extend?(milliseconds: number): void;
}

export interface Runner {
  name: string;
  /** The versions whose internals are known. */
  versions: string;
  /** `main` is the real path of the process's first file, or ''. */
  isInUse(main: string): boolean;
  /** Both functions throw where an internal is missing. `started` is called in a test's context, at least once for each. */
  follow(main: string, started: () => void): () => Running;
}

/** Reads an internal that must exist. */
export function required(owner: Internal, key: string | symbol, ownerName: string): Internal {
  if (key in Object(owner)) return owner[key];
  throw new Error(`${ownerName} has no ${typeof key === 'symbol' ? key.description : key}`);
}

/** Calls `notify` after each assignment. A later watcher of the same key takes the place of this one. */
export function whenSet(owner: Internal, key: string, notify: () => void): void {
  let value = owner[key];
  const set = (next: unknown): void => {
    value = next;
    notify();
  };
  Object.defineProperty(owner, key, { get: () => value, set, configurable: true, enumerable: true });
}

/** To a runner, 0 is no limit. */
export const longer = (timeout: number, by: number): number => (timeout && by < Infinity ? timeout + by : 0);

/** The names of a test and its groups, from the outermost, without the root's. */
export function namesOf(test: Internal): string[] {
  return test?.parent ? [...namesOf(test.parent), test.name] : [];
}
