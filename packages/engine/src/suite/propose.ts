/** Selectors that could stand for a locator. */
import { stepFor } from '../explain/describe.js';
import { isControl } from '../meaning/look-alikes.js';
import type { PageEngine } from '../page/engine.js';
import { traitsOf } from '../relocate/describe.js';
import type { Suggestion } from '../suggest/suggest.js';
import { lacksName } from '../suggest/warning-kinds.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { factsOf } from './markup.js';
import type { Proposal, Wants, Wish } from './messages.js';

export const isSame = (found: Element[], wanted: Element[], wants: Wants): boolean =>
  wants === 'first'
    ? found[0] === wanted[0]
    : found.length === wanted.length && found.every((element, index) => element === wanted[index]);

/** As a host runs a selector that follows another. */
export const selectIn = (engine: PageEngine, scopes: Node[], selector: string): Element[] => [
  ...new Set(scopes.flatMap((scope) => engine.queryAll(scope, selector))),
];

export const rootAmong = (scopes: Node[], node: TreeNode): Node | undefined =>
  scopes.findLast((scope) => scope === document || contains(node.tree.node(scope as Element), node));

type Draft = Pick<Suggestion, 'selector' | 'warningDetails'>;

function suggestionsFor(engine: PageEngine, targets: Element[], scopes: Node[], wish: Wish): Draft[] {
  const node = engine.node(targets[0]);
  const root = rootAmong(scopes, node);
  if (!root) return [];
  const options = root === document ? {} : { root: root as Element };
  const impersonal = { ...options, ownText: false };
  const inRoot = targets.filter(
    (each) => !options.root || contains(node.tree.node(options.root), node.tree.node(each)),
  );
  if (wish.wants === 'set' || inRoot.length > 1) {
    const suggestion = engine.suggestSet(inRoot, wish.readsText ? impersonal : options);
    return suggestion
      ? [suggestion, ...suggestion.alternatives.map((selector) => ({ selector, warningDetails: [] }))]
      : [];
  }
  const write = (given: typeof options): Suggestion[] =>
    wish.varies ? engine.suggestChoices(node.element, given) : [engine.suggest(node.element, given)];
  if (wish.readsText) return write(impersonal);
  return [...write(options), ...(wish.varies ? write(impersonal) : [])];
}

/** The suggestions, and the element's bare role, in the scopes and the states that a check asks for. */
function withClaims(node: TreeNode, drafts: Draft[], { scopeTags, filters }: Required<Wish>['claims']): Draft[] {
  const { roles = {} } = factsOf(node);
  const scopes = scopeTags.flatMap((tag) => (roles[tag] && roles[tag] !== 'generic' ? `*.${roles[tag]}.` : []));
  const bare = roleOf(node) === 'generic' ? [] : [{ selector: `@*.${roleOf(node)}`, warningDetails: [] }];
  return [...drafts, ...bare].flatMap((draft) => {
    if (!draft.selector.startsWith('@*.')) return draft;
    const path = draft.selector.slice(1) + (draft.selector.endsWith(filters) ? '' : filters);
    return [`@${path}`, `@${scopes.join('')}${path}`].map((selector) => ({ ...draft, selector }));
  });
}

function unnamed(node: TreeNode): Proposal['unnamed'] {
  const { tag, testid, id, field, icon, classes, scope, column } = traitsOf(node);
  return { control: stepFor(node), key: JSON.stringify([tag, testid, id, field, icon, classes, scope, column]) };
}

export function propose(engine: PageEngine, matches: Element[], scopes: Node[], wish: Wish): Proposal {
  const targets = wish.wants === 'first' ? matches.slice(0, 1) : matches;
  const node = engine.node(targets[0]);
  const drafts = suggestionsFor(engine, targets, scopes, wish);
  const sound = (wish.claims ? withClaims(node, drafts, wish.claims) : drafts).filter(
    ({ selector }) => !selector.includes(':css(') && isSame(selectIn(engine, scopes, selector), targets, wish.wants),
  );
  const selectors = sound.filter(({ warningDetails }) => !warningDetails.length).map(({ selector }) => selector);
  if (selectors.length) return { selectors: [...new Set(selectors)] };
  const [{ selector, warningDetails: warnings = [] } = { selector: '' }] = [...sound, ...drafts];
  // A path that rests on CSS is no better than the CSS that it would replace.
  const [warning = { kind: 'css', remedy: 'testid', role: roleOf(node) } as const] = warnings;
  return {
    selectors: [],
    warned: selector ? { selector, warning } : undefined,
    unnamed: isControl(node) && !nameOf(node) && warnings.some(lacksName) ? unnamed(node) : undefined,
  };
}
