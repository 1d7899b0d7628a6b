/** The element that a person means by pointing: the button, and not the icon in it. */
import { CONTROL_ROLES } from '../aria/roles.js';
import { NOTE_LINK_ROLES, PHRASE_ROLES, PIECE_ROLES } from '../meaning/roles.js';
import { isElement, localName, matchesCss, read, selectAll } from '../tree/dom.js';

/** A person points at an option, and not at its list. */
export const isPointedAt = (role: string): boolean =>
  (CONTROL_ROLES.has(role) && role !== 'listbox') || NOTE_LINK_ROLES.has(role);

/** Where the pointer is. Unlike its event, it can be kept. */
export interface Spot {
  /** Innermost first. */
  elements: Element[];
  clientX: number;
  clientY: number;
  offsetX: number;
  offsetY: number;
}

export function spotOf(event: MouseEvent): Spot {
  const { clientX, clientY, offsetX, offsetY } = event;
  return { elements: elementsOf(event), clientX, clientY, offsetX, offsetY };
}

/** The elements that an event passes, innermost first. */
export const elementsOf = (event: Event): Element[] =>
  event.composedPath().filter((target): target is Element => target !== window && isElement(target as Node));

export function isOver(element: Element, { clientX, clientY }: Pick<Spot, 'clientX' | 'clientY'>): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX >= left && clientX < right && clientY >= top && clientY < bottom;
}

/** Many style sheets let the pointer pass through a disabled control. */
function disabledAt(around: Element, spot: Spot): Element | undefined {
  return [...selectAll(around, ':disabled, [aria-disabled=true]')].find((element) => {
    const { pointerEvents, visibility } = getComputedStyle(element);
    return pointerEvents === 'none' && visibility === 'visible' && isOver(element, spot);
  });
}

/** Whether a click at its centre reaches it. Pages often hide a checkbox and draw one in its label. */
export function isHittable(control: Element): boolean {
  const { left, top, width, height } = control.getBoundingClientRect();
  return (control.getRootNode() as Document).elementFromPoint(left + width / 2, top + height / 2) === control;
}

const hasHand = (element: Element | undefined): boolean =>
  element !== undefined && getComputedStyle(element).cursor === 'pointer';

function isOnScrollbar(hit: Element, spot: Spot): boolean {
  const { clientX, clientY, offsetX, offsetY } = spot;
  if (hit === read(document, 'documentElement')) {
    const { clientWidth, clientHeight } = read(document, 'scrollingElement') ?? hit;
    return clientX >= clientWidth || clientY >= clientHeight;
  }
  if (!/auto|scroll/.test(getComputedStyle(hit).overflow)) return false;
  const isBeyond = (offset: number, size: number): boolean => offset < 0 || offset >= size;
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = hit;
  const [isBeside, isBelow] = [isBeyond(offsetX, clientWidth), isBeyond(offsetY, clientHeight)];
  // A dialog is also hit through its backdrop.
  return isOver(hit, spot) && ((scrollHeight > clientHeight && isBeside) || (scrollWidth > clientWidth && isBelow));
}

/** A scrollbar means no element. */
export function meantElement(spot: Spot, roleOf: (element: Element) => string): Element | undefined {
  // The blank parts of a page mean the document.
  const elements = spot.elements.filter((element) => !/^(slot|body)$/.test(localName(element)));
  if (!elements[0] || isOnScrollbar(elements[0], spot)) return undefined;
  const disabled = disabledAt(elements[0], spot);
  if (disabled) return disabled;
  const roles: string[] = [];
  for (const element of elements) {
    if (element instanceof HTMLLabelElement && element.control)
      return isHittable(element.control) ? element.control : element;
    const role = roleOf(element);
    if (isPointedAt(role) || matchesCss(element, 'input, select, [contenteditable]:read-write')) return element;
    roles.push(role);
  }
  // The cursor is inherited, so the outermost element with a hand is the one that was made to be clicked.
  const clickable = hasHand(elements[0]) && elements.find((_, index) => !hasHand(elements[index + 1]));
  if (clickable) return clickable;
  const level = roles.findIndex((role) => !PHRASE_ROLES.has(role));
  if (PIECE_ROLES.has(roles[level] ?? '')) return elements[level];
  return elements.find((element) => !(element as SVGElement).ownerSVGElement);
}
