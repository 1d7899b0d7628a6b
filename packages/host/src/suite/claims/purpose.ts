/** What a test wants of a locator at one use. */
import type { LocatorUse } from '../../observer/use.js';

/**
 * - `action`: the locator is a handle, and any other for the same element will do.
 * - `check`: an assertion, a wait or a read that needs the element. All that the locator says is claimed, so it may
 *   become stricter and never looser.
 * - `count`: the test goes by how many match, or branches on whether one does.
 * - `absence`: nothing may match. Here and in a count, a stricter locator claims less, so it may become neither.
 */
export type Purpose = 'action' | 'check' | 'count' | 'absence';

const PRESENCE =
  /^(waitForSelector|wait|waitHandle|to\.(be\.(visible|hidden|attached|detached|in\.viewport)|have\.count))$/;
const BRANCH = /^(\$|querySelector|is(Visible|Hidden))$/;

export function purposeOf({ kind, action, takes, isNegated }: LocatorUse): Purpose {
  if (kind === 'action') return 'action';
  if (takes === 'all' || BRANCH.test(action)) return 'count';
  return isNegated && PRESENCE.test(action) ? 'absence' : 'check';
}

export const mayMatchNothing = (purpose: Purpose): boolean => purpose === 'count' || purpose === 'absence';
