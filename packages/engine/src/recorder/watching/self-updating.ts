/** Finds what changes by itself, such as a live feed. No test can wait for what it showed. */
import { LIMITS, type Timing } from '../timing.js';

interface Update {
  /** By the wall clock, which a page's intervals follow. */
  time: number;
  stepTime: number;
  isLongAfterStep: boolean;
}

/** This many updates after one step are more than loading takes. */
const MANY = 4;
/** By how much two intervals may differ and still be a rhythm. */
const JITTER = 0.35;
/** After this many intervals with no update, the updates have ended. */
const SILENCE = 2.5;

function isUnprompted(updates: Update[]): boolean {
  const [last, second, third] = [...updates].reverse();
  if (second?.isLongAfterStep && last.isLongAfterStep) return true;
  if (updates.length === MANY && updates[0].stepTime === last.stepTime) return true;
  if (!third || (last.stepTime !== second.stepTime && second.stepTime !== third.stepTime)) return false;
  const [one, other] = [last.time - second.time, second.time - third.time];
  return Math.abs(one - other) <= JITTER * Math.max(one, other);
}

export class SelfUpdating<Holder extends object> {
  private readonly updates = new WeakMap<Holder, Update[]>();
  private readonly found = new Set<Holder>();

  /** `onFound` gets the wall time of the first of the updates that showed it. */
  constructor(
    private readonly timing: Timing,
    private readonly onFound: (holder: Holder, since: number) => void,
  ) {}

  /** The holder has got new children or text. */
  note(holder: Holder): void {
    const { timing } = this;
    const [time, earlier] = [timing.clock.now(), this.updates.get(holder) ?? []];
    if (earlier.length && time - earlier[earlier.length - 1].time < LIMITS.answer) return;
    const updates = [...earlier, { time, stepTime: timing.stepTime, isLongAfterStep: !timing.isEffectOfStep() }].slice(
      -MANY,
    );
    this.updates.set(holder, updates);
    if (!isUnprompted(updates)) return;
    this.found.add(holder);
    this.onFound(holder, (updates.at(-3) ?? updates[0]).time);
  }

  /** The holders that are still being updated. */
  current(): Holder[] {
    const now = this.timing.clock.now();
    for (const holder of this.found) {
      const [before, last] = (this.updates.get(holder) as Update[]).slice(-2);
      if (now - last.time > SILENCE * (last.time - before.time)) this.found.delete(holder);
    }
    return [...this.found];
  }
}
