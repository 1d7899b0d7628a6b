/** The facts by which an element can be told from others, each with a cost that ranks it. */
import { CELL_ROLES, CONTROL_ROLES, rolesMatching, words } from '../aria/roles.js';
import { ATTRIBUTES, type Attribute, primaryValue } from '../plan/attributes.js';
import { type Filter, type NodeTest, stateFilter, textFilter } from '../syntax/ast.js';
import { normalize } from '../syntax/text.js';
import type { Variables } from '../syntax/variables.js';
import { isHidden } from '../tree/hidden.js';
import { ancestorsOf, hasRole, parentOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { nearbyTexts } from '../tree/nearby.js';
import { sectionNames } from '../tree/outline.js';
import { roleOf } from '../tree/role/role.js';
import { walk } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { wordings } from './wording.js';

export interface Clue {
  /** The element itself, or one of its ancestors. */
  node: TreeNode;
  filters: Filter[];
  cost: number;
  /** The child by which the ancestor is known, when the path can go through it with `parent`. */
  through?: NodeTest;
  weakness?: 'volatile' | 'unnamed';
}

const COSTS = {
  scope: 1,
  item: 2,
  description: 2.8,
  heading: 3,
  near: 4,
  text: 4.5,
  url: 5,
  testid: 6.5,
  unnamed: 7.5,
};
/** How many ancestors, or parts of one item, are worth trying. */
const FEW = 4;

const ITEM_ROLES = words('row listitem article figure group region treeitem option tabpanel form');
const PROSE_ROLES = words('paragraph listitem definition term blockquote cell gridcell caption heading');
const SCOPE_ROLES = new Set([
  ...rolesMatching('landmark'),
  ...words(
    'dialog alertdialog menu menubar tablist tabpanel toolbar tree treegrid grid table listbox radiogroup alert',
  ),
]);

export const testFor = (node: TreeNode, filters: Filter[]): NodeTest => ({
  // Whatever finds a role-less element does so without naming a role.
  ...(hasRole(node) || !filters.length ? { role: roleOf(node) } : {}),
  filters: isHidden(node) ? [...filters, stateFilter('include-hidden')] : filters,
});

export const textOf = (node: TreeNode, attribute: string): string =>
  normalize(String(primaryValue(ATTRIBUTES.get(attribute) as Attribute, node) ?? ''));

export class Clues {
  constructor(
    private readonly target: TreeNode,
    private readonly variables: Variables,
  ) {}

  /** What the element itself is called. Every suggestion starts from one of these. */
  identities(): Clue[] {
    const { target } = this;
    const role = roleOf(target);
    const name = nameOf(target);
    // A row is named by all that it holds, and a cell of figures by a value.
    const nameCost =
      role === 'row' ? 3 : CELL_ROLES.has(role) && !/\p{L}/u.test(name) && this.place(target).length ? 2.5 : 0;
    const isEditable = /^(textbox|searchbox|combobox|status|alert|log|timer)$/.test(role);
    const others = ['placeholder', 'description', 'title', ...(isEditable ? [] : ['text'])];
    const identities = [
      ...this.saying(target, 'name', nameCost),
      ...(name ? [] : others.flatMap((attribute, index) => this.saying(target, attribute, 1.7 + index * 0.1))),
      ...this.place(target),
      ...this.testId(target, COSTS.testid),
    ];
    if (hasRole(target)) {
      // Any control that is added later would match a bare role too.
      const needsName = Boolean(name) || CONTROL_ROLES.has(role) || PROSE_ROLES.has(role) || role === 'img';
      const isWeak = needsName && role !== 'row';
      const cost = isWeak ? COSTS.unnamed : role === 'row' ? 0.5 : 0.1;
      identities.push({ node: target, filters: [], cost, weakness: isWeak ? 'unnamed' : undefined });
    }
    return identities.sort((a, b) => a.cost - b.cost);
  }

  /** What sets the element apart from others that are called the same, cheapest kind first. */
  *surroundings(): Generator<[floor: number, clues: () => Clue[]]> {
    const { target } = this;
    const ancestors = ancestorsOf(target).filter((node) => node !== node.tree.top);
    const items = [target, ...ancestors].filter((node) => ITEM_ROLES.has(roleOf(node))).slice(0, 2);
    const cell = ancestors.find((node) => CELL_ROLES.has(roleOf(node)));
    const prose = ancestors.filter((node) => PROSE_ROLES.has(roleOf(node))).slice(0, 2);
    yield [COSTS.scope, () => this.scopes(ancestors)];
    yield [
      COSTS.item,
      () => [
        ...items.flatMap((item, index) => this.contents(item, COSTS.item + index * 1.5)),
        ...(cell ? this.column(cell) : []),
      ],
    ];
    yield [COSTS.description, () => this.saying(target, 'description', COSTS.description).slice(0, 1)];
    yield [COSTS.heading, () => this.headings()];
    yield [
      COSTS.near,
      () => [...this.near(), ...prose.flatMap((node) => this.saying(node, 'text', COSTS.text).slice(0, 2))],
    ];
    yield [
      COSTS.url,
      () => [...this.address(), ...ancestors.flatMap((node) => this.testId(node, COSTS.testid)).slice(0, FEW)],
    ];
  }

  private saying(node: TreeNode, attribute: string, cost: number, text = textOf(node, attribute)): Clue[] {
    return wordings(attribute, text, this.variables).map((wording) => ({
      node,
      filters: [wording.filter],
      cost: cost + wording.cost,
      weakness: wording.isVolatile ? 'volatile' : undefined,
    }));
  }

  private testId(node: TreeNode, cost: number): Clue[] {
    return this.saying(node, 'testid', cost).slice(-1);
  }

  private column(cell: TreeNode): Clue[] {
    return this.saying(cell, 'column', COSTS.scope + 0.9).slice(0, 1);
  }

  /** A cell by its column and row. */
  private place(cell: TreeNode): Clue[] {
    const [[column], [row]] = ['column', 'row'].map((attribute) => this.saying(cell, attribute, 0));
    const isLabelled = column && row && !column.weakness && !row.weakness && /\p{L}/u.test(textOf(cell, 'row'));
    if (!isLabelled || textOf(cell, 'row') === nameOf(cell)) return [];
    return [{ node: cell, filters: [...column.filters, ...row.filters], cost: 1.5 + column.cost + row.cost }];
  }

  private scopes(ancestors: TreeNode[]): Clue[] {
    // A row or cell is named by its content, of which the element is a part.
    const isNamedApart = (node: TreeNode): boolean =>
      !(roleOf(node) === 'row' || CELL_ROLES.has(roleOf(node))) ||
      node.has('aria-label') ||
      node.has('aria-labelledby');
    const near = ancestors.slice(0, 50);
    const named = near.filter((node) => isNamedApart(node) && nameOf(node));
    const unnamed = near.filter((node) => SCOPE_ROLES.has(roleOf(node)) && !nameOf(node));
    return [
      ...named.slice(0, FEW).flatMap((node, index) => this.saying(node, 'name', COSTS.scope + index * 0.1)),
      ...unnamed.slice(0, FEW).map((node, index) => ({ node, filters: [], cost: COSTS.scope + 0.6 + index * 0.05 })),
    ];
  }

  /** An item by what it says: a row's cells, or a card's heading, links and pictures. */
  private contents(item: TreeNode, cost: number): Clue[] {
    const isRow = roleOf(item) === 'row';
    const order = isRow ? ['rowheader', 'cell', 'link'] : ['heading', 'link', 'checkbox', 'img', 'term', 'button'];
    const rank = (node: TreeNode): number => order.indexOf(roleOf(node).replace('grid', ''));
    const holders = new Set([this.target, ...ancestorsOf(this.target)]);
    const parts: TreeNode[] = [];
    let budget = 200;
    walk(item, (node) => {
      if (rank(node) >= 0 && !holders.has(node) && isHidden(node) === isHidden(item) && nameOf(node)) parts.push(node);
      return --budget < 0 ? 'stop' : !ITEM_ROLES.has(roleOf(node));
    });
    // Text is likelier to name a row than a figure or a control's label is.
    const oddness = (node: TreeNode): number =>
      (/\p{L}/u.test(nameOf(node)) ? 0 : 0.3) + (isRow && nameOf(node) !== textOf(node, 'text') ? 0.4 : 0);
    const ranked = parts.map((node, index) => ({ node, extra: rank(node) * 0.1 + oddness(node) + index * 0.01 }));
    return ranked
      .sort((a, b) => a.extra - b.extra)
      .slice(0, FEW)
      .flatMap(({ node, extra }) =>
        this.saying(node, 'name', cost + extra + (roleOf(node) === 'button' ? 2.5 : 0)).map((clue): Clue => {
          const test = testFor(node, clue.filters);
          const filters: Filter[] = [{ kind: 'has', chains: [[{ combinator: ' ', ...test }]] }];
          return { ...clue, node: item, filters, through: isRow && parentOf(node) === item ? test : undefined };
        }),
      );
  }

  private headings(): Clue[] {
    const [nearest, ...outer] = new Set(sectionNames(this.target));
    return [
      ...this.saying(this.target, 'heading', COSTS.heading, nearest ?? ''),
      ...outer
        .slice(0, FEW)
        .flatMap((name, index) => this.saying(this.target, 'section', COSTS.heading + 0.2 + index * 0.1, name)),
    ];
  }

  private near(): Clue[] {
    const texts = [...new Set(nearbyTexts(this.target))];
    const costOf = (text: string, index: number): number =>
      COSTS.near + index * 0.02 + (/\p{L}{3}/u.test(text) ? 0 : 0.8);
    return texts
      .slice(0, 2 * FEW)
      .flatMap((text, index) => this.saying(this.target, 'near', costOf(text, index), text).slice(0, 2));
  }

  /** A fragment is an id, which a redesign renames. */
  private address(): Clue[] {
    const written = this.target.attribute('href') ?? '';
    const isStable = /^[^#]{2,80}$/.test(written) && !/^(javascript|data|blob):/i.test(written);
    return isStable ? [{ node: this.target, filters: [textFilter('url', written)], cost: COSTS.url }] : [];
  }
}
