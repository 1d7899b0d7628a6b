/** A parsed source file. */
import { type CallSite, LINE_END, type Lines } from '@ariapath/host/suite';
import { firstLine } from '../failure.js';
import { childrenOf, parseSource } from './parser.js';

/** An ESTree node that knows its parent and its file. */
export interface Node {
  type: string;
  start: number;
  end: number;
  parent: Node;
  inner: Node[];
  file: SourceFile;
  // biome-ignore lint/suspicious/noExplicitAny: which keys a node has follows from its type, which each reader checks
  [key: string]: any;
}

export class SourceFile {
  /** In the order of the text, parents first. */
  readonly nodes: Node[] = [];
  /** Why it does not parse. */
  readonly error?: string;
  readonly comments: { start: number }[] = [];
  private readonly lineStarts: number[];

  /** `name` is its path in the project, with forward slashes. */
  constructor(
    readonly path: string,
    readonly name: string,
    readonly text: string,
  ) {
    this.lineStarts = [0, ...[...text.matchAll(LINE_END)].map((match) => match.index + match[0].length)];
    const pending: Node[] = [];
    try {
      const { program, comments } = parseSource(path, text);
      this.comments = comments;
      pending.push(program as Node);
    } catch (error) {
      this.error = firstLine(error);
    }
    for (let node = pending.pop(); node; node = pending.pop()) {
      const parent = node;
      const inner = childrenOf(node) as Node[];
      this.nodes.push(Object.assign(node, { file: this, inner }));
      for (const child of inner.toReversed()) pending.push(Object.assign(child, { parent }));
    }
  }

  offsetOf({ line, column }: CallSite): number {
    return this.lineStarts[line - 1] + column - 1;
  }

  /** The nodes that hold an offset, from the innermost. */
  nodesAt(offset: number): Node[] {
    const holds = ({ start, end }: Node): boolean => start <= offset && offset < end;
    const path: Node[] = [];
    for (let node: Node | undefined = this.nodes[0]; node; node = node.inner.find(holds)) path.unshift(node);
    return path;
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }
}

export const textOf = ({ file, start, end }: Node): string => file.text.slice(start, end);

export const placeOf = ({ file, start }: Node): string => `${file.name}:${file.lineAt(start)}`;

export const linesOf = ({ file, start, end }: Node): Lines => ({
  file: file.path,
  first: file.lineAt(start),
  last: file.lineAt(end),
});

export function around(node: Node, test: (ancestor: Node) => unknown): Node | undefined {
  let ancestor: Node | undefined = node.parent;
  while (ancestor && !test(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}

const isWrapper = ({ type }: Node): boolean =>
  /^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion|ChainExpression)$/.test(type);

const isFreeze = (node: Node): boolean => node.type === 'CallExpression' && textOf(node.callee) === 'Object.freeze';

/** The expression without what only the compiler reads. */
export const bare = (node: Node): Node =>
  isWrapper(node) ? bare(node.expression) : isFreeze(node) && node.arguments[0] ? bare(node.arguments[0]) : node;

/** The expression with all of that. */
export const dressed = (node: Node): Node =>
  node.parent && bare(node.parent) === bare(node) ? dressed(node.parent) : node;

/** The value of a string literal, or of a template that has no expression. */
export function stringIn(node: Node): string | undefined {
  if (node.type === 'TemplateLiteral') return node.expressions.length ? undefined : node.quasis[0].value.cooked;
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The last name in `a`, `b.a`, `b['a']` or `b.#a`, and the key of a property. */
export function nameOf(given: Node | null | undefined): string | undefined {
  const node = given && bare(given);
  const key = node?.property ?? node?.key ?? (node?.type === 'TSEnumMember' ? node.id : undefined);
  if (!key) return /Identifier$/.test(node?.type ?? '') ? node?.name : undefined;
  return stringIn(key) ?? (node?.computed ? undefined : key.name);
}
