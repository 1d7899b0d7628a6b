/** Variables: where each is declared, and where it is read. */
import type { Node, SourceFile } from './file.js';
import { resolveVariables } from './parser.js';

export const isFunction = ({ type }: Node): boolean => /Function(Declaration|Expression)$/.test(type);

const declarations = new WeakMap<SourceFile, Map<object, unknown>>();

/** The identifier that declares a variable. */
export function declarationOf(identifier: Node): Node | undefined {
  const { file } = identifier;
  if (!declarations.has(file)) declarations.set(file, resolveVariables(file.nodes[0]));
  return declarations.get(file)?.get(identifier) as Node | undefined;
}

/** Whether an identifier stands for a value, and is no property's name or part of a type. */
export function isRead(node: Node): boolean {
  const { parent } = node;
  const isKey = (parent.key === node || parent.property === node) && !parent.computed;
  const isType = parent.type.startsWith('TS') && parent.expression !== node && parent.initializer !== node;
  return node.type === 'Identifier' && !isKey && !isType && !parent.type.startsWith('Import');
}

/** `export { a }`, `export default a`, `module.exports = { a }` and `exports.a = a`. */
export function isExport(node: Node): boolean {
  const value = node.parent.type === 'Property' ? node.parent.parent : node;
  const { type, left, file } = value.parent;
  if (type.startsWith('Export')) return true;
  return type === 'AssignmentExpression' && /^(module\.)?exports\b/.test(file.text.slice(left.start, left.end));
}

const reads = new WeakMap<Node, Node[]>();

export function readsOf(declaration: Node): Node[] {
  const isOwn = (node: Node): boolean =>
    node.name === declaration.name && node !== declaration && isRead(node) && declarationOf(node) === declaration;
  if (!reads.has(declaration)) reads.set(declaration, declaration.file.nodes.filter(isOwn));
  return reads.get(declaration) as Node[];
}
