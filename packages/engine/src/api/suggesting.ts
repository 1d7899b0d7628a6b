/** Suggestions with their input checked, for any engine. */
import { Search } from '../evaluate/search.js';
import { suggestSet } from '../suggest/set.js';
import { type Suggestion, type SuggestOptions, suggest, suggestChoices } from '../suggest/suggest.js';
import { read } from '../tree/dom.js';
import { contains } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import type { Options } from '../types/options.js';
import { checkElement } from './check-input.js';
import type { Engine } from './engine.js';
import { SUGGEST_RULES } from './suggest-rules.js';

type Given = SuggestOptions & Options;

export function searchFor(engine: Engine, elements: unknown[], options: Given): [Search, TreeNode[]] {
  for (const element of elements) checkElement(element);
  const { planner, tree, options: merged } = engine.search(elements[0], options, SUGGEST_RULES);
  const search = new Search(planner, options.root ?? tree.root, merged, tree);
  const isInTree = read(search.root, 'getRootNode').call(search.root, { composed: true }) === tree.root;
  const nodes = (elements as Element[]).map((element) => {
    if (!read(element, 'isConnected'))
      throw new Error('The element is detached from its page, so no selector can find it.');
    const node = tree.node(element);
    if (options.root && !(isInTree && contains(search.scope, node)))
      throw new Error('The element is not inside the root, so no selector can find it from there.');
    return node;
  });
  return [search, nodes];
}

export function suggestWith(engine: Engine, element: unknown, options: Given = {}): Suggestion {
  const [search, [target]] = searchFor(engine, [element], options);
  return suggest(search, target, options);
}

export function suggestChoicesWith(engine: Engine, element: unknown, options: Given = {}): Suggestion[] {
  const [search, [target]] = searchFor(engine, [element], options);
  return suggestChoices(search, target, options);
}

export function suggestSetWith(engine: Engine, elements: unknown[], options: Given = {}): Suggestion | null {
  return elements.length ? suggestSet(...searchFor(engine, elements, options), options) : null;
}
