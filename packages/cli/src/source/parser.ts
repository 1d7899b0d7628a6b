/**
 * Parses JavaScript and TypeScript with Babel, as Playwright's runner does, and resolves variables with ESLint's scopes.
 * The build bundles both libraries into this file: installed as packages they would be ten times the size.
 */
import { type ParserPlugin, parse } from '@babel/parser';
import { analyze } from 'eslint-scope';

/** An ESTree node. Its offsets count UTF-16 units. */
export interface ParsedNode {
  type: string;
  start: number;
  end: number;
}

export interface Parsed {
  program: ParsedNode;
  comments: { start: number; end: number }[];
}

const NO_CHILD = /^(loc|range|extra|errors|comments|parent|inner|file)$/;

const keysOf = (node: object): string[] => Object.keys(node).filter((key) => !NO_CHILD.test(key));

/** In the order of the text. */
export const childrenOf = (node: ParsedNode): ParsedNode[] =>
  keysOf(node)
    .flatMap((key) => Reflect.get(node, key))
    .filter((child) => typeof child?.type === 'string')
    .sort((a, b) => a.start - b.start);

/** Many projects write JSX in .js files. In a .ts file, `<T>value` is a cast. */
function languagesOf(path: string): ParserPlugin[] {
  if (/\.[cm]?ts$/.test(path)) return ['typescript'];
  return path.endsWith('.tsx') ? ['typescript', 'jsx'] : ['jsx'];
}

/** Throws a `SyntaxError` for text that does not parse. */
export function parseSource(path: string, text: string): Parsed {
  const { program, comments } = parse(text, {
    sourceType: 'unambiguous',
    attachComment: false,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    createImportExpressions: true,
    ranges: true,
    plugins: [
      ['estree', { classFeatures: true }] as ParserPlugin,
      ...languagesOf(path),
      'decorators',
      'decoratorAutoAccessors',
      'deprecatedImportAssert',
      'explicitResourceManagement',
    ],
  });
  return { program, comments: comments ?? [] } as Parsed;
}

/** For each identifier that declares or names a variable, the identifier that first declares it. */
export function resolveVariables(program: ParsedNode): Map<object, ParsedNode> {
  // As a module, the top level is a scope like any other, and `with` and `eval` do not hide what a name means.
  const options = { ecmaVersion: 2026, sourceType: 'module', ignoreEval: true, optimistic: true, fallback: keysOf };
  const { scopes } = analyze(program as never, options as never);
  const declarations = new Map<object, ParsedNode>();
  for (const { identifiers, references } of scopes.flatMap(({ variables }) => variables))
    for (const each of identifiers.length ? [...identifiers, ...references.map(({ identifier }) => identifier)] : [])
      declarations.set(each, identifiers[0] as object as ParsedNode);
  return declarations;
}
