import type { RoleName } from '../aria/roles.js';
import type { CharactersOf, Containing, Digit, Run, Trim, TrimStart, Word } from './text.js';

export type CheckRole<Role extends string> = Lowercase<Role> extends RoleName ? never : `Unknown role '${Role}'.`;

type Shown<First extends string> = First extends '"' ? 'a string' : First extends '/' ? 'a regex' : `'${First}'`;

export type Unexpected<Wanted extends string, Found> = Found extends `${infer First}${string}`
  ? `Expected ${Wanted}, but found ${Shown<First>}.`
  : `Expected ${Wanted}, but found nothing.`;

export type Literal = `${'"' | '/'}${string}`;

type CaseFlag = 'i' | 's' | 'I' | 'S';

/** What follows a blanked string or regex and its flags. */
export type AfterLiteral<T> = T extends `/${infer Rest}`
  ? Run<Rest, CharactersOf<'dgimsuvy'>>[1]
  : T extends `"${infer Rest}`
    ? Word<TrimStart<Rest>> extends [CaseFlag, infer After]
      ? After
      : Rest
    : T;

type CheckEnd<T> = TrimStart<T> extends '' ? never : Unexpected<'the end of the condition', TrimStart<T>>;

type NotInBareWord = CharactersOf<' !"#$%&()*,/:;<>?@[\\^`{|}~'>;

type CheckBareWord<Value extends string, IsRole> = Value extends `${infer Text} ${CaseFlag}`
  ? CheckBareWord<Trim<Text>, IsRole>
  : Value extends Containing<NotInBareWord>
    ? 'A value with spaces or punctuation needs quotes.'
    : IsRole extends true
      ? CheckRole<Value>
      : never;

type CheckValue<Value extends string, IsRole = false> = Value extends ''
  ? Unexpected<'a value', ''>
  : Value extends Literal
    ? CheckEnd<AfterLiteral<Value>>
    : CheckBareWord<Value, IsRole>;

type Punctuation = CharactersOf<'!#%&*+;<>?@^|~$='>;

type CheckOperator<Key, Operator extends string, Value extends string> = Value extends `${infer More}=${infer Rest}`
  ? CheckOperator<Key, `${Operator}${More}=`, Rest>
  : Run<Operator, Punctuation>[1] extends ''
    ? CheckValue<TrimStart<Value>, [Key, Operator] extends ['role' | 'type', '=' | '==' | '!='] ? true : false>
    : Unexpected<"an operator such as '='", Run<Operator, Punctuation>[1]>;

/** Any run of punctuation that ends in "=" may be a registered operator. */
type CheckOperation<Key, T extends string> = T extends ''
  ? never
  : Lowercase<T> extends `like${infer Pattern}`
    ? TrimStart<Pattern> extends `"${string}`
      ? CheckValue<TrimStart<Pattern>>
      : Unexpected<"a quoted pattern after 'like'", TrimStart<Pattern>>
    : T extends `${infer Start}=${infer Rest}`
      ? CheckOperator<Key, `${Start}=`, Rest>
      : T extends `${'<' | '>'}${infer Value}`
        ? CheckValue<TrimStart<Value>>
        : Unexpected<"an operator such as '='", T>;

/** What stood in brackets. */
export type CheckAttribute<T> =
  Word<T> extends [infer Key extends string, infer Rest extends string]
    ? Key extends ''
      ? Unexpected<'the name of an attribute', T>
      : CheckOperation<Lowercase<Key>, TrimStart<Rest>>
    : never;

/** One of the conditions in a step's parentheses. */
export type CheckCondition<T> = T extends ''
  ? Unexpected<'a quoted name, a position or a condition', ''>
  : T extends Literal
    ? CheckValue<T>
    : T extends `-${string}`
      ? 'A position counts from 0. For the last match, write LAST.'
      : T extends `${Digit}${string}`
        ? CheckEnd<Run<T, Digit>[1]>
        : CheckAttribute<T>;
