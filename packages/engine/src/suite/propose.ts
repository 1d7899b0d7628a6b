/** Selectors that could stand for a locator. */
import { stepFor } from '../explain/describe.js';
import type { PageEngine } from '../page/engine.js';
import { familyOf } from '../relocate/kin.js';
import type { Suggestion } from '../suggest/suggest.js';
import { asksForName } from '../suggest/warning-kinds.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import type { Proposal, Wants, Wish } from './messages.js';

export const isSame = (found: Element[], wanted: Element[], wants: Wants): boolean =>
  wants === 'first'
    ? found[0] === wanted[0]
    : found.length === wanted.length && found.every((element, index) => element === wanted[index]);

/** As a host runs a selector that follows another. */
export const selectIn = (engine: PageEngine, scopes: Node[], selector: string): Element[] => [
  ...new Set(scopes.flatMap((scope) => engine.queryAll(scope, selector))),
];

export const isControl = (node: TreeNode): boolean => familyOf(node) !== 'content';

/** Best first. The later ones are written only when the earlier ones have warnings. */
function* suggestionsFor(engine: PageEngine, targets: Element[], scopes: Node[], wish: Wish): Generator<Suggestion[]> {
  const node = engine.node(targets[0]);
  const root = scopes.findLast((scope) => scope === document || contains(node.tree.node(scope as Element), node));
  if (!root) return;
  const options = root === document ? {} : { root: root as Element };
  const impersonal = { ...options, ownText: false };
  const inRoot = targets.filter(
    (each) => !options.root || contains(node.tree.node(options.root), node.tree.node(each)),
  );
  if (wish.wants === 'set' || inRoot.length > 1) {
    const suggestion = engine.suggestSet(inRoot, wish.readsText ? impersonal : options);
    const others = suggestion?.alternatives.map((selector) => ({ ...suggestion, selector, warnings: [] })) ?? [];
    if (suggestion) yield [suggestion, ...others];
    return;
  }
  const write = (given: typeof options): Suggestion[] =>
    wish.varies ? engine.suggestChoices(node.element, given) : [engine.suggest(node.element, given)];
  if (!wish.readsText) {
    yield [...write(options), ...(wish.varies ? write(impersonal) : [])];
    return;
  }
  yield write(impersonal);
  // The name of a control or a heading is what it is. Any other text is data, which the test is about to check.
  if (isControl(node) || roleOf(node) === 'heading') yield write(options);
}

export function propose(engine: PageEngine, matches: Element[], scopes: Node[], wish: Wish): Proposal {
  const targets = wish.wants === 'first' ? matches.slice(0, 1) : matches;
  let warned: Suggestion | undefined;
  for (const suggestions of suggestionsFor(engine, targets, scopes, wish)) {
    const sound = suggestions.filter(({ selector }) => isSame(selectIn(engine, scopes, selector), targets, wish.wants));
    const selectors = sound.filter(({ warnings }) => !warnings.length).map(({ selector }) => selector);
    if (selectors.length) return { selectors: [...new Set(selectors)] };
    warned ??= sound[0];
  }
  if (!warned) return { selectors: [] };
  const node = engine.node(targets[0]);
  return {
    selectors: [],
    warned: { selector: warned.selector, warning: warned.warnings[0] },
    unnamed: isControl(node) && warned.warnings.some(asksForName) ? stepFor(node) : undefined,
  };
}
