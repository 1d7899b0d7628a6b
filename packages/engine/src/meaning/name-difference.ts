/** How an element's text differs from one that a person wrote for it, if it is the same thing at all. */
import { normalize } from '../syntax/text.js';
import { nameOf } from '../tree/name/name.js';
import type { TreeNode } from '../tree/tree.js';
import { steadyName } from './changing.js';
import { isControl } from './look-alikes.js';
import { masked, readingOf } from './reading.js';
import { mask } from './text/mask.js';
import { GAP, hasWord, OPTIONAL_GAP } from './text/pattern.js';
import { type Difference, differenceOf } from './text/spelling.js';

/** All the rest of a control's name is a count, an amount, a time or an icon. */
function isSteadyPart(wanted: string, found: string, node: TreeNode): boolean {
  if (!found.includes(wanted) || !isControl(node) || found !== nameOf(node)) return false;
  const reading = readingOf(node);
  const steady = mask(steadyName(node, found, reading), reading, false);
  return normalize(steady.replaceAll(GAP, ' ').replaceAll(OPTIONAL_GAP, ' ')) === wanted;
}

function differsInValues(wanted: string, found: string, { tree }: TreeNode): boolean {
  if (!/\d/.test(wanted) || !/\d/.test(found)) return false;
  const pattern = masked(tree, wanted);
  return pattern !== wanted && hasWord(pattern) && pattern === masked(tree, found);
}

/** `namesRecord` is asked only of a text that is near, since that is slow to tell. "York" is no part of "New York". */
export function differenceFrom(
  wanted: string,
  found: string,
  node: TreeNode,
  namesRecord: () => boolean,
): Difference | undefined {
  if (!wanted || wanted === found) return undefined;
  if (isSteadyPart(wanted, found, node)) return 'count';
  const asLabel = differenceOf(wanted, found, false) ?? (differsInValues(wanted, found, node) ? 'count' : undefined);
  if (!asLabel || !namesRecord()) return asLabel;
  const asRecord = differenceOf(wanted, found, true);
  return asRecord === 'part' ? undefined : asRecord;
}
