/** One use of a locator, as the suite commands' tasks see it. */
import type { SuiteScript, Wants } from '@ariapath/engine/suite';
import type { Call, Link, LocatorUse } from '../observer/use.js';
import { entersFrame, innerChainsOf, plain, selects } from './calls.js';
import type { Journal } from './journal.js';
import type { AttemptNote, NotedLink } from './protocol.js';

const WAITS = /^(waitForSelector|wait|waitHandle)$/;
const PRESENCE =
  /^(waitForSelector|wait|waitHandle|\$\$?|query\w+|is(Visible|Hidden)|to\.(be\.(visible|hidden|attached|detached|in\.viewport)|have\.count))$/;
const VISIBILITY = /^(is(Visible|Hidden)|to\.be\.(visible|hidden))$/;
/** A function that is run on the element may read anything. */
const TEXT = /text|value|html|eval|name|description|aria|snapshot/i;

type Method = Exclude<keyof SuiteScript, 'planner' | 'defaults'>;
type Arguments<Name extends Method> = Parameters<SuiteScript[Name]> extends [unknown, ...infer Rest] ? Rest : never;

const noted = (chain: Link[]): NotedLink[] => chain.map((link) => ({ ...plain(link), stack: link.stack }));

const placesSeen = new WeakMap<AttemptNote, Set<string>>();

export class Visit {
  readonly id: number;
  readonly attempt: AttemptNote;
  /** It is not in the later rounds of a loop. */
  readonly isFirstAtItsPlace: boolean;

  constructor(
    readonly use: LocatorUse,
    readonly journal: Journal,
    private readonly script: string,
  ) {
    const { host, selector, stack, chain } = use;
    this.attempt = journal.attemptAt(stack);
    this.id = journal.nextId();
    const places = placesSeen.get(this.attempt) ?? new Set<string>();
    const place = selector + JSON.stringify(stack);
    this.isFirstAtItsPlace = !places.has(place);
    placesSeen.set(this.attempt, places.add(place));
    journal.write({
      type: 'use',
      use: this.id,
      attempt: this.attempt.attempt,
      host: host.name,
      selector,
      isAction: use.kind === 'action',
      stack,
      chain: noted(chain),
      inner: innerChainsOf(chain).map(noted),
    });
  }

  /** Whether all that it asks is if the element is there. */
  get checksPresence(): boolean {
    return PRESENCE.test(this.use.action);
  }

  get expectsAbsence(): boolean {
    return this.use.isNegated && this.checksPresence && this.use.takes !== 'all';
  }

  get checksVisibility(): boolean {
    return VISIBILITY.test(this.use.action) || (this.expectsAbsence && WAITS.test(this.use.action));
  }

  readsTextAt(cut: number): boolean {
    return !this.use.chain.slice(cut).some(selects) && TEXT.test(this.use.action);
  }

  /** Which matches of the links before `cut` count. */
  wantsAt(cut: number): Wants {
    const { chain, takes } = this.use;
    const next = chain.slice(cut).find(({ method }) => method !== 'describe');
    if (next) return selects(next) || entersFrame(next) ? 'one' : 'set';
    return takes === 'all' ? 'set' : takes;
  }

  /** The calls whose matches are where a next call would look. */
  scopeAfter(calls: Call[]): Call[] {
    return entersFrame(calls.at(-1)) ? [...calls, { method: 'locator', args: [':root'] }] : calls;
  }

  /** Calls the page's script with the matches of a selector, or of these calls. */
  async ask<Name extends Method>(
    subject: Call[] | string,
    method: Name,
    ...args: Arguments<Name>
  ): Promise<ReturnType<SuiteScript[Name]> | undefined> {
    const selector = typeof subject === 'string' ? subject : this.use.selectorOf(subject);
    return (await this.use.callOn(selector, { script: this.script, method, args })) as ReturnType<SuiteScript[Name]>;
  }
}
