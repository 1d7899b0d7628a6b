import type { EndsInRawArgument } from './groups.js';
import type { Before, CharactersOf, Containing, Fault, IsWord } from './text.js';

type Escape = CharactersOf<'bfnrtu"\'\\/*{`$'>;

type AfterString<T, Quote extends string, AnyEscape> = T extends `${infer Body}${Quote}${infer Rest}`
  ? Body extends Containing<'\\'>
    ? T extends `${string}\\${infer Escaped}${infer More}`
      ? Escaped extends Escape | AnyEscape
        ? AfterString<More, Quote, AnyEscape>
        : Fault<`Unknown escape '${Escaped}' after a backslash. Strings take JSON's escapes.`>
      : never
    : Rest
  : Fault<'A string has no closing quote.'>;

type AfterRegex<T, InClass = false> = T extends `${infer First}${infer Rest}`
  ? First extends '\\'
    ? AfterRegex<Rest extends `${infer _}${infer More}` ? More : '', InClass>
    : First extends (InClass extends true ? ']' : '/')
      ? InClass extends true
        ? AfterRegex<Rest>
        : Rest
      : AfterRegex<Rest, First extends '[' ? true : InClass>
  : Fault<"A regex has no closing '/'.">;

type RoleComparison = `${string}${'role' | 'type'}${'' | ' '}${'=' | '==' | '!='}${'' | ' '}`;

/** A quoted role stays, as a bare word, so that it is checked like any other. */
type Placeholder<Done extends string, Body> = Done extends `${string}${'=' | ' '}`
  ? Lowercase<Done> extends RoleComparison
    ? IsWord<Body> extends true
      ? `${Body & string} `
      : '"'
    : '"'
  : '"';

type AtOpener<Opener extends string, Rest, Done extends string> = Opener extends '\\'
  ? BlankLiterals<Rest extends `${infer _}${infer More}` ? More : '', `${Done}\\`>
  : Opener extends '/'
    ? EndsInRawArgument<Done> extends true
      ? BlankLiterals<Rest, `${Done}/`>
      : BlankLiterals<AfterRegex<Rest>, `${Done}/`>
    : BlankLiterals<
        AfterString<
          Rest,
          Opener,
          Rest extends Containing<'\\'> ? (EndsInRawArgument<Done> extends true ? string : never) : never
        >,
        `${Done}${Placeholder<Done, Before<Rest, Opener>>}`
      >;

/** Puts one `"` for each string and one `/` for each regex, so that later stages take no text for syntax. */
export type BlankLiterals<T, Done extends string = ''> = T extends string
  ? Before<Before<Before<Before<T, '"'>, "'">, '/'>, '\\'> extends infer Plain extends string
    ? T extends `${Plain}${infer Opener}${infer Rest}`
      ? AtOpener<Opener, Rest, `${Done}${Plain}`>
      : `${Done}${T}`
    : never
  : T;
