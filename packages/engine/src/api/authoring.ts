import { type Inspection, inspect as inspectNode } from '../explain/describe.js';
import { explain as explainSearch } from '../explain/explain.js';
import { formatTree as formatNode } from '../explain/format-tree.js';
import type { Suggestion, SuggestOptions } from '../suggest/suggest.js';
import type { Options } from '../types/options.js';
import type { Root } from '../types/queries.js';
import { sharedEngine } from './engine.js';
import { suggestWith } from './suggesting.js';

export { suggestChoicesWith, suggestSetWith, suggestWith } from './suggesting.js';

/** A selector that has been run from the document or from `root`, and that selects this element alone. */
export const suggestSelector = (element: Element, options?: SuggestOptions & Options): Suggestion =>
  suggestWith(sharedEngine, element, options);

/** What the selector finds, and how to correct it if that is not one element. */
export const explain = (root: Root, selector: string, options?: Options): string =>
  explainSearch(sharedEngine.search(root, options), selector);

/** The accessibility tree under `root`. Each line can be pasted into a path as a step. */
export const formatTree = (root: Root, options?: Options): string =>
  formatNode(sharedEngine.search(root, options).scope);

/** An element's role, name, description and states. */
export const inspect = (element: Element, options?: Options): Inspection =>
  inspectNode(sharedEngine.node(element, options));
