/** Which elements a person can see. It is kept up to date without a walk of the whole page. */
import {
  childElements,
  hostOf,
  isConnected,
  isElement,
  localName,
  parentNode,
  read,
  shadowRoot,
} from '../../tree/dom.js';
import { OVERLAY_TAG } from '../../tree/rendering.js';

/** A `transparent` element is unseen but in the tree. A `boxless` one has `display: contents`. */
type State = 'seen' | 'transparent' | 'hidden' | 'boxless';

export interface VisibilityChange {
  element: Element;
  /** An element that is not rendered has no state. */
  from?: State;
  to?: State;
}

/** How many unchanged elements are looked at under each kind of root before the rest is put off. */
const BUDGET = 1000;
const STRICTLY = { visibilityProperty: true, opacityProperty: true };

export const isOurs = (node: Node): boolean => isElement(node) && localName(node) === OVERLAY_TAG;

export function domParentOf(node: Node): Element | undefined {
  const parent = parentNode(node);
  return parent ? (isElement(parent) ? parent : hostOf(parent)) : undefined;
}

const isVisible = (element: Element, options?: CheckVisibilityOptions): boolean =>
  Element.prototype.checkVisibility.call(element, options);

/** The checks that each running animation suspends, since what fades in counts as seen from its start. */
function runningFades(): Map<Element, CheckVisibilityOptions> {
  const fades = new Map<Element, CheckVisibilityOptions>();
  for (const { playState, effect } of read(document, 'getAnimations').call(document)) {
    if (playState !== 'running' || !(effect instanceof KeyframeEffect) || !effect.target) continue;
    for (const property of ['opacity', 'visibility'] as const)
      if (effect.getKeyframes().some((frame) => property in frame))
        fades.set(effect.target, { ...fades.get(effect.target), [`${property}Property`]: false });
  }
  return fades;
}

export class Visibility {
  private readonly states = new Map<Element, State>();
  /** The outermost unseen elements. Whatever comes into view by style alone starts at one of these. */
  private readonly concealed = new Set<Element>();
  /** The elements that have come into view that way, and may go again. */
  private readonly revealed = new Set<Element>();
  /** Where a walk has been put off. */
  private backlog = new Set<Element>();
  private fades = new Map<Element, CheckVisibilityOptions>();
  private changes: VisibilityChange[] = [];

  constructor(private readonly onShadowRoot: (root: ShadowRoot) => void) {}

  get size(): number {
    return this.states.size;
  }

  get hasBacklog(): boolean {
    return this.backlog.size > 0;
  }

  isSeen(element: Element): boolean {
    return this.states.get(element) === 'seen';
  }

  isInTree(element: Element): boolean {
    return this.isSeen(element) || this.states.get(element) === 'transparent';
  }

  seen(): Element[] {
    const seen: Element[] = [];
    for (const [element, state] of this.states) if (state === 'seen') seen.push(element);
    return seen;
  }

  /** Has the whole page looked at again, a part with each update. */
  sweep(): void {
    const top = read(document, 'documentElement');
    if (top) this.backlog.add(top);
  }

  /** `mutated` were added, removed or given attributes. `hovered` are looked at only as far as the budget goes, and the backlog only when no input waits. */
  update(mutated: Iterable<Element>, hovered: Element[], isIdle: boolean): VisibilityChange[] {
    this.changes = [];
    this.fades = runningFades();
    const roots = new Set([...mutated, ...this.fades.keys()]);
    for (const element of this.concealed) {
      if (!isConnected(element)) this.concealed.delete(element);
      else if (isVisible(element, STRICTLY)) roots.add(element);
    }
    for (const element of this.revealed) if (!isVisible(element, STRICTLY)) roots.add(element);
    const putOff = this.walk([...roots]);
    this.walk(hovered);
    const top = read(document, 'documentElement');
    const isSmall = this.size <= BUDGET;
    if (isSmall) this.backlog = new Set(this.walk(top ? [top] : []));
    else if (isIdle) for (const element of this.walk(this.takeFromBacklog())) this.backlog.add(element);
    for (const element of putOff) this.backlog.add(element);
    return this.changes;
  }

  /** The oldest part of the backlog, as much as one walk gets to. */
  private takeFromBacklog(): Element[] {
    const taken: Element[] = [];
    for (const element of this.backlog) if (this.backlog.delete(element) && taken.push(element) === BUDGET) break;
    return taken;
  }

  /** Breadth first, and on through whatever has changed. It gives the elements that it did not get to. */
  private walk(roots: Element[]): Element[] {
    const [queue, putOff] = [roots.map((root): [Element, boolean] => [root, roots.length <= BUDGET]), [] as Element[]];
    let budget = BUDGET;
    for (const [element, isNeeded] of queue) {
      const from = this.states.get(element);
      if (budget <= 0 && !isNeeded && from && isConnected(element)) {
        putOff.push(element);
        continue;
      }
      const to = this.stateOf(element);
      this.set(element, from, to);
      if (from === to) budget--;
      if (!from && !to) continue;
      const root = shadowRoot(element);
      if (root) this.onShadowRoot(root);
      for (const child of root ? [...childElements(root), ...childElements(element)] : childElements(element))
        if (!isOurs(child)) queue.push([child, from !== to]);
    }
    return putOff;
  }

  private set(element: Element, from: State | undefined, to: State | undefined): void {
    if (from === to && to === 'seen') return;
    if (from !== to) this.changes.push({ element, from, to });
    if (to) this.states.set(element, to);
    else this.states.delete(element);
    const parent = domParentOf(element);
    const around = parent && this.states.get(parent);
    const wasConcealed = this.concealed.delete(element);
    if (to !== 'seen') this.revealed.delete(element);
    else if (wasConcealed) this.revealed.add(element);
    if (to !== 'seen' && to !== 'boxless' && (around === 'seen' || around === 'boxless')) this.concealed.add(element);
  }

  private stateOf(element: Element): State | undefined {
    if (isVisible(element, STRICTLY)) return 'seen';
    if (!isVisible(element)) return getComputedStyle(element).display === 'contents' ? 'boxless' : undefined;
    const options = { ...STRICTLY };
    for (let each = this.fades.size ? element : undefined; each; each = domParentOf(each))
      Object.assign(options, this.fades.get(each));
    if (isVisible(element, options)) return 'seen';
    return isVisible(element, { visibilityProperty: true }) ? 'transparent' : 'hidden';
  }
}
