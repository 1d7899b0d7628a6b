/** The hovers and scrolls without which the replay would not reach a step's element, and no others. */
import { markOf } from '../../meaning/shape.js';
import { meantElement } from '../../picker/meant.js';
import { localName, selectAll, textContent } from '../../tree/dom.js';
import type { Choice, PageStep } from '../messages.js';
import type { Appearance } from '../watching/appearances.js';
import { isFragile } from '../watching/current-paths.js';
import { boxOf, centreOf, covers, hitAt, holds, lineageOf, positionIn, takesPointer } from '../watching/geometry.js';
import { virtualBoxes, type Watch } from '../watching/watch.js';

export interface LeadUp {
  steps: PageStep[];
  /** Call this once the steps are in the test. */
  commit(): void;
}

export class LeadUps {
  private readonly told = new WeakSet<Appearance>();
  /** Where the replay's pointer rests, and the boxes that pop up there. */
  private resting?: { element: Element; popUps: DOMRect[] };

  constructor(private readonly watch: Watch) {}

  /** Call this before the pointer moves on. */
  notePopUps(): void {
    const { resting, watch } = this;
    if (!resting) return;
    for (const appearance of watch.causes.passing()) {
      const trigger = watch.causes.triggerOf(appearance) as Element;
      const { root } = appearance;
      if (holds(trigger, resting.element) || holds(resting.element, trigger))
        resting.popUps = [root, ...selectAll(root, ':scope > *, :scope > * > *')].map(boxOf);
    }
  }

  to(element: Element, choices: Choice[], isByPointer: boolean): LeadUp {
    const { causes, scrolls } = this.watch;
    const [hovers, scrollers] = [new Set<Appearance>(), new Set<Element>()];
    const steps: PageStep[] = [];
    const virtual = virtualBoxes(this.watch);
    const reach = (target: Element): void => {
      const history = causes.historyOf(target);
      for (const appearance of history) {
        const trigger = causes.triggerOf(appearance);
        if (!trigger?.isConnected || this.told.has(appearance) || hovers.has(appearance)) continue;
        hovers.add(appearance);
        reach(trigger);
        // A pop-up may come in several pieces, one inside the other.
        const step = this.hover(appearance, trigger);
        if (JSON.stringify(step) !== JSON.stringify(steps.at(-1))) steps.push(step);
      }
      for (const box of lineageOf(target).reverse()) {
        const hasRendered = history.some((each) => !each.wasTransparent && causes.scrollerOf(each) === box);
        // The hosts scroll to an element that is there. But a position counts the rows that are rendered.
        const isCounted =
          isFragile(choices[0]) && virtual.includes(box) && box !== document.documentElement && box !== target;
        const isNeeded = hasRendered || isCounted;
        if (!isNeeded || !scrolls.isAhead(box) || scrollers.has(box)) continue;
        scrollers.add(box);
        steps.push(scrolls.stepFor(box));
      }
    };
    reach(element);
    const isCovered = isByPointer && this.resting?.popUps.some((box) => covers(box, centreOf(element)));
    const isInPopUp = causes.passing().some(({ root }) => holds(root, element));
    const [first] = hovers;
    const leave: PageStep = { action: { kind: 'leave' }, choices: [] };
    if (first && this.resting && choices[0] && !choices[0].selector.includes('include-hidden') && this.hasTwin(first))
      steps.unshift(leave, { action: { kind: 'assert', that: 'count', count: 0, isWait: true }, choices });
    else if (isCovered && !isInPopUp && this.resting?.element !== element) steps.unshift(leave);
    const commit = (): void => {
      for (const appearance of hovers) this.told.add(appearance);
      for (const box of scrollers) scrolls.told(box);
      if (isByPointer) this.resting = { element, popUps: [] };
      this.notePopUps();
    };
    return { steps, commit };
  }

  /**
   * Whether another trigger, such as the next row's, opens a pop-up that no path tells from this one. The replay's
   * pointer may rest on that trigger, and its pop-up would take the click.
   */
  private hasTwin(appearance: Appearance): boolean {
    const { causes, visibility, engine } = this.watch;
    const trigger = causes.triggerOf(appearance) as Element;
    if (appearance.wasTransparent || causes.historyOf(trigger).some((each) => causes.triggerOf(each))) return false;
    const around = lineageOf(trigger).find((each) => holds(each, appearance.root)) as Element;
    const { tree } = engine.node(trigger);
    const [tag, text] = [localName(trigger), textContent(trigger)];
    const isTwin = (each: Element): boolean =>
      localName(each) === tag &&
      textContent(each) === text &&
      markOf(tree.node(each)) === markOf(tree.node(trigger)) &&
      holds(around, each) &&
      !holds(each, trigger) &&
      !holds(trigger, each);
    return visibility.seen().some(isTwin);
  }

  /** Of the elements that the pointer was on, the innermost that has a sound selector. */
  private hover({ root, point, entered }: Appearance, trigger: Element): PageStep {
    const { paths } = this.watch;
    const lineage = lineageOf(trigger);
    const spot = { elements: lineage, clientX: point.x, clientY: point.y, offsetX: 0, offsetY: 0 };
    const common = lineage.findIndex((element) => holds(element, root));
    // A menu's wrapper may have no selector, where the label in it has.
    const inner = entered.map(([each]) => each).filter((each) => holds(trigger, each) && !holds(root, each));
    const candidates = [meantElement(spot, paths.roleOf) ?? trigger, ...inner, ...lineage.slice(0, common + 1)];
    const isNear = (element: Element): boolean => !/^(html|body)$/.test(element.localName) && takesPointer(element);
    const isCentred = (element: Element): boolean => lineageOf(hitAt(centreOf(element))).includes(trigger);
    const isSound = (element: Element): boolean => isNear(element) && !isFragile(paths.best(element)[0]);
    const element = candidates.filter(isCentred).find(isSound) ?? candidates.find(isSound) ?? trigger;
    const position = element === trigger || isCentred(element) ? undefined : positionIn(element, centreOf(trigger));
    return { action: { kind: 'hover', position }, choices: paths.all(element), element: this.watch.ids.of(element) };
  }
}
