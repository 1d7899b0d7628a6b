import type { RoleName } from '../aria/roles.js';
import type { Outline } from './outline.js';
import type { AfterLast, CombinatorCharacter, Split, TrimEnd, TrimStart, Word } from './text.js';

type RoleLess = 'generic' | 'none' | 'presentation';
/** The abstract roles that `img` and `math` inherit from. */
type AboveImgAndMath = 'section' | 'structure' | 'roletype';

type ElementOfRole<Role, Fallback> =
  Role extends Exclude<RoleName, RoleLess>
    ?
        | HTMLElement
        | (Role extends 'img' | 'image' | `graphics-${string}` | AboveImgAndMath ? SVGElement : never)
        | (Role extends 'math' | AboveImgAndMath ? MathMLElement : never)
    : Fallback;

type ElementOfTag<Tag, Otherwise> = Tag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Tag]
  : Tag extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Tag]
    : Tag extends 'math'
      ? MathMLElement
      : Otherwise;

type NarrowByTag<Compound, Otherwise> = Compound extends `${string}:css(${infer Tags})${infer Rest}`
  ? ElementOfTag<Split<Tags, '/'>, NarrowByTag<Rest, Otherwise>>
  : Otherwise;

/** The type for one step or compound, in lower case. */
type ElementOf<Compound, Fallback> = NarrowByTag<Compound, ElementOfRole<Word<Compound>[0], Fallback>>;

type AfterCombinators<T, Last = T> = T extends `${infer First}${infer Rest}`
  ? AfterCombinators<Rest, First extends CombinatorCharacter ? Rest : Last>
  : Last;

type ElementOfChain<Chain, Fallback> = Chain extends string
  ? ElementOf<AfterCombinators<AfterLast<TrimEnd<Chain>, ' '>>, Fallback>
  : never;

type ElementOfOutline<Flat, Fallback> = Flat extends `@${infer Steps}`
  ? ElementOf<TrimStart<AfterLast<Steps, '.'>>, Fallback>
  : ElementOfChain<Split<Flat, ','>, Fallback>;

/** The type of the elements that a literal selector selects, or `Fallback` where the selector does not tell. */
export type ParseSelector<S extends string, Fallback = Element> = S extends unknown
  ? Outline<S> extends [infer Flat extends string, unknown]
    ? ElementOfOutline<Lowercase<Flat>, Fallback>
    : Fallback
  : never;
