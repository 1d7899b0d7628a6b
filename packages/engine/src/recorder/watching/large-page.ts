/**
 * A suggestion on tens of thousands of elements takes longer than a person's input may wait. Most of such a page is
 * long lists, so the suggestion is made with only the nearby items of each, and then checked against the rest.
 */
import type { Engine } from '../../api/engine.js';
import type { Search } from '../../evaluate/search.js';
import { type Suggestion, type SuggestOptions, suggest } from '../../suggest/suggest.js';
import { getAttribute, HTML, localName, read, selectAll, textContent } from '../../tree/dom.js';
import { lineageOf } from './geometry.js';
import { mayShow } from './may-show.js';
import { type Keeps, type Limits, PagePart } from './page-part.js';

/** How many far items are shown to Playwright for each of a selector's texts, and for all of them together. */
const MAX_SAMPLED = 2;
const SAMPLE: Limits = { elements: 100, near: 2 };
const NAMING_ATTRIBUTES = ['aria-label', 'alt', 'title', 'value', 'placeholder'];

/** A search in which the items that are left out read as one unrendered element. */
function searchIn(engine: Engine, part: PagePart): Search {
  const search = engine.search(document);
  const { tree } = search;
  const nodeOf = tree.node.bind(tree);
  const nothing = nodeOf(read(document, 'createElementNS').call(document, HTML, 'noscript'));
  tree.node = (each) => (part.has(each) ? nodeOf(each) : nothing);
  tree.walker = part.walker();
  return search;
}

/** What is found in it may select more than the element on the whole page. */
export const searchNearby = (engine: Engine, element: Element): Search =>
  searchIn(engine, new PagePart(element, () => []));

export function suggestNearby(engine: Engine, element: Element, options: SuggestOptions): Suggestion {
  const search = searchNearby(engine, element);
  return suggest(search, search.tree.node(element), options);
}

const textsOf = (selector: string): string[] => (selector.match(/"[^"\\]+"/g) ?? []).map((text) => text.slice(1, -1));

/** The texts that the selector quotes from an item. */
function keysIn(item: Element | undefined, selector: string): string[] {
  const own = item ? textContent(item) : '';
  return textsOf(selector).filter((text) => own.includes(text));
}

const holdsAll = (text: string, keys: string[]): boolean => keys.every((key) => text.includes(key));

/** Whether an item has the keys, as text or in an attribute that a name may come from. */
function mayHold(keys: string[]): (item: Element) => boolean {
  const tests = keys.map(mayShow);
  const css = NAMING_ATTRIBUTES.flatMap((name) => keys.map((key) => `[${name}*="${key}"]`)).join();
  const named = new Set(Array.from(selectAll(document, css), lineageOf).flat());
  return (item) => named.has(item) || tests.every((test) => test(item));
}

/**
 * What a selector for the element selects. If it quotes the name of the element's item, only the items that may have that
 * name are searched. The element's own text does not count, since a twin may have its name from anywhere.
 */
export function selectAround(engine: Engine, selector: string, element: Element): Element[] {
  const parsed = engine.planner.parse(selector);
  const counts = parsed.kind !== 'path' || /"position"|:nth-/.test(JSON.stringify(parsed));
  const ownTexts = keysIn(element, selector);
  const quoting = new PagePart(element, (far, own) => {
    const keys = keysIn(own, selector).filter((key) => !ownTexts.includes(key));
    return keys.length ? far.filter(mayHold(keys)) : far;
  });
  const search = !counts && quoting.isShortAroundElement() ? searchIn(engine, quoting) : engine.search(document);
  return search.select(selector).map((node) => node.element);
}

const someIn = (item: Element, tag: string, test: (each: Element) => boolean): boolean =>
  test(item) || Array.prototype.some.call(read(item, 'getElementsByTagName').call(item, tag), test);

const wordingOf = (element: Element): string =>
  [localName(element), textContent(element), ...NAMING_ATTRIBUTES.map((name) => getAttribute(element, name))].join();

function firstFew(items: Element[], test: (item: Element, at: number) => boolean): Element[] {
  const found: Element[] = [];
  for (let at = 0; at < items.length && found.length < MAX_SAMPLED; at++)
    if (test(items[at], at)) found.push(items[at]);
  return found;
}

/**
 * The part of the page on which Playwright tries a locator for a selector that is known to select the element alone. What
 * is left to find out is whether Playwright reads the page as we do, and whether the locator is wider than the selector.
 * The items that have the selector's texts show the one, and those that have the element's twins the other.
 */
export function sampleFor(selector: string, element: Element): PagePart {
  const [text, wording] = [textContent(element), wordingOf(element)];
  const keeps: Keeps = (far, own) => {
    const keys = own ? keysIn(own, selector) : textsOf(selector);
    const texts = own || keys.length ? far.map(textContent) : [];
    const hasTwin = (item: Element, at: number): boolean =>
      texts[at].includes(text) && someIn(item, localName(element), (each) => wordingOf(each) === wording);
    const having = (some: string[]): Element[] => firstFew(far, (_, at) => holdsAll(texts[at], some));
    const saying = (key: string): Element[] =>
      firstFew(
        far,
        (item, at) => texts[at].includes(key) && someIn(item, '*', (each) => textContent(each).trim() === key),
      );
    return [
      ...(own ? firstFew(far, hasTwin) : []),
      ...(keys.length ? [keys, ...keys.map((key) => [key])].flatMap(having) : []),
      ...keys.flatMap(saying),
    ];
  };
  return new PagePart(element, keeps, SAMPLE);
}
