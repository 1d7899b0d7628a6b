/** Tells what brought an element into view: the pointer, a scroll, or the page by itself. */
import { RECORD_ROLES } from '../../meaning/roles.js';
import { childElements, getAttribute, getRootNode, matchesCss, tokens } from '../../tree/dom.js';
import type { Timing } from '../timing.js';
import type { Appearance, Appearances } from './appearances.js';
import { boxOf, gapBetween, holds, lineageOf } from './geometry.js';
import { type Handlers, HOVERS } from './handlers.js';

/** How many pixels may lie between a pop-up and what opened it. */
const POPUP_GAP = 32;
/** Libraries wrap a pop-up in this many boxes at most. */
const POPUP_DEPTH = 3;

const ITEM = ['tr', 'li', ...[...RECORD_ROLES].map((role) => `[role=${role}]`)].join();
const MODAL = ':modal, [aria-modal=true]';

function boxesAround(root: Element, trigger: Element): Element[] {
  const boxes = lineageOf(root).filter((element) => element === root || !holds(element, trigger));
  for (let depth = 0, level = [root]; depth < POPUP_DEPTH; depth++) {
    level = level.flatMap((element) => childElements(element).slice(0, POPUP_DEPTH));
    boxes.push(...level);
  }
  return boxes;
}

export function popsUpBeside(root: Element, trigger: Element): boolean {
  if (holds(root, trigger) || matchesCss(root, `${MODAL}, :has(${MODAL})`)) return false;
  const near = boxOf(trigger);
  return boxesAround(root, trigger).some((element) => {
    const box = boxOf(element);
    const isBeside = box.width * box.height > 0 && gapBetween(box, near) <= POPUP_GAP;
    return isBeside && /absolute|fixed/.test(getComputedStyle(element).position) && !matchesCss(element, ITEM);
  });
}

export function controlledBy(field: Element): Element[] {
  const root = getRootNode(field) as Document;
  const ids = ['aria-controls', 'aria-owns'].flatMap((name) => tokens(getAttribute(field, name)));
  return ids.flatMap((id) => root.getElementById?.(id) ?? []);
}

/** The list that a field opens is the field's doing, wherever the pointer happens to be. */
function belongsToFocus(root: Element): boolean {
  const focused = document.activeElement;
  return (
    focused !== null &&
    matchesCss(focused, 'input, [role=combobox]') &&
    controlledBy(focused).some((list) => holds(root, list))
  );
}

/** The browser shows this pop-up by itself, once the pointer has rested on the element. */
const isOfInterest = (root: Element, element: Element): boolean =>
  root.id !== '' && getAttribute(element, 'interestfor') === root.id;

export class Causes {
  private readonly triggers = new WeakMap<Appearance, Element>();

  constructor(
    private readonly timing: Timing,
    private readonly appearances: Appearances,
    private readonly handlers: Handlers,
  ) {}

  /** What brought the element into view, and each element around it, outermost first. */
  historyOf(element: Element): Appearance[] {
    const { appearanceOf } = this.appearances;
    return [...new Set(lineageOf(element).flatMap((each) => appearanceOf.get(each) ?? []))].reverse();
  }

  /** All that shows now because of a hover. */
  passing(): Appearance[] {
    return [...this.appearances.lasting].filter((appearance) => this.triggerOf(appearance));
  }

  /** Whether the element is there by a hover or a scroll, and not by a step. */
  isIncidental(element: Element): boolean {
    return this.historyOf(element).some(
      (each) => each.time >= this.timing.stepTime && (this.triggerOf(each) || this.scrollerOf(each)),
    );
  }

  /** The element whose hover revealed it. A pop-up finds its place late, so "none" is not kept. */
  triggerOf(appearance: Appearance): Element | undefined {
    const trigger = this.triggers.get(appearance) ?? this.findTrigger(appearance);
    if (trigger) this.triggers.set(appearance, trigger);
    return trigger;
  }

  scrollerOf(appearance: Appearance): Element | undefined {
    const { scroll, time } = appearance;
    return scroll && this.timing.isWithin('rows', scroll.time, time) && !this.triggerOf(appearance)
      ? scroll.scroller
      : undefined;
  }

  private findTrigger({ root, time, entered, arrival, scroll }: Appearance): Element | undefined {
    const isSoonAfter = (since: number): boolean => this.timing.isWithin('answer', since, time);
    const invoker = entered.find(([element]) => isOfInterest(root, element));
    if (invoker) return invoker[0];
    const outside = entered.filter(
      ([element, since]) => this.timing.isWithin('popUp', since, time) && !holds(root, element),
    );
    if (!outside.length || belongsToFocus(root)) return undefined;
    const lineage = lineageOf(root);
    const reaches = (element: Element): boolean =>
      lineage.includes(element) || lineage.includes(element.nextElementSibling as Element);
    const fresh = outside.filter(([, since]) => isSoonAfter(since));
    if (arrival === 'style' && (fresh.some(([element]) => reaches(element)) || popsUpBeside(root, outside[0][0])))
      return outside[0][0];
    if (scroll && isSoonAfter(scroll.time) && !arrival) return undefined;
    const isPart = (element: Element, since: number): boolean =>
      reaches(element) && isSoonAfter(since) && !matchesCss(root, ITEM);
    const listening = outside.find(
      ([element, since]) =>
        this.handlers.has(element, HOVERS) && (isPart(element, since) || popsUpBeside(root, element)),
    );
    if (listening) return listening[0];
    // A listener on the document may serve for every menu of the page.
    const isDelegated = arrival === 'script' && this.handlers.has(document, HOVERS);
    return isDelegated && fresh.some(([element]) => reaches(element)) ? outside[0][0] : undefined;
  }
}
