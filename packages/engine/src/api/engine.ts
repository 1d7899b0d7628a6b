import { Search } from '../evaluate/search.js';
import { Planner } from '../plan/planner.js';
import type { TreeNode } from '../tree/tree.js';
import type { Options } from '../types/options.js';
import { checkElement, checkOptions, checkRoot, FIND_RULES, type Rules } from './check-input.js';

/** A call's options over the defaults. Variables are merged by name. */
export function mergeOptions(defaults: Options, options: Options = {}): Options {
  return {
    variables: options.variables ? { ...defaults.variables, ...options.variables } : defaults.variables,
    match: options.match ?? defaults.match,
    naming: options.naming ?? defaults.naming,
    testIdAttribute: options.testIdAttribute ?? defaults.testIdAttribute,
  };
}

/** A language and its default options. It is all that lasts from one call to the next. */
export class Engine {
  readonly planner = new Planner();

  constructor(public defaults: Options = {}) {}

  search(root: unknown, options?: Options, rules: Rules = FIND_RULES): Search {
    checkRoot(root);
    checkOptions(options, rules);
    return new Search(this.planner, root, mergeOptions(this.defaults, options));
  }

  node(element: unknown, options?: Options): TreeNode {
    checkElement(element);
    return this.search(element, options).scope;
  }

  query(root: unknown, selector: string, options?: Options): Element | null {
    return this.search(root, options).select(selector, 1)[0]?.element ?? null;
  }

  queryAll(root: unknown, selector: string, options?: Options): Element[] {
    return this.search(root, options)
      .select(selector)
      .map(({ element }) => element);
  }
}

/** The engine behind the DOM API, `aria` and `resolveVariables`. */
export const sharedEngine: Engine = /* @__PURE__ */ new Engine();
