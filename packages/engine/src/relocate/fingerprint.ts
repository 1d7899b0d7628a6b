import { calledOf } from '../meaning/labels.js';
import { CONTROL_FAMILIES, familyMembers, familyOf, sameKindAs, twinsOf } from '../meaning/look-alikes.js';
import { masked } from '../meaning/reading.js';
import { isHidden } from '../tree/hidden.js';
import { memo } from '../tree/memo.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { ownTraitsOf, traitsOf } from './describe.js';
import { Comparer } from './evidence.js';
import { fitsItem, itemOf } from './items.js';
import { seal } from './seal.js';
import { type Fingerprint, type Item, pickTraits, type Rival, type Side, type Traits, VERSION } from './traits.js';
import { turnOf } from './turns.js';

/** How many look-alikes are kept, beside the element's two neighbours. */
const MAX_LOOK_ALIKES = 3;
/** How many elements have their surroundings read to find those. */
const SHORTLIST = 24;
const SIDES: Record<number, Side | undefined> = { [-1]: 'before', 1: 'after' };

function steadied(traits: Traits, tree: Tree): Traits {
  const [name, hint] = [traits.name, traits.hint].map((text = '') => masked(tree, text));
  return pickTraits({ ...traits, name, hint }, Boolean) as Traits;
}

const steadyOwnTraitsOf = memo((node) => steadied(ownTraitsOf(node), node.tree));
const steadyTraitsOf = memo((node) => steadied(traitsOf(node), node.tree));

/** Controls of another kind that are called the same, as a search field and its button are. */
function namesakesOf(node: TreeNode): TreeNode[] {
  const name = calledOf(node);
  const families = CONTROL_FAMILIES.filter(
    (family) => name && family !== familyOf(node) && familyOf(node) !== 'content',
  );
  return families.flatMap((family) =>
    familyMembers(node.tree, family, isHidden(node))
      .filter((other) => calledOf(other) === name)
      .slice(0, MAX_LOOK_ALIKES),
  );
}

/** The elements that would be taken for this one if it went. */
function rivalsOf(node: TreeNode, item: Item | undefined): TreeNode[] {
  const sameKind = sameKindAs(node);
  const at = sameKind.indexOf(node);
  const comparer = new Comparer(node.tree, sameKind.map(steadyOwnTraitsOf));
  const best = (nodes: TreeNode[], describe: typeof traitsOf, count: number): TreeNode[] =>
    nodes
      .map((other) => ({ other, score: comparer.compare(describe(node), describe(other)).score }))
      .sort((a, b) => b.score - a.score)
      .slice(0, count)
      .map(({ other }) => other);
  // What belongs to another item is turned away without being remembered.
  const mayPass = (other: TreeNode): boolean =>
    !contains(other, node) && !contains(node, other) && (item?.kind !== 'record' || fitsItem(other, item));
  const nearestFirst = sameKind
    .map((other, index) => ({ other, distance: Math.abs(index - at) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ other }) => other)
    .filter(mayPass);
  const neighbours = [sameKind[at - 1], sameKind[at + 1]].filter((other) => other && mayPass(other));
  const lookAlikes = best(best(nearestFirst, steadyOwnTraitsOf, SHORTLIST), steadyTraitsOf, MAX_LOOK_ALIKES);
  return [...new Set([...lookAlikes, ...neighbours, ...namesakesOf(node)])];
}

/** A name loses its dates and counts, unless they are what tells the element from others, as in a calendar. */
function describerFor(node: TreeNode, item: Item | undefined): (each: TreeNode) => Traits {
  const { tree } = node;
  const own = masked(tree, calledOf(node));
  const hasOwnCaption = (other: TreeNode): boolean =>
    familyOf(node) === 'content' &&
    (['before', 'column'] as const).some((trait) => traitsOf(other)[trait] !== traitsOf(node)[trait]);
  const differsInData = (other: TreeNode): boolean =>
    calledOf(other) !== calledOf(node) && masked(tree, calledOf(other)) === own && !hasOwnCaption(other);
  const isTelling =
    own !== calledOf(node) &&
    sameKindAs(node).some((other) => differsInData(other) && (!item?.keys.length || fitsItem(other, item)));
  return (each) => (isTelling && masked(tree, calledOf(each)) === own ? traitsOf(each) : steadyTraitsOf(each));
}

export function fingerprintOf(node: TreeNode): Fingerprint {
  const item = itemOf(node);
  const describe = describerFor(node, item);
  const traits = describe(node);
  const twins = twinsOf(node).length - 1;
  const turn = turnOf(node, item);
  const sameKind = sameKindAs(node);
  const differences = (rival: TreeNode): Rival => {
    const side = sameKind.includes(rival) && SIDES[sameKind.indexOf(rival) - sameKind.indexOf(node)];
    return { ...(side && { side }), ...pickTraits(describe(rival), (value, trait) => value !== (traits[trait] ?? '')) };
  };
  const rivals = rivalsOf(node, item).map(differences);
  const fingerprint: Fingerprint = {
    version: VERSION,
    ...traits,
    ...(isHidden(node) && { hidden: true }),
    ...(roleOf(node) === 'generic' && familyOf(node) === 'action' && { clickable: true }),
    ...(item && { item }),
    ...(twins > 0 && { twins }),
    ...(turn && { turn }),
    ...(rivals.length > 0 && { rivals }),
  };
  return seal(fingerprint, node.tree);
}
