/** When a task looks at the page. */
import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers';
import type { Call, Link } from '../observer/use.js';
import type { Visit } from './visit.js';

export interface Task {
  revise?(chain: Link[]): Call[];
  /** With `true`, an action that waits is held until its locator matches, and `found` is called. */
  started(visit: Visit): Promise<boolean>;
  found?(visit: Visit): Promise<void>;
  ended?(visit: Visit, isDone: boolean): Promise<void>;
}

/** Taken before a test can fake the timers. */
const realTimeout = setTimeout;

export const now: () => number = performance.now.bind(performance);

export const pause = (delay: number): Promise<void> => new Promise((resolve) => realTimeout(resolve, delay));

/** An element that is about to be used may still be on its way in, behind a dialog that fades out. */
const SHOW_TRIES = 20;
const SHOW_INTERVAL = 100;
const TAKES_HIDDEN = /^(setInputFiles|dispatchEvent|focus|blur)$/;

export type Presence = 'absent' | 'hidden' | 'present';

/** `passing` is a look that may come too early to count. */
export type Moment = 'passing' | 'final';

/** A task that looks once at each use, at the moment at which the host has its element. */
export abstract class Looking implements Task {
  /** At a passing moment it keeps what it saw only if the element is present. */
  protected abstract look(visit: Visit, moment: Moment): Promise<Presence>;

  /** An action or a function may take the element away, so they are seen first. What waits is seen afterwards. */
  async started(visit: Visit): Promise<boolean> {
    const { waits, kind } = visit.use;
    if (!waits) await this.lookTwice(visit, 'final');
    return waits && kind === 'action' && (await this.lookTwice(visit, 'passing')) !== 'present';
  }

  async found(visit: Visit): Promise<void> {
    for (let left = TAKES_HIDDEN.test(visit.use.action) ? 0 : SHOW_TRIES; left; left--) {
      if ((await this.lookTwice(visit, 'passing')) === 'present') return;
      await pause(SHOW_INTERVAL);
    }
    await this.lookTwice(visit, 'final');
  }

  async ended(visit: Visit, isDone: boolean): Promise<void> {
    const { waits, kind } = visit.use;
    if (waits && (kind !== 'action' || !isDone)) await this.lookTwice(visit, 'final');
  }

  /** A navigation cuts a look short. */
  private lookTwice(visit: Visit, moment: Moment): Promise<Presence> {
    return this.look(visit, moment).catch(() => this.look(visit, moment).catch(() => 'absent' as const));
  }
}
