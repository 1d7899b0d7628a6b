import { read } from './dom.js';
import { INTERNALS_EVENTS } from './internals-events.js';
import { memo, once } from './memo.js';
import type { Tree, TreeNode } from './tree.js';

export interface Internals {
  /** By attribute name, such as `role` or `aria-checked`. */
  properties: Map<string, string>;
  references: Map<string, Element[]>;
}

function ask(tree: Tree, target: EventTarget): Internals | null {
  const view = read(tree.document, 'defaultView');
  if (!view) return null;
  const internals: Internals = { properties: new Map(), references: new Map() };
  let current = '';
  const onProperty = (event: Event): void => {
    const [name, value]: [string, string] = JSON.parse((event as CustomEvent<string>).detail);
    current = name;
    internals.properties.set(name, value);
  };
  const onReference = (event: Event): void => {
    internals.references.set(current, [
      ...(internals.references.get(current) ?? []),
      event.composedPath()[0] as Element,
    ]);
  };
  view.addEventListener(INTERNALS_EVENTS.property, onProperty);
  view.addEventListener(INTERNALS_EVENTS.reference, onReference, true);
  view.EventTarget.prototype.dispatchEvent.call(target, new view.Event(INTERNALS_EVENTS.ask, { composed: true }));
  view.removeEventListener(INTERNALS_EVENTS.property, onProperty);
  view.removeEventListener(INTERNALS_EVENTS.reference, onReference, true);
  return internals.properties.size ? internals : null;
}

/** Whether any element of the page has revealed internals. */
export const hasInternals = once((tree): boolean => tree.hasLayout && ask(tree, tree.document) !== null);

const askElement = memo((node) => ask(node.tree, node.element));

export const internalsOf = (node: TreeNode): Internals | null =>
  node.tag.includes('-') && hasInternals(node.tree) ? askElement(node) : null;

/** `role` or an `aria-*` attribute, or else the default that a custom element set for it. */
export function ariaAttribute(node: TreeNode, name: string): string | null {
  return node.attribute(name) ?? internalsOf(node)?.properties.get(name) ?? null;
}

/** An attribute that holds a keyword. ARIA takes an empty value and "undefined" for no value. */
export function ariaToken(node: TreeNode, name: string): string | undefined {
  const token = ariaAttribute(node, name)?.trim().toLowerCase();
  return token && token !== 'undefined' ? token : undefined;
}

/** Chromium reads any keyword but "false" as true. */
export function ariaBoolean(node: TreeNode, name: string): boolean | undefined {
  const token = ariaToken(node, name);
  return token === undefined ? undefined : token !== 'false';
}

export function ariaNumber(node: TreeNode, name: string): number | undefined {
  const number = Number(ariaToken(node, name));
  return Number.isFinite(number) ? number : undefined;
}
