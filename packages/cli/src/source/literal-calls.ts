/** Reads a call that no run has reported. */
import type { Argument, LocatorCall } from '@ariapath/host/suite';
import { type Node, nameOf } from './file.js';

function plainValue(node: Node): Argument {
  if (node.regex) return { $regex: node.regex.pattern, flags: node.regex.flags };
  if (node.type === 'Literal') return node.value;
  if (node.type !== 'ObjectExpression') throw new TypeError('No literal.');
  return Object.fromEntries(node.properties.map((property: Node) => [nameOf(property), plainValue(property.value)]));
}

/** One call, if its arguments are literals. */
export function literalCallAt(node: Node): LocatorCall | undefined {
  try {
    return { method: String(nameOf(node.callee)), args: node.arguments.map(plainValue) };
  } catch {
    return undefined;
  }
}
