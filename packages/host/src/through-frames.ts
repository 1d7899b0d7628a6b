import type { Suggestion } from '@ariapath/engine/page';
import { withWarnings } from '@ariapath/engine/suggest';
import { ANY_DEPTH, print, type Step } from '@ariapath/engine/syntax';
import { joinLegs, parseOnHost } from './itinerary.js';

/** Only a path can enter a frame. Suggested role selectors have one chain, which only goes down, so a path can say the same. */
function asPath(selector: string, lastRole?: string): string {
  const parsed = parseOnHost(selector);
  if (parsed.kind === 'path') return selector;
  const steps = parsed.chains[0].flatMap(({ combinator, role, filters }): Step[] => [
    ...(combinator === '>' ? [] : [ANY_DEPTH]),
    { kind: 'children', role, filters },
  ]);
  steps[steps.length - 1].role ??= lastRole;
  return print({ kind: 'path', steps });
}

/** A suggestion for an element in a frame, as a path for `locate` that starts at the page. */
export function throughFrames(frames: Suggestion[], own: Suggestion): Suggestion {
  if (!frames.length) return own;
  const join = (last: string): string =>
    joinLegs([...frames.map(({ selector }) => asPath(selector, 'iframe')), asPath(last)]);
  const [selector, ...alternatives] = new Set([own.selector, ...own.alternatives].map(join));
  const warnings = withWarnings([...frames, own].flatMap(({ warningDetails }) => warningDetails));
  return { type: own.type === 'css' ? 'css' : 'path', selector, alternatives, ...warnings };
}
