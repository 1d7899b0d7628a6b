/** Children that stand elsewhere in the DOM: those of `aria-owns`, and the areas of an image map. */

import { getAttribute, type RootNode, selectAll } from './dom.js';
import { allIn, withAttribute } from './element-index.js';
import { flatParent, rootOf } from './flat-tree.js';
import { hasAriaHidden } from './hidden.js';
import { memoBy, nearest } from './memo.js';
import { referencesOf } from './references.js';
import { concealment, isInvisible } from './rendering.js';
import { authoredRoles } from './role/authored-role.js';
import type { Tree, TreeNode } from './tree.js';

interface Claims {
  owners: Map<TreeNode, TreeNode>;
  owned: Map<TreeNode, TreeNode[]>;
}

const NONE: readonly TreeNode[] = [];
const nearestAriaHidden = nearest(flatParent, (node) => hasAriaHidden(node));

/** Chromium lets neither a hidden element nor a leaf own anything. */
function mayOwn(node: TreeNode): boolean {
  const isLeaf =
    /^(input|textarea|img|area|br|hr)$/.test(node.tag) || /^(img|textbox|searchbox)$/.test(authoredRoles(node)[0]);
  const isEditable = node.has('contenteditable') && node.attribute('contenteditable') !== 'false';
  return !isLeaf && !isEditable && !concealment(node) && !isInvisible(node) && !nearestAriaHidden(node);
}

/** Ids reach no further than their root, so each root's claims are settled alone: the first wins, and none may loop. */
export const claimsIn = memoBy((tree, root: RootNode): Claims => {
  const claims: Claims = { owners: new Map(), owned: new Map() };
  const isAbove = (ancestor: TreeNode, start: TreeNode): boolean => {
    let node: TreeNode | null = start;
    while (node && node !== ancestor) node = claims.owners.get(node) ?? flatParent(node);
    return node !== null;
  };
  for (const element of allIn(tree, root, withAttribute('aria-owns'))) {
    const owner = tree.node(element);
    const targets = referencesOf(owner, 'aria-owns').filter((target) => rootOf(target) === root);
    if (!targets.length || !mayOwn(owner)) continue;
    const owned: TreeNode[] = [];
    for (const target of targets) {
      if (claims.owners.has(target) || !target.attribute('id') || isAbove(target, owner)) continue;
      claims.owners.set(target, owner);
      owned.push(target);
    }
    claims.owned.set(owner, owned);
  }
  return claims;
});

/** Each map's areas belong to the first image that uses it. */
const imageMapsIn = memoBy((tree, root: RootNode): Claims => {
  const claims: Claims = { owners: new Map(), owned: new Map() };
  const maps = [...selectAll(root, 'map')];
  for (const element of selectAll(root, 'img[usemap]')) {
    const name = getAttribute(element, 'usemap')?.replace(/^#/, '');
    const map = maps.find((map) => getAttribute(map, 'name') === name || getAttribute(map, 'id') === name);
    const areas = map ? [...selectAll(map, 'area')].map((area) => tree.node(area)) : [];
    const free = areas.filter((area) => !claims.owners.has(area) && !area.element.firstChild);
    for (const area of free) claims.owners.set(area, tree.node(element));
    claims.owned.set(tree.node(element), free);
  }
  return claims;
});

const around = (index: (tree: Tree, root: RootNode) => Claims, node: TreeNode): Claims =>
  index(node.tree, rootOf(node));

export const imageOf = (area: TreeNode): TreeNode | undefined => around(imageMapsIn, area).owners.get(area);

export function ownerOf(node: TreeNode): TreeNode | undefined {
  const owner = node.attribute('id') ? around(claimsIn, node).owners.get(node) : undefined;
  return owner ?? (node.tag === 'area' ? imageOf(node) : undefined);
}

export function ownedBy(node: TreeNode): readonly TreeNode[] {
  if (node.tag !== 'img') return (node.has('aria-owns') && around(claimsIn, node).owned.get(node)) || NONE;
  const areas = node.has('usemap') && around(imageMapsIn, node).owned.get(node);
  return areas ? areas.filter((area) => ownerOf(area) === node) : NONE;
}
