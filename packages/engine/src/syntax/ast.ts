/** A piece of a string: literal text, a `{~variable~}`, or the `*` of a `like` pattern. */
export type TextPart = string | { kind: 'variable'; name: string } | { kind: 'wildcard' };

export interface TextValue {
  kind: 'text';
  parts: TextPart[];
  ignoreCase: boolean;
}

export type Value =
  | TextValue
  | { kind: 'regex'; source: string; flags: string }
  | { kind: 'number'; value: number }
  | { kind: 'boolean'; value: boolean };

export interface AttributeFilter {
  kind: 'attribute';
  name: string;
  operator: string;
  /** Absent in `[name]`, which asks for any value. A bare state has the value `true`. */
  value?: Value;
}

export interface NthFilter {
  kind: 'nth';
  step: number;
  offset: number;
  fromEnd: boolean;
  ofType: boolean;
  of?: Chain[];
}

export type Filter =
  | AttributeFilter
  | NthFilter
  | { kind: 'is' | 'not' | 'has'; chains: Chain[] }
  | { kind: 'scope' | 'empty' }
  | { kind: 'css'; selector: string }
  | { kind: 'custom'; name: string; argument?: string };

/** What one element must be. Both syntaxes parse to these. */
export interface NodeTest {
  role?: string;
  filters: Filter[];
}

export type Position = number | 'last';

/** The steps that follow an ARIA attribute of the same name to wherever it points. */
export const RELATIONS = ['controls', 'errormessage'] as const;
export type Relation = (typeof RELATIONS)[number];

export const isRelation = (word: unknown): word is Relation => RELATIONS.includes(word as Relation);

export interface Step extends NodeTest {
  kind: 'children' | 'anyDepth' | 'parent' | Relation;
  position?: Position;
}

/** One compound of a role selector, with the combinator before it. A space is the descendant combinator. */
export interface Link extends NodeTest {
  combinator: string;
}

export type Chain = Link[];

export interface Path {
  kind: 'path';
  /** The leading `document` step of an absolute path. */
  document?: { tab?: number; filters: Filter[] };
  steps: Step[];
}

export type Selector = Path | { kind: 'list'; chains: Chain[] };

export const textValue = (...parts: TextPart[]): TextValue => ({
  kind: 'text',
  parts: parts.filter((part) => part !== ''),
  ignoreCase: false,
});

export const stateFilter = (name: string, value = true): AttributeFilter => ({
  kind: 'attribute',
  name,
  operator: '=',
  value: { kind: 'boolean', value },
});

export function textFilter(name: string, ...parts: TextPart[]): AttributeFilter {
  const isPattern = parts.some((part) => typeof part !== 'string' && part.kind === 'wildcard');
  return { kind: 'attribute', name, operator: isPattern ? 'like' : '=', value: textValue(...parts) };
}

export const goesDown = ({ kind }: Step): boolean => kind === 'children' || kind === 'anyDepth';

export const ANY_DEPTH: Step = { kind: 'anyDepth', filters: [] };
