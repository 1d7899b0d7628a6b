/** Which elements could stand for one another after a redesign. */

import { flatParent } from '../tree/flat-tree.js';
import { isHidden } from '../tree/hidden.js';
import { memo, memoBy, nearest } from '../tree/memo.js';
import { concealment } from '../tree/rendering.js';
import { isEditingHost } from '../tree/role/conditions.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { someUnder } from './descendants.js';
import { allNodes } from './fields.js';
import { calledOf } from './labels.js';
import { iconOf } from './markup.js';
import { readTexts, textCountOf } from './page-text.js';
import { ACTION_ROLES, CHECKABLE_ROLES, FIELD_ROLES } from './roles.js';

export type Family = 'action' | 'choice' | 'field' | 'content';

export const CONTROL_FAMILIES: Family[] = ['action', 'choice', 'field'];

const FAMILIES: [Family, ReadonlySet<string>][] = [
  ['action', ACTION_ROLES],
  ['choice', CHECKABLE_ROLES],
  ['field', FIELD_ROLES],
];

export const familyOfRole = (role: string): Family => FAMILIES.find(([, roles]) => roles.has(role))?.[0] ?? 'content';

export const controlAround = nearest(flatParent, (node) => familyOfRole(roleOf(node)) !== 'content');

function takesClicks(node: TreeNode): boolean {
  if (node.tag === 'a' || node.tag === 'summary' || node.has('onclick') || node.attribute('tabindex') === '0')
    return true;
  const view = node.tree.document.defaultView;
  const parent = flatParent(node);
  if (!node.tree.hasLayout || !view || !parent || node.tag === 'label') return false;
  return (
    [node, parent].map(({ element }) => view.getComputedStyle(element).cursor === 'pointer').join() === 'true,false'
  );
}

/** The box around a tab, or the host of an icon button, may take its clicks, but it is no second control. */
function wrapsControl(node: TreeNode): boolean {
  // One suggestion asks this too, so it reads no text outside the box.
  const controls = concealment(node) ? [] : readTexts(node).pieces.map(({ holder }) => controlAround(holder));
  if (!controls.length) return someUnder(node, (inner) => controlAround(inner) === inner);
  return controls.every((control) => control && controls[0] && contains(controls[0], control));
}

export const familyOf = memo((node): Family => {
  const role = roleOf(node);
  if (role !== 'generic') return familyOfRole(role);
  if (node.tag === 'input' || isEditingHost(node)) return 'field';
  return !controlAround(node) && takesClicks(node) && !wrapsControl(node) ? 'action' : 'content';
});

export const isControl = (node: TreeNode): boolean => familyOf(node) !== 'content';

const members = memoBy((tree, key: `${Family} ${boolean}`): TreeNode[] => {
  const [family, withHidden] = key.split(' ');
  return allNodes(tree).filter((node) => familyOf(node) === family && (withHidden === 'true' || !isHidden(node)));
});

export const familyMembers = (tree: Tree, family: Family, withHidden: boolean): TreeNode[] =>
  members(tree, `${family} ${withHidden}`);

/** Content is too plentiful to compare with all other content. */
const kindOf = (node: TreeNode): string =>
  `${familyOf(node)} ${isHidden(node)} ${familyOf(node) === 'content' ? node.tag : ''}`;

const allOfKind = memoBy((tree, kind: string): TreeNode[] => {
  const [family, hidden, tag] = kind.split(' ');
  const all = familyMembers(tree, family as Family, hidden === 'true');
  return tag ? all.filter((node) => node.tag === tag) : all;
});

/** The elements of the same kind, itself included, in tree order. */
export const sameKindAs = (node: TreeNode): TreeNode[] => allOfKind(node.tree, kindOf(node));

const lookOf = (node: TreeNode): string =>
  calledOf(node) || (familyOf(node) === 'content' ? `\0${node.attribute('class')}` : `\0${iconOf(node)}`);

const byLook = memoBy((_, sameKind: TreeNode[]): Map<string, TreeNode[]> => {
  const groups = new Map<string, TreeNode[]>();
  for (const node of sameKind) if (!groups.get(lookOf(node))?.push(node)) groups.set(lookOf(node), [node]);
  return groups;
});

/** Those of its kind that are called the same, itself included. */
export const twinsOf = (node: TreeNode): TreeNode[] => byLook(node.tree, sameKindAs(node)).get(lookOf(node)) ?? [node];

/** For each element, the members of a group that it holds, in their order. */
export const membersByBox = memoBy((_, group: TreeNode[]): Map<TreeNode, TreeNode[]> => {
  const held = new Map<TreeNode, TreeNode[]>();
  for (const member of group) {
    for (let box: TreeNode | null = member; box; box = flatParent(box))
      if (!held.get(box)?.push(member)) held.set(box, [member]);
  }
  return held;
});

/** The largest box around an element that holds no other member of its group. */
export function ownBoxOf(node: TreeNode, group: TreeNode[]): TreeNode {
  const held = membersByBox(node.tree, group);
  let box = node;
  for (let outer = flatParent(box); outer && held.get(outer)?.length === 1; outer = flatParent(outer)) box = outer;
  return box;
}

/** The box that sets an element apart from its twins, widened until it says something. */
export const boxAmongTwins = memo((node): TreeNode => {
  let box = ownBoxOf(node, twinsOf(node));
  for (let outer = flatParent(box); outer && textCountOf(box) === textCountOf(node); outer = flatParent(outer))
    box = outer;
  return box;
});

/** The tags from an element up to its own box. Items made from one template have the same. */
const tagsUpToOwnBox = memo((node): string => {
  const ownBox = ownBoxOf(node, twinsOf(node));
  let shape = ownBox.tag;
  for (let part = node; part !== ownBox; part = flatParent(part) as TreeNode) shape += ` ${part.tag}`;
  return shape;
});

/** The twins that come from the same template, itself included. */
export const twinsBuiltAlike = (node: TreeNode): TreeNode[] =>
  twinsOf(node).filter((twin) => tagsUpToOwnBox(twin) === tagsUpToOwnBox(node));
