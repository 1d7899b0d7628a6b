/** What a host asks about a failed locator, of which our selector may be only one part. */
import { Search } from '../evaluate/search.js';
import { stepFor } from '../explain/describe.js';

export { explainInAny } from '../explain/explain.js';

const MAX_LISTED = 8;

const within = ({ planner, options, tree }: Search, scope: Node): Search => new Search(planner, scope, options, tree);

export function listElements(search: Search, elements: Element[]): string {
  const lines = elements.slice(0, MAX_LISTED).map((element) => `  ${stepFor(within(search, element).scope)}`);
  const more = elements.length - MAX_LISTED;
  return [...lines, ...(more > 0 ? [`  … and ${more} more`] : [])].join('\n');
}
