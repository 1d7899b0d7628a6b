/** What sets an element apart from others that are called the same. */
import { CELL_ROLES, rolesMatching, words } from '../aria/roles.js';
import { type Filter, textFilter } from '../syntax/ast.js';
import { isHidden } from '../tree/hidden.js';
import { ancestorsOf, parentOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { nearbyTexts } from '../tree/nearby.js';
import { sectionNames } from '../tree/outline.js';
import { roleOf } from '../tree/role/role.js';
import { walk } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { type Clue, COSTS, hasWord, PROSE_ROLES, type Saying, testFor, textOf } from './clue.js';

/** How many ancestors, or parts of one item, are worth trying. */
const FEW = 4;

const ITEM_ROLES = words('row listitem article figure group region treeitem option tabpanel form');
const SCOPE_ROLES = new Set([
  ...rolesMatching('landmark'),
  ...words(
    'dialog alertdialog menu menubar tablist tabpanel toolbar tree treegrid grid table listbox radiogroup alert',
  ),
]);

function scopes(ancestors: TreeNode[], saying: Saying): Clue[] {
  // A row or cell is named by its content, of which the element is a part.
  const isNamedApart = (node: TreeNode): boolean =>
    !(roleOf(node) === 'row' || CELL_ROLES.has(roleOf(node))) || node.has('aria-label') || node.has('aria-labelledby');
  const near = ancestors.slice(0, 50);
  const named = near.filter((node) => isNamedApart(node) && nameOf(node));
  const unnamed = near.filter((node) => SCOPE_ROLES.has(roleOf(node)) && !nameOf(node));
  return [
    ...named.slice(0, FEW).flatMap((node, index) => saying(node, 'name', COSTS.scope + index * 0.1)),
    ...unnamed.slice(0, FEW).map((node, index) => ({ node, filters: [], cost: COSTS.scope + 0.6 + index * 0.05 })),
  ];
}

/** An item by what it says: a row's cells, or a card's heading, links and pictures. `holders` lead to the element. */
function contents(item: TreeNode, cost: number, holders: TreeNode[], saying: Saying): Clue[] {
  const isRow = roleOf(item) === 'row';
  const order = isRow ? ['rowheader', 'cell', 'link'] : ['heading', 'link', 'checkbox', 'img', 'term', 'button'];
  const rank = (node: TreeNode): number => order.indexOf(roleOf(node).replace('grid', ''));
  const parts: TreeNode[] = [];
  let budget = 200;
  walk(item, (node) => {
    if (rank(node) >= 0 && !holders.includes(node) && isHidden(node) === isHidden(item) && nameOf(node))
      parts.push(node);
    return --budget < 0 ? 'stop' : !ITEM_ROLES.has(roleOf(node));
  });
  // Text is likelier to name a row than a figure or a field's value is. Nobody knows a form by one of its controls.
  const oddness = (node: TreeNode): number =>
    (hasWord(nameOf(node)) ? 0 : 0.3) +
    (isRow && nameOf(node) !== textOf(node, 'text') ? 0.4 : 0) +
    (roleOf(node) === 'button' || (rank(node) && SCOPE_ROLES.has(roleOf(item))) ? 2.5 : 0);
  return parts
    .map((node, index) => ({ node, extra: rank(node) * 0.1 + oddness(node) + index * 0.01 }))
    .sort((a, b) => a.extra - b.extra)
    .slice(0, FEW)
    .flatMap(({ node, extra }) =>
      saying(node, 'name', cost + extra).map((clue): Clue => {
        const test = testFor(node, clue.filters);
        const filters: Filter[] = [{ kind: 'has', chains: [[{ combinator: ' ', ...test }]] }];
        return { ...clue, node: item, filters, through: isRow && parentOf(node) === item ? test : undefined };
      }),
    );
}

/** A bare figure beside an element is seldom its label. */
const figureCost = (text: string): number => (hasWord(text) ? 0 : 2);

function headings(target: TreeNode, saying: Saying): Clue[] {
  return [...new Set(sectionNames(target))]
    .slice(0, FEW + 1)
    .flatMap((name, index) =>
      saying(target, index ? 'section' : 'heading', COSTS.heading + index * 0.15 + figureCost(name), name),
    );
}

function near(target: TreeNode, ancestors: TreeNode[], saying: Saying): Clue[] {
  // The words beside a link in a sentence are scraps such as ", and". Its paragraph is known by its opening.
  if (roleOf(target) === 'link' && ancestors.some((node) => roleOf(node) === 'paragraph')) return [];
  return [...new Set(nearbyTexts(target))]
    .filter((text) => !/^[,.:;)]/.test(text))
    .slice(0, 2 * FEW)
    .flatMap((text, index) => saying(target, 'near', COSTS.near + index * 0.02 + figureCost(text), text).slice(0, 2));
}

/** A fragment is an id, which a redesign renames. */
function address(target: TreeNode): Clue[] {
  const written = target.attribute('href') ?? '';
  const isStable = /^[^#]{2,80}$/.test(written) && !/^(javascript|data|blob):/i.test(written);
  return isStable ? [{ node: target, filters: [textFilter('url', written)], cost: COSTS.url }] : [];
}

/** No clue of a kind costs less than its floor. */
export type Kind = [floor: number, gather: () => Clue[]];

/** Cheapest kind first. */
export function surroundingsOf(target: TreeNode, saying: Saying): Kind[] {
  const ancestors = ancestorsOf(target).filter((node) => node !== node.tree.top);
  const holders = [target, ...ancestors];
  const nearest = (nodes: TreeNode[], roles: ReadonlySet<string>, count: number): TreeNode[] =>
    nodes.filter((node) => roles.has(roleOf(node))).slice(0, count);
  const items = (): Clue[] =>
    nearest(holders, ITEM_ROLES, 2).flatMap((item, index) => contents(item, COSTS.item + index * 1.5, holders, saying));
  const column = (): Clue[] =>
    nearest(ancestors, CELL_ROLES, 1).flatMap((cell) => saying(cell, 'column', COSTS.column).slice(0, 1));
  // The description of an invalid field is its error, which goes when the field is mended.
  const description = (): Clue[] =>
    target.attribute('aria-invalid') === 'true' ? [] : saying(target, 'description', COSTS.description).slice(0, 1);
  const prose = (): Clue[] =>
    nearest(ancestors, PROSE_ROLES, 2).flatMap((node, index) =>
      saying(node, 'text', COSTS.text + index * 0.4).slice(0, 2),
    );
  const testIds = (): Clue[] =>
    ancestors.flatMap((node) => saying(node, 'testid', COSTS.testid).slice(-1)).slice(0, FEW);
  return [
    [COSTS.scope, () => scopes(ancestors, saying)],
    [COSTS.column, () => [...column(), ...items()]],
    [COSTS.description, description],
    [COSTS.heading, () => headings(target, saying)],
    [COSTS.near, () => [...near(target, ancestors, saying), ...prose()]],
    [COSTS.url, () => [...address(target), ...testIds()]],
  ];
}
