/** A selector for a part that has neither role nor text, such as a tree's caret: its class, within what holds it. */
import type { Search } from '../../evaluate/search.js';
import { lastingClassesOf } from '../../meaning/written-names.js';
import { testFor } from '../../suggest/clue.js';
import { withWarnings } from '../../suggest/warning-kinds.js';
import { usesPosition } from '../../suggest/warnings.js';
import { ANY_DEPTH, type Step } from '../../syntax/ast.js';
import { print } from '../../syntax/print.js';
import { localName } from '../../tree/dom.js';
import type { Choice } from '../messages.js';

/** A class alone would be shorter than a path through a box that its class and its key select, but would lose the record. */
export function goesByRecord(search: Search, { selector }: Choice): boolean {
  const parsed = search.planner.parse(selector);
  const isKeyedBox = ({ filters }: Step): boolean => filters.length > 1 && filters[0].kind === 'css';
  return parsed.kind === 'path' && !usesPosition(parsed) && parsed.steps.slice(0, -1).some(isKeyedBox);
}

/** `holders` are selectors for elements around it, innermost first. */
export function byClass(search: Search, element: Element, holders: Iterable<string>): Choice | undefined {
  const node = search.tree.node(element);
  const warnings = withWarnings([{ kind: 'css', remedy: 'role-and-name', role: 'generic' }]);
  const within = (steps: Step[], styles: string[]): string | undefined =>
    styles
      .map((selector): Step => ({ kind: 'children', ...testFor(node, [{ kind: 'css', selector }]) }))
      .map((last) => print({ kind: 'path', steps: [...steps, ANY_DEPTH, last] }))
      .find((selector) => {
        const found = search.select(selector, 2);
        return found.length === 1 && found[0] === node;
      });
  const styles = lastingClassesOf(node).map((name) => `.${name}`);
  const tag = /^(div|span)$|[^\w-]/.test(localName(element)) ? [] : [localName(element)];
  for (const holder of holders) {
    const parsed = search.planner.parse(holder);
    const selector = parsed.kind === 'path' && within(parsed.steps, [...styles, ...tag]);
    if (selector) return { type: 'css', selector, alternatives: [], ...warnings };
  }
  const selector = within([], styles);
  return selector ? { type: 'css', selector, alternatives: [], ...warnings } : undefined;
}
