/** A run of `repair`: it says what is wrong with each locator that misses, and may go on past it or try edits. */
import { setTimeout } from 'node:timers';
import { mayMatchNothing } from './claims/purpose.js';
import { Examination } from './examination.js';
import { GoingOn } from './going-on.js';
import type { RepairJob } from './protocol.js';
import { Recall } from './recall.js';
import { type Replacement, Revising, revised } from './revisions.js';
import { now } from './task.js';
import type { Visit } from './visit.js';

/** Most runners end a test that waits too long without a word to us, so a use is examined while it waits. */
const FIRST_LOOK = 400;
const LONGEST_PAUSE = 4000;

const realTimeout = setTimeout;

interface Watch {
  examination: Examination;
  started: number;
  /** Other calls run in the place of its own. */
  isRevised: boolean;
  /** Its remembered element is not among its matches. */
  misses: boolean;
  isOver: boolean;
  hasStrayed: boolean;
  /** Looks take turns, so that the latest is written last. */
  queue: Promise<void>;
}

const isCurrent = ({ journal, use, attempt }: Visit): boolean => journal.attemptAt(use.stack) === attempt;

export class Repairing extends Revising {
  private readonly recall: Recall;
  private readonly goingOn: GoingOn;
  private readonly watches = new WeakMap<Visit, Watch>();

  constructor(job: RepairJob) {
    super(job.revisions);
    this.recall = new Recall(job.root);
    this.goingOn = new GoingOn(job.goesOn);
  }

  override async started(visit: Visit): Promise<boolean> {
    await super.started(visit);
    const { chain, waits, kind } = visit.use;
    const entries = visit.expectsAbsence ? [] : this.recall.of(visit);
    const started = now();
    const applied: Replacement[] = this.goingOn.isFor(visit)
      ? await this.goingOn.pass(visit, entries, () => isCurrent(visit))
      : this.appliedTo(chain);
    if (!waits) await this.compare(visit);
    if (!entries.length) return false;
    const examination = new Examination(visit, entries, applied);
    const flags = { isRevised: applied.length > 0, misses: false, isOver: false, hasStrayed: false };
    this.watches.set(visit, { examination, started, ...flags, queue: Promise.resolve() });
    if (waits) this.watch(visit, FIRST_LOOK);
    else await this.examine(visit);
    return kind === 'action';
  }

  async found(visit: Visit): Promise<void> {
    await this.compare(visit);
    await this.examine(visit);
  }

  async ended(visit: Visit, isDone: boolean): Promise<void> {
    const { waits, kind } = visit.use;
    if (waits && kind !== 'action') await this.compare(visit);
    const watch = this.watches.get(visit);
    if (!watch || !waits) return;
    if (!isDone) await this.examine(visit);
    watch.isOver = true;
    if (!isDone && (watch.isRevised || watch.misses)) this.goingOn.waive(visit, watch.started);
    if (isDone && !watch.hasStrayed) visit.journal.write({ type: 'diagnosis', use: visit.id });
  }

  /** Notes whether the locator as it is written still matches, and whether an edit finds the same. */
  private async compare(visit: Visit): Promise<void> {
    const { chain } = visit.use;
    const applied = this.appliedTo(chain);
    if (!applied.length && !mayMatchNothing(visit.purpose)) return;
    const count = await visit.ask(chain, 'count');
    if (!count) return;
    const ticket = applied.length ? await visit.ask(chain, 'hold') : undefined;
    const differs =
      ticket && !(await visit.ask(revised(chain, applied), 'isHeld', ticket, visit.wantsAt(chain.length)));
    visit.journal.write({ type: 'matched', use: visit.id, differs: Boolean(differs) });
  }

  private watch(visit: Visit, delay: number): void {
    const again = async (): Promise<void> => {
      await this.examine(visit);
      if (!this.watches.get(visit)?.isOver) this.watch(visit, Math.min(2 * delay, LONGEST_PAUSE));
    };
    realTimeout(again, delay).unref();
  }

  private examine(visit: Visit): Promise<void> {
    const watch = this.watches.get(visit) as Watch;
    // A use that outlives its test would describe the next test's page.
    const isLive = (): boolean => !watch.isOver && isCurrent(visit);
    const look = async (): Promise<void> => {
      if (!isLive()) {
        watch.isOver = true;
        return;
      }
      const diagnosis = await watch.examination.diagnose();
      if (!isLive()) return;
      watch.misses = Boolean(diagnosis?.before);
      watch.hasStrayed = diagnosis?.verdict === 'found' && diagnosis.hasStrayed;
      visit.journal.write({ type: 'diagnosis', use: visit.id, diagnosis });
    };
    watch.queue = watch.queue.then(look).catch(() => {});
    return watch.queue;
  }
}
