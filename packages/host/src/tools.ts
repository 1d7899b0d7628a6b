/** The tools that both adapters export. */
import { checkOptions, type Options, QUERY_RULES, type Rules, SUGGEST_RULES } from '@ariapath/engine/options';
import type { Inspection, SuggestOptions } from '@ariapath/engine/page';
import { checkFingerprint, type Fingerprint, type Relocation } from '@ariapath/engine/relocate';
import { Deadline, WAIT_RULES, type WaitOptions } from './deadline.js';
import type { Host, HostElement, HostFrame, HostPage } from './host.js';
import { itineraryOf } from './itinerary.js';
import { explainLegs, startOf } from './locate.js';
import { ask, askForElement } from './page-engine.js';
import { scopePlace, TARGET_TIMEOUT, targetPlace, using } from './places.js';
import { styleRules } from './playwright-code.js';
import { type HostSuggestion, type HostSuggestOptions, suggestFor } from './suggest.js';

export type ToolOptions = Options & WaitOptions;

export type HostRelocation<Element> = Omit<Relocation, 'element'> & { element: Element };

type Soon<Value> = Value | Promise<Value>;

export interface Tools<Target, Scope, Element> {
  /** A selector that has been run, and that selects this element alone. */
  suggestSelector(
    target: Soon<Target>,
    options?: HostSuggestOptions<Soon<Target>> & ToolOptions,
  ): Promise<HostSuggestion>;
  /** What the selector finds in the scope, and how to mend it if that is not one element. */
  explain(scope: Soon<Scope>, selector: string, options?: ToolOptions): Promise<string>;
  /** The accessibility tree of the scope. Each line can be pasted into a path as a step. */
  formatTree(scope: Soon<Scope>, options?: ToolOptions): Promise<string>;
  /** An element's role, name, description and states. */
  inspect(target: Soon<Target>, options?: ToolOptions): Promise<Inspection>;
  /** What is known of an element, as plain JSON, for `relocate`. */
  fingerprint(target: Soon<Target>, options?: ToolOptions): Promise<Fingerprint>;
  /** The element of a fingerprint, or `null` when it is gone or two are as likely. */
  relocate(
    scope: Soon<Scope>,
    fingerprint: Fingerprint,
    options?: ToolOptions,
  ): Promise<HostRelocation<Element> | null>;
}

/** Where nobody has set a time-out, a very large page may take this long to answer. */
const ANSWER_TIMEOUT = 25_000;

const ANYTHING: Rules[string] = ['a locator or an element handle', () => true];

export function toolsFor<Target, Scope, Element extends HostElement>(
  host: Host<HostPage, HostFrame, Element>,
): Tools<Target, Scope, Element> {
  /** `work` gets the subject, the options that are the page's, and how long a locator may take to appear. */
  async function run<Given extends WaitOptions, Result>(
    name: string,
    pending: unknown,
    [given, rules]: [Given | undefined, Rules],
    work: (subject: unknown, options: Omit<Given, 'timeout'>, timeout: number) => Promise<Result>,
  ): Promise<Result> {
    checkOptions(given, { ...rules, ...WAIT_RULES });
    const subject = await pending;
    const { timeout = host.defaultTimeout(subject), ...options } = given ?? ({} as Given);
    const deadline = new Deadline({ timeout }, ANSWER_TIMEOUT, name);
    return deadline.limit(host.quietly(subject, () => work(subject, options, timeout ?? TARGET_TIMEOUT)));
  }

  const aboutTarget =
    <Job extends 'inspect' | 'fingerprint'>(job: Job) =>
    (target: unknown, given?: ToolOptions) =>
      run(job, target, [given, QUERY_RULES], (subject, options, timeout) =>
        using(targetPlace(host, subject, timeout), (place) => ask(host, place, { job, options })),
      );

  return {
    suggestSelector: (target, given) =>
      run(
        'suggestSelector',
        target,
        [given, { ...SUGGEST_RULES, ...styleRules(host), root: ANYTHING }],
        (subject, options, timeout) => suggestFor(host, subject, options as SuggestOptions, timeout),
      ),
    explain: (scope, selector, given) =>
      run('explain', scope, [given, QUERY_RULES], async (subject, options, timeout) => {
        const itinerary = itineraryOf(host, selector, options.variables);
        const start = await startOf(host, subject, itinerary, new Deadline({ timeout: 0 }));
        const legs = itinerary.legs.length === 1 && !itinerary.tab ? [selector] : itinerary.legs;
        return using(scopePlace(host, start, timeout), (place) => explainLegs(host, place, legs, options));
      }),
    formatTree: (scope, given) =>
      run('formatTree', scope, [given, QUERY_RULES], (subject, options, timeout) =>
        using(scopePlace(host, subject, timeout), (place) => ask(host, place, { job: 'formatTree', options })),
      ),
    inspect: aboutTarget('inspect'),
    fingerprint: aboutTarget('fingerprint'),
    relocate: (scope, fingerprint, given) =>
      run('relocate', scope, [given, QUERY_RULES], async (subject, options, timeout) => {
        checkFingerprint(fingerprint);
        return using(scopePlace(host, subject, timeout), async (place) => {
          const found = await ask(host, place, { job: 'relocate', fingerprint, options });
          const element = found && (await askForElement(host, { frame: place.frame }, 'take', [found.ticket]));
          return (
            found &&
            element && {
              element,
              confidence: found.confidence,
              reasons: found.reasons,
              reasonDetails: found.reasonDetails,
            }
          );
        });
      }),
  };
}
