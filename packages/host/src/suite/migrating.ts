/** The two runs of `migrate`: one writes candidates for each span, and one compares them with it at every use. */

import { HIDDEN } from '@ariapath/engine/secrets';
import type { CompareRequest, Comparison } from '@ariapath/engine/suite';
import { has } from '../host.js';
import type { Link } from '../observer/use.js';
import { formOf, isPosition, plain } from './calls.js';
import { conditionsOf } from './claims/conditions.js';
import { compareByHost } from './playwright-style.js';
import type { Candidate, MigrateJob, Span, SpanComparison } from './protocol.js';
import { distinct, groupsOf, runsOf } from './spans.js';
import { Looking, type Moment, type Presence } from './task.js';
import type { Visit } from './visit.js';

/** At how many of a span's uses the first run looks for candidates. */
const MAX_SAMPLES = 4;
/** How many candidates of one locator are tried at another site that has the same text. */
const MAX_SHARED = 4;

const textOf = (chain: Link[], { from, to }: Span): string => JSON.stringify(chain.slice(from, to).map(plain));

/** Not `disabled` and `required`: in a path they also hold for a control that only says so. */
const CARRIED_STATES = /^(checked|selected|expanded|pressed|current|level=\d)$/;

/** The part of a check's conditions that a path can say in its own words. */
function claimsIn(links: Link[]): CompareRequest['claims'] {
  const conditions = conditionsOf(links.map(plain));
  const filters = conditions.flatMap(({ kind, value, isOwn }) => {
    if (isOwn && kind === 'tag' && /^h\d$/.test(value)) return `[level=${value[1]}]`;
    return isOwn && kind === 'state' && CARRIED_STATES.test(value) ? `[${value}]` : [];
  });
  const scopeTags = conditions.filter(({ kind, isOwn }) => kind === 'tag' && !isOwn).map(({ value }) => value);
  return { scopeTags, filters: filters.join('') };
}

export class Migrating extends Looking {
  private readonly samples = new Map<string, number>();
  private readonly byText = new Map<string, Candidate[]>();
  private readonly earlyLooks = new WeakMap<Visit, Promise<unknown>>();

  constructor(private readonly job: MigrateJob) {
    super();
  }

  /** A wait would end too soon with a candidate that matches before the locator does. */
  override started(visit: Visit): Promise<boolean> {
    const { waits, kind } = visit.use;
    if (this.job.candidates && waits && kind !== 'action')
      this.earlyLooks.set(
        visit,
        this.note(visit, () => true).catch(() => {}),
      );
    return super.started(visit);
  }

  protected async look(visit: Visit, moment: Moment): Promise<Presence> {
    await this.earlyLooks.get(visit);
    return this.note(visit, (presence) => moment === 'passing' && presence !== 'present');
  }

  private async note(visit: Visit, isEarlyWhen: (presence: Presence) => boolean): Promise<Presence> {
    const seen = await Promise.all(this.spansOf(visit).map((span) => this.compare(visit, span)));
    const spans = seen.filter((each) => each !== undefined);
    const presence = spans.some(({ count }) => !count)
      ? 'absent'
      : spans.some(({ isHidden }) => isHidden)
        ? 'hidden'
        : 'present';
    const isEarly = isEarlyWhen(presence);
    if (spans.length) visit.journal.write({ type: 'comparisons', use: visit.id, isEarly, spans });
    for (const { key, from } of isEarly ? [] : spans.filter(({ count }) => count)) {
      const place = JSON.stringify(visit.use.chain[from].stack) + key;
      this.samples.set(place, this.samplesOf(place) + 1);
    }
    return presence;
  }

  private samplesOf(key: string): number {
    return this.samples.get(key) ?? 0;
  }

  /** The whole of each run first, and then its parts, for when the source turns out to hold a variable. */
  private spansOf({ use: { chain, host } }: Visit): Span[] {
    const converts = ({ from, to }: Span): boolean => {
      const form = formOf(chain[from], host.isOurs);
      if (this.job.to === 'playwright') return form === 'ours';
      return form === 'markup' || (form === 'words' && this.job.all) || chain.slice(from, to).some(isPosition);
    };
    const groups = groupsOf(chain).filter(converts);
    const links = groups.map(({ from }) => ({ from, to: from + 1 })).filter(converts);
    return distinct([...runsOf(chain, groups), ...groups, ...links]);
  }

  private async compare(visit: Visit, span: Span): Promise<(SpanComparison & { isHidden: boolean }) | undefined> {
    const { chain } = visit.use;
    const readsText = visit.readsTextAt(span.to);
    const wants = visit.wantsAt(span.to);
    const key = JSON.stringify(chain[span.from].stack[0]) + textOf(chain, span);
    // A helper's line is another place for each of its callers.
    const place = JSON.stringify(chain[span.from].stack) + key;
    const text = `${visit.purpose} ${readsText} ${wants} ${textOf(chain, span)}`;
    const suggests = !this.job.candidates;
    const known = suggests ? (this.byText.get(text) ?? []) : this.job.candidates?.[key];
    const nothing = { ...span, key, readsText, count: 1, early: [], facts: {}, isHidden: false, same: [] };
    if (!known || (suggests && this.samplesOf(place) >= MAX_SAMPLES)) return undefined;
    const request: CompareRequest = {
      wants,
      readsText,
      varies: this.samplesOf(place) > 0,
      visibleOnly: span.to === chain.length && visit.checksVisibility,
      known: known.map(({ selector }) => selector),
      suggests,
      claims: visit.purpose === 'check' ? claimsIn(chain.slice(span.from, span.to)) : undefined,
    };
    const answer = await (this.job.style === 'paths' ? compareInPage : compareByHost)(visit, span, request, known);
    if (!answer) return { ...nothing, count: 0, same: known };
    const { selectors: _, ...comparison } = answer;
    const fresh = comparison.same.filter(({ selector }) => !request.known.includes(selector));
    if (fresh.length) this.byText.set(text, [...fresh, ...known].slice(0, Math.max(fresh.length, MAX_SHARED)));
    return { ...nothing, ...comparison };
  }
}

async function compareInPage(
  visit: Visit,
  { from, to }: Span,
  request: CompareRequest,
): Promise<(Comparison & { same: Candidate[] }) | undefined> {
  const { chain, host, root } = visit.use;
  const hasScope = from > 0 || has(root, 'contentFrame');
  const scope = hasScope ? await visit.ask(visit.scopeAfter(chain.slice(0, from)), 'hold') : undefined;
  const comparison = await visit.ask(chain.slice(0, to), 'compare', { ...request, scope });
  const selectors = comparison?.selectors.filter((selector) => !selector.includes(HIDDEN)) ?? [];
  const same = selectors.map((selector) => ({
    selector,
    calls: [{ method: 'locator', args: [host.withPrefix(selector)] }],
  }));
  return comparison && { ...comparison, same };
}
