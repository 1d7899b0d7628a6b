/** Suggestions, from a document or from its tab. */
import { type Options, plainIgnore } from '@ariapath/engine/options';
import type { Suggestion, SuggestOptions } from '@ariapath/engine/page';
import { withWarnings } from '@ariapath/engine/suggest';
import { disposeQuietly, type Host, type HostFrame, type Place } from './host.js';
import { joinLegs } from './itinerary.js';
import { ask } from './page-engine.js';
import { targetPlace, using } from './places.js';
import { codeFor, type Style } from './playwright-code.js';

export type HostSuggestOptions<Target> = Omit<SuggestOptions, 'root'> & {
  /** A locator or handle around the element. The selector is then relative to it. */
  root?: Target;
  /** With `playwright`, the suggestion has `code` too. */
  style?: Style;
};

export interface HostSuggestion extends Suggestion {
  /** The selector with the host's prefix, ready to paste. One that leaves its document is for `locate`. */
  locator: string;
  /** With the style `playwright`: one of Playwright's own locators for the element, from `page` or from `root`. */
  code?: string;
}

/** Options travel to a page as JSON, in which a regular expression would be lost. */
export const portable = <Given extends Pick<SuggestOptions, 'ignore'>>(options: Given): Given =>
  options.ignore ? { ...options, ignore: plainIgnore(options.ignore) } : options;

/** Suggestions for the `iframe` elements that lead to a frame, outermost first. */
export async function suggestFrames(
  host: Host,
  frame: HostFrame,
  options: SuggestOptions & Options,
): Promise<Suggestion[]> {
  const parent = frame.parentFrame();
  const element = parent && (await frame.frameElement());
  if (!parent || !element) return [];
  try {
    const own = await ask(
      host,
      { frame: parent, element },
      { job: 'suggest', options: { ...portable(options), strict: true } },
    );
    return [...(await suggestFrames(host, parent, options)), own];
  } finally {
    await disposeQuietly(element);
  }
}

/** An absolute path starts at its tab. The tab's number is left out while there is no other. */
export async function fromTab(
  host: Host,
  frame: HostFrame,
  own: Suggestion,
  options: SuggestOptions,
): Promise<Suggestion> {
  const frames = await suggestFrames(host, frame, options);
  const tabs = await host.tabs(frame.page());
  if (!frames.length && tabs.length < 2) return own;
  const tab = tabs.length < 2 ? undefined : tabs.indexOf(frame.page());
  const join = (selector: string): string => joinLegs([...frames.map((each) => each.selector), selector], tab);
  return {
    type: own.type,
    selector: join(own.selector),
    alternatives: own.alternatives.filter((selector) => selector.startsWith('@')).map(join),
    ...withWarnings([...frames, own].flatMap(({ warningDetails }) => warningDetails)),
  };
}

export async function suggestFor(
  host: Host,
  target: unknown,
  { root, style, ...options }: HostSuggestOptions<unknown> & Options,
  timeout: number,
): Promise<HostSuggestion> {
  const suggestIn = async (place: Place, scope?: Place): Promise<Suggestion> => {
    if (scope && scope.frame !== place.frame) throw new Error('The root and the element are in different documents.');
    const own = await ask(
      host,
      place,
      { job: 'suggest', options: portable(options) },
      scope?.element && [scope.element],
    );
    const whole = options.absolute && !scope ? await fromTab(host, place.frame, own, options) : own;
    if (style !== 'playwright') return whole;
    return { ...whole, ...(await codeFor(host, place, portable(options), whole.warningDetails ?? [], scope)) };
  };
  const suggestion = await using(targetPlace(host, target, timeout), (place) =>
    root === undefined ? suggestIn(place) : using(targetPlace(host, root, timeout), (scope) => suggestIn(place, scope)),
  );
  return { ...suggestion, locator: host.withPrefix(suggestion.selector) };
}
