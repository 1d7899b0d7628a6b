/** Changes of an element that no redesign explains. `repair` reports them, and writes no edit. */

import { areOpposites, NUMBER_WORDS } from '@ariapath/engine/meaning';
import type { Fingerprint } from '@ariapath/engine/relocate';
import type { Recovered } from '@ariapath/engine/suite';
import { accepts, type Condition } from './conditions.js';
import type { Purpose } from './purpose.js';
import { lettersOf } from './words.js';

/** An element that was found again, with what its locator asked for. */
export interface Finding extends Recovered {
  before: Partial<Fingerprint>;
  conditions: Condition[];
  purpose: Purpose;
  /** What the test has typed so far. */
  typed: string[];
  /** The locator matches more than one element, where it may match only one. */
  isTooMany?: boolean;
  /** The locator still matches, but an element that is hidden. */
  matchesHidden?: boolean;
  isSet?: boolean;
  /** The element is a scope, and holds the element that the use is after. */
  holdsTarget?: boolean;
}

export interface Bug {
  cause: 'opposite' | 'amount' | 'record' | 'test-data' | 'broken' | 'state';
  was: string;
  now: string;
}

export interface Rewording {
  was: string;
  now: string;
}

const LEAKS = [
  /(?<![\p{L}\d])(undefined|NaN|null|Infinity|Invalid Date)(?![\p{L}\d])|\[object \w+\]|\ufffd/u,
  /(?<![\p{L}\d])(true|false)(?![\p{L}\d])/u,
  // UTF-8 that was read as Latin-1 or Windows-1252.
  /[ÂÃ][\u00a0-\u00bf]|â€/,
  // The same words twice.
  /^(.{3,}) ?\1$/,
  // A template, or markup that is shown as text.
  /\{\{|[$%#]\{|\{\w+\}|%(\d\$)?[sd]\b|%\w+%|<%|<\/?[a-z]+>|&#?\w+;/,
  // A placeholder in the marks that translation tools put around it.
  /\[(?!\w\])[^\]]*\p{L}{3}[^\]]*\]$|^\[.+\]|\?\?|^!.+!$|\b(TODO|FIXME)\b/u,
  // A message key. Among other words, one with a single dot may be a file's name.
  /^(?:[a-z]\w+(?:[.:_][a-zA-Z][\w-]+)+|[A-Z]\w+(?:\.[A-Z]\w+)+|[a-z]{2,}(?:[A-Z][a-z]+)+)$/,
  /(?<!\S)(?:[a-z]\w+(?:\.[a-zA-Z][\w-]+){2,}|[A-Z]{2,}(?:[._][A-Z]{2,})+)(?!\S)/,
];

/** It ends in the middle of a word of the old text. A lost plural is no cut. */
function isCut(was: string, now: string): boolean {
  const start = now.replace(/(…|\.{3})$/, '');
  return (
    start.length > 0 &&
    was.startsWith(start) &&
    /^(?!e?s$)[\p{L}\d]/u.test(was.slice(start.length)) &&
    !start.endsWith(' ')
  );
}

export const looksBroken = (was: string, now: string): boolean =>
  LEAKS.some((leak) => leak.test(now) && !leak.test(was));

const AMOUNT = new RegExp(
  String.raw`(?:(?<!\w)[-−])?(?:\p{N}+(?:[.,]\p{N}+)*|\p{Sc})|%|\b(?:${NUMBER_WORDS})\b`,
  'giu',
);

export const amountsIn = (text: string): string[] => text.toLowerCase().match(AMOUNT) ?? [];

/** A word with the signs of a file's name or an address. */
export const isAddress = (word: string): boolean => /[\p{L}\d][.@]\p{L}{2}/u.test(word);

/** One file or address stands in the place of another. */
function swapsAddress({ was, now }: Rewording): boolean {
  const [old, fresh] = [was, now].map((text) => text.split(' ').filter(isAddress).map(lettersOf));
  return fresh.some((each) => !old.includes(each)) && old.some((each) => !fresh.includes(each));
}

