/** Grounds on which a candidate is not the element, however much else agrees. */

import { twinsOf } from '../meaning/look-alikes.js';
import { ALIKE, essenceOf, numbersOf, wordsOf } from '../meaning/text/similarity.js';
import type { Candidate } from './evidence.js';
import { fitsItem } from './items.js';
import { agrees, type Context, isAnchored, ownsAlone, sharesOwnTrait } from './marks.js';
import { type FormerRival, isElsewhere, isInTheGap, isRestyled } from './rivals.js';
import type { Fingerprint, Trait } from './traits.js';

/** A candidate must be this much more like the element than like any of its rivals. */
const RIVAL_MARGIN = 0.5;
/** How many signs of the same place a candidate needs when nothing else speaks for it. */
const LEAST_SIGNS = 2;

function isOfAnotherItem(candidate: Candidate, context: Context): boolean {
  const { item, twins, heading } = context.old;
  if (!item) return false;
  // A section that has lost its twin counts as part of the next one, but its heading does not.
  const isUnderAnother =
    heading === item.keys[0] && heading && candidate.traits.heading && !agrees(candidate, 'heading', ALIKE);
  if (fitsItem(candidate.node, item) && !isUnderAnother) return false;
  return !isAnchored(candidate, context) || (item.kind === 'record' && (!twins || item.keys.length > 0));
}

/** "Invoice 79" is not "Invoice 77" reworded, nor "Delete Bob" "Delete Alice" where each record had such a button. */
function namesAnotherRecord(candidate: Candidate, context: Context): boolean {
  const [before, now] = [context.old.name, candidate.traits.name];
  if (!before || !now || agrees(candidate, 'name') || isAnchored(candidate, context)) return false;
  if (context.old.item?.keys.length && !context.old.item.alone) return false;
  if (numbersOf(before) && numbersOf(now) && numbersOf(before) !== numbersOf(now)) return true;
  const common = wordsOf(before).filter((word) => wordsOf(now).includes(word));
  const isPattern = ({ traits: { name = '', role, icon } }: FormerRival): boolean =>
    role === context.old.role &&
    icon === context.old.icon &&
    essenceOf(name) !== essenceOf(before) &&
    common.every((word) => wordsOf(name).includes(word));
  return common.length > 0 && common.length < wordsOf(before).length && context.rivals.some(isPattern);
}

const groupSize = (place = ''): string => place.split('/')[1];

/** Whether the candidate's item is known by its keys, and holds as many controls as before. */
const isInFullItem = ({ traits }: Candidate, old: Fingerprint): boolean =>
  Boolean(old.item?.keys.length) && groupSize(old.place) === groupSize(traits.place);

/** A rival that is found elsewhere speaks for others like it that were not kept, unless nothing has left the group. */
function wasThereBefore(candidate: Candidate, { old, rivals }: Context): boolean {
  const claimants = rivals.filter(({ scores }) => (scores.get(candidate) ?? 0) > candidate.score - RIVAL_MARGIN);
  if (!claimants.length) return false;
  if (!claimants.every((rival) => isElsewhere(rival, candidate))) return true;
  const areOfOtherItems =
    old.item?.keys.length && !old.turn && claimants.every(({ traits }) => traits.name === old.name && old.name);
  return !areOfOtherItems && !isInFullItem(candidate, old) && !isInTheGap(candidate.node, rivals);
}

/** Twins that no item sets apart are told by their surroundings, which shift when one of them goes. */
function mayBeATwin(candidate: Candidate, context: Context): boolean {
  const { twins, item, column } = context.old;
  if (!twins || isAnchored(candidate, context)) return false;
  if (column && candidate.traits.column && !agrees(candidate, 'column', ALIKE))
    return context.rivals.some(
      (rival) => rival.traits.name === context.old.name && rival.traits.column === candidate.traits.column,
    );
  const sides = (['before', 'after'] as const).filter((side) => agrees(candidate, side)).length;
  if (item?.keys.length) return false;
  if (twinsOf(candidate.node).length === twins + 1) return false;
  const isTelling = (trait: Trait): boolean =>
    agrees(candidate, trait) &&
    !context.rivals.some(
      (rival) => rival.traits.name === context.old.name && rival.traits[trait] === context.old[trait],
    );
  return sides < 2 && !(['heading', 'scope', 'label', 'hint', 'url', 'hooks'] as const).some(isTelling);
}

/** With nothing of its own in common, a candidate must be built the same and stand in the very same place. */
function isANewcomer(candidate: Candidate, context: Context): boolean {
  if (sharesOwnTrait(candidate, context)) return false;
  const { old, rivals, comparer } = context;
  const { traits, node } = candidate;
  const differs = (trait: Trait): boolean => old[trait] !== traits[trait] && !agrees(candidate, trait, ALIKE);
  if ((['url', 'testid', 'field'] as const).some((trait) => old[trait] && traits[trait] && differs(trait))) return true;
  if (old.name && traits.icon && differs('icon') && !isRestyled(rivals, 'icon')) return true;
  // "3 comments" and "4 unread" count different things.
  if (old.name?.includes('*') && numbersOf(traits.name ?? '')) return true;
  // A template changes in every item at once.
  const twins = twinsOf(node).length - 1;
  const isInEachItem = Boolean(old.item?.keys.length) && twins === old.twins && !comparer.count('name', old.name ?? '');
  const isTemplate = isInEachItem || (isInFullItem(candidate, old) && Boolean(old.twins) && twins > 0);
  if ((differs('role') && !isTemplate) || /^(option|treeitem)$/.test(old.role)) return true;
  if (differs('classes') && !isRestyled(rivals, 'classes')) return true;
  const signs = [
    ...(['before', 'after', 'place'] as const).map((trait) => agrees(candidate, trait)),
    ...(['classes', 'box'] as const).map((trait) => ownsAlone(candidate, context, trait)),
    isInTheGap(node, rivals),
    isTemplate,
  ];
  return signs.filter(Boolean).length < LEAST_SIGNS;
}

const OBJECTIONS = { isOfAnotherItem, namesAnotherRecord, wasThereBefore, mayBeATwin, isANewcomer };

type Objection = keyof typeof OBJECTIONS;

export const objectionTo = (candidate: Candidate, context: Context): Objection | undefined =>
  (Object.keys(OBJECTIONS) as Objection[]).find((name) => OBJECTIONS[name](candidate, context));
