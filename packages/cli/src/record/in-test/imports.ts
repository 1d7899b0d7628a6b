/** Reads and changes the named imports at the top of a file, as `import` or as `require`. */
import { type Node, nameOf, type SourceFile, stringIn, textOf } from '../../source/file.js';
import { literal } from '../literal.js';

export const RECORD_MODULE = 'ariapath/record';

export interface Splice {
  start: number;
  end: number;
  text: string;
}

export interface Imported {
  statement: Node;
  module: string;
  isCommonJs: boolean;
  /** Those between the braces. */
  bindings: { name: string; local: string; node: Node }[];
  /** Whether it binds nothing else. */
  isOnlyNamed: boolean;
}

function importIn(statement: Node): Imported | undefined {
  if (statement.type === 'ImportDeclaration') {
    const named: Node[] = statement.specifiers.filter(({ type }: Node) => type === 'ImportSpecifier');
    const values = statement.importKind === 'type' ? [] : named;
    const bindings = values.map((node) => ({
      name: node.imported.name ?? node.imported.value,
      local: node.local.name,
      node,
    }));
    const isOnlyNamed = named.length === statement.specifiers.length;
    return { statement, module: statement.source.value, isCommonJs: false, bindings, isOnlyNamed };
  }
  const { id, init } = (statement.type === 'VariableDeclaration' && statement.declarations[0]) || {};
  const module = init?.callee?.name === 'require' && init.arguments[0] && stringIn(init.arguments[0]);
  if (!module) return undefined;
  const properties: Node[] = id.properties ?? [];
  const named = properties.filter(({ value }) => value?.type === 'Identifier');
  const bindings = named.map((node) => ({ name: nameOf(node) ?? '', local: node.value.name, node }));
  const isOnlyNamed = named.length === properties.length && statement.declarations.length === 1;
  return { statement, module, isCommonJs: true, bindings, isOnlyNamed };
}

export const importsIn = (file: SourceFile): Imported[] =>
  (file.nodes[0].body as Node[]).flatMap((statement) => importIn(statement) ?? []);

/** A name may be `name as local`. */
export function importLine({ module, names }: { module: string; names: string[] }, isCommonJs: boolean): string {
  const bound = `{ ${names.join(', ')} }`;
  return isCommonJs
    ? `const ${bound.replaceAll(' as ', ': ')} = require(${literal(module)});`
    : `import ${bound} from ${literal(module)};`;
}

/** Adds names after the last one of an import, and on lines of their own if that has one. */
export function addedTo({ bindings, isCommonJs }: Imported, names: string[]): Splice {
  const { file, start, end } = bindings[bindings.length - 1].node;
  const gap = /\r?\n[ \t]*$/.exec(file.text.slice(0, start))?.[0] ?? ' ';
  return {
    start: end,
    end,
    text: names.map((name) => `,${gap}${isCommonJs ? name.replace(' as ', ': ') : name}`).join(''),
  };
}

/** Takes a name out of an import, and the whole statement with its last. */
export function removedFrom({ statement, bindings, isOnlyNamed }: Imported, name: string): Splice[] {
  const kept = bindings.filter((each) => each.name !== name).map(({ node }) => textOf(node));
  if (!isOnlyNamed || kept.length === bindings.length) return [];
  if (kept.length)
    return [{ start: bindings[0].node.start, end: bindings[bindings.length - 1].node.end, text: kept.join(', ') }];
  const { file, start, end } = statement;
  return [{ start, end: end + (/^[ \t]*(\r?\n)?/.exec(file.text.slice(end))?.[0].length ?? 0), text: '' }];
}
