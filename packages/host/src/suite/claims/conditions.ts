/** All that a locator says of its element, in one form for CSS, XPath, paths and Playwright's own calls. */
import type { TextSource } from '@ariapath/engine/suite';
import { escaped, normalize, parse, print, type Step, sharedEngine } from '@ariapath/engine/syntax';
import { type Argument, isPosition, type LocatorCall, selects, takesSelector } from '../calls.js';
import { compoundsOf, enginePartsOf, type Simple, unquoted } from './css.js';

export interface Condition {
  /** A `hook` is an id, a test id or a field's `name`. `other` is not looked into, and equals only itself. */
  kind: 'tag' | 'role' | 'hook' | 'class' | 'attribute' | 'state' | 'text' | 'order' | 'other';
  value: string;
  /** As it is written. */
  source: string;
  /** Whether it is about the element itself, and not about its scope, a neighbour or a part of it. */
  isOwn: boolean;
  /** How a text is compared. */
  match?: 'exact' | 'part' | RegExp;
  /** Where a text stands. A title may break while the name stays right. */
  origin?: TextSource;
}

type Filter = Step['filters'][number];

const own = (kind: Condition['kind'], value: string, source = value): Condition => ({
  kind,
  value,
  source,
  isOwn: true,
});

const around = (conditions: Condition[]): Condition[] => conditions.map((each) => ({ ...each, isOwn: false }));

/** Only the last of several parts is about the element. */
const inSequence = (parts: Condition[][]): Condition[] =>
  parts.flatMap((part, index) => (index < parts.length - 1 ? around(part) : part));

const text = (value: string, isExact: boolean, source = value): Condition => ({
  ...own('text', normalize(value), source),
  match: isExact ? 'exact' : 'part',
});

function pattern(source: string, flags: string, written = source): Condition {
  const words = source.replace(/\\[a-z]|\{[\d,]+\}|\[[^\]]*\]|\\(.)|[.*+?^$()|]/gi, (_, sign) => sign ?? ' ');
  try {
    return { ...own('text', normalize(words), written), match: new RegExp(source, flags.replace(/[gy]/g, '')) };
  } catch {
    return own('other', written);
  }
}

const standingIn = (origin: TextSource, condition: Condition): Condition => ({ ...condition, origin });

/** By the name of an attribute, of one of our filters, or of a `getBy…` method. */
const originOf = (name: string): TextSource =>
  (/label|title|alt|placeholder|text/.exec(name.toLowerCase())?.[0] ?? 'name') as TextSource;

const given = (value: Argument, isExact: boolean): Condition =>
  typeof value === 'string' ? text(value, isExact) : pattern(Object(value).$regex, Object(value).flags);

const TEXT_ATTRIBUTES = /^(aria-label|title|alt|placeholder)$/;
const HOOK_ATTRIBUTES = /^(id|name|data-(test-?id|test|cy|qa))$/;

function inSimple({ kind, name, value = '', operator, source }: Simple): Condition[] {
  if (kind === 'tag') return name === '*' ? [] : [own('tag', name.toLowerCase(), source)];
  if (kind === 'id' || kind === 'class') return [own(kind === 'id' ? 'hook' : kind, name, source)];
  if (kind === 'attribute') {
    if (value && TEXT_ATTRIBUTES.test(name)) return [standingIn(originOf(name), text(value, operator === '=', source))];
    if (operator === '=' && name === 'role') return [own('role', value, source)];
    if (operator === '=' && HOOK_ATTRIBUTES.test(name)) return [own('hook', value, source)];
    const isState = !operator ? !name.startsWith('data-') : name.startsWith('aria-');
    const state = name.replace('aria-', '') + (value && value !== 'true' ? `=${value}` : '');
    return [isState ? own('state', state, source) : own('attribute', value || name, source)];
  }
  if (/^(has-text|text|text-is|-p-text|-p-aria)$/.test(name))
    return [standingIn(originOf(name), text(unquoted(value), /is|aria/.test(name), source))];
  if (/^(nth|first|last|only)-/.test(name)) return [own('order', source)];
  if (name === 'scope') return [];
  if (!value) return [own('state', name, source)];
  return [own('other', source), ...(name === 'has' ? textsAround(inSelector(value)) : [])];
}

