import { Search } from '../evaluate/search.js';
import { inTreeOrder } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';

/** The same search, from each of the nodes at once. */
export function searchUnder({ planner, options, tree }: Search, scopes: TreeNode[]): Search {
  const search = new Search(planner, scopes[0].element, options, tree);
  search.evaluation.scopes = inTreeOrder(scopes);
  return search;
}
