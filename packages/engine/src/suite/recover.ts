/** Finds remembered elements again, or says what is known of their absence. */
import { firstUnder } from '../meaning/descendants.js';
import { calledOf, hintOf } from '../meaning/labels.js';
import { isControl, sameKindAs } from '../meaning/look-alikes.js';
import { likeness } from '../meaning/text/similarity.js';
import { fingerprintOf } from '../relocate/fingerprint.js';
import { reasonText } from '../relocate/reasons.js';
import { rank, relocateIn } from '../relocate/relocate.js';
import type { Fingerprint } from '../relocate/traits.js';
import { normalize } from '../syntax/text.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { inItsHolder } from './holders.js';
import type { Found, Missing, Recollection } from './messages.js';
import { peersOf } from './peers.js';

const MAX_TEXT = 2000;

export const wordsOn = (node: TreeNode): string[] =>
  [nameOf(node), visibleText(node), hintOf(node), node.attribute('placeholder'), node.attribute('title')]
    .map((text) => normalize(text ?? '').slice(0, MAX_TEXT))
    .filter(Boolean);

/** The evidence that an element has gone: its neighbours are still there, and all that is like it was there before. */
function missing(scope: TreeNode, old: Fingerprint, isAmbiguous: boolean): Missing {
  const { candidates, context } = rank(old, scope);
  const [best] = candidates.filter(({ score }) => score > 0);
  const nearest = best && fingerprintOf(best.node);
  if (isAmbiguous) return { verdict: 'ambiguous', nearest };
  const successorsOf = ({ scores, best: most, traits }: (typeof context.rivals)[0]) =>
    candidates.filter((each) => scores.get(each) === most && each.traits.name === traits.name);
  const neighbours = context.rivals.filter(({ side }) => side);
  // Any box could pass for a neighbour that had neither name nor role.
  const isTelling = ({ name, role }: (typeof neighbours)[0]['traits']): boolean => Boolean(name) || role !== 'generic';
  const areThere =
    neighbours.length > 0 && neighbours.every((rival) => isTelling(rival.traits) && successorsOf(rival).length > 0);
  const wasThere = !best || context.rivals.some((rival) => successorsOf(rival).includes(best));
  const hasNamesake = old.name && !old.twins && candidates.some(({ node }) => calledOf(node) === old.name);
  return areThere && wasThere && !hasNamesake ? { verdict: 'gone' } : { verdict: 'not-found', nearest };
}

export function hasCloserRival(node: TreeNode, { name = '', rivals = [] }: Fingerprint): boolean {
  const own = likeness(name, calledOf(node));
  const isNew = (text: string): boolean => !rivals.some((rival) => rival.name === text);
  return (
    own < 1 &&
    isControl(node) &&
    sameKindAs(node)
      .map(calledOf)
      .some((text) => likeness(name, text) > own && isNew(text))
  );
}

/** A component's host or a new wrapper may have the old classes, while the element itself is inside it. */
function unwrapped(node: TreeNode, { role, tag, hint }: Fingerprint): TreeNode {
  const isLike = (each: TreeNode): boolean =>
    role === 'generic' ? each.tag === tag && Boolean(hintOf(each)) === Boolean(hint) : roleOf(each) === role;
  const isIt = (inner: TreeNode): boolean => isLike(inner) && calledOf(inner) === calledOf(node);
  // Without a role, only a title shows that the inner one is more than a part of the text.
  return (
    (roleOf(node) === 'generic' && (role !== 'generic' || hint) && !isLike(node) && firstUnder(node, isIt)) || node
  );
}

export function recover(scope: TreeNode, recollection: Recollection): Missing | Found {
  const { count, elements } = recollection;
  const answers = elements.map((fingerprint) => relocateIn(scope, fingerprint));
  const found = answers.filter((answer) => typeof answer !== 'string');
  if (!found.length) return inItsHolder(scope, recollection) ?? missing(scope, elements[0], answers[0] === 'ambiguous');
  const ends = found.map(({ element }) => unwrapped(scope.tree.node(element), elements[0]));
  const nodes = count === 1 ? ends : peersOf(ends, count);
  if (!nodes) return { verdict: 'not-found', nearest: fingerprintOf(ends[0]) };
  // What has stayed the same and cannot be shown, since it repeats a field or is masked, tells a reader nothing.
  const reasons = found[0].reasonDetails
    .filter((reason) => reason.kind !== 'same' || (reason.value !== null && !/\*|#(?![\p{L}/!])/u.test(reason.value)))
    .filter((reason) => reason.kind !== 'name' || (reason.from !== null && reason.to !== null))
    .map(reasonText);
  return { nodes, reasons, confidence: Math.min(...found.map(({ confidence }) => confidence)) };
}
