/** A suggestion as one of Playwright's own locators, which Playwright has run. */
import { type Options, oneOf, type Rules } from '@ariapath/engine/options';
import type { SuggestOptions } from '@ariapath/engine/page';
import { accepted, call, type LocatorCall, printLocator } from '@ariapath/engine/playwright-code';
import { type Warning, withWarnings } from '@ariapath/engine/suggest';
import { disposeQuietly, type Host, type HostElement, type HostFrame, type Place } from './host.js';
import { ask } from './page-engine.js';

export type Style = 'paths' | 'playwright';

export const styleRules = (host: Host): Rules => ({
  style: host.runLocator
    ? oneOf('paths', 'playwright')
    : ['"paths" here, since only Playwright can check its own locators', (value) => value === 'paths'],
});

interface CheckedLocator {
  calls: LocatorCall[];
  warnings: Warning[];
}

/** Most elements are found by one of the first few, and the later ones are dear to make. */
const LIMITS = [3, undefined];

/** From the scope, or else from the element's own document. `options` must be plain JSON. */
async function checkedLocator(
  host: Host,
  place: Place,
  options: SuggestOptions & Options,
  scope?: Place,
): Promise<CheckedLocator> {
  let tried = 0;
  for (const limit of LIMITS) {
    const others = scope?.element && [scope.element];
    const candidates = await ask(host, place, { job: 'locatorCandidates', options, limit }, others);
    for (const candidate of candidates.slice(tried)) {
      const found = await host.runLocator?.(candidate.calls, place, scope);
      const calls = found && accepted(candidate, found, options.strict);
      if (calls) return { calls, warnings: candidate.warnings };
    }
    tried = candidates.length;
  }
  throw new Error("None of Playwright's own locators reaches this element. Use the path, with ariapath registered.");
}

/** The calls from the page into a frame. */
async function intoFrame(host: Host, frame: HostFrame, options: SuggestOptions & Options): Promise<CheckedLocator> {
  const parent = frame.parentFrame();
  const element: HostElement | null = parent && (await frame.frameElement());
  if (!parent || !element) return { calls: [], warnings: [] };
  const own = await checkedLocator(host, { frame: parent, element }, { ...options, strict: true }).finally(() =>
    disposeQuietly(element),
  );
  const outer = await intoFrame(host, parent, options);
  return {
    calls: [...outer.calls, ...own.calls, call('contentFrame')],
    warnings: [...outer.warnings, ...own.warnings],
  };
}

/** What the style adds to a suggestion: the code, and its warnings beside those that the suggestion has. */
export async function codeFor(
  host: Host,
  place: Place,
  { absolute: _, ...options }: SuggestOptions & Options,
  known: Warning[],
  scope?: Place,
): Promise<{ code: string } & ReturnType<typeof withWarnings>> {
  const own = await checkedLocator(host, place, options, scope);
  const frames = scope ? { calls: [], warnings: [] } : await intoFrame(host, place.frame, options);
  const added = [...frames.warnings, ...own.warnings].filter(({ kind }) => !known.some((each) => each.kind === kind));
  return {
    code: printLocator([...frames.calls, ...own.calls], { start: scope && 'root' }),
    ...withWarnings([...known, ...added]),
  };
}
