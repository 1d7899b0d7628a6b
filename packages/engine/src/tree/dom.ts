/**
 * The DOM, read through prototypes. A form's fields and a document's images shadow their owner's properties by name, so
 * `form.parentNode` may be an input.
 */

const isNative = (getter: unknown): boolean =>
  typeof getter === 'function' && /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(getter));

/** Whether this realm lays pages out. jsdom and happy-dom do not, though they may have a `checkVisibility`. */
export const HAS_LAYOUT: boolean =
  typeof Element === 'function' &&
  'checkVisibility' in Element.prototype &&
  isNative(Object.getOwnPropertyDescriptor(Element.prototype, 'tagName')?.get);

export function read<Owner extends object, Key extends keyof Owner>(owner: Owner, key: Key): Owner[Key] {
  return Reflect.get(Object.getPrototypeOf(owner), key, owner);
}

/** Calling a browser's own function directly is about three times as fast as `read`. */
function native(key: string): unknown {
  if (!HAS_LAYOUT) return undefined;
  const found = [Element, Node].map((type) => Object.getOwnPropertyDescriptor(type.prototype, key)).find(Boolean);
  const implementation = found?.get ?? found?.value;
  return implementation && Function.prototype.call.bind(implementation);
}

function getter<Owner extends Node, Result>(key: keyof Owner & string): (owner: Owner) => Result {
  return (native(key) ?? ((owner: Owner) => read(owner, key))) as (owner: Owner) => Result;
}

function method<Call>(key: keyof Element): Call {
  const call = (owner: Element, argument?: unknown): unknown =>
    (read(owner, key) as (argument: unknown) => unknown).call(owner, argument);
  return (native(key) ?? call) as Call;
}

export const nodeType = getter<Node, number>('nodeType');
export const parentNode = getter<Node, Node | null>('parentNode');
export const isConnected = /* @__PURE__ */ getter<Node, boolean>('isConnected');
export const firstChild = getter<Node, Node | null>('firstChild');
export const nextSibling = getter<Node, Node | null>('nextSibling');
export const textContent = getter<Node, string>('textContent');
export const localName = getter<Element, string>('localName');
export const namespaceURI = getter<Element, string | null>('namespaceURI');
export const firstElementChild = getter<Element, Element | null>('firstElementChild');
export const nextElementSibling = getter<Element, Element | null>('nextElementSibling');
export const shadowRoot = getter<Element, ShadowRoot | null>('shadowRoot');
const slotOf = getter<Element, HTMLSlotElement | null | undefined>('assignedSlot');

export const getAttribute = method<(element: Element, name: string) => string | null>('getAttribute');
/** A browser reads the reflected property three times as fast as the attribute. */
export const roleAttribute = (native('role') ?? ((element: Element) => getAttribute(element, 'role'))) as (
  element: Element,
) => string | null;
export const getAttributeNames = method<(element: Element) => string[]>('getAttributeNames');
export const hasAttributes = method<(element: Element) => boolean>('hasAttributes');
export const matchesCss = method<(element: Element, css: string) => boolean>('matches');
export const closest = method<(element: Element, css: string) => Element | null>('closest');
export const checkVisibility = method<(element: Element) => boolean>('checkVisibility');
const rootNodeOf = method<(node: Node, options?: GetRootNodeOptions) => RootNode | null>('getRootNode');

/** happy-dom gives null for a document. */
export const getRootNode = (node: Node, options?: GetRootNodeOptions): RootNode =>
  rootNodeOf(node, options) ?? (node as Document);

/** happy-dom lacks the property. */
export function assignedSlot(element: Element): HTMLSlotElement | null {
  const slot = slotOf(element);
  if (slot !== undefined) return slot;
  const slots = [...(element.parentElement?.shadowRoot?.querySelectorAll('slot') ?? [])];
  return slots.find((each) => each.assignedNodes().includes(element)) ?? null;
}

/** What stands at the top of a tree of nodes. An element does when it is detached. */
export type RootNode = Document | DocumentFragment | Element;

export const isElement = (node: Node): node is Element => nodeType(node) === 1;
export function isText(node: Node): node is Text {
  const type = nodeType(node);
  return type === 3 || type === 4;
}
export const isDocument = (node: Node): node is Document => nodeType(node) === 9;
export const hostOf = (node: Node): Element | undefined =>
  nodeType(node) === 11 ? (node as ShadowRoot).host : undefined;

export function selectAll(root: RootNode, css: string): NodeListOf<Element> {
  return read(root, 'querySelectorAll').call(root, css);
}

/** `matches` for a selector that an older browser or jsdom may not know. */
export function matchesIfKnown(element: Element, css: string): boolean {
  try {
    return matchesCss(element, css);
  } catch {
    return false;
  }
}

export function childElements(parent: RootNode): Element[] {
  const children: Element[] = [];
  const first = isElement(parent) ? firstElementChild(parent) : read(parent, 'firstElementChild');
  for (let child = first; child; child = nextElementSibling(child)) children.push(child);
  return children;
}

export function childNodes(parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = firstChild(parent); child; child = nextSibling(child)) children.push(child);
  return children;
}

export const HTML = 'http://www.w3.org/1999/xhtml';
export const SVG = 'http://www.w3.org/2000/svg';

export const isBlank = (text: string | null | undefined): boolean => !text || !/[^ \t\n\r\f]/.test(text);

export const tokens = (text: string | null): string[] => text?.match(/[^ \t\n\r\f]+/g) ?? [];
