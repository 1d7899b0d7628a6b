/** Compares a locator's matches with those of other selectors, in one moment. */

import { isControl } from '../meaning/look-alikes.js';
import type { PageEngine } from '../page/engine.js';
import { read } from '../tree/dom.js';
import { isHidden } from '../tree/hidden.js';
import { contains } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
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

/** One lies in the other, they say the same, and the middle of `node` is on the target. */
export function leadsTo(node: TreeNode, element: Element): boolean {
  const target = node.tree.node(element);
  const [own, { left, right, top, bottom }] = [node.element, element].map((each) =>
    read(each, 'getBoundingClientRect').call(each),
  );
  const [x, y] = [own.x + own.width / 2, own.y + own.height / 2];
  const isOnTarget = left < x && x < right && top < y && y < bottom;
  const isNested = contains(node, target) || (contains(target, node) && !isControl(node));
  return isNested && isOnTarget && visibleText(node) === visibleText(target);
}
