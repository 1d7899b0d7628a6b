/** Follows what the person scrolls. A scroll becomes a step only when a later step needs what it rendered. */

import { isElement, read } from '../../tree/dom.js';
import type { Choice, PageStep, Point } from '../messages.js';
import type { Timing } from '../timing.js';
import type { Appearances } from './appearances.js';
import { distance } from './geometry.js';

function placeOf(scroller: Element): Point {
  const isPage = scroller === read(document, 'documentElement');
  const [x, y] = isPage ? [scrollX, scrollY] : [read(scroller, 'scrollLeft'), read(scroller, 'scrollTop')];
  return { x: Math.round(x), y: Math.round(y) };
}

export class Scrolls {
  scrollTime = 0;
  /** Boxes that render rows as they scroll. */
  readonly virtual = new Set<Element>();
  /** Where the replay will have each box. */
  private readonly replayed = new WeakMap<Element, Point>();
  /** Each box's path from before the person scrolled it. */
  private readonly earlier = new WeakMap<Element, Choice[]>();

  constructor(
    private readonly timing: Timing,
    private readonly appearances: Appearances,
    private readonly choicesFor: (box: Element) => Choice[],
  ) {}

  hear({ target }: Event): void {
    const scroller = isElement(target as Node) ? (target as Element) : read(document, 'documentElement');
    const { scrolled } = this.appearances;
    this.scrollTime = this.timing.input();
    if (this.timing.isScrollByPage()) {
      this.replayed.set(scroller, placeOf(scroller));
      return;
    }
    if (!scrolled.has(scroller)) this.earlier.set(scroller, this.choicesFor(scroller));
    scrolled.set(scroller, this.scrollTime);
  }

  isAhead(scroller: Element): boolean {
    return scroller.isConnected && distance(placeOf(scroller), this.replayed.get(scroller) ?? { x: 0, y: 0 }) > 1;
  }

  stepFor(scroller: Element): PageStep {
    const choices = this.earlier.get(scroller) ?? this.choicesFor(scroller);
    return { action: { kind: 'scroll', to: placeOf(scroller) }, choices };
  }

  told(scroller: Element): void {
    this.replayed.set(scroller, placeOf(scroller));
  }
}
