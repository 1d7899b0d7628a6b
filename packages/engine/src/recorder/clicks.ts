import { read } from '../tree/dom.js';
import { isPlainField } from './fields.js';
import { modifiersOf } from './keys.js';
import type { Click } from './messages.js';

const BUTTONS = ['left', 'middle', 'right'] as const;
const INTERACTIVE = 'a, button, input, select, textarea, label, summary, iframe, [role], [tabindex]';

export function isOnScrollbar(hit: Element, { offsetX, offsetY }: MouseEvent): boolean {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = hit;
  if (hit === read(document, 'documentElement') || !/auto|scroll/.test(getComputedStyle(hit).overflow)) return false;
  return (
    (scrollHeight > clientHeight && offsetX >= clientWidth) || (scrollWidth > clientWidth && offsetY >= clientHeight)
  );
}

/** The hosts click an element's centre. In a backdrop, an open folder or a drawing, that is another thing. */
function needsPosition(element: Element, { left, top, width, height }: DOMRect): boolean {
  if (element.matches('canvas, [role=slider]')) return true;
  if (element.getClientRects().length > 1 || element.matches('a, button, input, textarea, label')) return false;
  const hit = (element.getRootNode() as Document).elementFromPoint(left + width / 2, top + height / 2);
  const inner = hit?.closest(INTERACTIVE);
  return !element.contains(hit) || Boolean(inner && inner !== element && element.contains(inner));
}

/** The click that a press will be if it is released where it is. */
export function clickOf(element: Element, event: PointerEvent): Click {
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
