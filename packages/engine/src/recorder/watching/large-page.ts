/**
 * A suggestion on tens of thousands of elements takes longer than a person's input may wait. Most of such a page is
 * long lists, so the suggestion is made with only the nearby items of each, and then checked against the rest.
 */
import type { Engine } from '../../api/engine.js';
import type { Search } from '../../evaluate/search.js';
import { type Suggestion, type SuggestOptions, suggest } from '../../suggest/suggest.js';
import { childElements, HTML, read, textContent } from '../../tree/dom.js';
import { domParentOf } from './visibility.js';

/** With more children than this, an element is a long list. */
const LONG = 60;
/** How many items are kept at a list's start, where its header is, and on each side of the element's own. */
const KEPT = 12;

type Keeps = (items: Element[], own: number) => Element[];

const nearby: Keeps = (items, own) => [...items.slice(0, KEPT), ...items.slice(Math.max(0, own - KEPT), own + KEPT)];

/** A search in which the items that are not kept read as one unrendered element. */
function searchAround(engine: Engine, element: Element, keeps: Keeps): Search {
  const search = engine.search(document);
  const { tree } = search;
  const nodeOf = tree.node.bind(tree);
  const nothing = nodeOf(read(document, 'createElementNS').call(document, HTML, 'noscript'));
  const own = new Set<Element>();
  for (let each: Element | undefined = element; each; each = domParentOf(each)) own.add(each);
  /** For each parent, its kept children, or whether all of them or none are. */
  const kept = new Map<Element, Set<Element> | boolean>();
  const keptOf = (parent: Element): Set<Element> | boolean => {
    if (!isKept(parent)) return false;
    if (read(parent, 'childElementCount') <= LONG) return true;
    const items = childElements(parent);
    return new Set(
      keeps(
        items,
        items.findIndex((item) => own.has(item)),
      ),
    );
  };
  const isKept = (each: Element): boolean => {
    const parent = domParentOf(each);
    if (!parent || own.has(each)) return true;
    const children = kept.get(parent) ?? keptOf(parent);
    kept.set(parent, children);
    return typeof children === 'boolean' ? children : children.has(each);
  };
  tree.node = (each) => (isKept(each) ? nodeOf(each) : nothing);
  tree.leavesOut = (each) => !isKept(each);
  return search;
}

/** It may select more than the element on the whole page. */
export function suggestNearby(engine: Engine, element: Element, options: SuggestOptions): Suggestion {
  const search = searchAround(engine, element, nearby);
  return suggest(search, search.tree.node(element), options);
}

const textsOf = (selector: string): string[] => (selector.match(/"[^"\\]+"/g) ?? []).map((text) => text.slice(1, -1));

/** What a selector for the element selects. If it quotes the element's own item, only the items that have that text are searched. */
export function selectAround(engine: Engine, selector: string, element: Element): Element[] {
  const parsed = engine.planner.parse(selector);
  const counts = parsed.kind !== 'path' || /"position"|:nth-/.test(JSON.stringify(parsed));
  const quoting: Keeps = (items, own) => {
    const keys = counts || own < 0 ? [] : textsOf(selector).filter((text) => textContent(items[own]).includes(text));
    if (!keys.length) return items;
    const hasKeys = (text: string): boolean => keys.every((key) => text.includes(key));
    return [...nearby(items, own), ...items.filter((item) => hasKeys(textContent(item)))];
  };
  return searchAround(engine, element, quoting)
    .select(selector)
    .map((node) => node.element);
}
