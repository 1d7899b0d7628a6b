/** Which headings an element stands under. Pages show this with type alone, so the tree has no level for it. */
import { words } from '../aria/roles.js';
import { elementsWith, type Markup } from './element-index.js';
import { isHidden } from './hidden.js';
import { hasInternals } from './internals.js';
import { inherited, once } from './memo.js';
import { namesOf } from './name/name.js';
import { roleOf } from './role/role.js';
import { levelOf } from './states.js';
import { above, walk } from './structure.js';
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

const HEADING_MARKUP: Markup = { tags: words('h1 h2 h3 h4 h5 h6'), attributes: [['role', 'heading']] };

/** Whether a node may be a heading or hold one. Any element with revealed internals may. */
const leadsToHeading = once((tree): ((node: TreeNode) => boolean) => {
  if (hasInternals(tree)) return () => true;
  const leading = new Set<TreeNode>();
  for (const element of elementsWith(tree, HEADING_MARKUP).flatMap((list) => Array.from(list))) {
    for (let node: TreeNode | null = tree.node(element); node && !leading.has(node); node = above(node))
      leading.add(node);
  }
  return (node) => leading.has(node);
});

/** Of a box without headings only the box itself is listed, since all that it holds stands in the same section. */
const listed = once(() => new Map<TreeNode, Section | null>());
/** The boxes that are read only if something in them is asked about. */
const unread = once(() => new Set<TreeNode>());

/** Lists the sections in a box, which starts in `outer`. */
function readBox(box: TreeNode, outer: Section | null): void {
  const { tree } = box;
  const found = listed(tree);
  const frames: { before: Section | null; start: number; headingsBefore: number }[] = [];
  const visited: TreeNode[] = [];
  const headings: { section: Section; claimedFrom: number }[] = [];
  let current = outer;
  const mayHoldHeading = leadsToHeading(tree);
  const enter = (node: TreeNode): boolean => {
    let isEntered = mayHoldHeading(node);
    // Once its parent has two headings, nothing in an enclosing box can head anything outside it.
    if (isEntered && headings.length > (frames.at(-1)?.headingsBefore ?? 0) + 1 && ENCLOSING.has(roleOf(node))) {
      unread(tree).add(node);
      isEntered = false;
    }
    if (isEntered) frames.push({ before: current, start: visited.length, headingsBefore: headings.length });
    if (isEntered && roleOf(node) === 'heading' && !isHidden(node)) {
      const level = levelOf(node) ?? 2;
      while (current && current.level >= level) current = current.outer;
      current = { heading: node, level, outer: current };
      headings.push({ section: current, claimedFrom: visited.length });
    }
    visited.push(node);
    found.set(node, current);
    return isEntered;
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
  if (box === tree.top) walk(box, enter, leave);
  else if (enter(box)) {
    walk(box, enter, leave);
    leave(box);
  }
}

const sectionOf = inherited<Section | null>(above, (node, outer = null) => {
  const found = listed(node.tree);
  if (node === node.tree.top || unread(node.tree).has(node)) readBox(node, found.get(node) ?? null);
  return found.has(node) ? (found.get(node) as Section | null) : outer;
});

/** The headings over an element, nearest first. A heading stands under those of a higher rank only. */
export function headingsOver(node: TreeNode): TreeNode[] {
  const headings: TreeNode[] = [];
  for (let section = sectionOf(node); section; section = section.outer) {
    if (section.heading !== node) headings.push(section.heading);
  }
  return headings;
}

export const sectionNames = (node: TreeNode): string[] => headingsOver(node).flatMap(namesOf);

export const headingNames = (node: TreeNode): string[] => headingsOver(node).slice(0, 1).flatMap(namesOf);
