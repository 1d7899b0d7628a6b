/** Finds the part of a locator that broke, the elements that it stood for, and what has become of them. */
import type { Recollection, Recovered, Recovery } from '@ariapath/engine/suite';
import { has } from '../host.js';
import type { Call } from '../observer/use.js';
import { entersFrame, plain, selects } from './calls.js';
import { conditionsOf } from './claims/conditions.js';
import { BY_PLACE } from './claims/edit-kind.js';
import { likelyBugIn } from './claims/likely-bug.js';
import type { Entry } from './memory.js';
import { type Case, Offers } from './offers.js';
import type { Diagnosis } from './protocol.js';
import { replacedField, restructured } from './restructured.js';
import type { Replacement } from './revisions.js';
import { asOurSelector } from './rewording.js';
import type { Visit } from './visit.js';

/** `was` is `null` where the locator found nothing on a green run too. */
export type Remembered = Entry & { was: Recollection | null | undefined };

type Found = Omit<Case, 'conditions' | 'purpose' | 'typed'>;

export class Examination {
  private readonly entries: Remembered[];
  private readonly offers: Offers;

  constructor(
    private readonly visit: Visit,
    entries: Remembered[],
    applied: Replacement[],
  ) {
    this.entries = entries.filter(({ cut }) => !applied.some(({ from, to }) => from < cut && cut < to));
    this.offers = new Offers(visit, applied);
  }

  async diagnose(): Promise<Diagnosis | undefined> {
    const whole = this.entries.at(-1) as Remembered;
    if (whole.was === null) return undefined;
    const count = await this.countAt(whole.cut);
    const isTooMany = count > 1 && this.visit.use.takes === 'one';
    if (count && !isTooMany) return this.strayed(whole);
    let broken = isTooMany ? this.entries.length - 1 : 0;
    while (broken < this.entries.length - 1 && (await this.countAt(this.entries[broken].cut))) broken++;
    // Where a scope is not found again, a later element of the chain may be, and may show what became of the scope.
    const diagnoses: Diagnosis[] = [];
    for (const entry of this.entries.slice(broken)) {
      const diagnosis = await this.seek(entry, this.entries[broken].cut, isTooMany);
      if (diagnosis.verdict === 'expected' || (diagnosis.verdict === 'found' && diagnosis.offers.length))
        return diagnosis;
      diagnoses.push(diagnosis);
    }
    return (!isTooMany && (await this.aroundTarget(this.entries[broken]))) || diagnoses[0];
  }

  /** A scope that is written apart from its element, as in a page object, needs a successor of its own. */
  private async aroundTarget({ cut, was }: Remembered): Promise<Diagnosis | undefined> {
    const target = was?.count === 1 ? await this.targetBeyond(cut) : undefined;
    const scope = target && (await this.visit.ask(this.homeOf(cut), 'scopeAround', target.ticket));
    if (!was || !scope) return undefined;
    const [before] = was.elements;
    const diagnosis = await this.judge({ ...scope, confidence: BY_PLACE, cut, brokenCut: cut, before });
    return diagnosis.verdict === 'found' && diagnosis.offers.length ? { ...diagnosis, before } : undefined;
  }

  private async countAt(cut: number): Promise<number> {
    return (await this.visit.ask(this.offers.callsAt(cut), 'count')) ?? 0;
  }

  /** The handle, or the document of the frame, in which the links before `cut` end. */
  private homeOf(cut: number): Call[] {
    return this.offers.scopeAt(this.visit.use.chain.slice(0, cut - 1).findLastIndex(entersFrame) + 1);
  }

  /** Where the whole document leaves a doubt, a scope that still matches may settle it. */
  private async recover(cut: number, was: Recollection): Promise<Recovery> {
    const recovery = (await this.visit.ask(this.homeOf(cut), 'recover', was)) ?? { verdict: 'not-found' };
    const from = this.visit.use.chain.slice(0, cut).findLastIndex(selects);
    if (!('verdict' in recovery) || recovery.verdict !== 'ambiguous' || from < 1) return recovery;
    return (await this.visit.ask(this.offers.scopeAt(from), 'recover', was)) ?? recovery;
  }

  private async seek({ cut, was }: Remembered, brokenCut: number, isTooMany: boolean): Promise<Diagnosis> {
    if (!was) return (cut === brokenCut && (await this.correct(cut))) || { cut, verdict: 'unknown' };
    const [before] = was.elements;
    const byMemory = await this.recover(cut, was);
    const recovery = isTooMany ? byMemory : await this.orRestructured(byMemory, cut, was);
    if ('verdict' in recovery) return { cut, before, ...recovery };
    const target = await this.targetBeyond(cut);
    const isAround =
      target &&
      (await this.visit.ask(this.homeOf(cut), 'isInside', target.ticket, recovery.ticket).catch(() => undefined));
    // Only its place speaks for this scope, and what it held is elsewhere.
    if (isAround === false && (recovery.confidence ?? 1) <= BY_PLACE) return { cut, before, verdict: 'not-found' };
    const holdsTarget = Boolean(isAround) && !this.entries.at(-1)?.was?.elements[0].twins;
    const found = { ...recovery, cut, brokenCut, before, isSet: was.count > 1, isTooMany, holdsTarget };
    return { ...(await this.judge(found)), before };
  }

