/**
 * Playwright has no word for an element's row, heading or neighbour, and no way up to a parent without a role. With the page
 * at hand, each becomes an ancestor that holds the same text.
 */
import type { Search } from '../evaluate/search.js';
import { firstUnder } from '../meaning/descendants.js';
import { isRecord } from '../meaning/records.js';
import { isWritten, lastingClassesOf } from '../meaning/written-names.js';
import { cssFor } from '../suggest/records.js';
import { type AttributeFilter, type Filter, type NodeTest, textFilter } from '../syntax/ast.js';
import { localName } from '../tree/dom.js';
import { hasRole } from '../tree/levels.js';
import { piecesIn } from '../tree/nearby.js';
import { roleOf } from '../tree/role/role.js';
import { above, contains } from '../tree/structure.js';
import { testIdsOf } from '../tree/test-ids.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import type { Link } from './links.js';
import { atOwnDepth, type PlacedLink } from './nesting.js';
import { METHODS } from './translate.js';

export interface Reading<Each = PlacedLink> {
  links: Each[];
  /** Whether it goes by a class or tag that the selector did not. */
  addsCss: boolean;
}

const SURROUNDINGS = /^(row|heading|section|near|after)$/;
const MAX_CLIMB = 8;
const MAX_SCOPES = 3;
const MAX_READINGS = 6;

export const isSurrounding = (filter: Filter): filter is AttributeFilter =>
  filter.kind === 'attribute' && SURROUNDINGS.test(filter.name);

function* ancestors(search: Search, node: TreeNode): Generator<TreeNode> {
  for (let each = above(node); each && each !== search.scope; each = above(each)) yield each;
}

/** What an ancestor is, as against which one. */
function kindsOf(node: TreeNode): (NodeTest & { addsCss: boolean })[] {
  if (hasRole(node)) return [{ role: roleOf(node), filters: [], addsCss: false }];
  const own = [
    ...lastingClassesOf(node)
      .slice(0, 2)
      .map((name) => `.${name}`),
    localName(node.element),
  ];
  // A box around a record holds its texts too, and the controls of all the others.
  const styles = isRecord(node) ? [cssFor(node) ?? []].flat() : own;
  return [
    ...testIdsOf(node)
      .filter(isWritten)
      .map((id) => ({ filters: [textFilter('testid', id)], addsCss: false })),
    ...styles.map((selector) => ({
      filters: [{ kind: 'css' as const, selector }],
      addsCss: true,
    })),
  ];
}

/** A box whose only text outside its controls is the one asked for, by all that it says: Playwright cannot ask for a part. */
function byWholeText(box: TreeNode, { value }: AttributeFilter): AttributeFilter | undefined {
  const [own, ...others] = piecesIn(box)?.filter(({ control }) => !control) ?? [];
  if (own?.holder !== box || others.length || value?.kind !== 'text') return undefined;
  const around = visibleText(box).split(own.text);
  return around.length === 2 ? textFilter('text', around[0], ...value.parts, around[1]) : undefined;
}

/** Ancestors of the node that hold the text of its surroundings, nearest first. */
function scopesFor(search: Search, node: TreeNode, filter: AttributeFilter): Reading[] {
  const [named, shown] = ['name', 'text'].map((name) => ({ ...filter, name }));
  const [hasName, hasText] = [named, shown].map((each) => search.tester({ filters: [each] }));
  const around = [...ancestors(search, node)].slice(0, MAX_CLIMB);
  for (const [at, ancestor] of around.entries()) {
    const searched = around[at - 1] ?? node;
    const anchor = firstUnder(ancestor, (each) => !contains(searched, each) && hasText(each), Infinity);
    // The text may stand beside the node with no element of its own, as in a chip.
    if (!anchor && hasText(ancestor))
      return [
        {
          links: [{ node: ancestor, role: hasRole(ancestor) ? roleOf(ancestor) : undefined, filters: [shown] }],
          addsCss: false,
        },
      ];
    const whole = anchor ? undefined : byWholeText(ancestor, filter);
    if (whole && search.tester({ filters: [whole] })(ancestor))
      return kindsOf(ancestor).map(({ addsCss, role, filters }) => ({
        links: [{ node: ancestor, role, filters: [...filters, whole] }],
        addsCss,
      }));
    if (!anchor) continue;
    const part = hasRole(anchor) && hasName(anchor) ? { role: roleOf(anchor), filters: [named] } : { filters: [shown] };
    const has: Filter = { kind: 'has', chains: [[{ combinator: ' ', ...part }]] };
    const scopes = around.slice(at, at + MAX_SCOPES);
    // Beyond the record, the text would no longer say whose control this is.
    return scopes
      .slice(0, scopes.findIndex(isRecord) + 1 || undefined)
      .filter((each, index) => !index || hasRole(each))
      .flatMap((scope) =>
        kindsOf(scope).map(({ addsCss, role, filters }) => ({
          links: [{ node: scope, role, filters: [...filters, has] }],
          addsCss,
        })),
      );
  }
  return [];
}

/** Where Playwright gives an element another role or none, what its name is made from may still find it. */
function bySourceOfName(search: Search, link: Link, node: TreeNode): Reading[] {
  const [name] = link.filters;
  if (link.filters.length > 1 || name?.kind !== 'attribute' || name.name !== 'name') return [];
  const sources = Object.keys(METHODS).map((source) => ({ filters: [{ ...name, name: source }] }));
  const source = sources.find((each) => search.tester(each)(node));
  return source ? [{ links: [{ ...source, node }], addsCss: false }] : [];
}

function readingsOfLink(search: Search, link: Link, node: TreeNode): Reading[] {
  const own = { ...link, filters: link.filters.filter((filter) => !isSurrounding(filter)) };
  const selects = own.role ? own.role !== 'generic' : false;
  const lacksKind = !selects && own.filters.every(({ kind }) => kind === 'has');
  let readings: Reading[] = (lacksKind ? kindsOf(node) : [{ role: own.role, filters: [], addsCss: false }]).map(
    ({ role, filters, addsCss }) => ({
      links: [{ ...own, node, role, filters: [...filters, ...own.filters] }],
      addsCss,
    }),
  );
  readings.push(...bySourceOfName(search, own, node));
  for (const filter of link.filters.filter(isSurrounding)) readings = joined(scopesFor(search, node, filter), readings);
  return readings;
}

const joined = (outer: Reading[], inner: Reading[]): Reading[] =>
  outer.flatMap((a) => inner.map((b) => ({ links: [...a.links, ...b.links], addsCss: a.addsCss || b.addsCss })));

/** The chain in words that Playwright has, those without CSS first. It is known to select `target`. */
export function readingsOf(search: Search, links: Link[], target: TreeNode): Reading<Link>[] {
  let readings: Reading[] = [{ links: [], addsCss: false }];
  const nodes = [target, ...ancestors(search, target)];
  for (const link of links.toReversed()) {
    const at = nodes.findIndex(search.tester(link));
    if (at < 0) return [];
    readings = joined(readingsOfLink(search, link, nodes.splice(0, at + 1)[at]), readings);
  }
  return readings
    .sort((a, b) => Number(a.addsCss) - Number(b.addsCss))
    .slice(0, MAX_READINGS)
    .map(({ links: placed, addsCss }) => ({ links: atOwnDepth(search, placed), addsCss }));
}
