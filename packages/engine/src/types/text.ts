/** The union of the characters of `T`. */
export type CharactersOf<T, Seen = never> = T extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Seen | First>
  : Seen;

export type Digit = CharactersOf<'0123456789'>;
type Letter = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>;
type WordCharacter = Letter | Uppercase<Letter> | Digit | '_' | '-';

/** What built-in and registered combinators are made of. */
export type CombinatorCharacter = CharactersOf<'>+~!%&<^|?;='>;

export type Containing<Part extends string> = `${string}${Part}${string}`;

export type TrimStart<T> = T extends ` ${infer Rest}` ? TrimStart<Rest> : T;
export type TrimEnd<T> = T extends `${infer Rest} ` ? TrimEnd<Rest> : T;
export type Trim<T> = TrimStart<TrimEnd<T>>;

export type Before<T, Mark extends string> = T extends `${infer Head}${Mark}${string}` ? Head : T;
export type AfterLast<T, Mark extends string> = T extends `${string}${Mark}${infer Rest}` ? AfterLast<Rest, Mark> : T;
export type Split<T, Mark extends string, Parts = never> = T extends `${infer Head}${Mark}${infer Rest}`
  ? Split<Rest, Mark, Parts | Head>
  : Parts | T;

/** The leading run of `Allowed` characters, and the rest. */
export type Run<T, Allowed, Taken extends string = ''> = T extends `${infer First}${infer Rest}`
  ? First extends Allowed
    ? Run<Rest, Allowed, `${Taken}${First}`>
    : [Taken, T]
  : [Taken, T];

/** The leading word, and the rest. */
export type Word<T> = Run<T, WordCharacter>;

export type IsWord<T> = T extends '' ? false : Word<T>[1] extends '' ? true : false;

/** Ends a stage early, with the cause. */
export interface Fault<Cause> {
  cause: Cause;
}
