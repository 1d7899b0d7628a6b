import type { AfterLast, Before, Containing, Fault, IsWord, Trim, TrimEnd, Word } from './text.js';

export type LogicalPseudo = 'is' | 'where' | 'not' | 'has';
export type NthPseudo = `nth-${'' | 'last-'}${'child' | 'of-type'}`;

/** What stands before the parenthesis that closes an open one, and what follows it. */
type Balanced<T, Inside extends string = '', Depth extends string = ''> = T extends `${infer Head})${infer Rest}`
  ? Head extends `${infer Start}(${infer More}`
    ? Balanced<`${More})${Rest}`, `${Inside}${Start}(`, `(${Depth}`>
    : Depth extends `(${infer Outer}`
      ? Balanced<Rest, `${Inside}${Head})`, Outer>
      : [`${Inside}${Head}`, Rest]
  : undefined;

/** The pseudo-class that ends `T`, or '' when there is none. */
type PseudoAtEnd<T> = T extends `${string}:${infer Rest}`
  ? TrimEnd<AfterLast<Rest, ':'>> extends infer Name extends string
    ? IsWord<Name> extends true
      ? Lowercase<Name>
      : ''
    : never
  : '';

/** The argument of `:css()` or of a registered pseudo-class is not in our syntax: a slash there starts no regex. */
export type EndsInRawArgument<T> = T extends `${infer Head}(${infer Rest}`
  ? PseudoAtEnd<Head> extends '' | LogicalPseudo | NthPseudo
    ? EndsInRawArgument<Rest>
    : Balanced<Rest> extends [string, infer After]
      ? EndsInRawArgument<After>
      : true
  : false;

/** CSS without what stands in brackets and parentheses. */
type Bare<Css> = Css extends `${infer Head}(${infer Rest}`
  ? Balanced<Rest> extends [string, infer After extends string]
    ? Bare<`${Head}${After}`>
    : ''
  : Css extends `${infer Head}[${string}]${infer After}`
    ? Bare<`${Head}.${After}`>
    : Css;

type LastTag<Css> = Word<AfterLast<AfterLast<AfterLast<AfterLast<AfterLast<Trim<Css>, ' '>, '>'>, '+'>, '~'>, '|'>>[0];

type TagList<Css, Done extends string = ''> = Css extends `${infer First},${infer Rest}`
  ? TagList<Rest, `${Done}${LastTag<First>}/`>
  : `${Done}${LastTag<Css>}`;

/** The tag that each selector of a CSS list asks for, joined by slashes. Escapes and comments could hide it. */
type Tags<Css> = Css extends Containing<'\\' | '/'> ? '' : TagList<Bare<Css>>;

/** What a pair of brackets or parentheses held. `Kind` is a pseudo-class, '[' for an attribute or '' for conditions. */
export type Group<Kind = string, Inside = string> = [Kind, Inside];

type AtParenthesis<Head extends string, Rest, Flat extends string, Groups> =
  Balanced<Rest> extends [infer Inside, infer After]
    ? PseudoAtEnd<Head> extends infer Pseudo
      ? FoldGroups<
          After,
          `${Flat}${TrimEnd<Head>}(${Pseudo extends 'css' ? Tags<Inside> : ''})`,
          Groups | Group<Pseudo, Inside>
        >
      : never
    : Fault<"A '(' has no closing ')'.">;

/** Empties the outermost brackets and parentheses, giving the flat text and the groups. `:css()` keeps its tags. */
export type FoldGroups<T, Flat extends string = '', Groups = never> = T extends string
  ? Before<Before<T, '('>, '['> extends infer Head extends string
    ? T extends `${Head}${infer Opener}${infer Rest}`
      ? Opener extends '('
        ? AtParenthesis<Head, Rest, Flat, Groups>
        : Rest extends `${infer Inside}]${infer After}`
          ? FoldGroups<After, `${Flat}${Head}[]`, Groups | Group<'[', Inside>>
          : Fault<"A '[' has no closing ']'.">
      : [`${Flat}${T}`, Groups]
    : never
  : T;
