/** The way from a tab to each of its frames. */

import { call } from '@ariapath/engine/playwright-code';
import type { Choice, Locator, PageStep } from '@ariapath/engine/recorder';
import { throughFrames } from '@ariapath/host';
import type { Step } from '../step.js';
import type { Document, Documents } from './documents.js';

export class Routes {
  private readonly known = new WeakMap<Document, Promise<Choice[] | undefined>>();

  /**
   * The way is taken ahead of each act, which may hide or remove the frame. A quick act can outrun that, so it is also
   * taken when the document appears.
   */
  take(documents: Documents, document: Document): void {
    const earlier = this.known.get(document);
    this.known.set(
      document,
      this.find(documents, document).catch(() => earlier),
    );
  }

  /** Selectors for the `iframe` elements, outermost first, or `undefined` if no path leads there. */
  to(documents: Documents, document: Document): Promise<Choice[] | undefined> {
    if (!this.known.has(document)) this.take(documents, document);
    return this.known.get(document) as Promise<Choice[] | undefined>;
  }

  private async find(documents: Documents, document: Document): Promise<Choice[]> {
    if (documents.isMain(document)) return [];
    const parent = documents.parentOf(document);
    const own = await parent?.pathTo(document);
    if (!parent || !own) throw new Error('No path leads to the frame.');
    return [...(await this.find(documents, parent)), own];
  }
}

/** A step that a frame's recorder has told of, with selectors that start at the tab. */
export function stepOf(
  { action, choices: own, notes, element }: PageStep,
  tab: number,
  frames: Choice[] | undefined,
): Step {
  const needsNoElement = /^(press|leave|skip)$/.test(action.kind);
  if (!frames || !(own.length || needsNoElement)) return { tab, action: { kind: 'skip', what: 'unreachable' } };
  const choices = own.map((each) => fromTab(frames, each));
  const onto = action.kind === 'drag' && action.onto && fromTab(frames, action.onto);
  return { tab, action: onto ? { ...action, onto } : action, target: choices[0], notes, choices, element };
}

function locatorThrough(frames: Choice[], own: Choice): Locator | undefined {
  const all = [...frames, own].map(({ locator }) => locator);
  if (!all.every((each) => each !== undefined)) return undefined;
  return {
    calls: all.flatMap(({ calls }, index) => (index ? [call('contentFrame'), ...calls] : calls)),
    warningDetails: all.flatMap(({ warningDetails }) => warningDetails),
  };
}

export const fromTab = (frames: Choice[], own: Choice): Choice => ({
  ...throughFrames(frames, own),
  locator: locatorThrough(frames, own),
});
