import type { Browser, BrowserContext, ElementHandle, Frame, Page } from 'puppeteer-core';
import { itineraryOf } from '../../engine/src/adapter/itinerary.js';
import { currentRoutes, Deadline, type LocateOptions, startOf, timedOut } from '../../engine/src/adapter/locate.js';
import { nthMatch } from '../../engine/src/adapter/page-engine.js';
import { scopePlace, using } from '../../engine/src/adapter/places.js';
import type { Variables } from '../../engine/src/syntax/variables.js';
import { host } from './host.js';
import { mendingStrayFrames } from './stray-frames.js';

/**
 * Waits for the first match of a selector with variables, or of a path that goes to another tab or through frames. It polls
 * by the clock, and so sees a change of style or state that no mutation reports.
 */
export async function locate(
  where: Page | Frame | ElementHandle | BrowserContext | Browser,
  path: string,
  variables?: Variables,
  options?: LocateOptions,
): Promise<ElementHandle> {
  const itinerary = itineraryOf(host, path, variables);
  const { legs } = itinerary;
  const deadline = new Deadline(options);
  return using(scopePlace(host, await startOf(host, where, itinerary, deadline)), (place) =>
    mendingStrayFrames(place.frame.page() as unknown as Page, async () => {
      const element = await deadline.poll(async () => {
        const route = (await currentRoutes(host, place, legs)).find(({ isFound }) => isFound);
        // The element may be gone again by now.
        return (route && (await nthMatch(host, route.end, legs[legs.length - 1], 0).catch(() => null))) ?? undefined;
      });
      return (element as unknown as ElementHandle | undefined) ?? timedOut(host, place, legs, deadline);
    }),
  );
}
