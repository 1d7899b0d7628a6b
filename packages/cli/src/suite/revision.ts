/** A change of the source as a revision, which a run can make without it. */
import type { LocatorCall, Revision } from '@ariapath/host/suite';
import type { Change } from '../source/change.js';
import { around, linesOf, type Node } from '../source/file.js';

export const statementOf = (node: Node): Node =>
  around(node, ({ type }) => /Statement$|Declaration$|Definition$/.test(type)) ?? node;

let lastId = 0;

export function revisionOf({ anchor, rewritten }: Change, from: LocatorCall[], to: LocatorCall[]): Revision {
  const readers = rewritten.flatMap(({ steps }) =>
    steps.filter(({ isParameter }) => !isParameter).flatMap((step) => step.allReaders([step.reader])),
  );
  const where = [anchor, ...readers].map(statementOf).map(linesOf);
  return { id: ++lastId, from: from.map(({ method, args }) => ({ method, args })), to, where };
}
