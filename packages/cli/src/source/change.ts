/** Turns "these calls become those" into edits of the text. Nothing but the locator changes. */
import { printLocator } from '@ariapath/engine/playwright-code';
import { printable } from '@ariapath/engine/syntax';
import { type Argument, DIRECT_METHODS, type LocatorCall } from '@ariapath/host/suite';
import { isFunction } from './bindings.js';
import { around, bare, type Node, nameOf, type SourceFile, textOf } from './file.js';
import type { Leaf, WrittenLink } from './links.js';
import { newTemplate } from './template.js';
import type { Trace } from './trace.js';

export interface Edit {
  file: SourceFile;
  start: number;
  end: number;
  text: string;
}

export interface Change {
  /** The literal that changes, or the name of the first call that does. */
  anchor: Node;
  edits: Edit[];
  /** The ways to the literals that change, which other code may read too. */
  rewritten: Trace[];
  /** The ways to constants that the calls no longer read. */
  dropped: Trace[];
  /** The arguments that the changed call has where it had these, since a helper's line serves other callers too. */
  rewrite?(args: Argument[]): Argument[];
}

export const BUILT = 'It is built at run time.';

/** The one way in which page text enters code. */
export function stringLiteral(text: string, quote: string): string {
  const special = quote === '`' ? /[\\`]|\$(?=\{)/g : new RegExp(`[\\\\${quote}]`, 'g');
  return quote + printable(text.replace(special, '\\$&')) + quote;
}

/** `page` is the code that a locator among the arguments starts with, such as `this.page.`. */
export const printCalls = (calls: LocatorCall[], quote = "'", page = ''): string =>
  printLocator(calls, { page: page.replace(/\.$/, ''), start: '', literal: (text) => stringLiteral(text, quote) });

const quoteOf = ({ file, start }: Node): string => file.text[start];

const valueAt = (args: Argument[], { keys }: Leaf): unknown =>
  keys.reduce<unknown>((value, key) => Object(value)[key], args);

const shapeOf = (args: Argument[]): string =>
  JSON.stringify(args, (_, value) => (typeof value === 'string' ? '' : value));

export const comesFromCaller = ({ trace }: Leaf): boolean =>
  Boolean(trace?.steps.some(({ isParameter }) => isParameter));

const withValue = (holder: Argument, [key, ...rest]: string[], change: (text: string) => string): Argument =>
  key === undefined
    ? change(String(holder))
    : Object.assign(structuredClone(Object(holder)), { [key]: withValue(Object(holder)[key], rest, change) });

/** Only the strings that differ change: in their literals, or in the fixed parts of their templates. */
function newLiterals({ strings }: WrittenLink, { args }: LocatorCall): Change | string {
  const changed = strings.filter((leaf) => valueAt(args, leaf) !== leaf.value);
  const parts = changed.flatMap((leaf) => {
    const value = String(valueAt(args, leaf));
    const node = leaf.trace?.literal ?? leaf.template;
    const made = leaf.template
      ? newTemplate(leaf.template, leaf.value, value, (text) => stringLiteral(text, '`').slice(1, -1))
      : node && { code: stringLiteral(value, quoteOf(node)), rewrite: () => value };
    return node && made ? { ...made, leaf, node } : [];
  });
  if (!parts.length || parts.length < changed.length) return BUILT;
  return {
    anchor: parts[0].node,
    edits: parts.map(({ node: { file, start, end }, code }) => ({ file, start, end, text: code })),
    rewritten: changed.flatMap(({ trace }) => trace ?? []),
    dropped: [],
    rewrite: (others) =>
      parts.reduce<Argument>((made, { leaf, rewrite }) => withValue(made, leaf.keys, rewrite), others) as Argument[],
  };
}

/** From the end of the receiver if only white space and the dot follow it, so that a comment between the calls stays. */
function removal(call: Node): Edit {
  const { file } = call;
  const { object, property } = bare(call.callee);
  const between = file.text.slice(object.end, property.start);
  const dot = between.search(/\??\.\s*$/);
  return { file, start: object.end + (between.slice(0, dot).trim() ? dot : 0), end: call.end, text: '' };
}

