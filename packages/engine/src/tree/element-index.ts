/** Finds elements by tag and attribute, in the tree's root and in every open shadow root. */
import {
  getAttribute,
  hasAttributes,
  isDocument,
  isElement,
  localName,
  type RootNode,
  read,
  roleAttribute,
  selectAll,
  shadowRoot,
} from './dom.js';
import { once } from './memo.js';
import type { Tree } from './tree.js';

interface ElementIndex {
  /** The elements of the tree's own root, in document order. */
  light: Element[];
  shadowed: Element[];
  /** The rest is noted in a browser only, where it is cheaper on the way than in a second pass. */
  lightWithRole: Element[];
  shadowedWithRole: Element[];
  shadowedByTag: Map<string, Element[]>;
}

const progress = once(() => ({ isBuilt: false }));

export const hasElementIndex = (tree: Tree): boolean => progress(tree).isBuilt;

/** No selector finds shadow hosts, so each element has to be visited. */
export const elementIndexOf = once((tree): ElementIndex => {
  const all: ElementIndex = {
    light: [],
    shadowed: [],
    lightWithRole: [],
    shadowedWithRole: [],
    shadowedByTag: new Map(),
  };
  const roots: RootNode[] = [tree.root];
  const walker = tree.walker ?? read(tree.document, 'createTreeWalker').call(tree.document, tree.root, 1);
  for (const root of roots) {
    const isLight = root === tree.root;
    const elements = isLight ? all.light : all.shadowed;
    const withRole = isLight ? all.lightWithRole : all.shadowedWithRole;
    walker.currentNode = root;
    for (let node = isLight && isElement(root) ? root : walker.nextNode(); node; node = walker.nextNode()) {
      const element = node as Element;
      elements.push(element);
      const shadow = shadowRoot(element);
      if (shadow) roots.push(shadow);
      if (!tree.hasLayout) continue;
      if (roleAttribute(element)) withRole.push(element);
      if (isLight) continue;
      const tag = localName(element);
      if (!all.shadowedByTag.get(tag)?.push(element)) all.shadowedByTag.set(tag, [element]);
    }
  }
  progress(tree).isBuilt = true;
  return all;
});

/** Elements with one of the tags, or with one of the attributes holding that lower-case text in any case. */
export interface Markup {
  tags: ReadonlySet<string>;
  attributes: readonly (readonly [name: string, text: string])[];
}

const testOf =
  ({ tags, attributes }: Markup) =>
  (element: Element): boolean =>
    tags.has(localName(element)) ||
    (attributes.length > 0 &&
      hasAttributes(element) &&
      attributes.some(([name, text]) => getAttribute(element, name)?.toLowerCase().includes(text)));

const selectorsOf = ({ tags, attributes }: Markup): string[] => [
  ...tags,
  ...attributes.map(([name, text]) => (text ? `[${name}*="${text}" i]` : `[${name}]`)),
];

export const withTag = (tag: string): Markup => ({ tags: new Set([tag]), attributes: [] });
export const withAttribute = (name: string): Markup => ({ tags: new Set(), attributes: [[name, '']] });

/** The matches in one root, itself included, in document order. */
export function allIn(tree: Tree, root: RootNode, markup: Markup): Element[] {
  const isMatch = testOf(markup);
  // In jsdom one search costs more than the index, which serves them all.
  if (!tree.hasLayout && root === tree.root && (isDocument(root) || hasElementIndex(tree)))
    return elementIndexOf(tree).light.filter(isMatch);
  const list = selectAll(root, selectorsOf(markup).join());
  // Even an empty list is slow to iterate, and most shadow roots give one.
  const found = list.length ? [...list] : [];
  return isElement(root) && isMatch(root) ? [root, ...found] : found;
}

/** A browser runs one simple selector several times as fast as each in a list, so up to this many get a search each. */
const NATIVE_SEARCHES = 12;

/** Merges lists that are each in document order. */
function merge(given: ArrayLike<Element>[], order: Element[]): ArrayLike<Element> {
  const lists = given.filter(({ length }) => length);
  if (lists.length < 2) return lists[0] ?? [];
  const taken = lists.map(() => 0);
  const merged: Element[] = [];
  // Where the next element of each list stands in the document.
  const places = lists.map((list) => order.indexOf(list[0]));
  for (let place = Math.min(...places); place < order.length; place = Math.min(...places)) {
    merged.push(order[place]);
    for (let at = places.indexOf(place); at >= 0; at = places.indexOf(place)) {
      const next = lists[at][++taken[at]];
      places[at] = next ? order.indexOf(next, place) : order.length;
    }
  }
  return merged;
}

/** The matches in the tree's own root, in document order, and then those in shadow roots. */
export function elementsWith(tree: Tree, markup: Markup): ArrayLike<Element>[] {
  const all = elementIndexOf(tree);
  const { light, shadowed } = all;
  const tags = [...markup.tags];
  // jsdom's selector engine is itself a slow walk, and a browser's would find what the index leaves out.
  const isIndexed = !tree.hasLayout || tree.walker;
  if (isIndexed || tags.length > NATIVE_SEARCHES || markup.attributes.some(([name]) => name !== 'role'))
    return [light, shadowed].map((elements) => elements.filter(testOf(markup)));
  const spelling = markup.attributes.length ? new RegExp(markup.attributes[0][1], 'i') : null;
  const hasRole = (element: Element): unknown => spelling?.test(roleAttribute(element) as string);
  const inShadows = ([] as Element[]).concat(...tags.map((tag) => all.shadowedByTag.get(tag) ?? []));
  return [
    merge([all.lightWithRole.filter(hasRole), ...tags.map((tag) => selectAll(tree.root, tag))], light),
    inShadows.concat(all.shadowedWithRole.filter((each) => hasRole(each) && !markup.tags.has(localName(each)))),
  ];
}