function causeIn({ was, now }: Rewording, typed: string[]): Bug['cause'] | undefined {
  if (looksBroken(was, now) || isCut(was, now)) return 'broken';
  if (areOpposites(was, now)) return 'opposite';
  const [old, fresh] = [amountsIn(was), amountsIn(now)];
  const rest = [...fresh];
  if (fresh.length && !old.every((amount) => rest.splice(0, rest.indexOf(amount) + 1).length > 0)) return 'amount';
  const isLost = (value: string): boolean => value.length > 2 && was.includes(value) && !now.includes(value);
  // A text that repeats a field is remembered as a digest.
  if (typed.some(isLost) || /^‹\w+›$/.test(was)) return 'test-data';
  return swapsAddress({ was, now }) ? 'record' : undefined;
}

/** How the element's own words have changed: against what the locator asks for, or else against the memory. */
export function rewordingIn({ before, now, conditions, words }: Finding): Rewording | undefined {
  const unmet = conditions.find(
    (each) => each.kind === 'text' && each.isOwn && !words.some((text) => accepts(each, text)),
  );
  const isHint = unmet && before.hint && accepts(unmet, before.hint) && /title|placeholder/.test(unmet.origin ?? '');
  if (unmet) return { was: unmet.value, now: (isHint && now.hint) || (words[0] ?? '') };
  const [was, is] = [before.name ?? before.label, now.name ?? now.label ?? ''];
  // A label that has become the name, or the reverse, is the same word.
  const isKept = was && [is, now.label, now.hint].some((text) => text && lettersOf(text) === lettersOf(was));
  return was && !isKept && was !== is ? { was, now: is } : undefined;
}

/** The locator names a record by a text that the record no longer has. */
function otherRecord({ before, now, conditions, words, isControl, typed }: Finding): Bug | undefined {
  const keys = before.item?.kind === 'record' ? before.item.keys : [];
  const said = [...words, ...(now.item?.keys ?? [])];
  for (const condition of conditions.filter(({ kind, isOwn }) => kind === 'text' && !(isOwn && isControl))) {
    const isKey = keys.some((key) => accepts(condition, key) || lettersOf(condition.value).includes(lettersOf(key)));
    if (!isKey || said.some((text) => accepts(condition, text))) continue;
    const change = { was: condition.value, now: (condition.isOwn ? words[0] : now.item?.keys[0]) ?? '' };
    return { ...change, cause: causeIn(change, typed) ?? 'record' };
  }
  return undefined;
}

/** All else that the locator could have asked for is as it was. */
function lostState({ before, now, conditions, purpose }: Finding): Bug | undefined {
  const state = conditions.find(({ kind, isOwn }) => kind === 'state' && isOwn);
  const traits = ['role', 'tag', 'name', 'id', 'testid', 'field', 'classes', 'box', 'scope'] as const;
  if (purpose === 'action' || !state || traits.some((trait) => before[trait] !== now[trait])) return undefined;
  return { cause: 'state', was: state.source, now: '' };
}

/** A check asks for `.alert-success`, and the element now has `.alert-danger`. */
function oppositeMarkup({ before, now, conditions, purpose }: Finding): Bug | undefined {
  const tokensOf = ({ classes, id, testid }: Partial<Fingerprint>): string[] =>
    [classes, id, testid].join(' ').split(' ');
  const gained = tokensOf(now).filter((token) => !tokensOf(before).includes(token));
  for (const { kind, value, isOwn } of purpose === 'action' ? [] : conditions) {
    const isLost = isOwn && (kind === 'class' || kind === 'hook') && !tokensOf(now).includes(value);
    const opposite = isLost && gained.find((token) => areOpposites(value, token));
    if (opposite) return { cause: 'opposite', was: value, now: opposite };
  }
  return undefined;
}

export function likelyBugIn(finding: Finding): Bug | undefined {
  const { before, now, typed } = finding;
  const change = rewordingIn(finding);
  const cause = change && causeIn(change, typed);
  if (cause) return { ...change, cause };
  if (before.url && now.url && LEAKS[0].test(now.url) && !LEAKS[0].test(before.url))
    return { cause: 'broken', was: before.url, now: now.url };
  return otherRecord(finding) ?? oppositeMarkup(finding) ?? lostState(finding);
}
