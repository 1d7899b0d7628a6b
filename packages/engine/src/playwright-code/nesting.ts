/** A record inside another of its kind, as a reply is inside a comment. The outer one holds all the same texts. */
import type { Search } from '../evaluate/search.js';
import { isRecord } from '../meaning/records.js';
import type { Filter } from '../syntax/ast.js';
import { closest } from '../tree/dom.js';
import { flatParent } from '../tree/flat-tree.js';
import { contains } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import type { Link } from './links.js';

/** A link, and the element that it stands for. */
export interface PlacedLink extends Link {
  node: TreeNode;
}

const asksForContent = (filter: Filter): boolean =>
  filter.kind === 'has' || (filter.kind === 'attribute' && filter.name === 'text');

/** Playwright gives the rows of a layout table their role too, unless the table disowns its own. */
const isLayoutRow = (box: TreeNode): boolean =>
  box.tag === 'tr' && !box.has('role') && !closest(box.element, 'table')?.matches('[role=none],[role=presentation]');

/** One link for each box of the same kind that lies between `outer` and the record. */
function linksAround(search: Search, { node, role, filters }: PlacedLink, outer: TreeNode): Link[] {
  const kind = { role, filters: filters.filter((filter) => !asksForContent(filter)) };
  const saysKind = role !== undefined || kind.filters.length > 0;
  if (!saysKind || !filters.some(asksForContent) || !isRecord(node) || !contains(outer, node)) return [];
  const isOfKind = search.tester(kind);
  const links: Link[] = [];
  // A chain of locators does not follow `aria-owns`.
  for (let box = outer === node ? null : flatParent(node); box && box !== outer; box = flatParent(box))
    if (isOfKind(box) || (role === 'row' && isLayoutRow(box))) links.push(kind);
  return links;
}

/** The chain, with each record that it finds by content asked for at its own depth. */
export const atOwnDepth = (search: Search, links: PlacedLink[]): Link[] =>
  links.flatMap((link, at) => [...linksAround(search, link, links[at - 1]?.node ?? search.scope), link]);
