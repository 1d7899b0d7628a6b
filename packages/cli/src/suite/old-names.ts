/** What an element was known by before an edit, and whether a negative claim still goes by that. */
import { accepts, type Condition } from '@ariapath/host/suite';
import type { NegativeClaim } from './negative-claims.js';

export interface Names {
  /** Classes, ids, test ids and the values of other attributes. */
  hooks: string[];
  words: string[];
  role?: string;
  tag?: string;
}

export const hooksAmong = (conditions: Condition[]): string[] =>
  conditions.flatMap(({ kind, value }) => (/^(class|hook|attribute)$/.test(kind) ? value : []));

/** A shorter part is in any name by chance. */
const MIN_PART = 3;

/** A selector's classes and ids, and whatever stands alone or in quotes. */
const TOKENS = /(?<=^|[#.="'])[\w-]+(?=$|["'\]]|(?<=[#.][\w-]+))/g;

function namesHook(text: string | RegExp, was: Names, now: Names): boolean {
  const gone = was.hooks.filter((hook) => !now.hooks.includes(hook));
  if (typeof text !== 'string')
    return gone.some((hook) => text.test(hook)) && !now.hooks.some((hook) => text.test(hook));
  // With `.modal-close`, `.modal` is likely to have gone too.
  const isPart = (token: string): boolean =>
    token !== text &&
    token.length >= MIN_PART &&
    gone.some((hook) => hook.startsWith(token)) &&
    !now.hooks.some((hook) => hook.includes(token));
  return (text.match(TOKENS) ?? []).some((token) => gone.includes(token) || isPart(token));
}

const foundOnlyBefore = (finds: (words: string) => boolean, was: Names, now: Names): boolean =>
  was.words.some(finds) && !now.words.some(finds);

/** Nothing says whether such a text is compared whole, or as a part. */
function namesWords(text: string | RegExp, was: Names, now: Names): boolean {
  if (typeof text !== 'string') return foundOnlyBefore((words) => text.test(words), was, now);
  const quoted = [...text.matchAll(/(["'])(.+?)\1/g)].map((match) => match[2]);
  return [text.replace(/^text=/, ''), ...quoted].some(
    (piece) =>
      foundOnlyBefore((words) => words === piece, was, now) ||
      (piece.length >= MIN_PART &&
        foundOnlyBefore((words) => words.toLowerCase().includes(piece.toLowerCase()), was, now)),
  );
}

/** Whether a claim would have seen the element as it was, and is blind to it as it is now. */
export function restsOnOldName(claim: NegativeClaim, was: Names, now: Names): boolean {
  const names = (text: string | RegExp): boolean => namesHook(text, was, now) || namesWords(text, was, now);
  if ('text' in claim) return names(claim.text);
  const { conditions } = claim;
  const fitted = conditions.every(
    (each) =>
      !each.isOwn ||
      (each.kind === 'text'
        ? was.words.some((words) => accepts(each, words))
        : hooksAmong([each]).every((hook) => was.hooks.includes(hook))),
  );
  return conditions.some((condition) => {
    const { kind, value, source, isOwn } = condition;
    if (kind === 'text') return foundOnlyBefore((words) => accepts(condition, words), was, now);
    if (kind === 'role' || kind === 'tag') return isOwn && fitted && value === was[kind] && value !== now[kind];
    return kind === 'other' ? names(source) : namesHook(source, was, now);
  });
}
