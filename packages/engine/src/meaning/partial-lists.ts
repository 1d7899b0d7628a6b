/** Lists that hold more than they have rendered, in which a miss proves nothing. */
import { TABLE_ROLES, words } from '../aria/roles.js';
import {
  checkVisibility,
  childNodes,
  firstElementChild,
  isBlank,
  isText,
  localName,
  read,
  selectAll,
  textContent,
} from '../tree/dom.js';
import { elementIndexOf } from '../tree/element-index.js';
import { isHidden } from '../tree/hidden.js';
import { ariaNumber } from '../tree/internals.js';
import { childrenOf, parentOf } from '../tree/levels.js';
import { memo, nearest, once } from '../tree/memo.js';
import { rootsOf } from '../tree/raw-text.js';
import { roleOf } from '../tree/role/role.js';
import { above, inTreeOrder, nodesUnder } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { LIST_ROLES } from './roles.js';

/** What `aria-rowcount` and `aria-setsize` say when the total is unknown. */
const UNKNOWN = -1;
/** A box whose text covers less of its scrolling height than this is taken for a virtual list. */
const MAX_FILLED_SHARE = 0.5;
const MIN_TEXTS = 3;
/** The commonest tags, of which none is the scrolling box of a list. */
const NEVER_LISTS = words('a button code h1 h2 h3 label li p select span svg td th tr');

/** What a list lacks. `total` is absent where the page says that it is unknown. */
export type Shortfall = { kind: 'rows' | 'items'; total?: number; rendered: number } | { kind: 'virtual' };

function counted(kind: 'rows' | 'items', total: number | undefined, rendered: number): Shortfall | null {
  if (total === UNKNOWN) return { kind, rendered };
  return total !== undefined && total > rendered ? { kind, total, rendered } : null;
}

function declaredShortfall(list: TreeNode): Shortfall | null {
  if (!(TABLE_ROLES.has(roleOf(list)) || LIST_ROLES.has(roleOf(list))) || isHidden(list)) return null;
  if (TABLE_ROLES.has(roleOf(list))) {
    const total = ariaNumber(list, 'aria-rowcount');
    const rows = total === undefined ? [] : nodesUnder([list]).filter((node) => roleOf(node) === 'row');
    return counted('rows', total, rows.length);
  }
  const items = childrenOf(list).filter((item) => item.has('aria-setsize'));
  return items.length ? counted('items', ariaNumber(items[0], 'aria-setsize'), items.length) : null;
}

/** Many virtual lists declare nothing, but stretch a box to the height of all their rows. */
function isMostlyEmpty(box: TreeNode): boolean {
  if (!box.tree.hasLayout || box.tag === 'html' || box.tag === 'body') return false;
  if (!firstElementChild(box.element) || getComputedStyle(box.element).overflowY === 'visible') return false;
  const [height, visibleHeight] = [read(box.element, 'scrollHeight'), read(box.element, 'clientHeight')];
  if (!visibleHeight || visibleHeight >= height * MAX_FILLED_SHARE || isHidden(box)) return false;
  const edges = nodesUnder([box])
    .filter(({ element }) => childNodes(element).some((child) => isText(child) && !isBlank(textContent(child))))
    .map(({ element }) => element.getBoundingClientRect())
    .filter((rectangle) => rectangle.height);
  const top = edges.reduce((least, edge) => Math.min(least, edge.top), Number.POSITIVE_INFINITY);
  const bottom = edges.reduce((most, edge) => Math.max(most, edge.bottom), top);
  return edges.length >= MIN_TEXTS && bottom - top < height * MAX_FILLED_SHARE;
}

export const shortfallOf = memo(
  (list): Shortfall | null => declaredShortfall(list) ?? (isMostlyEmpty(list) ? { kind: 'virtual' } : null),
);

/** Only a few elements declare a size or scroll, and the DOM tells which without a node for each. */
export const partialListsOn = once((tree): TreeNode[] => {
  const { light, shadowed } = elementIndexOf(tree);
  const scrolls = (element: Element): boolean =>
    !NEVER_LISTS.has(localName(element)) &&
    firstElementChild(element) !== null &&
    // To read a size inside a closed `details` makes the browser lay all of that out.
    checkVisibility(element) &&
    element.clientHeight > 0 &&
    element.scrollHeight > element.clientHeight;
  const boxes = tree.hasLayout ? light.concat(shadowed).filter(scrolls) : [];
  const sized = rootsOf(tree).flatMap((root) => [...selectAll(root, '[aria-rowcount], [aria-setsize]')]);
  const lists = sized.map((element) => tree.node(element)).flatMap((node) => [node, parentOf(node) ?? node]);
  return inTreeOrder([...new Set([...lists, ...boxes.map((box) => tree.node(box))])].filter(shortfallOf));
});

export const partialListAround = nearest(above, (node) => shortfallOf(node) !== null);
