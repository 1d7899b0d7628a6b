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
  const site = uses.at(-1)?.stack.findLast(({ file }) => file === path);
  const file = site && links.project.open(path);
  const offset = file?.offsetOf(site as NotedLink['stack'][0]) ?? 0;
  const body = file && around(file.nodesAt(offset)[0], isFunction);
  if (!body) return [];
  return file.nodes
    .filter(
      (node) => offset < node.start && node.end < body.end && locates(node) && NEGATIVE.test(textOf(statementOf(node))),
    )
    .flatMap((node) => {
      const { start } = bare(node.callee).property;
      const line = file.lineAt(start);
      const column = start - file.offsetOf({ file: path, line, column: 1 }) + 1;
      const call = literalCallAt(node);
      return call ? { ...call, stack: [{ file: path, line, column }] } : [];
    });
}
