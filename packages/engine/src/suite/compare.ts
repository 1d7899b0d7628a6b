/** Compares a locator's matches with those of other selectors, in one moment. */
import type { PageEngine } from '../page/engine.js';
import { read } from '../tree/dom.js';
import { isHidden } from '../tree/hidden.js';
import { factsOf } from './markup.js';
import type { CompareRequest, Comparison } from './messages.js';
import { isSame, propose, selectIn } from './propose.js';

/** As both hosts define it. */
function isVisible(element: Element): boolean {
  const { width, height } = read(element, 'getBoundingClientRect').call(element);
  return width > 0 && height > 0 && getComputedStyle(element).visibility === 'visible';
}

export function compare(engine: PageEngine, matches: Element[], scopes: Node[], request: CompareRequest): Comparison {
  const counted = (elements: Element[]): Element[] =>
    request.visibleOnly && !elements.some(isVisible) ? [] : elements;
  const elements = counted(matches);
  const results = request.known.map((selector) => ({ selector, found: counted(selectIn(engine, scopes, selector)) }));
  const where = (test: (found: Element[]) => boolean): string[] =>
    results.filter(({ found }) => test(found)).map(({ selector }) => selector);
  const selectors = where((found) => isSame(found, elements, request.wants));
  const node = elements[0] && engine.node(elements[0]);
  return {
    count: elements.length,
    isHidden: Boolean(node) && !selectors.length && isHidden(node),
    early: node ? [] : where((found) => found.length > 0),
    facts: node && request.claims ? factsOf(node) : {},
    selectors,
    ...(node && request.suggests && !selectors.length && propose(engine, elements, scopes, request)),
  };
}
