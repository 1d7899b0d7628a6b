import type { CheckSelector } from './check-selector.js';
import type { FindOptions, Options } from './options.js';
import type { ParseSelector } from './parse-selector.js';

export type { ParseSelector };

/** Where a query starts. */
export type Root = Element | Document | DocumentFragment;

/** A bad literal becomes its cause, which the compiler then shows as the type that it wanted. */
type Checked<S extends string> = S extends unknown
  ? [CheckSelector<S>] extends [never]
    ? S
    : CheckSelector<S>
  : never;

/** Admits a caller's own `S extends string`: the compiler leaves `Checked` unresolved, but reads this by its constraint. */
type Generic<S> = { open: string; literal: never }[S extends unknown ? (string extends S ? 'open' : 'literal') : never];

type Selector<S extends string, Strict extends boolean> = Strict extends true ? Checked<S> | Generic<S> : S;

/** The indexing keeps `E` from being inferred from the variable that takes the result, which would be a hidden cast. */
type Found<E, S extends string> = [E] extends [never] ? ParseSelector<S> : [E][E extends unknown ? 0 : never];

export interface Queries<Strict extends boolean = false> {
  /** The first match, or `null`. */
  query: <E extends Element = never, S extends string = string>(
    root: Root,
    selector: Selector<S, Strict>,
    options?: Options,
  ) => Found<E, S> | null;
  /** Every match, in the order of the accessibility tree. */
  queryAll: <E extends Element = never, S extends string = string>(
    root: Root,
    selector: Selector<S, Strict>,
    options?: Options,
  ) => Found<E, S>[];
  /** The only match. Throws with an explanation when there is none or more than one. */
  get: <E extends Element = never, S extends string = string>(
    root: Root,
    selector: Selector<S, Strict>,
    options?: Options,
  ) => Found<E, S>;
  /** Every match. Throws with an explanation when there is none. */
  getAll: <E extends Element = never, S extends string = string>(
    root: Root,
    selector: Selector<S, Strict>,
    options?: Options,
  ) => Found<E, S>[];
  /** Waits until `get` succeeds. */
  find: <E extends Element = never, S extends string = string>(
    root: Root,
    selector: Selector<S, Strict>,
    options?: FindOptions,
  ) => Promise<Found<E, S>>;
  /** Waits until `getAll` succeeds. */
  findAll: <E extends Element = never, S extends string = string>(
    root: Root,
    selector: Selector<S, Strict>,
    options?: FindOptions,
  ) => Promise<Found<E, S>[]>;
}

export interface BoundQueries<Strict extends boolean = false> {
  /** The first match, or `null`. */
  query: <E extends Element = never, S extends string = string>(
    selector: Selector<S, Strict>,
    options?: Options,
  ) => Found<E, S> | null;
  /** Every match, in the order of the accessibility tree. */
  queryAll: <E extends Element = never, S extends string = string>(
    selector: Selector<S, Strict>,
    options?: Options,
  ) => Found<E, S>[];
  /** The only match. Throws with an explanation when there is none or more than one. */
  get: <E extends Element = never, S extends string = string>(
    selector: Selector<S, Strict>,
    options?: Options,
  ) => Found<E, S>;
  /** Every match. Throws with an explanation when there is none. */
  getAll: <E extends Element = never, S extends string = string>(
    selector: Selector<S, Strict>,
    options?: Options,
  ) => Found<E, S>[];
  /** Waits until `get` succeeds. */
  find: <E extends Element = never, S extends string = string>(
    selector: Selector<S, Strict>,
    options?: FindOptions,
  ) => Promise<Found<E, S>>;
  /** Waits until `getAll` succeeds. */
  findAll: <E extends Element = never, S extends string = string>(
    selector: Selector<S, Strict>,
    options?: FindOptions,
  ) => Promise<Found<E, S>[]>;
}

export interface Api<Strict extends boolean = false> extends Queries<Strict> {
  /** The six queries, bound to `root`. */
  within: (root: Root) => BoundQueries<Strict>;
  /** The six queries, bound to the global document. */
  screen: BoundQueries<Strict>;
  /** Whether the selector selects this element. */
  matches: <S extends string = string>(element: Element, selector: Selector<S, Strict>, options?: Options) => boolean;
  /** The element itself or its nearest ancestor in the accessibility tree that matches, or `null`. */
  closest: <E extends Element = never, S extends string = string>(
    element: Element,
    selector: Selector<S, Strict>,
    options?: Options,
  ) => Found<E, S> | null;
}
