/**
 * Takes a failing test past each broken locator, so that one run shows them all: with the element that was found again,
 * or past a check that fails. An action is never left out, since what follows may rest on it.
 */
import { live, plain } from './calls.js';
import { Examination, type Remembered } from './examination.js';
import { type AttemptNote, type Diagnosis, type Offer, type RepairJob, testKeyOf } from './protocol.js';
import { type Replacement, revised, signatureOf, textOfCalls } from './revisions.js';
import { now, pause } from './task.js';
import type { Visit } from './visit.js';

const INTERVAL = 150;
/**
 * How long a locator must miss before another takes its place. A page that is still at work may show other words for a
 * while, as "Saving…" comes before "Saved", so for those the use gets its own time-out, up to the longest.
 */
const WAITS = { known: 0, sameMeaning: 1500, longest: 10_000 };
/** When a use that has no time-out is left to the host. */
const LIMIT = 30_000;

export class GoingOn {
  /** What each test has put in the place of which calls. */
  private readonly made = new WeakMap<AttemptNote, Map<string, { length: number; offer: Offer }>>();
  private readonly known: Set<string>;

  constructor(private readonly plan: RepairJob['goesOn']) {
    this.known = new Set(plan?.known);
  }

  isFor({ attempt }: Visit): boolean {
    return this.plan?.except.includes(testKeyOf(attempt)) === false;
  }

  /** For a use that has failed with a broken locator. `started` is when it began. */
  waive(visit: Visit, started: number): void {
    const { use, journal } = visit;
    if (!this.isFor(visit) || !visit.onlyChecks || this.plan?.caught.includes(use.selector)) return;
    use.isWaived = true;
    journal.write({ type: 'waived', use: visit.id });
    journal.extendTimeOut(Math.ceil(now() - started));
  }

  /** Gives what it has put in the place of the use's links. */
  async pass(visit: Visit, entries: Remembered[], isLive: () => boolean): Promise<Replacement[]> {
    const { use } = visit;
    const started = now();
    // The memory has nothing for an absence, and only the first round of a loop.
    const isForgotten = !entries.at(-1)?.was || !visit.isFirstAtItsPlace;
    const earlier = isForgotten ? this.repeated(visit) : [];
    const applied = earlier.length && !(await visit.ask(use.chain, 'count').catch(() => 0)) ? earlier : [];
    for (let left = entries.length && use.chain.length; left; left--) {
      const diagnosis = await this.settled(visit, new Examination(visit, entries, applied), started, isLive);
      const [offer] = diagnosis?.verdict === 'found' ? diagnosis.offers : [];
      if (!offer || !diagnosis || applied.some(({ from, to }) => from < offer.to && offer.from < to)) break;
      visit.journal.write({ type: 'break', use: visit.id, diagnosis });
      applied.push({ ...offer, calls: live(offer.calls) });
      this.note(visit, offer);
    }
    if (applied.length) {
      use.substitute(revised(use.chain, applied));
      visit.journal.write({ type: 'substituted', use: visit.id });
      visit.journal.extendTimeOut(Math.ceil(now() - started));
    }
    return applied;
  }

  /** The diagnosis once it has held for long enough. There is none once the locator matches. */
  private async settled(
    visit: Visit,
    examination: Examination,
    started: number,
    isLive: () => boolean,
  ): Promise<Diagnosis | undefined> {
    const { waits, timeout, chain } = visit.use;
    for (let last: string | undefined; isLive(); await pause(INTERVAL)) {
      // A navigation cuts a look short.
      const diagnosis = await examination.diagnose().catch(() => null);
      if (diagnosis === undefined || !waits) return diagnosis ?? undefined;
      if (diagnosis) visit.journal.write({ type: 'diagnosis', use: visit.id, diagnosis });
      const [offer] = diagnosis?.verdict === 'found' ? diagnosis.offers : [];
      const signature = offer && signatureOf(chain.map(plain), offer);
      const waited = now() - started;
      if (signature && signature === last) {
        const wait = this.known.has(signature) ? 'known' : offer.kind === 'same-meaning' ? 'sameMeaning' : 'longest';
        if (waited >= Math.min(WAITS[wait], timeout || LIMIT)) return diagnosis ?? undefined;
      } else if (waited >= (timeout || LIMIT) && (!signature || last)) return undefined;
      last = signature;
    }
    return undefined;
  }

  private note({ attempt, use }: Visit, offer: Offer): void {
    const calls = use.chain.map(plain);
    const made = this.made.get(attempt) ?? new Map();
    made.set(textOfCalls(calls.slice(offer.from, offer.to)), { length: offer.to - offer.from, offer });
    this.made.set(attempt, made);
    this.known.add(signatureOf(calls, offer));
  }

  private repeated({ attempt, use }: Visit): Replacement[] {
    const calls = use.chain.map(plain);
    return [...(this.made.get(attempt) ?? [])].flatMap(([text, { length, offer }]) =>
      calls.flatMap((_, from) =>
        textOfCalls(calls.slice(from, from + length)) === text
          ? { from, to: from + length, calls: live(offer.calls) }
          : [],
      ),
    );
  }
}
