/** A run of `repair`: it tries edits, and says what is wrong with each locator that misses. */
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers';
import type { Recollection } from '@ariapath/engine/suite';
import type { Call, Link } from '../observer/use.js';
import { innerChainsOf } from './calls.js';
import { Examination, type Remembered } from './examination.js';
import { type Entry, entriesOf, type Memory, memoryFileOf } from './memory.js';
import type { AttemptNote, RepairJob } from './protocol.js';
import { revised, revisionsIn } from './revisions.js';
import type { Task } from './task.js';
import type { Visit } from './visit.js';

/** Most runners end a test that waits too long without a word to us, so a use is examined while it waits. */
const FIRST_LOOK = 400;
const LONGEST_PAUSE = 4000;

const realTimeout = setTimeout;

interface Case {
  examination: Examination;
  isOver: boolean;
  hasDiagnosis: boolean;
  hasStrayed: boolean;
  /** Looks take turns, so that the latest is written last. */
  queue: Promise<void>;
}

export class Repairing implements Task {
  private readonly memories = new Map<string, Memory['tests']>();
  private readonly cases = new WeakMap<Visit, Case>();

  constructor(private readonly job: RepairJob) {}

  revise(chain: Link[]): Call[] {
    return revised(chain, revisionsIn(chain, this.job.revisions));
  }

  async started(visit: Visit): Promise<boolean> {
    const { chain, waits, kind } = visit.use;
    const [applied, ...inner] = [chain, ...innerChainsOf(chain)].map((each) => revisionsIn(each, this.job.revisions));
    const spans = [applied, ...inner].flatMap((each, index) =>
      each.map(({ id, from, to }) => ({ id, from, to, inner: index ? index - 1 : undefined })),
    );
    if (spans.length) visit.journal.write({ type: 'revised', use: visit.id, spans });
    if (visit.expectsAbsence) return false;
    const entries = entriesOf(visit).map((entry): Remembered => ({ ...entry, was: this.recall(visit.attempt, entry) }));
    const examination = new Examination(visit, entries, applied);
    this.cases.set(visit, {
      examination,
      isOver: false,
      hasDiagnosis: false,
      hasStrayed: false,
      queue: Promise.resolve(),
    });
    if (waits) this.watch(visit, FIRST_LOOK);
    if (!waits) await this.examine(visit);
    return kind === 'action';
  }

  found(visit: Visit): Promise<void> {
    return this.examine(visit);
  }

  async ended(visit: Visit, isDone: boolean): Promise<void> {
    const known = this.cases.get(visit);
    if (!known || !visit.use.waits) return;
    if (!isDone) await this.examine(visit);
    known.isOver = true;
    if (isDone && known.hasDiagnosis && !known.hasStrayed) visit.journal.write({ type: 'diagnosis', use: visit.id });
  }

  private watch(visit: Visit, delay: number): void {
    const again = async (): Promise<void> => {
      await this.examine(visit);
      // A use that outlives its test would describe the next test's page.
      if (!this.cases.get(visit)?.isOver) this.watch(visit, Math.min(2 * delay, LONGEST_PAUSE));
    };
    realTimeout(again, delay).unref();
  }

  private examine(visit: Visit): Promise<void> {
    const known = this.cases.get(visit) as Case;
    const isLive = (): boolean => !known.isOver && visit.journal.attemptAt(visit.use.stack) === visit.attempt;
    const look = async (): Promise<void> => {
      if (!isLive()) {
        known.isOver = true;
        return;
      }
      const diagnosis = await known.examination.diagnose();
      if (!isLive()) return;
      known.hasDiagnosis = Boolean(diagnosis);
      known.hasStrayed = diagnosis?.verdict === 'found' && diagnosis.hasStrayed;
      visit.journal.write({ type: 'diagnosis', use: visit.id, diagnosis });
    };
    known.queue = known.queue.then(look).catch(() => {});
    return known.queue;
  }

  /** A test that was renamed, or a hook that ran with another test, has the memory of its file to go by. */
  private recall({ file, title }: AttemptNote, { key, ordinal }: Entry): Recollection | null | undefined {
    const tests = this.memoryOf(file);
    const own = Object.hasOwn(tests, title) ? tests[title][key] : undefined;
    const lists = own ? [own] : Object.values(tests).flatMap((test) => (test[key] ? [test[key]] : []));
    const answers = lists.map((list) => list[Math.min(ordinal, list.length - 1)]);
    const identities = answers.map((answer) =>
      [answer?.elements[0].role, answer?.elements[0].name, answer?.elements[0].item?.keys[0]].join(),
    );
    return new Set(identities).size === 1 ? answers[0] : undefined;
  }

  /** The command has checked these files. */
  private memoryOf(file: string): Memory['tests'] {
    if (!this.memories.has(file)) {
      try {
        const text = readFileSync(memoryFileOf(this.job.root, file) ?? '', 'utf8');
        this.memories.set(file, JSON.parse(text.trim()).tests);
      } catch {
        this.memories.set(file, {});
      }
    }
    return this.memories.get(file) as Memory['tests'];
  }
}
