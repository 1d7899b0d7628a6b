/**
 * The one owner of time in the recorder: every limit, and every decision that rests on one.
 *
 * A busy machine must not change what is recorded. So a stretch in which the page's thread was blocked does not count
 * towards a limit, and what came "at once" is told by the order of the page's timers, which load does not change.
 */

export interface Clock {
  now(): number;
  /** It gives a function that cancels the timer. */
  setTimer(work: () => void, delay: number): () => void;
}

/** In milliseconds. */
export const LIMITS = {
  /** What follows a step this soon is there before a replay's next step. */
  immediate: 150,
  /** What follows a step later than this is not its doing. */
  effect: 4000,
  /** What leaves the page this soon does not outlast a replay's next action. */
  removal: 60,
  /** How soon a page answers a hover or a scroll, and how long it may hold a pop-up back or take to load rows. */
  answer: 300,
  popUp: 2000,
  rows: 3000,
  /** A rest before the first move may be what starts a drag. */
  hold: 400,
  longPress: 800,
  /** Changes are looked at together this long after the first, and reported to the host this long after. */
  batch: 40,
  report: 300,
  /** For how long a step is taken for the cause of a navigation, a download or a new tab. */
  navigation: 5000,
  /** How long the last step must stand before it is printed, since a click may turn into a drag and typing goes on. */
  progress: 700,
  /** In `--check`: how long the tree may take to become as it was, how long after a hurried step, and between looks. */
  replay: 5000,
  hurriedReplay: 500,
  poll: 100,
} as const;

/** After input, a timer ticks at this interval. Whatever lies beyond two of them between ticks was a blocked thread. */
const TICK = 25;
/** Moments never tie, though a browser's clock is coarse. */
const INSTANT = 0.001;

export const systemClock: Clock = {
  now: () => performance.now(),
  setTimer(work, delay) {
    const id = setTimeout(work, delay);
    return () => clearTimeout(id);
  },
};

export class Timing {
  /** When the last step began or went on, the pointer last came to an element, and the wheel last turned. */
  stepTime = 0;
  arrivalTime = 0;
  wheelTime = 0;
  private time = 0;
  private lastReading: number;
  private ticksUntil?: number;
  private cancelAnswer?: () => void;
  private isAnswering = false;
  private readonly waiting = new Set<() => void>();

  constructor(readonly clock: Clock = systemClock) {
    this.lastReading = clock.now();
  }

  /** The time for which the page has been free to answer. */
  now(): number {
    const reading = this.clock.now();
    const passed = Math.min(reading - this.lastReading, this.ticksUntil === undefined ? Infinity : 2 * TICK);
    this.lastReading = reading;
    this.time += Math.max(passed, INSTANT);
    return this.time;
  }

  /** The time of a person's input. */
  input(): number {
    const now = this.now();
    const tick = (): void => {
      if (this.now() < (this.ticksUntil as number)) this.clock.setTimer(tick, TICK);
      else this.ticksUntil = undefined;
    };
    if (this.ticksUntil === undefined) this.clock.setTimer(tick, TICK);
    this.ticksUntil = now + LIMITS.effect;
    return now;
  }

  /** A step begins, or goes on. Call this before the page hears of it: any longer timer of the page then fires after `onAnswered`. */
  step(onAnswered: () => void): void {
    this.stepTime = this.input();
    this.cancelAnswer?.();
    this.isAnswering = true;
    this.cancelAnswer = this.clock.setTimer(() => {
      this.isAnswering = false;
      onAnswered();
    }, LIMITS.immediate);
  }

  /** Runs the work after a delay, once for all the calls until then. */
  soon(work: () => void, delay: 'batch' | 'report'): void {
    if (this.waiting.has(work)) return;
    this.waiting.add(work);
    this.clock.setTimer(() => this.waiting.delete(work) && work(), LIMITS[delay]);
  }

  /** Runs the work once the page has handled the current event. */
  afterEvent(work: () => void): void {
    this.clock.setTimer(work, 0);
  }

  /** Runs the work once the page has done what it does at once. */
  afterAnswer(work: () => void): void {
    this.clock.setTimer(work, LIMITS.immediate);
  }

  isWithin(limit: keyof typeof LIMITS, from: number, to = this.now()): boolean {
    return to - from < LIMITS[limit];
  }

  /** Whether what happens now may be the last step's doing. */
  isEffectOfStep(): boolean {
    return this.isWithin('effect', this.stepTime);
  }

  /** Whether a scroll now is the page's answer to the last step, and not the person's. */
  isScrollByPage(): boolean {
    return this.wheelTime < this.stepTime && (this.isAnswering || this.isWithin('immediate', this.stepTime));
  }

  isAtRest(lastChange: number): boolean {
    return !this.isAnswering && !this.isWithin('immediate', lastChange);
  }

  /** The milliseconds from a press until now, if they are enough to matter. */
  restSince(press: number, limit: 'hold' | 'longPress'): number | undefined {
    const now = this.now();
    return this.isWithin(limit, press, now) ? undefined : Math.round(now - press);
  }
}
