/** While a kind of assertion is armed, a click asserts it and does not reach the page. */
import { type Listeners, SWALLOWED, swallow } from '../../picker/listen.js';
import { meantElement, type Spot, spotOf } from '../../picker/meant.js';
import { ancestorsOf, childrenOf } from '../../tree/levels.js';
import type { Gestures } from '../acting/gestures.js';
import type { AssertionKind, Message } from '../messages.js';
import { hasText } from '../watching/geometry.js';
import { optionsFor } from '../watching/locators.js';
import type { Watch } from '../watching/watch.js';
import type { Assertions } from './assertions.js';

/** A snapshot of one control says little, so it is of the smallest part of the tree that holds several things. */
function partAround({ engine }: Watch, element: Element): Element {
  const node = engine.node(element);
  const part = [node, ...ancestorsOf(node)].find((each) => childrenOf(each).length > 1) ?? node;
  return part.element;
}

/** The text of a label is its own, though a click on it means its control. */
export function assertedElement(watch: Watch, spot: Spot, kind: AssertionKind): Element | undefined {
  const meant = meantElement(spot, watch.paths.roleOf);
  if (kind === 'snapshot') return meant && partAround(watch, meant);
  if (kind !== 'text' || !meant || hasText(meant)) return meant;
  return spot.elements.find((element) => element.localName === 'label') ?? meant;
}

export function asserting(
  watch: Watch,
  gestures: Gestures,
  assertions: Assertions,
  { armed, send }: { armed(): AssertionKind | undefined; send(message: Message): void },
): Listeners {
  /** The rest of a press is kept from the page, though the assertion has been made by then. */
  let isPressed = false;
  const keep = (event: Event): void => {
    if (isPressed) swallow(event);
  };
  return {
    ...Object.fromEntries(['pointerup', ...SWALLOWED].map((type) => [type, keep])),
    pointerdown(event) {
      const kind = armed();
      const element = kind && assertedElement(watch, spotOf(event), kind);
      isPressed = Boolean(element);
      if (!kind || !element) return;
      swallow(event);
      const step = assertions.make(kind, element);
      if (typeof step === 'string') return send({ kind: 'notice', text: step });
      const gesture = gestures.begin(element, 'text', step.choices, optionsFor(step.action));
      // An assertion does its own waiting.
      if (gesture.leadUp) gesture.leadUp.steps = gesture.leadUp.steps.filter(({ action }) => action.kind !== 'assert');
      gestures.tell(gesture, step.action);
      send({ kind: 'pointed' });
    },
    keydown(event) {
      isPressed = false;
      if (event.key !== 'Escape' || !armed()) return;
      swallow(event);
      send({ kind: 'pointed' });
    },
  };
}
