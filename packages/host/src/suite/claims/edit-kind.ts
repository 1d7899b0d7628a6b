/** Sorts an edit of `repair` by what it may do to the test's meaning. */

import { areOpposites, isStateClass } from '@ariapath/engine/meaning';
import type { Fingerprint } from '@ariapath/engine/relocate';
import type { LocatorCall } from '../calls.js';
import { conditionsLost } from './carry.js';
import { accepts, type Condition, conditionsOf } from './conditions.js';
import { amountsIn, type Finding, isAddress, type Rewording, rewordingIn } from './likely-bug.js';
import { mayMatchNothing, type Purpose } from './purpose.js';
import { isRespelt, lettersOf, saysAll, tellsState, wordsIn } from './words.js';

/** From the safest. */
export const EDIT_KINDS = ['same-meaning', 'reworded', 'review'] as const;

export type EditKind = (typeof EDIT_KINDS)[number];

/** Why an edit is for review. */
export type Doubt =
  | 'claim'
  | 'place'
  | 'rival'
  | 'condition'
  | 'record'
  | 'lost-name'
  | 'duplicate'
  | 'hidden'
  | 'other-use'
  | 'negative'
  | 'after-failure';

export type Sorting = { kind: 'same-meaning' | 'reworded'; doubt?: undefined } | { kind: 'review'; doubt: Doubt };

const review = (doubt: Doubt): Sorting => ({ kind: 'review', doubt });

/** The confidence that relocation gives an answer for which only its place speaks. */
export const BY_PLACE = 0.5;
/** With this share of its words kept, a text needs nothing else to show that it is the same. */
const MOST_WORDS = 0.75;

const keeps = ({ before, now }: Finding, trait: keyof Fingerprint): boolean =>
  Boolean(before[trait]) && before[trait] === now[trait];

/** An identifier with a number in it may pass from one record to another. */
const keepsIdentifier = (finding: Finding): boolean =>
  (['testid', 'id', 'field', 'url', 'hooks', 'icon', 'hint'] as const).some(
    (trait) => keeps(finding, trait) && !(finding.now.item && /\d/.test(finding.now[trait] ?? '')),
  );

function keepsWords({ was, now }: Rewording): boolean {
  const [old, fresh] = [wordsIn(was), wordsIn(now)];
  const kept = old.filter((word) => fresh.includes(word)).length;
  return lettersOf(was) === lettersOf(now) || (kept > 0 && (kept === fresh.length || kept >= MOST_WORDS * old.length));
}

