/**
 * The entry of the page bundle, which the hosts put in every document. It touches no global: whoever evaluates it keeps
 * the engine that it makes.
 */
import { Engine } from '../api/engine.js';
import type { Extensions } from '../plan/language.js';
import type { Options } from '../types/options.js';
import { addressOf } from './address.js';
import { isOursUnderAria } from './built-in-aria.js';
import { REPORT_REQUEST, type RecentQuery } from './requests.js';

const RECENT_QUERIES = 6;

export class SelectorEngine extends Engine {
  private readonly recent = new Map<string, WeakRef<Node>>();

  constructor(defaults: Options, extensions: Extensions) {
    super(defaults);
    this.planner.language.extend(extensions);
  }

  isOursUnderAria(selector: string): boolean {
    return isOursUnderAria(selector, (text) => {
      try {
        return Boolean(this.planner.parse(text));
      } catch {
        return false;
      }
    });
  }

  /** `queryAll`, noting where the last few selectors ran, so that a failed test can have them explained in their scope. */
  queryAllOnRecord(root: Node, selector: string): Element[] {
    if (selector === REPORT_REQUEST) {
      const queries = [...this.recent].map(
        ([selector, scope]): RecentQuery => ({ selector, address: addressOf(scope.deref()) }),
      );
      throw new Error(REPORT_REQUEST + encodeURIComponent(JSON.stringify(queries)) + REPORT_REQUEST);
    }
    const found = this.queryAll(root, selector);
    this.recent.delete(selector);
    this.recent.set(selector, new WeakRef(root));
    if (this.recent.size > RECENT_QUERIES) this.recent.delete(this.recent.keys().next().value as string);
    return found;
  }
}
