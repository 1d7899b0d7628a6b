/** The calls that select an element that was found again. Each has been run, and is sorted by its kind. */
import { HIDDEN } from '@ariapath/engine/secrets';
import type { Call } from '../observer/use.js';
import { type LocatorCall, live, plain, selects, takesSelector } from './calls.js';
import { EDIT_KINDS, sortEdit } from './claims/edit-kind.js';
import type { Finding } from './claims/likely-bug.js';
import { cssEdits, cssPartsOf } from './css-edits.js';
import type { Offer, Span } from './protocol.js';
import { type Replacement, revised } from './revisions.js';
import { rewordings } from './rewording.js';
import { groupsOf, runsOf } from './spans.js';
import type { Visit } from './visit.js';

export interface Draft extends Span, Pick<Offer, 'calls' | 'keepsForm' | 'warning'> {
  /** It asks for less than the author did, so it must not find the element by coming first. */
  isLooser?: boolean;
}

export interface Case extends Finding {
  /** The links before this index stood for the element. */
  cut: number;
  /** The links before this index are the shortest chain that misses. */
  brokenCut: number;
  /** The call that a safe correction gives. */
  corrected?: Draft;
}

/** Callers that share a line need an offer in common, so more than the best is kept. */
const MAX_IN_FORM = 4;

export class Offers {
  constructor(
    private readonly visit: Visit,
    private readonly applied: Replacement[],
  ) {}

  /** The links before `cut` as they run now, or as they would with a draft. */
  callsAt(cut: number, draft?: Draft): Call[] {
    const first = draft ? [{ ...draft, calls: live(draft.calls) }] : [];
    return revised(this.visit.use.chain, [...first, ...this.applied], cut);
  }

  scopeAt(cut: number): Call[] {
    return this.visit.scopeAfter(this.callsAt(cut));
  }

  /** Best first: the safest kind, and within a kind the author's own form before a new locator. */
  async for(found: Case): Promise<Offer[]> {
    const sound: Draft[] = [];
    for (const draft of await this.inAuthorsForm(found))
      if (sound.length < MAX_IN_FORM && (await this.holds(draft, found))) sound.push(draft);
    for (const draft of await this.writtenAnew(found)) if (await this.holds(draft, found)) sound.push(draft);
    const offers = sound.map(({ isLooser: _, ...draft }) => {
      const from = this.visit.use.chain.slice(draft.from, draft.to).map(plain);
      return { ...draft, ...sortEdit(found, from, draft.calls, draft.keepsForm) };
    });
    const rankOf = ({ kind, warning }: Offer): number => 2 * EDIT_KINDS.indexOf(kind) + Number(Boolean(warning));
    return offers.sort((a, b) => rankOf(a) - rankOf(b));
  }

  private async holds(draft: Draft, { cut, ticket, isSet }: Case): Promise<boolean> {
    if (JSON.stringify(draft.calls).includes(HIDDEN)) return false;
    const { visit } = this;
    const calls = this.callsAt(cut, draft);
    const mayBeNested = draft.keepsForm && cut === visit.use.chain.length && /click|hover|tap/.test(visit.use.action);
    const isFound = async (): Promise<boolean | undefined> =>
      (await visit.ask(calls, 'isHeld', ticket, visit.wantsAt(cut))) ||
      (mayBeNested && visit.ask(calls, 'leadsTo', ticket));
    if (!(await isFound().catch(() => false))) return false;
    const isLast = !visit.use.chain.slice(draft.to, cut).some(selects);
    return !draft.isLooser || !isLast || isSet || (await visit.ask(this.callsAt(draft.to, draft), 'count')) === 1;
  }

  /** New literals in the link that broke. */
  private async inAuthorsForm({ cut, brokenCut, before, now, ticket, corrected }: Case): Promise<Draft[]> {
    const { chain } = this.visit.use;
    const from = chain.slice(0, brokenCut).findLastIndex(selects);
    if (from < 0) return [];
    const call = plain(chain[from]);
    const isOwn = !chain.slice(from + 1, cut).some(selects);
    const drafted = (calls: LocatorCall[], isLooser?: boolean): Draft => ({
      from,
      to: from + 1,
      calls,
      keepsForm: true,
      isLooser,
    });
    const [selector, ...rest] = call.args;
    const isCss = takesSelector(call) && typeof selector === 'string' && cssPartsOf(selector).length > 0;
    const lineage = isCss
      ? await this.visit.ask(this.scopeAt(from), 'markup', ticket, cssPartsOf(selector))
      : undefined;
    const hadClasses = isOwn ? (before.classes?.split(' ') ?? []) : undefined;
    const edits = lineage ? cssEdits(String(selector), lineage.slice(Number(!isOwn)), hadClasses) : [];
    const drafts = [
      ...(corrected ? [corrected] : []),
      ...(isOwn ? rewordings(call, before, now).map((each) => drafted([each])) : []),
      ...edits.map((edit) => drafted([{ ...call, args: [edit.selector, ...rest] }], edit.isLooser)),
    ];
    return [...new Map(drafts.map((draft) => [JSON.stringify(draft.calls), draft])).values()];
  }

  /** A locator for the last group, and one for the whole expression. */
  private async writtenAnew({ cut, brokenCut, ticket }: Case): Promise<Draft[]> {
    const { visit } = this;
    const { chain, host } = visit.use;
    const groups = groupsOf(chain).filter(({ to }) => to <= cut);
    const group = groups.at(-1);
    if (group?.to !== cut && cut !== chain.slice(0, cut).findLastIndex(selects) + 1) return [];
    const own = group?.to === cut ? group.from : cut - 1;
    const whole = runsOf(chain, groups).find(({ to }) => to === cut)?.from ?? own;
    const drafts: Draft[] = [];
    for (const from of new Set([own, whole].filter((start) => start < brokenCut))) {
      const wish = { wants: visit.wantsAt(cut), readsText: visit.readsTextAt(cut), varies: true };
      if (host.name === 'playwright' && (visit.style === 'playwright' || chain[own].method.startsWith('getBy'))) {
        const { locators = [] } = (await visit.ask(this.scopeAt(from), 'locatorsFrom', ticket, wish)) ?? {};
        drafts.push(...locators.map(({ calls, warning }) => ({ from, to: cut, calls, keepsForm: false, warning })));
        if (visit.style === 'playwright') continue;
      }
      const { selectors = [], warned } = (await visit.ask(this.scopeAt(from), 'proposeFrom', ticket, wish)) ?? {};
      const method = takesSelector(chain[from]) ? chain[from].method : 'locator';
      for (const selector of warned ? [warned.selector] : selectors.slice(0, MAX_IN_FORM)) {
        const calls = [{ method, args: [host.withPrefix(selector)] }];
        drafts.push({ from, to: cut, calls, keepsForm: false, warning: warned?.warning });
      }
    }
    return drafts;
  }
}
