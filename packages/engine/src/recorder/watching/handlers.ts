/** Asks the probe, which runs in the page's own world, what an element listens to. */
import type { Found } from '../../playwright-code/accept.js';
import type { LocatorCall } from '../../playwright-code/calls.js';

import type { ShortenedList } from './page-part.js';

export const CLICKS = 'click|dblclick|doubleclick|mousedown|mouseup|pointerdown|pointerup|contextmenu|touchstart';
export const HOVERS = 'mouseenter|mouseover|mousemove|pointerenter|pointerover|pointermove';

/** What the probe tells unasked. */
type Signal = 'traverse' | 'close' | 'picker' | 'chooser' | 'place' | 'letter' | 'key-read' | 'request';

const send = (target: Element, type: string, data: unknown): boolean =>
  EventTarget.prototype.dispatchEvent.call(
    target,
    new CustomEvent(type, { detail: JSON.stringify(data), composed: true }),
  );

export class Handlers {
  constructor(
    private readonly channel: string,
    private readonly signal: AbortSignal,
  ) {}

  /** `types` has "|" between the names of events. */
  has(target: EventTarget, types: string): boolean {
    const question = new CustomEvent(this.channel, { detail: types, composed: true, cancelable: true });
    return !EventTarget.prototype.dispatchEvent.call(target, question);
  }

  /** What Playwright finds with a locator, and where the element is among that. Of `lists` it sees only the given children. */
  runLocator(calls: LocatorCall[], element: Element, lists: ShortenedList[] = []): Found | undefined {
    const type = `${this.channel}-locator`;
    let found: Found | undefined;
    const hear = (event: Event): void => {
      found = JSON.parse((event as CustomEvent<string>).detail);
    };
    window.addEventListener(`${type}-found`, hear);
    for (const [list, places] of lists) send(list, `${type}-list`, places);
    send(element, type, calls);
    window.removeEventListener(`${type}-found`, hear);
    return found;
  }

  /** `element` is the file input of a `chooser`, the field of a `key-read`, or the one whose listener has read a `place` or a `letter`. */
  on(signal: Signal, listener: (element: EventTarget | null) => void): void {
    window.addEventListener(`${this.channel}-${signal}`, (event) => listener((event as FocusEvent).relatedTarget), {
      signal: this.signal,
    });
  }
}
