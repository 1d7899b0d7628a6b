/** The negative assertions that a failing test did not come to. Only its source shows them. */
import type { NotedLink } from '@ariapath/host/suite';
import { isFunction } from '../source/bindings.js';
import { around, bare, textOf } from '../source/file.js';
import { locates } from '../source/links.js';
import { literalCallAt } from '../source/literal-calls.js';
import type { Attempt } from '../suite/notes.js';
import { statementOf } from '../suite/revision.js';
import type { Mender } from './mends.js';

const NEGATIVE =
  /\.not\.toBe(Visible|Attached)\(|\.toBeHidden\(|\.toHaveCount\(0\b|\bhidden: true|state: ['"`](hidden|detached)/;

export function unreachedNegatives({ file: path, uses }: Attempt, { links }: Mender): NotedLink[] {
  const sites = uses.at(-1)?.stack.filter(({ file }) => file === path) ?? [];
  const file = sites.length ? links.project.open(path) : undefined;
  if (!file) return [];
  // What is left of each function that the test stopped in.
  const rests = sites.map((site) => {
    const start = file.offsetOf(site);
    return { start, end: around(file.nodesAt(start)[0], isFunction)?.end ?? start };
  });
  return file.nodes
    .filter((node) => rests.some(({ start, end }) => start < node.start && node.end < end))
    .filter((node) => locates(node) && NEGATIVE.test(textOf(statementOf(node))))
    .flatMap((node) => {
      const { start } = bare(node.callee).property;
      const line = file.lineAt(start);
      const column = start - file.offsetOf({ file: path, line, column: 1 }) + 1;
      const call = literalCallAt(node);
      return call ? { ...call, stack: [{ file: path, line, column }] } : [];
    });
}
