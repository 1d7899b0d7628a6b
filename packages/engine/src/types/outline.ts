import type { FoldGroups } from './groups.js';
import type { BlankLiterals } from './literals.js';
import type { CharactersOf, Containing, TrimStart } from './text.js';

// biome-ignore lint/suspicious/noExplicitAny: each hole takes one character, and holes of `string` would merge into one.
type Character = `${any}`;
type Times5<T extends string> = `${T}${T}${T}${T}${T}`;
type Times4<T extends string> = `${T}${T}${T}${T}`;

/** The compiler stops a loop after 1,000 rounds, and a stage spends at most two on a character. */
type TooLong = `${Times5<Times5<Times4<Times4<Character>>>>}${Character}`;

/** A record whose key is `string`, or a template with holes, requires no property. */
type IsLiteral<S extends string> = Record<never, never> extends Record<S, true> ? false : true;

type OtherSpace =
  CharactersOf<'\t\n\v\f\r\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff'>;

type ToSpaces<T, Done extends string = ''> = T extends `${infer First}${infer Rest}`
  ? ToSpaces<Rest, `${Done}${First extends OtherSpace ? ' ' : First}`>
  : Done;

type PlainSpaces<T> = T extends Containing<OtherSpace> ? ToSpaces<T> : T;

type WithoutHostPrefix<T> = T extends `${'aria=' | 'aria/' | 'ariapath=' | 'ariapath/' | 'role/'}${infer Rest}`
  ? TrimStart<Rest>
  : T;

/**
 * A selector's flat text and its groups: `@*.row("A").*.button[pressed]` gives `@*.row().*.button[]`. Or a `Fault`, or
 * `undefined` for a string that the compiler cannot read.
 */
export type Outline<S extends string> =
  IsLiteral<S> extends false
    ? undefined
    : S extends TooLong
      ? undefined
      : FoldGroups<BlankLiterals<WithoutHostPrefix<TrimStart<PlainSpaces<S>>>>>;
