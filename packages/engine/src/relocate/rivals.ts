/** Where the element's former rivals are now. A candidate that is one of them is not the element. */

import { sameKindAs } from '../meaning/look-alikes.js';
import type { TreeNode } from '../tree/tree.js';
import type { Candidate, Comparer } from './evidence.js';
import { type Fingerprint, pickTraits, type Side, type Traits } from './traits.js';

/** A rival is found where one candidate has this many points, and leads by as many. */
const [LEAST_SCORE, LEAST_LEAD] = [3, 1];

export interface FormerRival {
  traits: Traits;
  side?: Side;
  /** How like the rival each candidate is. */
  scores: Map<Candidate, number>;
  /** The highest of those. */
  best: number;
}

export function formerRivals(old: Fingerprint, candidates: Candidate[], comparer: Comparer): FormerRival[] {
  return (old.rivals ?? []).map((rival) => {
    const traits = pickTraits({ ...old, ...rival }, Boolean) as Traits;
    const scores = new Map(candidates.map((each) => [each, comparer.compare(traits, each.traits).score]));
    return { traits, side: rival.side, scores, best: [...scores.values()].reduce((a, b) => Math.max(a, b), 0) };
  });
}

/** Whether some other candidate is clearly this rival. */
export const isElsewhere = ({ scores, best }: FormerRival, candidate: Candidate): boolean =>
  best >= LEAST_SCORE && best - (scores.get(candidate) ?? 0) >= LEAST_LEAD;

/** The candidates that a rival may be. Twins make it several. */
const successorsOf = (rival: FormerRival): Candidate[] =>
  rival.best < LEAST_SCORE ? [] : [...rival.scores.keys()].filter((each) => !isElsewhere(rival, each));

/** The element's former neighbours that now stand beside a node, each on its own side. */
export function neighboursKeptBy(node: TreeNode, rivals: FormerRival[]): FormerRival[] {
  const sameKind = sameKindAs(node);
  const at = sameKind.indexOf(node);
  return rivals.filter(
    (rival) =>
      rival.side &&
      successorsOf(rival).some((each) => each.node === sameKind[rival.side === 'before' ? at - 1 : at + 1]),
  );
}

/** Whether a node stands between the element's former neighbours, or beside the only one. */
export function isInTheGap(node: TreeNode, rivals: FormerRival[]): boolean {
  const { length } = rivals.filter(({ side }) => side);
  return length > 0 && neighboursKeptBy(node, rivals).length === length;
}

/** Whether the classes or icons around the element have changed, so that a change of its own says nothing. */
export function isRestyled(rivals: FormerRival[], trait: 'classes' | 'icon'): boolean {
  const kept = rivals.flatMap((rival) =>
    successorsOf(rival)
      .filter(({ traits }) => traits[trait] || rival.traits[trait])
      .map(({ traits }) => traits[trait] === rival.traits[trait]),
  );
  return kept.filter((isKept) => !isKept).length > kept.length / 2;
}
