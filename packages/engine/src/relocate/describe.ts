/** Reads an element's traits from the tree. */

import { allNodes, isFieldContent, isInField } from '../meaning/fields.js';
import { calledOf, hintOf, labellersOf, nameWithoutValues } from '../meaning/labels.js';
import { controlAround, familyOf, membersByBox, ownBoxOf, sameKindAs } from '../meaning/look-alikes.js';
import { classesOf, hooksOf, iconOf, testIdOf, unhashed, urlOf, written } from '../meaning/markup.js';
import { clip, type PageText, pageText, spanOf, textCountOf, textsIn } from '../meaning/page-text.js';
import { masked } from '../meaning/reading.js';
import { dataRowOf } from '../meaning/records.js';
import { SCOPE_ROLES } from '../meaning/roles.js';
import { isStatus } from '../meaning/status.js';
import { hasWord } from '../meaning/text/pattern.js';
import { cellAround } from '../meaning/values.js';
import { flatParent } from '../tree/flat-tree.js';
import { memo, nearest, once } from '../tree/memo.js';
import { headingsOver } from '../tree/outline.js';
import { inputType } from '../tree/role/conditions.js';
import { roleOf } from '../tree/role/role.js';
import { above, contains } from '../tree/structure.js';
import { columnNames } from '../tree/table/headers.js';
import type { TreeNode } from '../tree/tree.js';
import { valueTexts } from '../tree/value-text.js';
import { echoesValue } from './seal.js';
import { pickTraits, type Traits } from './traits.js';

/** How many pieces away a neighbour may stand, past figures and the element's own label. */
const REACH = 4;

const scopeAround = nearest(above, (node) => SCOPE_ROLES.has(roleOf(node)) || roleOf(node) === 'group');
const identifierOf = (node: TreeNode): string =>
  isFieldContent(node) ? '' : testIdOf(node) || written(node.attribute('id'));
/** The element that an application is mounted in says nothing. */
const boxAround = nearest(
  flatParent,
  (node) => identifierOf(node) !== '' && textCountOf(node) < textCountOf(node.tree.top),
);

/** A filter in a column's header puts its value in the column's name. */
const valuesInHeaders = once((tree): string[] =>
  allNodes(tree)
    .filter((node) => isInField(node) && roleOf(cellAround(node) ?? node) === 'columnheader')
    .flatMap((node) => valueTexts(node) ?? []),
);

function columnOf(node: TreeNode): string {
  const cell = cellAround(node);
  const name = (cell && columnNames(cell)?.[0]) ?? '';
  return name && clip(valuesInHeaders(node.tree).reduce((rest, value) => rest.replace(value, ''), name));
}

/** Figures, statuses and what repeats a field differ from run to run. */
function isData(piece: PageText): boolean {
  const { text, holder } = piece;
  if (!hasWord(masked(holder.tree, text)) || echoesValue(text, holder.tree)) return true;
  return isStatus(piece) && !controlAround(holder);
}

function neighbour(node: TreeNode, step: 1 | -1, within: TreeNode, skipsControls = false): string {
  const [start, end] = spanOf(node);
  const [first, last] = spanOf(within);
  const { pieces } = pageText(node.tree);
  for (let at = step > 0 ? end : start - 1, left = REACH; left && at >= first && at < last; at += step, left--) {
    const { text, holder } = pieces[at];
    if (skipsControls && controlAround(holder)) continue;
    if (!isData(pieces[at]) && !labellersOf(node).some((label) => contains(label, holder)))
      return masked(node.tree, text).replace(/\d+(?:[.,:]\d+)*/g, '#');
  }
  return '';
}

/** A box without a name is known by the first thing that it says. */
function openingOf(node: TreeNode): string {
  if (calledOf(node) || familyOf(node) !== 'content') return '';
  const said = textsIn(node, REACH).filter((piece) => !isData(piece));
  return said.length ? masked(node.tree, said[0].text) : '';
}

function bareLabel(node: TreeNode): string {
  const family = familyOf(node);
  if ((family !== 'field' && family !== 'choice') || labellersOf(node).length) return '';
  const ownBox = ownBoxOf(node, sameKindAs(node));
  let box = node;
  while (box !== ownBox && textCountOf(box) === textCountOf(node)) box = flatParent(box) as TreeNode;
  const step = family === 'choice' ? 1 : -1;
  return neighbour(node, step, box, true) || neighbour(node, step > 0 ? -1 : 1, box, true);
}

function placeOf(node: TreeNode): string {
  const sameKind = sameKindAs(node);
  const box = flatParent(ownBoxOf(node, sameKind));
  const group = (box && membersByBox(node.tree, sameKind).get(box)) ?? [node];
  return `${group.indexOf(node) + 1}/${group.length}`;
}

/** The traits that an element has wherever it stands. They are cheap enough to read for every candidate. */
export const ownTraitsOf = memo((node): Traits => {
  const authored = !isFieldContent(node) && {
    testid: testIdOf(node),
    id: written(node.attribute('id')),
    field: unhashed(node.attribute('name')),
    url: masked(node.tree, urlOf(node)),
    icon: isInField(node) || (familyOf(node) === 'content' && textCountOf(node) > 1) ? '' : iconOf(node),
    hooks: hooksOf(node),
  };
  const traits = { role: roleOf(node), tag: node.tag, type: inputType(node), classes: classesOf(node), ...authored };
  return pickTraits(
    { ...traits, name: calledOf(node), hint: hintOf(node), opening: openingOf(node) },
    Boolean,
  ) as Traits;
});

export const traitsOf = memo((node): Traits => {
  const scope = scopeAround(above(node));
  const box = boxAround(flatParent(node));
  // The next row is another record, and another one once the table is sorted.
  const around = dataRowOf(node) ?? node.tree.top;
  const [heading] = headingsOver(node).filter((each) => hasWord(calledOf(each)));
  const surroundings = {
    label: bareLabel(node),
    box: box ? identifierOf(box) : '',
    scope: scope ? `${roleOf(scope)} ${masked(node.tree, clip(nameWithoutValues(scope)))}`.trim() : '',
    heading: heading ? masked(node.tree, calledOf(heading)) : '',
    column: columnOf(node),
    before: neighbour(node, -1, around),
    after: neighbour(node, 1, around),
    place: placeOf(node),
  };
  return pickTraits({ ...ownTraitsOf(node), ...surroundings }, Boolean) as Traits;
});
