/** What the recorder draws in the page: the element under the pointer with its path, and a typed selector's matches. */
import { Overlay } from '../picker/overlay.js';
import type { Choice } from './messages.js';

export class Highlight {
  element?: Element;
  private matches: Element[] = [];
  /** A frame that nobody points at gets none. */
  private made?: Overlay;

  /** With no path, the caption says `instead`. */
  frame(element: Element | undefined, path?: Choice, instead = 'No selector reaches this.'): void {
    // The whole page is no use to frame.
    this.element = element === document.documentElement ? undefined : element;
    if (this.element) this.overlay.describe(path?.selector ?? '', path ? path.warnings[0] : instead);
    this.redraw();
  }

  mark(elements: Element[]): void {
    this.matches = elements;
    if (elements.length) this.overlay.raise();
    this.redraw();
  }

  remove(): void {
    this.made?.remove();
  }

  redraw(): void {
    this.made?.place(this.element?.isConnected ? this.element : undefined);
    this.made?.mark(this.matches.filter((element) => element.isConnected));
  }

  private get overlay(): Overlay {
    this.made ??= new Overlay();
    return this.made;
  }
}
