/** Finds the part of a locator that broke, the elements that it stood for, and calls that select them now. */
import type { Recollection } from '@ariapath/engine/suite';
import { has } from '../host.js';
import type { Call } from '../observer/use.js';
import { entersFrame, live, type PlainCall, plain, selects, takesSelector } from './calls.js';
import type { Entry } from './memory.js';
import type { Diagnosis, Offer } from './protocol.js';
import { type Applied, revised } from './revisions.js';
import { asOurSelector, rewordings } from './rewording.js';
import { groupsOf, runsOf } from './spans.js';
import { editsAllowed, type Finding } from './stakes.js';
import type { Visit } from './visit.js';

/** `was` is `null` where the locator found nothing on a green run too. */
export type Remembered = Entry & { was: Recollection | null | undefined };

/** `corrected` is the call that a safe correction gives. */
type Case = Finding & { corrected?: Offer };

export class Examination {
  private readonly entries: Remembered[];

  constructor(
    private readonly visit: Visit,
    entries: Remembered[],
    private readonly applied: Applied[],
  ) {
    this.entries = entries.filter(({ cut }) => !applied.some(({ from, to }) => from < cut && cut < to));
  }

  async diagnose(): Promise<Diagnosis | undefined> {
    const whole = this.entries.at(-1) as Remembered;
    if (whole.was === null) return undefined;
    const count = await this.countAt(whole.cut);
    const isTooMany = count > 1 && this.visit.use.takes === 'one';
    if (count && !isTooMany) return this.strayed(whole);
    let broken = isTooMany ? this.entries.length - 1 : 0;
    while (broken < this.entries.length - 1 && (await this.countAt(this.entries[broken].cut))) broken++;
    // Where a scope is not found again, a later element of the same expression may be, and can do without it.
    const diagnoses: Diagnosis[] = [];
    for (const entry of this.entries.slice(broken)) diagnoses.push(await this.seek(entry, this.entries[broken].cut));
    return diagnoses.find((each) => 'offers' in each && each.offers.length) ?? diagnoses[0];
  }

  private callsAt(cut: number, offer?: Offer): Call[] {
    const first = offer ? [{ ...offer, calls: live(offer.calls) }] : [];
    return revised(this.visit.use.chain, [...first, ...this.applied], cut);
  }

  private scopeAt(cut: number): Call[] {
    return this.visit.scopeAfter(this.callsAt(cut));
  }

  private async countAt(cut: number): Promise<number> {
    return (await this.visit.ask(this.callsAt(cut), 'count')) ?? 0;
  }

  /** The handle, or the document of the frame, in which the links before `cut` end. */
  private homeOf(cut: number): Call[] {
    return this.scopeAt(this.visit.use.chain.slice(0, cut - 1).findLastIndex(entersFrame) + 1);
  }

  private async seek({ cut, was }: Remembered, brokenCut: number): Promise<Diagnosis> {
    const before = was?.elements[0];
    if (!was) return (cut === brokenCut && (await this.correct(cut))) || { cut, verdict: 'unknown' };
    const recovery = (await this.visit.ask(this.homeOf(cut), 'recover', was)) ?? 'gone';
    if (typeof recovery === 'string') return { cut, before, verdict: recovery };
    return {
      ...(await this.judge({ ...recovery, cut, before: was.elements[0], isSet: was.count > 1 }, brokenCut)),
      before,
    };
  }

  private async correct(cut: number): Promise<Diagnosis | undefined> {
    const { chain, host } = this.visit.use;
    const from = chain.slice(0, cut).findLastIndex(selects);
    const asked = from < 0 ? undefined : asOurSelector(plain(chain[from]), host);
    const found = asked && (await this.visit.ask(this.scopeAt(from), 'correct', asked.selector));
    if (!found) return undefined;
    const calls = [{ method: chain[from].method, args: [asked.prefix + found.selector] }];
    const corrected = asked.prefix ? { from, to: from + 1, calls, keepsForm: true } : undefined;
    return this.judge({ ...found, cut: from + 1, before: { ...found.now, ...found.was }, corrected }, from + 1);
  }

