/** Which strings of a file go to a function that takes a selector, directly or through the file's own helpers. */
import type { SourceCode } from 'eslint';
import { constantValue, functionOf, keyName, originOf, parameterOf } from './bindings.js';
import { HOLE, type Node, type NodeOf, textOf } from './source-text.js';

/** Who gets a string. A host wants a prefix, a `query` and a `path` none, and a string that is only `kept` may have one. */
export type Taker = 'host' | 'kept' | 'query' | 'path';

type Call = NodeOf<'CallExpression'>;

const QUERY = '(query|get|find)(All)?';
/** Our functions, with the place of the selector among their arguments. */
const FUNCTIONS: [origin: RegExp, index: number, taker: Taker][] = [
  [new RegExp(`^dom\\.(screen|within\\(\\))\\.${QUERY}$`), 0, 'query'],
  [new RegExp(`^dom\\.(${QUERY}|matches|closest|explain)$`), 1, 'query'],
  [/^adapter\.(locate|explain)$/, 1, 'path'],
  [/^(dom|adapter)\.resolveVariables$/, 0, 'path'],
];
const HOST_METHOD =
  /^(\$\$?(eval)?|(frameL|l)ocator|waitForSelector|(dbl)?click|tap|hover|focus|(un)?check|dragAndDrop|is(Visible|Hidden|Checked|Enabled|Disabled|Editable)|inner(Text|HTML)|textContent|inputValue)$/;
/** On a locator, these take a value first, and then only options. */
const HOST_METHOD_WITH_VALUE = /^(fill|type|press|select(Option)?|set(Checked|InputFiles)|getAttribute|dispatchEvent)$/;

function selectorArguments({ callee, arguments: given }: Call, sourceCode: SourceCode): [unknown, Taker][] {
  const origin = originOf(callee as Node, sourceCode) ?? '';
  const [, index = 0, taker] = FUNCTIONS.find(([pattern]) => pattern.test(origin)) ?? [];
  if (taker) return [[given[index], taker]];
  const method = (callee.type === 'MemberExpression' && keyName(callee.property, callee.computed)) || '';
  const hasValue = given.length > 1 && (given[1].type !== 'ObjectExpression' || /^(select|set)/.test(method));
  if (!HOST_METHOD.test(method) && !(HOST_METHOD_WITH_VALUE.test(method) && hasValue)) return [];
  return given.slice(0, method === 'dragAndDrop' ? 2 : 1).map((argument) => [argument, 'host']);
}

/** The `path` of `'aria=' + path`, or of the same as a template. */
function afterPrefix(node: Node, prefixes: string[], sourceCode: SourceCode): unknown {
  const { text } = textOf(node, sourceCode);
  const isPrefixed = [...prefixes.map((name) => `${name}=`), 'ariapath/'].some((prefix) => text === prefix + HOLE);
  if (!isPrefixed) return undefined;
  return node.type === 'TemplateLiteral' ? node.expressions[0] : node.type === 'BinaryExpression' && node.right;
}

export function takersIn(calls: Call[], prefixes: string[], sourceCode: SourceCode): Map<Node, Taker> {
  const takers = new Map<Node, Taker>();
  const pending = calls.flatMap((call) => selectorArguments(call, sourceCode));
  for (const [argument, taker] of pending) {
    const node = argument ? constantValue(argument as Node, sourceCode) : undefined;
    if (!node || takers.has(node)) continue;
    takers.set(node, taker);
    if (taker === 'host') pending.push([afterPrefix(node, prefixes, sourceCode), 'query']);
    const parameter = parameterOf(node, sourceCode);
    if (!parameter) continue;
    for (const { callee, arguments: given } of calls) {
      const isSpread = given.slice(0, parameter.index).some(({ type }) => type === 'SpreadElement');
      if (!isSpread && functionOf(callee as Node, sourceCode) === parameter.of)
        pending.push([given[parameter.index], taker]);
    }
  }
  return takers;
}
