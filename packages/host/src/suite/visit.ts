/** One use of a locator, as the suite commands' tasks see it. */
import type { SuiteScript, Wants } from '@ariapath/engine/suite';
import type { Call, Link, LocatorUse } from '../observer/use.js';
import { entersFrame, innerChainsOf, plain, selects } from './calls.js';
import { type Purpose, purposeOf } from './claims/purpose.js';
import type { Journal } from './journal.js';
import type { AttemptNote, NotedLink, Style } from './protocol.js';
import type { Secrets } from './secrets.js';

const WAITS = /^(waitForSelector|wait|waitHandle)$/;
const VISIBILITY = /^(is(Visible|Hidden)|to\.be\.(visible|hidden))$/;
/** A function that is run on the element may read anything. */
const TEXT = /text|value|html|eval|name|description|aria|snapshot/i;

type Method = Exclude<keyof SuiteScript, 'planner' | 'defaults'>;
type Arguments<Name extends Method> = Parameters<SuiteScript[Name]> extends [unknown, ...infer Rest] ? Rest : never;

const noted = (chain: Link[]): NotedLink[] => chain.map((link) => ({ ...plain(link), stack: link.stack }));

const placesSeen = new WeakMap<AttemptNote, Set<string>>();

const typedIn = new WeakMap<AttemptNote, string[]>();

export class Visit {
  readonly purpose: Purpose;
  /** What the test typed before this use. */
  readonly typedSoFar: string[];
  readonly id: number;
  readonly attempt: AttemptNote;
  /** It is not in the later rounds of a loop. */
  readonly isFirstAtItsPlace: boolean;

  constructor(
    readonly use: LocatorUse,
    readonly journal: Journal,
    private readonly secrets: Secrets,
    private readonly script: string,
    readonly style: Style,
  ) {
    const { host, selector, stack, chain } = use;
    this.attempt = journal.attemptAt(stack);
    this.id = journal.nextId();
    this.purpose = purposeOf(use);
    this.typedSoFar = typedIn.get(this.attempt) ?? [];
    if (use.typed) typedIn.set(this.attempt, [...this.typedSoFar, use.typed]);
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
      purpose: this.purpose,
      stack,
      chain: noted(chain),
      inner: innerChainsOf(chain).map(noted),
    });
  }

  get expectsAbsence(): boolean {
    return this.purpose === 'absence';
  }

  /** It neither changes the page nor reads a value from it. */
  get onlyChecks(): boolean {
    return this.use.kind === 'assertion' || WAITS.test(this.use.action);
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
  async askInFull<Name extends Method>(
    subject: Call[] | string,
    method: Name,
    ...args: Arguments<Name>
  ): Promise<ReturnType<SuiteScript[Name]> | undefined> {
    const selector = typeof subject === 'string' ? subject : this.use.selectorOf(subject);
    return (await this.use.callOn(selector, { script: this.script, method, args })) as ReturnType<SuiteScript[Name]>;
  }

  /** The same, with no secret in the answer. */
  async ask<Name extends Method>(
    subject: Call[] | string,
    method: Name,
    ...args: Arguments<Name>
  ): Promise<ReturnType<SuiteScript[Name]> | undefined> {
    return this.secrets.hideIn(await this.askInFull(subject, method, ...args));
  }
}
