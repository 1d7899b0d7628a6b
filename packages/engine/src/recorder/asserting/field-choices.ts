/** The choices that a field shows for what was typed, whatever their markup. A key that takes one must wait for them. */
import { normalize } from '../../syntax/text.js';
import { textContent } from '../../tree/dom.js';
import type { PageStep } from '../messages.js';
import { controlledBy, popsUpBeside } from '../watching/causes.js';
import { hasText, holds, isShown } from '../watching/geometry.js';
import type { Watch } from '../watching/watch.js';
import type { Assertions } from './assertions.js';

/** The first part that has a text to itself. */
function firstChoice(root: Element): Element {
  const inner = [...root.children].find((child) => hasText(child) && isShown(child));
  const hasOwnText = [...root.childNodes].some((node) => node instanceof Text && node.data.trim());
  return inner && !hasOwnText ? firstChoice(inner) : root;
}

/** `came` are the elements that have come since the typing began. */
export function waitForChoices(
  { paths }: Watch,
  assertions: Assertions,
  field: Element,
  came: Element[],
): PageStep | string {
  const lists = controlledBy(field);
  const listOf = (root: Element): Element | undefined => lists.find((list) => holds(list, root) || holds(root, list));
  const isChoice = (root: Element): boolean =>
    isShown(root) && hasText(root) && !holds(field, root) && (listOf(root) !== undefined || popsUpBeside(root, field));
  const root = came.find(isChoice);
  if (!root) return 'No choices came.';
  const list = listOf(root);
  const choice = firstChoice(list && holds(root, list) ? list : root);
  if (!list) return assertions.make('visible', choice);
  const text = normalize(textContent(choice));
  return { action: { kind: 'assert', that: 'message', text }, choices: paths.steady(list, { ownText: false }) };
}
