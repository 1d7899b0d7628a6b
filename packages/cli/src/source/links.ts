/** Finds the calls that a run reported in the source, and the literal behind each of their arguments. */
import { type Argument, DIRECT_METHODS, type NotedLink } from '@ariapath/host/suite';
import { bare, dressed, type Node, nameOf, textOf } from './file.js';
import type { Project } from './project.js';
import { type Trace, Tracer } from './trace.js';

/** One string among the arguments, with the keys that lead to it. */
export interface Leaf {
  keys: string[];
  value: string;
  trace?: Trace;
  /** The template literal with expressions that gave it. */
  template?: Node;
}

export interface WrittenLink {
  link: NotedLink;
  call: Node;
  strings: Leaf[];
  /** Some other argument is worked out at run time. */
  isComputed: boolean;
}

const SURELY_LOCATES = /^(locator|frameLocator|\$\$?(eval)?|waitForSelector|getBy[A-Z]\w*)$/;

/** `click('#a')` takes a selector on a page, where `fill('a')` on a locator takes a value. */
export function locates(call: Node): boolean {
  const callee = call.type === 'CallExpression' ? bare(call.callee) : undefined;
  const method = (callee?.object && nameOf(callee)) || '';
  const isOnPage = /(page|frame)\d?$/i.test(nameOf(callee?.object) ?? '');
  return call.arguments?.length > 0 && (SURELY_LOCATES.test(method) || (isOnPage && DIRECT_METHODS.test(method)));
}

/** Whether an expression says what a call looks for: its first argument, or the `name` of `getByRole`. */
export function isSought(given: Node): boolean {
  const node = dressed(given);
  const isName = node.parent.type === 'Property' && nameOf(node.parent) === 'name';
  const call = isName ? dressed(node.parent.parent).parent : node.parent;
  return locates(call) && (isName || call.arguments[0] === node);
}

export class Links {
  private readonly tracer: Tracer;
  private readonly known = new Map<string, WrittenLink | undefined>();

  constructor(readonly project: Project) {
    this.tracer = new Tracer(project);
  }

  /** There is none where the file is skipped, or the call is not written out, as in `page[method](selector)`. */
  find(link: NotedLink): WrittenLink | undefined {
    const key = JSON.stringify(link);
    if (!this.known.has(key)) this.known.set(key, this.read(link));
    return this.known.get(key);
  }

  private callOf({ method, stack: [site] }: NotedLink): Node | undefined {
    const file = site && this.project.open(site.file);
    if (!file) return undefined;
    const offset = file.offsetOf(site);
    const nameIn = (call: Node): Node => bare(call.callee).property;
    const calls = file
      .nodesAt(offset)
      .filter((call) => call.type === 'CallExpression' && nameIn(call)?.name === method);
    // A source map may be a few characters off.
    const exact = calls.find((call) => nameIn(call).start - 1 <= offset && offset <= nameIn(call).end);
    return (
      exact ??
      (calls.length === 1 && !calls[0].arguments.some(({ start }: Node) => start <= offset) ? calls[0] : undefined)
    );
  }

  private read(link: NotedLink): WrittenLink | undefined {
    const call = this.callOf(link);
    if (!call) return undefined;
    const written: WrittenLink = { link, call, strings: [], isComputed: false };
    const traceOf = (node: Node | undefined, value: string): Trace | undefined =>
      node && this.tracer.trace(node, value, link.stack.slice(1));
    const match = (given: Node | undefined, value: Argument | undefined, keys: string[]): void => {
      const node = given && bare(given);
      const template = node?.type === 'TemplateLiteral' && node.expressions.length ? node : undefined;
      if (typeof value === 'string') written.strings.push({ keys, value, trace: traceOf(node, value), template });
      else if (node?.type === 'ObjectExpression' && value && typeof value === 'object')
        for (const property of node.properties) {
          const key = nameOf(property) ?? '';
          match(property.value, Reflect.get(value, key), [...keys, key]);
        }
      else if (!node || !(node.type === 'Literal' || /^-\d+$/.test(textOf(node)))) written.isComputed = true;
    };
    if (DIRECT_METHODS.test(link.method)) {
      const [first, second] = call.arguments;
      const isTarget = link.method === 'dragAndDrop' && !traceOf(first, String(link.args[0]));
      match(isTarget ? second : first, link.args[0], ['0']);
    } else {
      for (const [index, argument] of call.arguments.entries()) match(argument, link.args[index], [String(index)]);
    }
    return written;
  }
}
