/** Follows a string back from a call to its literal: through constants, page objects and the parameters of helpers. */
import type { CallSite } from '@ariapath/host/suite';
import { declarationOf, isExport, isFunction, readsOf } from './bindings.js';
import { type Constant, constantFor, readersOf } from './constants.js';
import { bare, type Node, nameOf, stringIn } from './file.js';
import type { Project } from './project.js';

/** One name on the way. */
export interface Step {
  /** The expression that read it. */
  reader: Node;
  /** The variable's declaration, or the constant's literal. */
  holder: Node;
  isParameter: boolean;
  /** Every expression that may read it, given those that are known to. */
  allReaders(known: Node[]): Node[];
}

export interface Trace {
  literal: Node;
  steps: Step[];
}

/** Constants that are defined by each other end here. */
const MAX_STEPS = 12;

/** A frame points at a call's name, or at the `await` before it. */
function callsAt(project: Project, site: CallSite | undefined): Node[] {
  const file = site && project.open(site.file);
  if (!file) return [];
  const innermost = file
    .nodesAt(file.offsetOf(site))
    .find(({ type }) => /^(Call|New|Await)Expression$|Statement$|Declaration$/.test(type));
  const callsIn = (node: Node): Node[] =>
    isFunction(node) ? [] : [...(node.arguments ? [node] : []), ...node.inner.flatMap(callsIn)];
  return innermost ? callsIn(innermost) : [];
}

function functionName(declaration: Node): string | undefined {
  const { parent } = declaration;
  if (parent.kind === 'constructor') return undefined;
  return nameOf(declaration.id ?? parent.id ?? parent.left ?? parent);
}

export class Tracer {
  constructor(private readonly project: Project) {}

  /** `callers` is the stack above the call that holds `node`. */
  trace(given: Node, value: string, callers: CallSite[], steps: Step[] = []): Trace | undefined {
    const node = bare(given);
    if (stringIn(node) !== undefined) return stringIn(node) === value ? { literal: node, steps } : undefined;
    if (steps.length > MAX_STEPS) return undefined;
    if (node.type === 'MemberExpression') return this.byName(node, nameOf(node), value, callers, steps);
    const declaration = node.type === 'Identifier' ? declarationOf(node) : undefined;
    if (!declaration) return undefined;
    const { parent } = declaration;
    if (parent.type === 'ImportSpecifier') return this.byName(node, nameOf(parent.imported), value, callers, steps);
    if (parent.parent.type === 'ObjectPattern') return this.byName(node, nameOf(parent), value, callers, steps);
    const step = { reader: node, holder: declaration, isParameter: false, allReaders: () => readsOf(declaration) };
    if (parent.type !== 'VariableDeclarator')
      return this.toCaller(declaration, value, callers, [...steps, { ...step, isParameter: true }]);
    const isShared = parent.parent.parent.type === 'ExportNamedDeclaration' || readsOf(declaration).some(isExport);
    if (isShared) return this.byName(node, node.name, value, callers, steps);
    const isAssigned = (read: Node): boolean => read.parent.left === read || read.parent.id === read;
    const isFixed = parent.parent.kind === 'const' || !readsOf(declaration).some(isAssigned);
    return parent.init && isFixed ? this.trace(parent.init, value, callers, [...steps, step]) : undefined;
  }

  private byName(
    reader: Node,
    name: string | undefined,
    value: string,
    callers: CallSite[],
    steps: Step[],
  ): Trace | undefined {
    const files = callers.map(({ file }) => file);
    const constant: Constant | undefined = name ? constantFor(this.project, reader, name, value, files) : undefined;
    if (!constant) return undefined;
    const allReaders = (known: Node[]): Node[] => readersOf(this.project, constant, known);
    return {
      literal: constant.literal,
      steps: [...steps, { reader, holder: constant.literal, isParameter: false, allReaders }],
    };
  }

  /** The function's caller is the next frame, unless a callback inside the function made the call. */
  private toCaller(parameter: Node, value: string, callers: CallSite[], steps: Step[]): Trace | undefined {
    const owner = parameter.parent;
    if (!isFunction(owner) || !owner.params.includes(parameter)) return undefined;
    const name = functionName(owner);
    const index = owner.params.indexOf(parameter) - Number(owner.params[0].name === 'this');
    for (const [depth, site] of callers.entries()) {
      const calls = callsAt(this.project, site).filter((call) =>
        owner.parent.kind === 'constructor'
          ? call.type === 'NewExpression' || call.callee.type === 'Super'
          : name && nameOf(call.callee) === name,
      );
      const traces = calls.flatMap((call) => {
        const argument = call.arguments[index];
        return (argument && this.trace(argument, value, callers.slice(depth + 1), steps)) || [];
      });
      if (calls.length) return traces.length === 1 ? traces[0] : undefined;
    }
    return undefined;
  }
}

/** An expression that reads one of the names on these traces, and that no trace accounts for. */
export function strayReader(traces: Trace[], isHarmless: (reader: Node) => boolean): Node | undefined {
  const byHolder = new Map<Node, { step: Step; known: Set<Node> }>();
  for (const step of traces.flatMap(({ steps }) => steps)) {
    const { known = new Set<Node>() } = byHolder.get(step.holder) ?? {};
    byHolder.set(step.holder, { step, known: known.add(step.reader) });
  }
  return [...byHolder.values()]
    .flatMap(({ step, known }) => step.allReaders([...known]).filter((reader) => !known.has(reader)))
    .find((reader) => !isHarmless(reader));
}
