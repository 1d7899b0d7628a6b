/** The markup of an element and of the boxes around it. */
import { unhashed } from '../meaning/markup.js';
import { SELECTING_ATTRIBUTE } from '../meaning/words.js';
import { isWritten, lastingClassesOf } from '../meaning/written-names.js';
import { getAttributeNames, read } from '../tree/dom.js';
import { flatParent } from '../tree/flat-tree.js';
import { naming } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import type { Facts, Markup, TextSource } from './messages.js';

export function lineageOf(node: TreeNode): TreeNode[] {
  const lineage = [node];
  for (let box = flatParent(node); box; box = flatParent(box)) lineage.push(box);
  return lineage;
}

function nameFrom(node: TreeNode): TextSource {
  const { source } = naming(node);
  if (source === 'attribute') return node.has('aria-label') ? 'label' : 'alt';
  if (source === 'reference' || source === 'label') return 'label';
  if (source === 'hint' || source === 'placeholder') return 'placeholder';
  return source === 'title' ? 'title' : 'text';
}

export const factsOf = (node: TreeNode): Facts => ({
  nameFrom: nameFrom(node),
  roles: Object.fromEntries(
    lineageOf(node)
      .reverse()
      .map((each) => [each.tag, roleOf(each)]),
  ),
});

function meets({ element }: TreeNode, part: string): boolean {
  try {
    return read(element, 'matches').call(element, part);
  } catch {
    return true;
  }
}

function offersOf(node: TreeNode): string[] {
  const id = node.attribute('id') ?? '';
  const attributes = getAttributeNames(node.element).flatMap((name) => {
    const value = SELECTING_ATTRIBUTE.test(name) ? node.attribute(name) : null;
    return value && unhashed(value) === value ? `[${name}="${value.replace(/["\\]/g, '\\$&')}"]` : [];
  });
  return [...(isWritten(id) ? [`#${id}`] : []), ...lastingClassesOf(node).map((name) => `.${name}`), ...attributes];
}

export const markupAround = (node: TreeNode, parts: string[]): Markup[] =>
  lineageOf(node).map((each) => ({
    tag: each.tag.replace(/.*:/, ''),
    holds: parts.flatMap((part, index) => (meets(each, part) ? index : [])),
    offers: offersOf(each),
  }));
