/** Records clicks. */
import type { Listeners } from '../picker/listen.js';
import { isOver } from '../picker/meant.js';
import { matchesCss } from '../tree/dom.js';
import { isField, isPlainField } from './fields.js';
import type { Gesture, Gestures } from './gestures.js';
import { modifiersOf } from './keys.js';
import type { Click } from './messages.js';

const BUTTONS = ['left', 'middle', 'right'] as const;
const INTERACTIVE = 'a, button, input, select, textarea, label, summary, iframe, [role], [tabindex]';

/** How many pixels the pointer may slip during a click. */
const SLIP = 8;

/** The hosts click an element's centre. In a backdrop, an open folder or a drawing, that is another thing. */
function needsPosition(element: Element, { left, top, width, height }: DOMRect): boolean {
  if (matchesCss(element, 'html, canvas, [role=slider], dialog')) return true;
  if (element.getClientRects().length > 1 || matchesCss(element, 'a, button, input, textarea')) return false;
  const hit = (element.getRootNode() as Document).elementFromPoint(left + width / 2, top + height / 2);
  const inner = hit?.closest(INTERACTIVE);
  return !element.contains(hit) || Boolean(inner && inner !== element && element.contains(inner));
}

/** The click that a press will be if it is released where it is. */
function clickOf(element: Element, event: PointerEvent): Click {
  const box = element.getBoundingClientRect();
  const position = { x: Math.round(event.clientX - box.left), y: Math.round(event.clientY - box.top) };
  return {
    kind: 'click',
    button: BUTTONS[event.button],
    modifiers: modifiersOf(event),
    isDouble: false,
    position: needsPosition(element, box) ? position : undefined,
    onlyFocuses: isPlainField(element),
  };
}

export function pointing(gestures: Gestures, meantBy: (event: PointerEvent) => Element | undefined): Listeners {
  let press: { gesture: Gesture; click: Click; x: number; y: number } | undefined;

  function release(event: MouseEvent): void {
    // A press on a slider has been told as its value by now.
    if (!press || press.gesture.told) return;
    const { gesture, click, x, y } = press;
    press = undefined;
    const isSlip = Math.hypot(event.clientX - x, event.clientY - y) <= SLIP;
    const selectsText = isField(gesture.element) || getSelection()?.isCollapsed === false;
    if (!isSlip && selectsText) return;
    const isClick = isSlip || (isOver(gesture.element, event) && !click.position);
    gestures.tell(gesture, isClick ? click : { kind: 'skip', what: 'drag' });
  }

  return {
    pointerdown(event) {
      press = undefined;
      const element = meantBy(event);
      if (!element || event.button >= BUTTONS.length || matchesCss(element, ':disabled')) return;
      const gesture = gestures.begin(element.closest('select') ?? element);
      // For these, what counts is the choice that is made next.
      if (matchesCss(gesture.element, 'select, input[type=file]')) return;
      press = { gesture, click: clickOf(element, event), x: event.clientX, y: event.clientY };
    },
    mousedown({ detail }) {
      if (press) press.click.isDouble = detail === 2;
    },
    // Not `click`, which never comes if the page replaces or covers the element when it is pressed.
    pointerup: release,
    contextmenu: release,
    dragstart: () => press && gestures.tell(press.gesture, { kind: 'skip', what: 'drag' }),
  };
}