  /** The selector's own classes outrank an element's place. A check also stays on the box that has them, whose text it reads. */
  private async orRestructured(byMemory: Recovery, cut: number, was: Recollection): Promise<Recovery> {
    const isWeak = 'verdict' in byMemory || (byMemory.confidence ?? 1) <= BY_PLACE;
    if (!isWeak && this.visit.purpose === 'action') return byMemory;
    const found = await restructured(this.visit, this.offers.callsAt(cut), was);
    if (!found && 'verdict' in byMemory)
      return (await replacedField(this.visit, this.offers.callsAt(cut), was)) ?? byMemory;
    if (!found || isWeak) return found ?? byMemory;
    const isAround = await this.visit.ask(this.homeOf(cut), 'isInside', byMemory.ticket, found.ticket);
    return isAround ? { ...found, confidence: byMemory.confidence, reasons: byMemory.reasons } : byMemory;
  }

  /** The element that the whole chain is after, if the links before `cut` are its scope and it has the same name as before. */
  private async targetBeyond(cut: number): Promise<Recovered | undefined> {
    const { cut: end, was } = this.entries.at(-1) as Remembered;
    const name = was?.elements[0].name;
    if (!name || !this.visit.use.chain.slice(cut).some(selects)) return undefined;
    const target = await this.visit.ask(this.homeOf(end), 'recover', was);
    return target && !('verdict' in target) && target.now.name === name ? target : undefined;
  }

  private async correct(cut: number): Promise<Diagnosis | undefined> {
    const { chain, host } = this.visit.use;
    const from = chain.slice(0, cut).findLastIndex(selects);
    const asked = from < 0 ? undefined : asOurSelector(plain(chain[from]), host);
    const found = asked && (await this.visit.ask(this.offers.scopeAt(from), 'correct', asked.selector));
    if (!found) return undefined;
    const calls = [{ method: chain[from].method, args: [asked.prefix + found.selector] }];
    const corrected = asked.prefix ? { from, to: from + 1, calls, keepsForm: true } : undefined;
    return this.judge({
      ...found,
      cut: from + 1,
      brokenCut: from + 1,
      before: { ...found.now, ...found.was },
      corrected,
    });
  }

  /** An action on a position or on loose CSS may hit another control. Among records, that may be the test's point. */
  private async strayed({ cut, was }: Remembered): Promise<Diagnosis | undefined> {
    const { visit } = this;
    const before = was?.elements[0];
    if (!was || !before || visit.purpose !== 'action' || before.item?.kind === 'record') return undefined;
    // A loop comes here with a new element each time round, and only its first is remembered.
    if (!visit.isFirstAtItsPlace || has(visit.use.root, 'contentFrame')) return undefined;
    const now = (await visit.ask(this.offers.callsAt(cut), 'recollect', 'first'))?.elements[0];
    if (now?.hidden && !before.hidden) return this.shownInItsPlace(cut, was);
    if (!now || (now.name === before.name && now.label === before.label)) return undefined;
    const recovery = await this.recover(cut, was);
    if ('verdict' in recovery || recovery.now.name !== before.name) return undefined;
    if (await visit.ask(this.offers.callsAt(cut), 'overlaps', recovery.ticket)) return undefined;
    const reasons = ['The locator now finds another element.', ...recovery.reasons];
    return { ...(await this.judge({ ...recovery, reasons, cut, brokenCut: cut, before }, true)), before };
  }

  /** A page may keep the old element out of sight, for another width, beside the one that it now shows. */
  private async shownInItsPlace(cut: number, was: Recollection): Promise<Diagnosis | undefined> {
    const [before] = was.elements;
    const recovery = await this.recover(cut, was);
    if ('verdict' in recovery) return undefined;
    return { ...(await this.judge({ ...recovery, cut, brokenCut: cut, before, matchesHidden: true })), before };
  }

  private async judge(found: Found, hasStrayed = false): Promise<Diagnosis> {
    const { visit } = this;
    const { cut, now, words, confidence, reasons, ticket } = found;
    // A fingerprint masks amounts and typed text, and the report shows what the page says.
    const after = now.name && /[*‹]/.test(now.name) ? { ...now, name: words[0] ?? now.name } : now;
    const conditions = conditionsOf(this.offers.callsAt(cut).map(plain));
    const finding = { ...found, conditions, purpose: visit.purpose, typed: visit.typedSoFar };
    const bug = likelyBugIn(finding);
    if (bug) return { cut, verdict: 'expected', after, bug };
    const offers = await this.offers.for(finding);
    // If the page has closed or navigated meanwhile, this throws, since that says nothing of the offers.
    if (!offers.length) await visit.ask(this.homeOf(cut), 'isHeld', ticket, 'first');
    return { cut, verdict: 'found', after, confidence, reasons, offers, hasStrayed };
  }
}