const textsAround = (conditions: Condition[]): Condition[] => around(conditions.filter(({ kind }) => kind === 'text'));

const OWN_TEXTS = /^(name|label|labeltext|text|placeholder|alt|title)$/;
const NEARBY_TEXTS = /^(column|row|heading|section|near|after)$/;

function inFilter(filter: Filter): Condition[] {
  const source = print({ kind: 'list', chains: [[{ combinator: ' ', filters: [filter] }]] });
  if (filter.kind === 'nth') return [own('order', source)];
  if (filter.kind === 'scope') return [];
  if (filter.kind === 'css') return inSelector(filter.selector);
  if (filter.kind === 'has')
    return [
      own('other', source),
      ...textsAround(filter.chains.flat().flatMap((link) => link.filters.flatMap(inFilter))),
    ];
  if (filter.kind !== 'attribute') return [own('other', source)];
  const { name, operator, value } = filter;
  if (value?.kind === 'boolean' || value?.kind === 'number')
    return [own('state', value.value === true && operator === '=' ? name : name + operator + value.value, source)];
  if (!value || operator === '!=') return [own('other', source)];
  const parts = value.kind === 'text' ? value.parts : [];
  const pieces = parts.map((part) => (typeof part === 'string' ? escaped(part) : '.*'));
  const condition =
    value.kind === 'regex'
      ? pattern(value.source, value.flags, source)
      : parts.every((part) => typeof part === 'string')
        ? text(parts.join(''), operator === '=' && !value.ignoreCase, source)
        : pattern(`^${pieces.join('')}$`, '', source);
  if (OWN_TEXTS.test(name)) return [standingIn(originOf(name), condition)];
  if (NEARBY_TEXTS.test(name)) return around([condition]);
  return [own(name === 'testid' ? 'hook' : 'attribute', condition.value, source)];
}

function inOurs(body: string): Condition[] | undefined {
  const inStep = ({ role, filters, position }: Omit<Step, 'kind'>): Condition[] => [
    ...(role ? [own('role', role)] : []),
    ...filters.flatMap(inFilter),
    ...(position === undefined ? [] : [own('order', `(${position})`)]),
  ];
  try {
    const selector = parse(body, sharedEngine.planner.language);
    if (selector.kind === 'path') return inSequence(selector.steps.map(inStep));
    if (selector.chains.length > 1) return [own('other', body)];
    const siblings = (combinator: string): Condition[] => (/[+~]/.test(combinator) ? [own('order', combinator)] : []);
    return inSequence(selector.chains[0].map((link) => [...siblings(link.combinator), ...inStep(link)]));
  } catch {
    return undefined;
  }
}

const XPATH_TEXT = /(?:text\(\)|\.|normalize-space\((?:\.|text\(\))?\))\s*([=,])\s*(["'])(.+?)\2/g;

function inXPath(path: string): Condition[] {
  const texts = [...path.matchAll(XPATH_TEXT)].map(({ 0: source, 1: sign, 3: value, index }) => ({
    ...standingIn('text', text(value, sign === '=', source)),
    isOwn: !/\]\s*\)?\//.test(path.slice(index)),
  }));
  return [own('other', path), ...texts];
}

