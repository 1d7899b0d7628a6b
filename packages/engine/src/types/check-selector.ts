import type { Relation } from '../syntax/ast.js';
import type {
  AfterLiteral,
  CheckAttribute,
  CheckCondition,
  CheckRole,
  Literal,
  Unexpected,
} from './check-comparison.js';
import type { FoldGroups, Group, LogicalPseudo, NthPseudo } from './groups.js';
import type { Outline } from './outline.js';
import type { CombinatorCharacter, Digit, Fault, Run, Split, Trim, TrimStart, Word } from './text.js';

/** What follows a run of emptied attributes and pseudo-classes, or a `Fault`. In a path, space may stand between them. */
type AfterFilters<T, Space extends string = never> = T extends `[]${infer Rest}` | `${Space}${infer Rest}`
  ? AfterFilters<Rest, Space>
  : T extends `:${infer Pseudo}`
    ? Word<Pseudo> extends [infer Name extends string, infer Rest]
      ? Name extends ''
        ? Fault<Unexpected<'the name of a pseudo-class', Rest>>
        : Rest extends `(${string})${infer After}`
          ? AfterFilters<After, Space>
          : Lowercase<Name> extends LogicalPseudo | NthPseudo | 'css'
            ? Fault<Unexpected<`'(' after :${Name}`, Rest>>
            : AfterFilters<Rest, Space>
      : never
    : T;

type CheckStepEnd<T> =
  AfterFilters<T extends `()${infer Rest}` ? Rest : T, ' '> extends infer Rest
    ? Rest extends ''
      ? never
      : Rest extends Fault<infer Cause>
        ? Cause
        : Unexpected<"'.' before the next step", Rest>
    : never;

type CheckStep<Step> = Step extends `*${infer Rest}`
  ? CheckStepEnd<Rest>
  : Step extends Literal
    ? CheckStepEnd<AfterLiteral<Step>>
    : Word<Step> extends [infer Head extends string, infer Rest]
      ? Head extends ''
        ? Unexpected<'a step', Step>
        : (Lowercase<Head> extends 'element' | 'parent' | Relation ? never : CheckRole<Head>) | CheckStepEnd<Rest>
      : never;

type CheckSteps<T, Causes = never> = T extends `${infer Step}.${infer Rest}`
  ? CheckSteps<Rest, Causes | CheckStep<Trim<Step>>>
  : Causes | CheckStep<Trim<T>>;

type Compound = "a role, '*', an attribute or a pseudo-class";

type Misplaced<T, Wanted extends string> = T extends `(${string}`
  ? "Conditions in parentheses belong to paths. Start with '@*.'."
  : T extends `${'.' | '#'}${string}`
    ? "A class or id is CSS: put it in :css(). A path starts with '@'."
    : Unexpected<Wanted, T>;

/** `Last` is what the text before `T` ended in. */
type CheckChain<T, Last extends 'start' | 'combinator' | 'compound'> = T extends ` ${infer Rest}`
  ? CheckChain<Rest, Last>
  : T extends ''
    ? Last extends 'compound'
      ? never
      : Unexpected<Compound, ''>
    : T extends `>>${string}`
      ? "'>>' is Playwright's chaining and no part of this language."
      : Run<T, CombinatorCharacter> extends [`${infer _}${string}`, infer Rest]
        ? Last extends 'combinator'
          ? Unexpected<Compound, T>
          : CheckChain<Rest, 'combinator'>
        : CheckCompound<T, T extends `*${infer Rest}` ? ['', Rest] : Word<T>>;

type CheckCompound<T, Head extends [string, unknown]> = [Head[0] extends '' ? never : CheckRole<Head[0]>] extends [
  infer Cause,
]
  ? [Cause] extends [never]
    ? AfterFilters<Head[1]> extends infer Rest
      ? Rest extends T
        ? Misplaced<T, Compound>
        : Rest extends '' | `${' ' | CombinatorCharacter}${string}`
          ? CheckChain<Rest, 'compound'>
          : Rest extends Fault<infer Cause>
            ? Cause
            : Misplaced<Rest, 'a combinator'>
      : never
    : Cause
  : never;

type CheckChains<Flat> = CheckChain<Split<Flat, ','>, 'start'>;

type CheckFormula<T> = T extends 'odd' | 'even'
  ? never
  : Run<T, Digit | 'n' | '+' | '-' | ' '> extends [`${string}${Digit | 'n'}`, '']
    ? never
    : "Expected a number, 'odd', 'even' or a formula such as 2n+1.";

type NthParts<Inside extends string> =
  Lowercase<Inside> extends `${infer Formula} of${infer Chains}` ? [Formula, Chains] : [Lowercase<Inside>, never];

type CheckGroup<G> =
  G extends Group<infer Kind, infer Inside extends string>
    ? Kind extends '['
      ? CheckAttribute<Trim<Inside>>
      : Kind extends ''
        ? CheckCondition<Trim<Split<Inside, ','>>>
        : Kind extends NthPseudo
          ? CheckFormula<Trim<NthParts<Inside>[0]>>
          : [Kind, Trim<Inside>] extends ['css', '']
            ? ':css() needs a CSS selector.'
            : never
    : never;

type NestedIn<G> =
  G extends Group<LogicalPseudo, infer Chains>
    ? Chains
    : G extends Group<NthPseudo, infer Inside extends string>
      ? NthParts<Inside>[1]
      : never;

/** Goes down one level of nesting in each round, since the compiler allows far more rounds than levels of recursion. */
type CheckGroups<Groups, Causes> = [Groups] extends [never]
  ? Causes
  : FoldGroups<NestedIn<Groups>> extends infer Nested
    ? CheckGroups<GroupsOf<Nested>, Causes | CheckGroup<Groups> | CheckFlat<Nested>>
    : never;

type GroupsOf<Folded> = Folded extends [string, infer Groups] ? Groups : never;

type CheckFlat<Folded> = Folded extends [infer Flat, unknown]
  ? CheckChains<Flat>
  : Folded extends Fault<infer Cause>
    ? Cause
    : never;

type CheckOutline<O> = O extends [`@${infer Steps}`, infer Groups]
  ? CheckGroups<Groups, CheckSteps<TrimStart<Steps> extends `.${infer Relative}` ? Relative : Steps>>
  : O extends ['', unknown]
    ? 'The selector is empty.'
    : CheckGroups<GroupsOf<O>, CheckFlat<O>>;

/** Why a literal is no selector, or `never`. Whatever a user could have registered passes. */
export type CheckSelector<S extends string> = CheckOutline<Outline<S>>;
