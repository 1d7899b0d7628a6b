/** The commonest cases of rule-out.ts, read straight from the DOM, so that most candidates never get a node. */
import { words } from '../../aria/roles.js';
import {
  checkVisibility,
  closest,
  firstChild,
  getAttributeNames,
  HTML,
  localName,
  namespaceURI,
  nextSibling,
  nodeType,
  selectAll,
  shadowRoot,
  textContent,
} from '../dom.js';
import { once } from '../memo.js';
import { concealment } from '../rendering.js';
import { GROUPING_ATTRIBUTES } from '../role/native-role.js';
import { keepsItsContent } from '../style/replacing-rules.js';
import type { Style } from '../style/style.js';
import type { Tree } from '../tree.js';
import { fits } from './fit.js';
import { HINT_ATTRIBUTES } from './hint.js';

/** Elements that the host language names by their content and by nothing else, labels aside. */
export const PLAIN_TAGS = words(
  'a b button code div em h1 h2 h3 h4 h5 h6 i label li p slot small span strong summary td th tr',
);
export const MAX_DEPTH = 6;

const namesOtherwise = (attribute: string): boolean =>
  attribute === 'title' || attribute.startsWith('aria-') || HINT_ATTRIBUTES.includes(attribute);

/** With one of these a descendant may keep its text from the name, or give it to an owner. */
const withholdsText = (attribute: string): boolean =>
  /^(role|id|inert|aria-.*)$/.test(attribute) || GROUPING_ATTRIBUTES.includes(attribute);

/** Whether the element's own children are all that speaks for it, given that it has a plain tag. */
function isBare(element: Element, tag: string, bears: (attribute: string) => boolean): boolean {
  const attributes = getAttributeNames(element);
  if (tag === 'slot' || attributes.some(bears) || namespaceURI(element) !== HTML || shadowRoot(element)) return false;
  return tag !== 'button' || !(attributes.includes('id') || closest(element, 'label'));
}

function showsText(element: Element): boolean {
  if (!checkVisibility(element)) return false;
  const { visibility, interactivity, contentVisibility, content }: Style = getComputedStyle(element);
  return (
    visibility === 'visible' && interactivity !== 'inert' && contentVisibility !== 'hidden' && content === 'normal'
  );
}

/** The element's own text if that does not fit, or else its first plain child. */
function leadIn(element: Element, folded: string): 'text' | Element | undefined {
  let inner: Element | undefined;
  for (let child = firstChild(element); child; child = nextSibling(child)) {
    const type = nodeType(child);
    if (type === 3 && !fits(textContent(child), folded)) return 'text';
    if (type === 1 && !inner && PLAIN_TAGS.has(localName(child as Element))) inner = child as Element;
  }
  return inner;
}

function holdsMismatch(element: Element, tree: Tree, folded: string, depth: number): boolean {
  const tag = localName(element);
  const lead = PLAIN_TAGS.has(tag) && leadIn(element, folded);
  if (!lead || !isBare(element, tag, depth ? withholdsText : namesOtherwise)) return false;
  if (!tree.hasLayout) return lead === 'text';
  if (lead === 'text') return depth ? showsText(element) : keepsItsContent(element, tag, tree);
  if (depth === MAX_DEPTH || !holdsMismatch(lead, tree, folded, depth + 1)) return false;
  // What is shown further in proves that this is rendered, but not that no image replaces it.
  const style: Style = getComputedStyle(element);
  return style.content === 'normal' && (!depth || style.interactivity !== 'inert');
}

/** True only if plain markup holds text that does not fit. */
export const hasPlainMismatch = (element: Element, tree: Tree, folded: string): boolean =>
  tree.options.naming !== 'testing-library' && holdsMismatch(element, tree, folded, 0);

const CLOSED_DETAILS = 'details:not([open])';
const hasClosedDetails = once((tree): boolean => tree.hasLayout && selectAll(tree.root, CLOSED_DETAILS).length > 0);

/** A browser has no style yet for what a closed `details` holds, and the first read takes twenty times as long. */
const isFoldedAway = (element: Element, tree: Tree): boolean =>
  hasClosedDetails(tree) && closest(element, CLOSED_DETAILS) !== null && concealment(tree.node(element)) !== null;

/** True only if the element is hidden, or its name is not the one that `folded`, which is not empty, was folded from. */
export const isPlainlyNotNamed = (element: Element, tree: Tree, folded: string): boolean =>
  isFoldedAway(element, tree) || hasPlainMismatch(element, tree, folded);
