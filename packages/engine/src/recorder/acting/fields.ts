/** What kind of input an element takes. */
import type { SecretFieldHistory } from '../../secrets/field-history.js';
import { pinBoxesOf } from '../../secrets/fields.js';
import { localName, matchesCss } from '../../tree/dom.js';
import type { PinBox } from '../messages.js';
import type { ElementIds } from '../watching/element-ids.js';

const NOT_FILLED = /^(checkbox|radio|file|button|submit|reset|image)$/;

export const typeOf = (element: Element): string => (element instanceof HTMLInputElement ? element.type : '');

/** Whether `fill` sets its value. */
export const isField = (element: Element): boolean =>
  element instanceof HTMLInputElement
    ? !NOT_FILLED.test(element.type)
    : element instanceof HTMLTextAreaElement || (element as HTMLElement).isContentEditable === true;

/** Whether it takes text at a caret. A date, a colour or a slider is a field that does not. */
export const isTyped = (element: Element): boolean =>
  isField(element) && !/^(color|date|time|datetime-local|month|week|range)$/.test(typeOf(element));

/** A click on any other field may open something. */
export const isPlainField = (element: Element): boolean =>
  isField(element) &&
  !matchesCss(element, '[readonly], [role=combobox], [aria-haspopup], [aria-expanded], [aria-autocomplete]');

export const contentOf = (field: Element): string =>
  field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement
    ? field.value
    : // biome-ignore lint/performance/useDomNodeTextContent: the lines of an editor are blocks, which textContent joins
      (field as HTMLElement).innerText.replace(/\n$/, '');

/** Whether keys that seem to go to this element may be going to a field in its closed shadow root. */
export const mayHideField = (focused: Element): boolean =>
  !focused.shadowRoot &&
  matchesCss(focused, ':focus') &&
  (localName(focused).includes('-') || ((focused as HTMLElement).tabIndex < 0 && !focused.hasAttribute('tabindex')));

/** How a step says that a field's value is secret. */
export function secrecyOf(
  field: Element,
  secrets: SecretFieldHistory,
  ids: ElementIds,
): { isSecret: boolean; pin?: PinBox } {
  const boxes = pinBoxesOf(field);
  // A box that is skipped keeps its place.
  const value =
    boxes
      ?.map((box) => box.value || ' ')
      .join('')
      .trimEnd() ?? '';
  const pin = boxes && { id: ids.of(boxes[0]), value, index: boxes.indexOf(field as HTMLInputElement) };
  return { isSecret: secrets.isSecret(field), pin };
}
