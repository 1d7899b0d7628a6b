/** Judges each edit by the last run, which acted through all of them. Each stands or falls by its own uses. */
import { BY_PLACE, claimChanged, mayMatchNothing, type Sorting } from '@ariapath/host/suite';
import type { Attempt, Run, Use } from '../suite/notes.js';
import { type Break, type Mend, type Mender, worstOf } from './mends.js';
import { siteOf } from './misses.js';

export const spanOf = (use: Use, { revisions }: Mend): Use['revised'][0] | undefined =>
  use.revised.find(({ id }) => revisions.some((revision) => revision.id === id));

export class Proof {
  private readonly before: Map<string, Use>;

  /** `earlier` holds each test's latest run before the edits. */
  constructor(
    private readonly mender: Mender,
    private readonly earlier: Map<string, Attempt>,
    private readonly run: Run,
  ) {
    this.before = new Map([...earlier.values()].flatMap(({ uses }) => uses).map((use) => [siteOf(use), use]));
  }

  /** Sorts the edits anew, notes why each of the others is dropped, and gives those that are kept. */
  keep(mends: Mend[]): Mend[] {
    const dropped = new Set<Mend>();
    for (const mend of mends) {
      const objection = this.objectionTo(mend);
      if (objection || mend.leads.some((lead) => dropped.has(lead))) dropped.add(mend);
      const uses = [...mend.breaks.map(({ use }) => use), ...this.usesOf(mend).map(([, use]) => use)];
      for (const use of objection ? uses : []) this.mender.refusals.set(siteOf(use), objection as string);
      const others = mend.leads.length ? mend.leads.map(({ sorting }) => sorting) : this.sortingsAtOtherUses(mend);
      mend.sorting = worstOf([mend.sorting, ...others]);
    }
    return mends.filter((mend) => !dropped.has(mend));
  }

  private usesOf(mend: Mend): [string, Use][] {
    return [...this.run.tests].flatMap(([key, { uses }]) =>
      uses.filter((use) => spanOf(use, mend)).map((use): [string, Use] => [key, use]),
    );
  }

  private isAsker(mend: Mend, use: Use): boolean {
    return mend.breaks.some((each) => siteOf(each.use) === siteOf(use));
  }

  private objectionTo(mend: Mend): string | undefined {
    const uses = this.usesOf(mend);
    if (
      !this.mender.cover(
        mend,
        uses.map(([, use]) => use),
      )
    )
      return 'The same call also gets its text from a place that cannot be changed.';
    // A negative assertion that fails with its edit has found what it is there to find.
    if (mend.leads.length) return undefined;
    for (const [key, use] of uses.filter(([, { purpose }]) => purpose !== 'absence')) {
      const isAsker = this.isAsker(mend, use);
      const was = this.before.get(siteOf(use));
      const { from, to } = spanOf(use, mend) as Use['revised'][0];
      const missesHere =
        use.diagnosis && (use.revised.length === 1 || (from < use.diagnosis.cut && use.diagnosis.cut <= to));
      const isWorse = !use.isDone && this.run.tests.get(key)?.passed === false && missesHere && was?.isDone;
      if (!isAsker && (use.differs || isWorse)) return 'No one edit serves all the callers of its line.';
      if (isAsker && isWorse) return 'The edit was dropped, since it did not find the element in the last run.';
    }
    const isRefuted = ({ use: { purpose }, diagnosis }: Break): boolean =>
      purpose !== 'action' && (diagnosis.confidence ?? 1) <= BY_PLACE;
    if (mend.breaks.every((each) => isRefuted(each) && !each.use.isDone) && !uses.some(([, use]) => use.isDone))
      return 'The edit was dropped: only its place spoke for the element, and the check fails on it.';
    const acts = [...mend.breaks.map(({ use }) => use), ...uses.map(([, use]) => use)];
    const isUseless = acts.every(({ purpose, isDone, diagnosis }) => purpose === 'action' && !isDone && !diagnosis);
    return isUseless ? 'The edit was dropped, since the action fails on the element that it finds.' : this.hurtBy(uses);
  }

  /** A test that passed as it was, and now fails for no negative assertion. */
  private hurtBy(uses: [string, Use][]): string | undefined {
    const isHurt = ([key, use]: [string, Use]): boolean => {
      const [was, now] = [this.earlier.get(key), this.run.tests.get(key) as Attempt];
      const isRevealed = now.uses.some(
        (each) => each.revised.length && mayMatchNothing(each.purpose) && !each.hasMatched,
      );
      return (
        Boolean(was?.passed && !was.uses.some((each) => each.isSubstituted)) &&
        now.passed === false &&
        !isRevealed &&
        use.hasMatched
      );
    };
    const [key] = uses.find(isHurt) ?? [];
    return key && `The edit was dropped, since it broke ${JSON.stringify(this.run.tests.get(key)?.title)}.`;
  }

  /** A locator that serves several uses must keep the claims of all. */
  private sortingsAtOtherUses(mend: Mend): Sorting[] {
    const [{ from, to }] = mend.revisions;
    return this.usesOf(mend).flatMap(([, use]): Sorting[] => {
      if (this.isAsker(mend, use)) return [];
      const verdict = this.before.get(siteOf(use))?.diagnosis?.verdict;
      const mayPass = use.isDone && !use.diagnosis && !use.hasMatched;
      if (mayPass && verdict && verdict !== 'found' && (verdict !== 'unknown' || use.purpose !== 'action'))
        return [{ kind: 'review', doubt: 'other-use' }];
      // What matched nothing as it was written only follows the new name.
      if (mayMatchNothing(use.purpose) && !use.hasMatched && mend.offer.keepsForm) return [];
      const changesClaim = use.purpose !== 'action' && (!mend.offer.keepsForm || claimChanged(from, to, use.purpose));
      return changesClaim ? [{ kind: 'review', doubt: 'claim' }] : [];
    });
  }
}
