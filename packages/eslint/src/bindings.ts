/** What a name in the source stands for, as far as one file tells. */
import type { Scope, SourceCode } from 'eslint';
import type { Node, NodeOf } from './source-text.js';

const PACKAGE = /^ariapath(\/(strict|playwright|playwright-test|puppeteer))?$/;
/** TypeScript's and the parsers' wrappers, which leave the value as it is. */
const WRAPPER = /^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion|(Chain|Parenthesized)Expression)$/;
/** Ends the search in `const a = b, b = a`. */
const MAX_STEPS = 20;

export function unwrapped(node: Node): Node {
  return WRAPPER.test(node.type) && 'expression' in node ? unwrapped(node.expression as Node) : node;
}

export function keyName(key: unknown, isComputed = false): string | undefined {
  const node = key as Node;
  if (node.type === 'Literal') return String(node.value);
  return node.type === 'Identifier' && !isComputed ? node.name : undefined;
}

function variableOf(node: NodeOf<'Identifier'>, sourceCode: SourceCode): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = sourceCode.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable) return variable;
  }
  return undefined;
}

const definitionOf = (node: NodeOf<'Identifier'>, sourceCode: SourceCode): Scope.Definition | undefined =>
  variableOf(node, sourceCode)?.defs[0];

/** The class that `this` is an instance of, in one of its methods or fields. */
function classAround(start: Node): NodeOf<'ClassBody'> | undefined {
  for (let node = start.parent; node; node = node.parent) {
    if (node.type === 'ClassBody') return node;
    if (/^Function/.test(node.type) && node.parent?.type !== 'MethodDefinition') break;
  }
  return undefined;
}

function memberOf(node: NodeOf<'MemberExpression'>, sourceCode: SourceCode, steps: number): unknown {
  const name = keyName(node.property, node.computed);
  const owner = constantValue(node.object as Node, sourceCode, steps);
  const inClass = owner.type === 'ThisExpression' ? classAround(owner)?.body : undefined;
  const members = owner.type === 'ObjectExpression' ? owner.properties : (inClass ?? []);
  const member = members.findLast(
    (each) => each.type === 'SpreadElement' || ('key' in each && keyName(each.key, each.computed) === name),
  );
  return name !== undefined && member && 'value' in member ? member.value : undefined;
}

/** The expression itself, or the one that this file gave to a constant, to a property of one, or to a field of `this`. */
export function constantValue(start: Node, sourceCode: SourceCode, steps = MAX_STEPS): Node {
  const node = unwrapped(start);
  let value: unknown;
  if (steps && node.type === 'MemberExpression') value = memberOf(node, sourceCode, steps >> 1);
  const definition = steps && node.type === 'Identifier' ? definitionOf(node, sourceCode) : undefined;
  if (definition?.type === 'Variable' && definition.parent.kind === 'const' && definition.node.id.type === 'Identifier')
    value = definition.node.init;
  return value ? constantValue(value as Node, sourceCode, steps - 1) : node;
}

/** The function of this file that a callee stands for, or else some other node. */
export function functionOf(callee: Node, sourceCode: SourceCode): unknown {
  const node = constantValue(callee, sourceCode);
  const definition = node.type === 'Identifier' ? definitionOf(node, sourceCode) : undefined;
  return definition?.type === 'FunctionName' ? definition.node : node;
}

/** The parameter that a name stands for, if its function does nothing else with it. */
export function parameterOf(node: Node, sourceCode: SourceCode): { of: unknown; index: number } | undefined {
  const variable = node.type === 'Identifier' ? variableOf(node, sourceCode) : undefined;
  const [definition] = variable?.defs ?? [];
  if (definition?.type !== 'Parameter' || variable?.references.length !== 1) return undefined;
  const index = (definition.node.params as unknown[]).indexOf(definition.name);
  return index < 0 ? undefined : { of: definition.node, index };
}

const fromModule = (source: unknown): string | undefined => {
  const name = source ? keyName(source, true) : undefined;
  return name && PACKAGE.test(name) ? (/playwright|puppeteer/.test(name) ? 'adapter' : 'dom') : undefined;
};

/**
 * How an expression is reached from this package, as in `dom.screen.get`, `dom.within().get` or `adapter.locate`,
 * whatever it was called on the way.
 */
export function originOf(start: Node, sourceCode: SourceCode, steps = MAX_STEPS): string | undefined {
  if (!steps) return undefined;
  const node = unwrapped(start);
  const from = (inner: unknown, suffix = ''): string | undefined => {
    const origin = originOf(inner as Node, sourceCode, steps - 1);
    return origin && origin + suffix;
  };
  switch (node.type) {
    case 'MemberExpression': {
      const name = keyName(node.property, node.computed);
      const isGlobal = name === 'ariapath' && /^(window|globalThis)$/.test(keyName(node.object) ?? '');
      return isGlobal ? 'dom' : from(node.object, `.${name}`);
    }
    case 'AwaitExpression':
      return from(node.argument);
    case 'ImportExpression':
      return fromModule(node.source);
    case 'CallExpression':
      return keyName(node.callee) === 'require' ? fromModule(node.arguments[0]) : from(node.callee, '()');
    case 'Identifier':
      break;
    default:
      return undefined;
  }
  const definition = definitionOf(node, sourceCode);
  if (!definition) return node.name === 'ariapath' ? 'dom' : undefined;
  if (definition.type === 'ImportBinding') {
    const origin = fromModule(definition.parent.source);
    const specifier = definition.node;
    return origin && specifier.type === 'ImportSpecifier' ? `${origin}.${keyName(specifier.imported)}` : origin;
  }
  if (definition.type !== 'Variable' || !definition.node.init) return undefined;
  const { id, init } = definition.node;
  if (id.type === 'Identifier') return from(init);
  for (const property of id.type === 'ObjectPattern' ? id.properties : []) {
    if (property.type === 'Property' && keyName(property.value) === node.name)
      return from(init, `.${keyName(property.key, property.computed)}`);
  }
  return undefined;
}

/** Whether a name is imported from one of the project's own files, which may pass this package's exports on. */
export function isFromOwnFile(node: NodeOf<'Identifier'>, sourceCode: SourceCode): boolean {
  const definition = definitionOf(node, sourceCode);
  return definition?.type === 'ImportBinding' && /^(\.|[@~#]\/|#)/.test(String(definition.parent.source.value));
}
