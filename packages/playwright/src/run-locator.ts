/** Runs one of Playwright's own locators, given as data, and looks for an element among its matches. */
import { buildLocator, type Found, type LocatorCall } from '@ariapath/engine/playwright-code';
import type { Place } from '@ariapath/host';
import type { ElementHandle, Frame, Locator } from 'playwright-core';
import { selectorIn } from './internals/client.js';

type HostPlace = Place<Frame, ElementHandle>;

/** It calls no built-in, which the page may have replaced. */
function placeAmong(found: Element[], target: Node | undefined): Found {
  let index = found.length - 1;
  while (index >= 0 && found[index] !== target) index--;
  return { count: found.length, index };
}

export async function runLocator(
  calls: LocatorCall[],
  { frame, element }: HostPlace,
  scope?: HostPlace,
): Promise<Found> {
  const selector = selectorIn(buildLocator<Locator>(frame, calls));
  try {
    return await ((scope?.element ?? frame) as Frame).$$eval(selector, placeAmong, element);
  } catch (error) {
    if (frame.isDetached() || frame.page().isClosed()) throw error;
    // Playwright refuses some patterns, and a state that it does not know for the role.
    return { count: 0, index: -1 };
  }
}
