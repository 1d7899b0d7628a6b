import { calledOf } from '../meaning/labels.js';
import { CONTROL_FAMILIES, type Family, familyMembers, familyOfRole } from '../meaning/look-alikes.js';
import { classesOf, testIdOf } from '../meaning/markup.js';
import { pageText } from '../meaning/page-text.js';
import { hideUrlSecrets } from '../secrets/urls.js';
import { contains } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { traitsOf } from './describe.js';
import { type Candidate, Comparer } from './evidence.js';
import { hasSplitKeys, keysAround } from './items.js';
import { type Context, isAnchored, isOnlyOfRole, sharesOwnTrait } from './marks.js';
import { objectionTo } from './objections.js';
import { type Reason, reasonsFor, reasonText } from './reasons.js';
import { formerRivals, neighboursKeptBy } from './rivals.js';
import { unseal } from './seal.js';
import type { Fingerprint } from './traits.js';
import { turnOf } from './turns.js';

export interface Relocation {
  element: Element;
  /** From 0.5 to 1. It ranks answers, and is no probability. */
  confidence: number;
  /** Short sentences: what changed, and what shows that it is the same element. */
  reasons: string[];
  /** The same reasons as data, in the same order. */
  reasonDetails: Reason[];
}

/** Why there is no answer: nothing is like the element, or two are as likely. */
export type Miss = 'gone' | 'ambiguous';

/** The points that an answer needs, and by how many it must lead. */
const LEAST_SCORE = 2;
const LEAST_LEAD = 2;
/** The points above those at which confidence is three quarters. */
const HALF_SURE = 3;
/** For each text of its item that is still around a candidate. */
const KEY_POINTS = 1;
const NEIGHBOUR_POINTS = 1;
/** How far the copy whose turn it is may trail the best candidate, for the text around it. */
const TURN_SLACK = 1;
/** The confidence of an answer that only its place speaks for. */
export const BY_PLACE = 0.5;

/** These are read one by one, since most of a page's elements are no candidates. */
const KEPT = { testid: testIdOf, id: (node: TreeNode) => node.attribute('id'), classes: classesOf, name: calledOf };

/** A button may become a switch, but then it keeps its name or an id. To become plain text it keeps its classes too. */
function candidatesFor(old: Fingerprint, scope: TreeNode): TreeNode[] {
  const isInput = old.tag === 'input' && old.role === 'generic';
  const family = old.clickable ? 'action' : isInput ? 'field' : familyOfRole(old.role);
  const keeps = (node: TreeNode, ...traits: (keyof typeof KEPT)[]): boolean =>
    traits.some((trait) => old[trait] && old[trait] === KEPT[trait](node));
  const of = (each: Family): TreeNode[] => {
    const members = familyMembers(scope.tree, each, old.hidden ?? false);
    if (each === family) return members;
    const areControls = each !== 'content' && family !== 'content';
    return members.filter(
      (node) => keeps(node, 'testid', 'id') || ((areControls || keeps(node, 'classes')) && keeps(node, 'name')),
    );
  };
  return [...CONTROL_FAMILIES, 'content' as const].flatMap(of);
}

export function rank(stored: Fingerprint, scope: TreeNode): { candidates: Candidate[]; context: Context } {
  const nodes = candidatesFor(stored, scope);
  // An earlier release kept the random parts of an address.
  const current = stored.url ? { ...stored, url: hideUrlSecrets(stored.url, '') } : stored;
  const old = unseal(current, () => [
    ...pageText(scope.tree).pieces.map(({ text }) => text),
    ...nodes.flatMap((node) => Object.values(traitsOf(node))),
  ]);
  const comparer = new Comparer(scope.tree, nodes.map(traitsOf));
  const all = nodes
    .map((node) => ({ node, traits: traitsOf(node), ...comparer.compare(old, traitsOf(node)) }))
    .sort((a, b) => b.score - a.score);
  const candidates = all.filter(({ node }) => contains(scope, node));
  return { candidates, context: { old, rivals: formerRivals(old, all, comparer), comparer } };
}

