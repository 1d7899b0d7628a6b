/** Finds a set of elements again, from its first and its last. */

import { sameKindAs } from '../meaning/look-alikes.js';
import { ownTraitsOf, traitsOf } from '../relocate/describe.js';
import type { Trait } from '../relocate/traits.js';
import type { TreeNode } from '../tree/tree.js';

/** What the members of a set have in common, from the widest reading to the narrowest. */
const SHARED: Trait[] = ['role', 'tag', 'name', 'column', 'classes', 'icon', 'scope', 'place'];

/** The elements from `first` to `last` that are like both, if some reading of "like" gives `count` of them. */
export function peersBetween(first: TreeNode, last: TreeNode, count: number): TreeNode[] | undefined {
  const all = sameKindAs(first);
  let peers = all.slice(all.indexOf(first), all.indexOf(last) + 1);
  for (const trait of SHARED) {
    const of = (node: TreeNode): string | undefined => ownTraitsOf(node)[trait] ?? traitsOf(node)[trait];
    if (of(first) === of(last)) peers = peers.filter((node) => of(node) === of(first));
    if (peers.length === count) return peers;
  }
  return undefined;
}