const isPage = (node: Node): boolean => /(page|frame)\d?$/i.test(nameOf(node) ?? '');

/** The page that an expression starts from, or else one that the same function has read before it. */
function pageAt(call: Node): string | undefined {
  let start = call;
  while (start.type === 'CallExpression' && bare(start.callee).object) start = bare(bare(start.callee).object);
  if (isPage(start)) return textOf(start);
  const owner = around(call, isFunction);
  const isReceiver = (node: Node): boolean =>
    node.parent?.object === node && /^(this\.)?page$/.test(textOf(node)) && around(node, isFunction) === owner;
  const earlier = call.file.nodes.find((node) => node.end <= call.start && isReceiver(node));
  return earlier && textOf(earlier);
}

const ONLY_ON_PAGES = /^(\$.*|waitForSelector|dragAndDrop|select)$/;

function newCalls(links: WrittenLink[], calls: LocatorCall[]): Change | string {
  const [{ call: first, link }, ...rest] = links;
  const strings = links.flatMap((each) => each.strings);
  const isFixed = (leaf: Leaf): boolean => Boolean(leaf.trace) && !comesFromCaller(leaf);
  if (links.some(({ isComputed }) => isComputed) || !strings.every(isFixed)) return BUILT;
  const isOnPage = isPage(bare(first.callee).object);
  const becomesLocator = isOnPage && DIRECT_METHODS.test(link.method) && !ONLY_ON_PAGES.test(link.method);
  if ((DIRECT_METHODS.test(link.method) && !becomesLocator) || link.method === 'frameLocator')
    return `${link.method} takes only a selector.`;
  if (!rest.every(({ call }, index) => bare(bare(call.callee).object) === links[index].call))
    return 'Its calls are not written in one expression.';
  const page = pageAt(first);
  if (!page && JSON.stringify(calls).includes('{"$locator":'))
    return 'Its new form needs another locator inside, and no page is in sight to build that from.';
  const { file } = first;
  const isInside = ({ start }: { start: number }): boolean =>
    links.some(({ call }) => bare(call.callee).end <= start && start < call.end);
  if (file.comments.some(isInside)) return 'It holds a comment, which would be lost.';
  const dropped = strings.map(({ trace }) => trace as Trace);
  const quote = dropped.length ? quoteOf(dropped[0].literal) : "'";
  const anchor: Node = bare(first.callee).property;
  // `page.fill('#a', text)` becomes `page.getByLabel('A').fill(text)`.
  const end = becomesLocator ? (first.arguments[1]?.start ?? first.end - 1) : first.end;
  const edits = [
    {
      file,
      start: anchor.start,
      end,
      text: printCalls(calls, quote, page && `${page}.`) + (becomesLocator ? `.${link.method}(` : ''),
    },
    ...rest.map(({ call }) => removal(call)),
  ];
  return { anchor, edits, rewritten: [], dropped };
}

/** A string says why the calls cannot be changed. */
export function changeOf(links: WrittenLink[], calls: LocatorCall[]): Change | string {
  const [[{ link }], [call]] = [links, calls];
  const isSameCall = links.length === 1 && calls.length === 1 && link.method === call.method;
  return isSameCall && shapeOf(link.args) === shapeOf(call.args) ? newLiterals(links[0], call) : newCalls(links, calls);
}

/** The stretch of text that a change covers, before and after, each on one line. */
export function describeChange({ edits }: Change): { before: string; after: string } {
  const own = edits.filter(({ file }) => file === edits[0].file).sort((a, b) => a.start - b.start);
  const { text } = own[0].file;
  const after = own.map((edit, index) => text.slice(own[index - 1]?.end ?? edit.start, edit.start) + edit.text);
  return { before: oneLine(text.slice(own[0].start, own[own.length - 1].end)), after: oneLine(after.join('')) };
}

export const oneLine = (code: string): string => code.replace(/\s*\n\s*(\.)?/g, (_, dot) => dot ?? ' ').trim();
