/** Where a page shows what was entered or chosen. None of it may reach a fingerprint. */

import { RANGE_ROLES } from '../aria/roles.js';
import { selectAll } from '../tree/dom.js';
import { elementsWith, type Markup } from '../tree/element-index.js';
import { flatParent } from '../tree/flat-tree.js';
import { inherited, memo, nearest, once } from '../tree/memo.js';
import { referencesOf } from '../tree/references.js';
import { inputType, isEditingHost } from '../tree/role/conditions.js';
import { roleOf } from '../tree/role/role.js';
import { walk } from '../tree/structure.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { TEXT_FIELD_ROLES } from './roles.js';
import { DRAWN_EDITOR } from './words.js';

const VALUE_ROLES = new Set([...RANGE_ROLES, ...TEXT_FIELD_ROLES]);
/** How far above its input a drop-down draws the choice. */
const CHOICE_LEVELS = 2;
const DROP_DOWNS: Markup = { tags: new Set(), attributes: [['role', 'combobox']] };

export const allNodes = once((tree): TreeNode[] => {
  const nodes: TreeNode[] = [];
  walk(tree.top, (node) => !/^(head|script|style|template)$/.test(node.tag) && nodes.push(node) > 0);
  return nodes;
});

export const holdsValue = memo((node): boolean => {
  if (node.tag === 'input') return !/^(button|submit|reset|image|checkbox|radio)$/.test(inputType(node));
  return (
    /^(textarea|select|output)$/.test(node.tag) ||
    VALUE_ROLES.has(roleOf(node)) ||
    isEditingHost(node) ||
    node.attribute('aria-haspopup') === 'listbox' ||
    (node.has('aria-haspopup') && referencesOf(node, 'aria-labelledby').includes(node)) ||
    DRAWN_EDITOR.test(node.attribute('class') ?? '')
  );
});

/** The boxes in which a drop-down shows its choice or its chips beside an empty input, and the labels in them. */
const choiceBoxes = once((tree: Tree): Map<TreeNode, boolean> => {
  const boxes = new Map<TreeNode, boolean>();
  for (const element of elementsWith(tree, DROP_DOWNS).flatMap((list) => Array.from(list))) {
    const input = tree.node(element);
    if (input.tag !== 'input' || input.attribute('role') !== 'combobox') continue;
    let box = flatParent(input);
    for (let level = 0; level < CHOICE_LEVELS && box && /^(div|span)$/.test(box.tag); level++) {
      if (selectAll(box.element, 'input:not([type=hidden]), select, textarea, table, h1, h2, h3').length > 1) break;
      boxes.set(box, true);
      box = flatParent(box);
    }
    for (const label of referencesOf(input, 'aria-labelledby')) boxes.set(label, false);
  }
  return boxes;
});

const standing = inherited<'field' | 'choice' | 'page'>(flatParent, (node, above = 'page') => {
  // The options on offer are the page's own text.
  if (roleOf(node) === 'option' || node.tag === 'optgroup') return 'page';
  if (above === 'field' || holdsValue(node)) return 'field';
  const isChoice = choiceBoxes(node.tree).get(node);
  if (isChoice === false || node.tag === 'label') return 'page';
  return isChoice ? 'choice' : above;
});

/** Whether the text in an element is a field's value, or part of one. */
export const isInField = (node: TreeNode): boolean => standing(node) !== 'page';

/** Whether the element itself is content, as a link in an editor is, so that its attributes are too. */
export function isFieldContent(node: TreeNode): boolean {
  const parent = flatParent(node);
  return parent !== null && isInField(parent) && isInField(node) && !holdsValue(node);
}

/** The field that an element is or is in. Unlike `isInField`, it reads nothing of the rest of the page. */
export const fieldAround = nearest(flatParent, holdsValue);