function inPart(part: string): Condition[] {
  const [, engine, body = part] = /^([\w:-]+)(?:\s*=\s*|\/)(.*)$/s.exec(part) ?? [];
  if (engine === 'xpath' || (!engine && /^\(*\.{0,2}\/|^\.\.$/.test(body))) return inXPath(body);
  if (engine === 'text' || (!engine && /^["']/.test(body))) {
    const [, source, flags] = /^\/(.*)\/(\w*)$/s.exec(body) ?? [];
    return [standingIn('text', source ? pattern(source, flags, part) : text(unquoted(body), /^["']/.test(body), part))];
  }
  if (engine && HOOK_ATTRIBUTES.test(engine)) return [own('hook', unquoted(body), part)];
  if (engine && !/^(css|pierce)$/.test(engine))
    return (
      inOurs(body) ?? [
        engine === 'aria' ? standingIn('name', text(body.replace(/\[.*/, ''), true, body)) : own('other', part),
      ]
    );
  const sequence = compoundsOf(body)?.map(({ lead, simples }) => [
    ...(/[+~]/.test(lead) ? [own('order', lead.trim())] : []),
    ...(lead.trim() === '>' ? [own('other', '>')] : []),
    ...simples.flatMap(inSimple),
  ]);
  return sequence ? inSequence(sequence) : [own('other', part)];
}

function inSelector(selector: string): Condition[] {
  return enginePartsOf(selector).reduce<Condition[]>((before, part) => {
    if (/^nth\s*=/.test(part)) return before.concat(own('order', part));
    return /^visible\s*=/.test(part) ? before.concat(own('state', part)) : around(before).concat(inPart(part));
  }, []);
}

function inOptions(options: Argument | undefined): Condition[] {
  const { exact, ...rest } = Object(options) as Record<string, Argument>;
  return Object.entries(rest).flatMap(([key, value]) => {
    if (key === 'name' || key === 'hasText')
      return standingIn(originOf(key), given(value, key === 'name' && exact === true));
    if (typeof value === 'boolean' || typeof value === 'number')
      return own('state', value === true ? key : `${key}=${value}`);
    const inner = key === 'has' ? around(conditionsOf(Object(value).$locator ?? [])) : [];
    return [own('other', key + JSON.stringify(value)), ...inner];
  });
}

function inCall(call: LocatorCall): Condition[] {
  const { method, args } = call;
  const [first, options] = args;
  if (isPosition(call)) return [own('order', `${method}(${args.join()})`)];
  if (method === 'filter') return inOptions(first);
  if (method === 'getByRole') return [own('role', String(first)), ...inOptions(options)];
  if (method === 'getByTestId') return [own('hook', String(Object(first).$regex ?? first))];
  if (method.startsWith('getBy')) return [standingIn(originOf(method), given(first, Object(options).exact === true))];
  if (takesSelector(call) && typeof first === 'string') return [...inSelector(first), ...inOptions(options)];
  return /^(describe|all|contentFrame|owner)$/.test(method) ? [] : [own('other', JSON.stringify(call))];
}

export const conditionsOf = (calls: LocatorCall[]): Condition[] =>
  calls.reduce<Condition[]>((before, call) => [...(selects(call) ? around(before) : before), ...inCall(call)], []);

/** The classes and ids inside a condition that is not looked into, such as `:not(.done)` or a list of selectors. */
export const hooksInside = ({ kind, source }: Condition): Condition[] =>
  [...(kind === 'other' ? source.replace(/(["'])(?:\\.|(?!\1).)*\1/g, '').matchAll(/([#.])([a-z_][\w-]*)/gi) : [])].map(
    ([written, sign, name]) => own(sign === '#' ? 'hook' : 'class', name, written),
  );

/** Whether it holds where something is missing, as `:not()` and `hasNot` do. */
export const isNegation = ({ kind, source }: Condition): boolean =>
  kind === 'other' && /^hasNot|\bnot\(|!=/.test(source);

/** Whether a text of the page is one that a text condition asks for. */
export function accepts({ value, match }: Condition, words: string): boolean {
  if (match instanceof RegExp) return match.test(words);
  return match === 'exact' ? words === value : words.toLowerCase().includes(value.toLowerCase());
}
