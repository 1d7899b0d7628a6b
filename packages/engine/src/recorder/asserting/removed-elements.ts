/** What is slow to leave the page. A replay is quicker than a person, so a selector may still match it there. */
import { POP_UP_ROLES } from '../../meaning/roles.js';
import { markOf } from '../../meaning/shape.js';
import { getAttribute, localName, selectAll, textContent } from '../../tree/dom.js';
import { holds, lineageOf } from '../watching/geometry.js';
import type { Watch } from '../watching/watch.js';

/** A replay can take this many steps while a pop-up fades. */
const STEPS = 4;

/** A removed element has no role or name any more, so its markup speaks for it. */
const isPopUp = (element: Element): boolean =>
  localName(element) === 'dialog' || POP_UP_ROLES.has(getAttribute(element, 'role') ?? '');

const readsTheSame = (one: Element, other: Element): boolean =>
  localName(one) === localName(other) &&
  getAttribute(one, 'role') === getAttribute(other, 'role') &&
  textContent(one) === textContent(other);

export class RemovedElements {
  /** For each of the last steps, the pop-ups that faded after it. */
  private popUps: Element[][] = [];

  constructor(private readonly watch: Watch) {}

  /** A step is over, which began at `start`. */
  note(start: number): void {
    const { appearances, timing } = this.watch;
    const slow = appearances.departures
      .filter(({ element, time }) => isPopUp(element) && !timing.isWithin('removal', timing.stepTime, time))
      .map(({ element }) => element);
    this.popUps = [...this.popUps, slow.filter((element) => appearances.cameAt(element) < start)].slice(-STEPS);
  }

  /** The target's own pop-up, if another with a look-alike of the target has just faded. */
  successor(target: Element): Element | undefined {
    const hadLookAlike = (popUp: Element): boolean =>
      !holds(popUp, target) && [...selectAll(popUp, '*')].some((each) => readsTheSame(each, target));
    return this.popUps.flat().some(hadLookAlike) ? lineageOf(target).find(isPopUp) : undefined;
  }

  /** Whether the target took the place of a copy that came after `start`, as when a tree animates a branch. */
  replacedCopy(target: Element, start: number): boolean {
    const { appearances, timing } = this.watch;
    const came = appearances.cameAt(target);
    return (
      !timing.isWithin('removal', timing.stepTime, came) &&
      appearances.departures.some(
        ({ element, time }) =>
          !element.isConnected &&
          appearances.cameAt(element) >= start &&
          timing.isWithin('removal', Math.min(time, came), Math.max(time, came)) &&
          this.isCopy(element, target),
      )
    );
  }

  /** Whether the step that began at `start` removed a look-alike of the target, later than `answered`. */
  hadLookAlike(target: Element, start: number, answered: number): boolean {
    const { appearances } = this.watch;
    return (
      !appearances.scrolled.size &&
      appearances.departures.some(
        ({ element, time }) =>
          time > answered &&
          !element.isConnected &&
          appearances.cameAt(element) < start &&
          readsTheSame(element, target),
      )
    );
  }

  /** An icon has no text, so its markup and its parent count too. */
  private isCopy(one: Element, other: Element): boolean {
    const { engine } = this.watch;
    return (
      readsTheSame(one, other) &&
      markOf(engine.node(one)) === markOf(engine.node(other)) &&
      (textContent(one) !== '' || one.parentElement?.textContent === other.parentElement?.textContent)
    );
  }
}
