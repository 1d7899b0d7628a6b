/** Finds a set of elements again, from its first and its last. */

import { sameKindAs } from '../meaning/look-alikes.js';
import { ownTraitsOf, traitsOf } from '../relocate/describe.js';
import type { Trait } from '../relocate/traits.js';
import type { TreeNode } from '../tree/tree.js';

/** What the members of a set have in common, from the widest reading to the narrowest. */
const SHARED: Trait[] = ['role', 'tag', 'name', 'column', 'classes', 'icon', 'scope', 'place'];

/** The elements that are like each of the `ends`, and lie between two, if some reading of "like" gives `count` of them. */
export function peersOf(ends: TreeNode[], count: number): TreeNode[] | undefined {
  const [first, last] = [ends[0], ends[ends.length - 1]];
  const all = sameKindAs(first);
  let peers = ends.length > 1 ? all.slice(all.indexOf(first), all.indexOf(last) + 1) : all;
  for (const trait of SHARED) {
    const of = (node: TreeNode): string | undefined => ownTraitsOf(node)[trait] ?? traitsOf(node)[trait];
    const narrower = of(first) === of(last) ? peers.filter((node) => of(node) === of(first)) : peers;
    // One end alone does not show which of its traits the others have.
    if (narrower.length >= count) peers = narrower;
    if (peers.length === count) return peers;
  }
  return undefined;
}
