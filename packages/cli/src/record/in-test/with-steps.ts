/** The text of a test file with recorded steps in place of calls of `record`. */
import { type Node, SourceFile } from '../../source/file.js';
import type { Script } from '../script.js';
import { namesIn, recordNamesIn } from './call.js';
import { addedTo, type Imported, importLine, importsIn, RECORD_MODULE, removedFrom, type Splice } from './imports.js';

export interface Replacement extends Pick<Script, 'body' | 'imports'> {
  statement: Node;
}

const spliced = (text: string, splices: Splice[]): string =>
  splices
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce((result, { start, end, text: part }) => result.slice(0, start) + part + result.slice(end), text);

const lineEndOf = ({ text }: SourceFile): string => /\r?\n/.exec(text)?.[0] ?? '\n';

/** The local name of each function that the steps call, and those that must be imported, by module. */
function bind(
  file: SourceFile,
  replacements: Replacement[],
): { locals: Map<string, string>; added: Map<string, string[]> } {
  const [taken, imported] = [namesIn(file), importsIn(file)];
  const [locals, added] = [new Map<string, string>(), new Map<string, string[]>()];
  // Playwright's `expect` stands beside its `test`. A module of fixtures need not export one.
  const ofTest = imported.find(
    ({ module, bindings }) =>
      /^(@playwright\/test|playwright\/test|ariapath\/playwright-test)$/.test(module) && bindings.length,
  );
  for (const { module, names } of replacements.flatMap(({ imports }) => imports)) {
    for (const name of names.filter((each) => !locals.has(each))) {
      const suppliers = imported.filter(
        (each) =>
          each.module.startsWith('ariapath/') ||
          (name === 'expect' && !/^(vitest|chai|expect|@jest\/globals)$/.test(each.module)),
      );
      const known = suppliers.flatMap(({ bindings }) => bindings).find((each) => each.name === name);
      let local = known?.local ?? name;
      for (let count = 2; !known && taken.includes(local); count++) local = name + count;
      locals.set(name, local);
      const from = (name === 'expect' && ofTest?.module) || module;
      if (!known) added.set(from, [...(added.get(from) ?? []), local === name ? name : `${name} as ${local}`]);
    }
  }
  return { locals, added };
}

function renamed(body: string[], locals: Map<string, string>): string[] {
  const { text, nodes } = new SourceFile('steps.mts', 'steps', body.join('\n'));
  const callees = nodes.filter((node) => node.type === 'Identifier' && node.parent.callee === node);
  const splices = callees.map(({ start, end, name }) => ({ start, end, text: locals.get(name) ?? name }));
  return spliced(text, splices).split('\n');
}

function stepsAt(statement: Node, body: string[]): Splice {
  const { file, start, end, parent } = statement;
  const before = /[^\n]*$/.exec(file.text.slice(0, start))?.[0] ?? '';
  const indent = /^[ \t]*/.exec(before)?.[0] ?? '';
  const needsBraces = !/^(BlockStatement|Program|SwitchCase)$/.test(parent.type);
  const lines = needsBraces
    ? ['{', ...body.map((line) => line && (indent.includes('\t') ? '\t' : '  ') + line), '}']
    : [...body];
  // A comment at the end must not swallow the rest of the call's line.
  if (lines[lines.length - 1].startsWith('//') && /^[ \t]*\S/.test(file.text.slice(end))) lines.push(' ');
  return { start, end, text: lines.map((line, index) => (index && line ? indent + line : line)).join(lineEndOf(file)) };
}

function importsAdded(file: SourceFile, added: Map<string, string[]>): Splice[] {
  const imported = importsIn(file);
  const anchor: Imported | undefined = imported.find(({ module }) => module === RECORD_MODULE) ?? imported[0];
  const isCommonJs = anchor?.isCommonJs ?? /\.c[jt]s$/.test(file.path);
  const start = (anchor?.statement ?? file.nodes[0].body.find((each: Node) => !each.directive)).start;
  const lines: string[] = [];
  const splices = [...added].flatMap(([module, names]) => {
    const same = imported.find((each) => each.module === module && each.bindings.length);
    if (!same) lines.push(importLine({ module, names }, isCommonJs) + lineEndOf(file));
    return same ? addedTo(same, names) : [];
  });
  return [...splices, { start, end: start, text: lines.join('') }];
}

/** The import goes with the last call. */
function recordRemoved(file: SourceFile, replacements: Replacement[]): Splice[] {
  const names = recordNamesIn(file);
  const ours = importsIn(file).filter(({ module }) => module === RECORD_MODULE);
  const gone = [...ours, ...replacements].map(({ statement }) => statement);
  const isUse = (node: Node): boolean =>
    node.type === 'Identifier' &&
    names.includes(node.name) &&
    !gone.some(({ start, end }) => start <= node.start && node.end <= end);
  return file.nodes.some(isUse) ? [] : ours.flatMap((each) => removedFrom(each, 'record'));
}

export function withSteps(file: SourceFile, replacements: Replacement[]): string {
  const { locals, added } = bind(file, replacements);
  const steps = replacements.map(({ statement, body }) => stepsAt(statement, renamed(body, locals)));
  return spliced(file.text, [...steps, ...importsAdded(file, added), ...recordRemoved(file, replacements)]);
}