/** "Edit Ada" or "Oslo to Rome": a rewording keeps the words that may be names, in their order. */
function losesName({ was, now }: Rewording): boolean {
  const names = was.split(' ').filter((word, at) => (at > 0 && /^["“']|^\p{Lu}/u.test(word)) || isAddress(word));
  const rest = now.split(' ').map(lettersOf);
  return !names.every((name) => rest.splice(0, rest.indexOf(lettersOf(name)) + 1).length > 0);
}

/** "Delete rope" and "Delete tar": the frame of a template stays, and one word in it is another. */
function swapsWord({ was, now }: Rewording): boolean {
  const [old, fresh] = [was, now].map((text) => text.split(' '));
  const swapped = old.filter(
    (word, at) => !isRespelt(word, fresh[at] ?? '') && lettersOf(word) !== lettersOf(fresh[at] ?? ''),
  );
  return old.length > 1 && old.length === fresh.length && swapped.length === 1;
}

function restsOnPlace(finding: Finding): boolean {
  const { before, now, confidence = 1, holdsTarget } = finding;
  const isInItsRecord = Boolean(before.item?.keys[0]) && before.item?.keys[0] === now.item?.keys[0];
  const isKnown = keeps(finding, 'name') || keeps(finding, 'label') || (!before.name && isInItsRecord);
  return !holdsTarget && (Boolean(before.turn) || (confidence <= BY_PLACE && !isKnown));
}

/** `toast-success` and `toast-error`, or `step-1` and `step-2`, are two values of one thing, and no new name for it. */
const isOtherValue = (was: string, now: string): boolean =>
  areOpposites(was, now) || amountsIn(was).join() !== amountsIn(now).join();

/**
 * Whether an edit changes a claim of a use. A wrapper and the spelling of a class or an id may change. An id may also
 * get a wholly new name if it said no more than `unchanged`, the role and the words that its element still has.
 */
export function claimChanged(
  from: LocatorCall[],
  to: LocatorCall[],
  purpose: Purpose,
  unchanged: string[] = [],
): boolean {
  if (purpose === 'action') return false;
  const [before, after] = [conditionsOf(from), conditionsOf(to)];
  const [lost, gained] = [conditionsLost(before, after), conditionsLost(after, before)];
  const isRenamed = (old: Condition, { kind, value, isOwn }: Condition): boolean => {
    if (isOwn !== old.isOwn) return false;
    if (![old.kind, kind].every((each) => each === 'class' || each === 'hook')) return false;
    if (tellsState(old.value)) return old.kind === kind && isRespelt(old.value, value);
    if (isRespelt(old.value, value)) return true;
    const isVariant =
      wordsIn(old.value).some((word) => wordsIn(value).includes(word)) || isOtherValue(old.value, value);
    return saysAll(unchanged, old.value) && isOwn && old.kind === 'hook' && kind === 'hook' && !isVariant;
  };
  const isWrapper = ({ kind, value }: Condition): boolean => kind === 'tag' && /^(div|span)$/.test(value);
  if (lost.some((old) => !isWrapper(old) && !gained.some((each) => isRenamed(old, each)))) return true;
  // A wrapper that has become a `<s>` or a `<dialog>` is no longer just a wrapper.
  if (lost.some(isWrapper) && gained.some((each) => each.kind === 'tag' && !isWrapper(each))) return true;
  return mayMatchNothing(purpose) && gained.length > lost.length;
}

function unchangedWordsOf(finding: Finding): string[] {
  const { before, now } = finding;
  const traits = ['role', 'name', 'label', 'classes', 'icon', 'url', 'hooks', 'scope', 'heading'] as const;
  return traits.every((trait) => before[trait] === now[trait]) ? [now.role, now.name ?? now.label ?? ''] : [];
}

/** An action's locator is a handle, but it must not come to act in another state, scope or record. */
function dropsCondition(finding: Finding, lost: Condition[], gained: Condition[]): boolean {
  const { before, now, words } = finding;
  const context = [
    ...words,
    ...(now.item?.keys ?? []),
    now.heading,
    now.scope?.replace(/^\S+ ?/, ''),
    now.label,
    now.column,
  ];
  const hasMoved = before.scope !== now.scope && (!before.heading || before.heading !== now.heading);
  // Nothing but classes picked the element from others that are called the same, so one of them told a state.
  const toldFromTwins =
    Boolean(before.twins) &&
    !finding.isSet &&
    finding.conditions.every(({ kind }) => kind === 'class' || kind === 'tag');
  return lost.some((condition) => {
    const { kind, value, isOwn } = condition;
    if (kind === 'state') return !/^(visible|enabled|level)/.test(value);
    if (kind === 'text') return !isOwn && !context.some((text) => text && accepts(condition, text));
    if (kind === 'class' && isStateClass(value) && !gained.some((each) => isRespelt(value, each.value))) return true;
    const successors = gained.filter((each) => each.kind === kind && each.isOwn === isOwn);
    if (kind === 'class' && !successors.length && toldFromTwins) return true;
    if (kind === 'attribute')
      return !gained.some((each) => each.value === value) && !/^\[\s*(class|id)\b/.test(condition.source);
    if (/^(class|hook)$/.test(kind) && successors.some((each) => isOtherValue(value, each.value))) return true;
    return !isOwn && hasMoved;
  });
}

/** It has another place among as many as before. An element that is put in front moves the others too, but keeps their order. */
function isReordered({ before, now }: Finding): boolean {
  const [[was, count], [is, newCount]] = [before, now].map(({ place = '' }) => place.split('/'));
  return count === newCount && was !== is;
}

function sortRewording(finding: Finding, change: Rewording): Sorting {
  const { before, confidence, isControl, holdsTarget } = finding;
  if (!change.now) return review('lost-name');
  if (amountsIn(change.was).length > amountsIn(change.now).length) return review('condition');
  // With no memory, the edit is one of the corrections that are safe by their rules.
  if (confidence === undefined) return { kind: 'reworded' };
  const namesRecord = before.item?.kind === 'record' && before.item.keys.includes(before.name ?? '');
  if (namesRecord && !keepsIdentifier(finding)) return review('record');
  if (losesName(change) || swapsWord(change) || amountsIn(change.now).length > amountsIn(change.was).length)
    return review('record');
  if (finding.hasCloserRival) return review('rival');
  if (holdsTarget && !isControl) return { kind: 'reworded' };
  const isShown = keepsIdentifier(finding) || keepsWords(change);
  return isShown && !restsOnPlace(finding) ? { kind: 'reworded' } : review('place');
}

export function sortEdit(finding: Finding, from: LocatorCall[], to: LocatorCall[], keepsForm: boolean): Sorting {
  const { before, now, purpose, isTooMany } = finding;
  const change = rewordingIn(finding);
  if (finding.matchesHidden) return review('hidden');
  if (isTooMany && (purpose !== 'action' || (now.twins ?? 0) > (before.twins ?? 0))) return review('duplicate');
  if (purpose !== 'action') {
    if (!keepsForm || claimChanged(from, to, purpose, unchangedWordsOf(finding))) return review('claim');
    const hasMoved = conditionsOf(from).some(({ kind }) => kind === 'order') && before.place !== now.place;
    if (change || before.role !== now.role || hasMoved) return review('claim');
    return restsOnPlace(finding) ? review('place') : { kind: 'same-meaning' };
  }
  const [old, fresh] = [conditionsOf(from), conditionsOf(to)];
  if (dropsCondition(finding, conditionsLost(old, fresh), conditionsLost(fresh, old))) return review('condition');
  if (change) return sortRewording(finding, change);
  if (old.some(({ kind }) => kind === 'order') && isReordered(finding)) return review('condition');
  if (restsOnPlace(finding)) return review('place');
  if (before.role === now.role) return { kind: 'same-meaning' };
  return now.role === 'generic' && !finding.holdsTarget ? review('lost-name') : { kind: 'reworded' };
}
