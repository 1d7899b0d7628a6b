/** Finds a call of `record` in its file, and what the steps must know of their surroundings. */
import type { CallSite } from '@ariapath/host';
import { bare, type Node, nameOf, type SourceFile, textOf } from '../../source/file.js';
import { importsIn, RECORD_MODULE } from './imports.js';

export interface RecordCall {
  statement: Node;
  /** The expression for the page. */
  page: string;
}

/** It can be written many times over, as reading it does nothing. */
const isPlain = (node: Node): boolean =>
  /^(Identifier|ThisExpression|Literal)$/.test(bare(node).type) ||
  (bare(node).type === 'MemberExpression' &&
    isPlain(bare(node).object) &&
    (!bare(node).computed || isPlain(bare(node).property)));

/** The local names of `record` in a file. */
export const recordNamesIn = (file: SourceFile): string[] =>
  importsIn(file).flatMap(({ module, bindings }) =>
    module === RECORD_MODULE ? bindings.filter(({ name }) => name === 'record').map(({ local }) => local) : [],
  );

/** Gives the call, or a sentence on why it cannot be replaced. */
export function callAt(file: SourceFile, site: CallSite): RecordCall | string {
  const names = ['record', ...recordNamesIn(file)];
  const isRecord = (node: Node): boolean => node.type === 'CallExpression' && names.includes(nameOf(node.callee) ?? '');
  // A compiler may move a call's column.
  const onLine = file.nodes.filter((node) => isRecord(node) && file.lineAt(node.callee.end) === site.line);
  const call = onLine.length > 1 ? file.nodesAt(file.offsetOf(site)).find(isRecord) : onLine[0];
  const place = `${file.name}:${site.line}`;
  if (!call) return `There is no call of record at ${place}.`;
  const statement = call.parent.type === 'AwaitExpression' ? call.parent.parent : undefined;
  if (statement?.type !== 'ExpressionStatement')
    return `The call at ${place} is not a statement of its own, as \`await record(page);\` is.`;
  const [page] = call.arguments as Node[];
  if (!page || !isPlain(page)) return `The page at ${place} is not in a variable.`;
  const isWrapped = /^(TS(As|Satisfies)Expression|TSTypeAssertion)$/.test(page.type);
  return { statement, page: isWrapped ? `(${textOf(page)})` : textOf(page) };
}

/** Every name that a file binds or reads, which new code must not hide. */
export function namesIn(file: SourceFile): string[] {
  const isKey = (node: Node): boolean =>
    !node.parent.computed && !node.parent.shorthand && (node.parent.property === node || node.parent.key === node);
  return [...new Set(file.nodes.filter((node) => node.type === 'Identifier' && !isKey(node)).map(({ name }) => name))];
}
