/** Which headings an element stands under. Pages show this with type alone, so the tree has no level for it. */
import { words } from '../aria/roles.js';
import { isHidden } from './hidden.js';
import { once } from './memo.js';
import { namesOf } from './name/name.js';
import { roleOf } from './role/role.js';
import { levelOf } from './states.js';
import { walk } from './structure.js';
import type { TreeNode } from './tree.js';

interface Section {
  heading: TreeNode;
  level: number;
  outer: Section | null;
}

/** A heading inside one of these says nothing of what follows it. */
const ENCLOSING = words(
  'alertdialog article banner complementary contentinfo dialog figure form group listitem main navigation region row tabpanel',
);

const sections = once((tree): Map<TreeNode, Section | null> => {
  const found = new Map<TreeNode, Section | null>();
  const frames: { before: Section | null; start: number; headingsBefore: number }[] = [];
  const visited: TreeNode[] = [];
  const headings: { section: Section; claimedFrom: number }[] = [];
  let current: Section | null = null;
  const enter = (node: TreeNode): boolean => {
    frames.push({ before: current, start: visited.length, headingsBefore: headings.length });
    if (roleOf(node) === 'heading' && !isHidden(node)) {
      const level = levelOf(node) ?? 2;
      while (current && current.level >= level) current = current.outer;
      current = { heading: node, level, outer: current };
      headings.push({ section: current, claimedFrom: visited.length });
    }
    visited.push(node);
    found.set(node, current);
    return true;
  };
  const leave = (node: TreeNode): void => {
    const { before, start, headingsBefore } = frames.pop() as (typeof frames)[number];
    // The only heading in a box, such as a card, also heads what comes before it there.
    const only = headings.length === headingsBefore + 1 ? headings[headingsBefore] : undefined;
    if (only && node.tag !== 'body') {
      for (let index = start; index < only.claimedFrom; index++) found.set(visited[index], only.section);
      only.claimedFrom = start;
    }
    if (ENCLOSING.has(roleOf(node))) current = before;
  };
  walk(tree.top, enter, leave);
  return found;
});

/** The headings over an element, nearest first. A heading stands under those of a higher rank only. */
export function headingsOver(node: TreeNode): TreeNode[] {
  const headings: TreeNode[] = [];
  for (let section = sections(node.tree).get(node); section; section = section.outer) {
    if (section.heading !== node) headings.push(section.heading);
  }
  return headings;
}

export const sectionNames = (node: TreeNode): string[] => headingsOver(node).flatMap(namesOf);

export const headingNames = (node: TreeNode): string[] => headingsOver(node).slice(0, 1).flatMap(namesOf);
