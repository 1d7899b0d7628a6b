/** An element that has little of its own is known by what holds it: a label by its control, and a field by its box. */
import { allUnder } from '../meaning/descendants.js';
import { fieldAround } from '../meaning/fields.js';
import { calledOf } from '../meaning/labels.js';
import { familyMembers, isControl } from '../meaning/look-alikes.js';
import { hooksOf, testIdOf } from '../meaning/markup.js';
import { textCountOf } from '../meaning/page-text.js';
import { ALIKE, likeness } from '../meaning/text/similarity.js';
import { ownTraitsOf } from '../relocate/describe.js';
import { BY_PLACE } from '../relocate/relocate.js';
import { quoted } from '../syntax/text.js';
import { isHidden } from '../tree/hidden.js';
import { contains, nodesUnder } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { lineageOf } from './markup.js';
import type { Found, Recollection } from './messages.js';

/** A box with more texts than this, or further up, is a part of the page and no control. */
const [MAX_TEXTS, MAX_LEVELS] = [6, 3];

const markOf = (node: TreeNode): string => testIdOf(node) || hooksOf(node);

const markedIn = (scope: TreeNode, mark: string): TreeNode[] =>
  nodesUnder([scope]).filter((node) => markOf(node) === mark && !isHidden(node));

export function holderOf(node: TreeNode): Pick<Recollection, 'holder' | 'isField'> {
  const field = fieldAround(node);
  if (field) return calledOf(field) ? {} : { isField: true };
  const box = isControl(node)
    ? undefined
    : lineageOf(node)
        .slice(0, MAX_LEVELS + 1)
        .find(markOf);
  const isOwn =
    box && box !== node && textCountOf(box) <= MAX_TEXTS && markedIn(node.tree.top, markOf(box)).length === 1;
  return isOwn ? { holder: markOf(box) } : {};
}

/** The one part of the holder that has a text, and is built as the element was. */
export function inItsHolder(scope: TreeNode, { holder, elements: [old] }: Recollection): Found | undefined {
  const [box, another] = holder ? markedIn(scope, holder) : [];
  if (!holder || !box || another) return undefined;
  const likenessOf = (node: TreeNode): number =>
    node.tag === old.tag && calledOf(node) ? likeness(old.classes ?? '', ownTraitsOf(node).classes ?? '') : 0;
  const [best, second] = allUnder(box, (node) => likenessOf(node) >= ALIKE).sort(
    (a, b) => likenessOf(b) - likenessOf(a),
  );
  if (!best || (second && likenessOf(second) === likenessOf(best))) return undefined;
  return { nodes: [best], confidence: BY_PLACE, reasons: [`It is still inside ${quoted(holder)}.`] };
}

export function onlyFieldIn(scope: TreeNode): TreeNode | undefined {
  const [field, another] = familyMembers(scope.tree, 'field', false).filter((node) => contains(scope, node));
  return another ? undefined : field;
}
