/** Which fields hold a secret, from what the page shows now. */
import { getAttribute, getRootNode, type RootNode, read, selectAll, shadowRoot, textContent } from '../tree/dom.js';
import { namesMasking, namesPassword, namesSecret } from './words.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

const SECRET_AUTOCOMPLETE = /(^|\s)((current|new)-password|one-time-code|cc-number|cc-csc)(\s|$)/i;
const MIN_PIN_BOXES = 4;
const MAX_PIN_BOXES = 12;
/** How many elements may wrap a field before the one that also holds its toggle, or the other boxes of its PIN. */
const MAX_WRAPPERS = 3;

export const mayHoldSecret = (element: Element): element is Field =>
  element.localName === 'textarea' ||
  (element.localName === 'input' && /^(password|text|tel|number)$/.test((element as Field).type));

function* wrappersOf(field: Element): Generator<Element> {
  let wrapper = field.parentElement;
  for (let depth = 0; wrapper && depth < MAX_WRAPPERS; depth++, wrapper = read(wrapper, 'parentElement')) yield wrapper;
}

const fieldsIn = (wrapper: Element): NodeListOf<Field> =>
  selectAll(wrapper, 'input:not([type=hidden]), textarea') as NodeListOf<Field>;

const takesOneCharacter = (field: Field): boolean => mayHoldSecret(field) && field.maxLength === 1;

/** The boxes of a PIN or a one-time code that is typed one character a box, if the field is one of them. */
export function pinBoxesOf(field: Element): Field[] | undefined {
  if (!mayHoldSecret(field) || (field.maxLength !== 1 && field.type !== 'password') || field.value.length > 1)
    return undefined;
  for (const wrapper of wrappersOf(field)) {
    const boxes = [...fieldsIn(wrapper)].filter((each) =>
      field.maxLength === 1 ? takesOneCharacter(each) : each.type === 'password' && each.value.length <= 1,
    );
    if (boxes.length >= MIN_PIN_BOXES) return boxes.length <= MAX_PIN_BOXES ? boxes : undefined;
  }
  return undefined;
}

function captionsOf(field: Field): string[] {
  const root = getRootNode(field) as Document;
  const referred = (getAttribute(field, 'aria-labelledby')?.split(/\s+/) ?? []).map((id) => root.getElementById?.(id));
  const ownText = (label: Element): string =>
    [...label.childNodes]
      .map((node) => (node.contains(field) || node.nodeName === 'BUTTON' ? '' : node.textContent))
      .join('');
  return [
    ...['name', 'id', 'aria-label', 'placeholder'].map((name) => getAttribute(field, name) ?? ''),
    ...[...(field.labels ?? []), ...referred].map((label) => (label ? ownText(label) : '')),
  ];
}

function masks(button: Element, field: Field): boolean {
  const name = getAttribute(button, 'aria-label') ?? textContent(button);
  const icons = [...selectAll(button, '*')].flatMap((each) =>
    ['class', 'data-icon', 'data-testid'].map((attribute) => getAttribute(each, attribute) ?? ''),
  );
  // An eye beside a text area opens its preview.
  return namesPassword(name) || (field.localName === 'input' && (name.trim() ? [name] : icons).some(namesMasking));
}

/** A button such as "Hide password", or with an eye, that stands with this field alone. */
function hasToggle(field: Field): boolean {
  for (const wrapper of wrappersOf(field)) {
    if (/^(form|body|main)$/.test(wrapper.localName) || fieldsIn(wrapper).length > 1) return false;
    const toggles = [...selectAll(wrapper, 'button[type=button], button[aria-label], [role=button], [role=switch]')];
    if (toggles.some((each) => masks(each, field))) return true;
  }
  return false;
}

function isMasked(field: Field): boolean {
  const style = field.ownerDocument.defaultView?.getComputedStyle(field);
  return /disc|circle|square/.test(style?.getPropertyValue('-webkit-text-security') ?? '');
}

/** Whether the field holds a password, a PIN, a card's number or a token, even if it shows its text. */
export function isSecretField(element: Element): boolean {
  if (!mayHoldSecret(element)) return false;
  if (element.type === 'password' || pinBoxesOf(element)) return true;
  // Libraries put `autocomplete="new-password"` on a combobox to keep the browser's suggestions away.
  if (getAttribute(element, 'role') === 'combobox') return false;
  return (
    SECRET_AUTOCOMPLETE.test(getAttribute(element, 'autocomplete') ?? '') ||
    captionsOf(element).some(namesSecret) ||
    hasToggle(element) ||
    isMasked(element)
  );
}

/** The secret that a field is for. One box of a PIN gives the whole PIN, since a lone digit occurs anywhere. */
export const secretIn = (field: Element): string =>
  (pinBoxesOf(field) ?? [field as Field]).map(({ value }) => value).join('');

/** The fields under a root that have a value, those in open shadow roots included. */
export function filledFields(root: RootNode): Field[] {
  return [...selectAll(root, '*')].flatMap((element) => {
    const inner = shadowRoot(element);
    return inner ? filledFields(inner) : mayHoldSecret(element) && element.value ? [element] : [];
  });
}

/** The secrets that the fields under a root hold now. */
export const secretsInFields = (root: RootNode): string[] => [
  ...new Set(filledFields(root).filter(isSecretField).map(secretIn)),
];