  /** An action on a position or on loose CSS may hit another control. Among records, that may be the test's point. */
  private async strayed({ cut, was }: Remembered): Promise<Diagnosis | undefined> {
    const before = was?.elements[0];
    if (!was || !before || this.visit.use.kind !== 'action' || before.item?.kind === 'record') return undefined;
    const now = (await this.visit.ask(this.callsAt(cut), 'recollect', 'first'))?.elements[0];
    if (!now || (now.name === before.name && now.label === before.label)) return undefined;
    const recovery = await this.visit.ask(this.homeOf(cut), 'recover', was);
    if (typeof recovery !== 'object' || recovery.now.name !== before.name) return undefined;
    // A loop comes here with a new element each time round, and only its first is remembered.
    if (!this.visit.isFirstAtItsPlace || has(this.visit.use.root, 'contentFrame')) return undefined;
    if (await this.visit.ask(this.callsAt(cut), 'overlaps', recovery.ticket)) return undefined;
    const reasons = ['The locator now finds another element.', ...recovery.reasons];
    return { ...(await this.judge({ ...recovery, reasons, cut, before }, cut, true)), before };
  }

  private async judge(finding: Case, brokenCut: number, hasStrayed = false): Promise<Diagnosis> {
    const { cut, now, confidence, reasons } = finding;
    const allowed = editsAllowed(this.visit, finding);
    const all = allowed === 'none' ? [] : await this.offersFor(finding, brokenCut);
    const offers = all.filter(({ keepsForm }) => keepsForm || allowed === 'any');
    const verdict = allowed === 'any' || offers.length ? 'found' : 'expected';
    return { cut, verdict, after: now, confidence, reasons, offers, hasStrayed };
  }

  /** Best first: new literals, a path for the last group, and a path for the whole expression. Each has been run. */
  private async offersFor({ cut, before, now, ticket, corrected }: Case, brokenCut: number): Promise<Offer[]> {
    const { chain, host } = this.visit.use;
    const wants = this.visit.wantsAt(cut);
    const groups = groupsOf(chain).filter(({ to }) => to <= cut);
    const group = groups.at(-1);
    if (group?.to !== cut && !(corrected || cut === chain.slice(0, cut).findLastIndex(selects) + 1)) return [];
    const own = group?.to === cut ? group.from : cut - 1;
    const offers: Offer[] = corrected ? [corrected] : [];
    if (cut === brokenCut)
      for (const call of rewordings(plain(chain[own]), before, now))
        offers.push({ from: own, to: own + 1, calls: [call], keepsForm: true });
    const whole = runsOf(chain, groups).find(({ to }) => to === cut)?.from ?? own;
    for (const from of new Set([own, whole].filter((start) => start < brokenCut))) {
      const wish = { wants, readsText: this.visit.readsTextAt(cut), varies: this.applied.some(({ to }) => to === cut) };
      const proposal = await this.visit.ask(this.scopeAt(from), 'proposeFrom', ticket, wish);
      const selector = proposal?.selectors[0] ?? proposal?.warned?.selector;
      const method = takesSelector(chain[from]) ? chain[from].method : 'locator';
      const calls: PlainCall[] = selector ? [{ method, args: [host.withPrefix(selector)] }] : [];
      if (selector) offers.push({ from, to: cut, calls, keepsForm: false, warning: proposal?.warned?.warning });
    }
    const sound: Offer[] = [];
    for (const offer of offers) {
      const holds = this.visit.ask(this.callsAt(cut, offer), 'isHeld', ticket, wants);
      if (await holds.catch(() => false)) sound.push(offer);
    }
    // If the page has closed or navigated meanwhile, this throws, since that says nothing of the offers.
    if (!sound.length) await this.visit.ask(this.homeOf(cut), 'isHeld', ticket, wants);
    return sound.sort((a, b) => Number(Boolean(a.warning)) - Number(Boolean(b.warning)));
  }
}