/** Of copies that only their order tells apart, the one in the same turn, if there are as many as before. */
function copyInTurn(candidates: Candidate[], context: Context): Candidate | undefined {
  const { turn, item } = context.old;
  if (!turn) return undefined;
  const leaders = candidates.filter(({ score }) => score >= Math.max(LEAST_SCORE, candidates[0].score - TURN_SLACK));
  const inTurn = leaders.filter((each) => sharesOwnTrait(each, context) && turnOf(each.node, item) === turn);
  return inTurn.length === 1 ? inTurn[0] : undefined;
}

/** A wrapper with the same text is the same thing to a reader. */
const areNested = (a: Candidate, b: Candidate): boolean =>
  a.traits.name === b.traits.name && (contains(a.node, b.node) || contains(b.node, a.node));

/** Of two that are alike, the one that is still in the element's part of the page needs only half the lead. */
function isNearer(best: Candidate, second: Candidate, old: Fingerprint): boolean {
  const telling = (['scope', 'heading'] as const).find((trait) => best.traits[trait] !== second.traits[trait]);
  return telling !== undefined && best.traits[telling] === old[telling];
}

/** Of two that are alike, the better one leads further for each former neighbour that only it still stands beside. */
function leadByNeighbours(best: Candidate, second: Candidate, { rivals }: Context): number {
  const [own, other] = [best, second].map(({ node }) =>
    neighboursKeptBy(node, rivals).filter(({ traits }) => traits.name),
  );
  return other.length ? 0 : own.length * NEIGHBOUR_POINTS;
}

export function relocateIn(scope: TreeNode, stored: Fingerprint): Relocation | Miss {
  const { candidates, context } = rank(stored, scope);
  const { old } = context;
  const answer = (candidate: Candidate, confidence: number, ...more: Reason[]): Relocation => {
    const reasonDetails = [...reasonsFor(candidate, old), ...more];
    return { element: candidate.node.element, confidence, reasons: reasonDetails.map(reasonText), reasonDetails };
  };
  const copy = copyInTurn(candidates, context);
  if (copy) return answer(copy, BY_PLACE, { kind: 'order' });
  const standing = candidates
    .filter((candidate) => candidate.score > 0 && !objectionTo(candidate, context))
    .map((candidate) => {
      const keys = old.item ? keysAround(candidate.node, old.item).length : 0;
      return {
        ...candidate,
        score: candidate.score + keys * KEY_POINTS + (isOnlyOfRole(candidate, context) ? LEAST_SCORE : 0),
      };
    })
    .sort((a, b) => b.score - a.score);
  const [best] = standing;
  // Where copies are left, nothing says which of them went.
  const isCopyLeft = old.turn && candidates[0]?.score >= LEAST_SCORE && sharesOwnTrait(candidates[0], context);
  const likely = candidates.filter(({ score }) => score >= LEAST_SCORE).map(({ node }) => node);
  const isSplit = (node: TreeNode): boolean => old.item !== undefined && hasSplitKeys(node, old.item, likely);
  if (!best || best.score < LEAST_SCORE) return isCopyLeft || likely.some(isSplit) ? 'ambiguous' : 'gone';
  const second = standing.find((candidate) => !areNested(candidate, best));
  const margin = best.score - (second?.score ?? 0) + (second ? leadByNeighbours(best, second, context) : 0);
  const lead = margin * (second && isNearer(best, second, old) ? 2 : 1);
  if (lead < LEAST_LEAD || (!isAnchored(best, context) && isSplit(best.node))) return 'ambiguous';
  if (!sharesOwnTrait(best, context)) return answer(best, BY_PLACE, { kind: 'place' });
  const surplus = Math.min(best.score - LEAST_SCORE, 2 * (lead - LEAST_LEAD));
  return answer(best, Math.round(100 * (1 - 0.5 ** (1 + surplus / HALF_SURE))) / 100);
}
