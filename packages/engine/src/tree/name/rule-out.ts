/**
 * Rules a name out without computing it. Generated content, references and the like only add to an element's content, so
 * any piece of text that is sure to be part of the name must occur in the wanted name.
 */
import { ROLES_NAMED_FROM_CONTENT } from '../../aria/roles.js';
import { isElement, isText, textContent } from '../dom.js';
import { flatChildNodes } from '../flat-tree.js';
import { hasAriaHidden, hasInert, isHidden, styleHiding } from '../hidden.js';
import { internalsOf } from '../internals.js';
import { ownerOf } from '../ownership.js';
import { referencesOf } from '../references.js';
import { concealment, contentHiding } from '../rendering.js';
import { roleOf } from '../role/role.js';
import { styleOf } from '../style/style.js';
import type { TreeNode } from '../tree.js';
import { passesContent } from './content.js';
import { fits } from './fit.js';
import { HINT_ATTRIBUTES } from './hint.js';
import { labelsOf } from './labels.js';
import { replacementText } from './replaced.js';
import { hasPlainMismatch, MAX_DEPTH, PLAIN_TAGS } from './rule-out-plain.js';
import { isEmbeddedControl } from './text-alternative.js';

/** The element whose name is in question, and the wanted name, folded. */
interface Question {
  root: TreeNode;
  folded: string;
}

const isShown = (part: TreeNode): boolean => !concealment(part) && !styleHiding(part);

const isReplaced = (part: TreeNode): boolean => replacementText(part) !== undefined;

const hasOwnMismatch = (children: readonly Node[], { folded }: Question): boolean =>
  children.some((child) => isText(child) && !fits(textContent(child), folded));

const hasInnerMismatch = (children: readonly Node[], question: Question, depth: number): boolean =>
  depth < MAX_DEPTH &&
  children.some((child) => isElement(child) && addsMismatch(question.root.tree.node(child), question, depth + 1));

/** Whether a descendant, a label or a reference is sure to add text that does not fit. Styles are asked for last. */
function addsMismatch(part: TreeNode, question: Question, depth: number): boolean {
  const isPlain = PLAIN_TAGS.has(part.tag);
  if (!(isPlain || part.tag === 'input') || part === question.root || part.has('aria-labelledby')) return false;
  if (hasAriaHidden(part) || hasInert(part) || isEmbeddedControl(part) || (depth && ownerOf(part))) return false;
  const label = part.attribute('aria-label');
  if (label !== null) return part.tag !== 'slot' && !fits(label, question.folded) && isShown(part);
  if (!isPlain || labelsOf(part).length || !passesContent(part)) return false;
  const children = flatChildNodes(part);
  if (hasOwnMismatch(children, question)) return isShown(part) && !contentHiding(part) && !isReplaced(part);
  // What is shown further in proves that this is rendered.
  return hasInnerMismatch(children, question, depth) && styleOf(part).interactivity !== 'inert' && !isReplaced(part);
}

const lendsMismatch = (source: TreeNode, question: Question): boolean =>
  addsMismatch(source, question, 0) && !isHidden(source);

/** Whether an element has no name at all if its references give none. */
const hasNoOtherSource = (root: TreeNode): boolean =>
  /^(aside|dialog|div|form|nav|section|ul)$|^[^:]*-/.test(root.tag) &&
  !ROLES_NAMED_FROM_CONTENT.has(roleOf(root)) &&
  !['aria-label', 'aria-placeholder', 'title'].some((name) => root.has(name)) &&
  !internalsOf(root) &&
  !labelsOf(root).length &&
  !isReplaced(root);

function refersToMismatch(question: Question): boolean {
  const { root, folded } = question;
  const references = referencesOf(root, 'aria-labelledby');
  const [only] = references;
  // A reference gives its text even if it is hidden, or else nothing, so that its styles need no reading.
  const isPlain = references.length === 1 && !only.has('role') && hasNoOtherSource(root);
  return (
    (isPlain && hasPlainMismatch(only.element, root.tree, folded)) ||
    references.some((source) => lendsMismatch(source, question))
  );
}

/**
 * True only if the element is hidden, or its name is not the one that `folded`, which is not empty, was folded from. It
 * asks the first source of a name that the element has, in AccName's order.
 */
export function cannotBeNamed(root: TreeNode, folded: string): boolean {
  if (root.tree.options.naming === 'testing-library' || root === root.tree.top) return false;
  const question = { root, folded };
  if (root.has('aria-labelledby') || internalsOf(root)) return refersToMismatch(question);
  const label = root.attribute('aria-label');
  if (label !== null) return root.tag !== 'slot' && !fits(label, folded);
  const labels = labelsOf(root);
  if (labels.length) return lendsMismatch(labels[0], question);
  const children = PLAIN_TAGS.has(root.tag) ? flatChildNodes(root) : [];
  const isOwn = hasOwnMismatch(children, question);
  if (!(isOwn || hasInnerMismatch(children, question, 0)) || isReplaced(root)) return false;
  // Should its content not count after all, only these could still name the element.
  if (!['title', 'aria-placeholder', 'aria-owns', ...HINT_ATTRIBUTES].some((name) => root.has(name))) return true;
  return ROLES_NAMED_FROM_CONTENT.has(roleOf(root)) && !(isOwn && contentHiding(root));
}
