/** What shows a candidate to be the element, wherever it stands. */

import { CLICKED_ROLES } from '../meaning/roles.js';
import { ALIKE, numbersOf } from '../meaning/text/similarity.js';
import type { Candidate, Comparer } from './evidence.js';
import type { FormerRival } from './rivals.js';
import type { Fingerprint, Trait } from './traits.js';

export interface Context {
  old: Fingerprint;
  rivals: FormerRival[];
  comparer: Comparer;
}

export const agrees = ({ findings }: Candidate, trait: Trait, least = 1): boolean =>
  (findings[trait]?.likeness ?? 0) >= least;

/** Whether the candidate has a trait that was the element's alone, and is its alone. */
export const ownsAlone = (candidate: Candidate, { old, rivals, comparer }: Context, trait: Trait, least = 1): boolean =>
  agrees(candidate, trait, least) &&
  comparer.count(trait, candidate.traits[trait] ?? '') <= 1 &&
  !rivals.some((rival) => rival.traits[trait] === old[trait]);

/** An identifier with a number in it may be a position, which passes to the next item. */
export const isAnchored = (candidate: Candidate, context: Context): boolean =>
  (['testid', 'id', 'field', 'url'] as const).some(
    (trait) => ownsAlone(candidate, context, trait, ALIKE) && (trait === 'url' || !numbersOf(context.old[trait] ?? '')),
  );

/** Whether the candidate has a mark that, in the element's item, was the element's alone. */
function ownsInItem(candidate: Candidate, { old, rivals }: Context, trait: Trait): boolean {
  const isShared = rivals.some(({ traits }) => traits[trait] === old[trait] && traits.name !== old.name);
  return Boolean(old.item?.keys.length) && agrees(candidate, trait) && !isShared;
}

/** The one table or form of a page needs no name. */
export const isOnlyOfRole = (candidate: Candidate, context: Context): boolean =>
  !context.old.name && !CLICKED_ROLES.has(context.old.role) && ownsAlone(candidate, context, 'role');

/** Whether something that the element had wherever it stood speaks for a candidate. */
export function sharesOwnTrait(candidate: Candidate, context: Context): boolean {
  if (isAnchored(candidate, context)) return true;
  if ((['name', 'label', 'hint', 'opening'] as const).some((trait) => agrees(candidate, trait, ALIKE))) return true;
  const marks = ['icon', 'hooks', 'testid', 'id', 'field'] as const;
  if (marks.some((trait) => ownsAlone(candidate, context, trait))) return true;
  if (ownsInItem(candidate, context, 'icon') || ownsInItem(candidate, context, 'hooks')) return true;
  if (context.old.name) return false;
  if (isOnlyOfRole(candidate, context)) return true;
  return ownsAlone(candidate, context, 'classes') || (!candidate.traits.name && agrees(candidate, 'icon', ALIKE));
}
