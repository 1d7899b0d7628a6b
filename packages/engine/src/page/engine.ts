/** The entry of the page bundle. It touches no global: whoever evaluates it keeps the engine that it makes. */
import { Engine } from '../api/engine.js';
import { inspect } from '../explain/describe.js';
import { explain } from '../explain/explain.js';
import { formatTree } from '../explain/format-tree.js';
import type { Extensions } from '../plan/language.js';
import { read } from '../tree/dom.js';
import type { Options } from '../types/options.js';
import { isOursUnderAria } from './built-in-aria.js';
import { type Answers, REPORT_REQUEST, type Reply, type ReportedQuery, type Request, toFailure } from './requests.js';

const RECENT_QUERIES = 6;

export class PageEngine extends Engine {
  private readonly recent = new Map<string, WeakRef<Node>>();

  constructor(defaults: Options, extensions: Extensions) {
    super(defaults);
    this.planner.language.extend(extensions);
  }

  /** Without a node, the request is about the document. */
  serve(node: Node | null, request: Request): Reply<Answers[keyof Answers]> {
    try {
      return { answer: this.answer(node ?? document, request) };
    } catch (error) {
      return { failure: toFailure(error) };
    }
  }

  isOursUnderAria(selector: string): boolean {
    return isOursUnderAria(selector, (text) => 'answer' in this.serve(null, { job: 'count', selector: text }));
  }

  /** `queryAll`, noting where the last few selectors ran, so that a failed test can have them explained in their scope. */
  queryAllOnRecord(root: Node, selector: string): Element[] {
    if (selector === REPORT_REQUEST)
      throw new Error(REPORT_REQUEST + encodeURIComponent(JSON.stringify(this.report())) + REPORT_REQUEST);
    const found = this.queryAll(root, selector);
    this.recent.delete(selector);
    this.recent.set(selector, new WeakRef(root));
    if (this.recent.size > RECENT_QUERIES) this.recent.delete(this.recent.keys().next().value as string);
    return found;
  }

  private report(): ReportedQuery[] {
    return [...this.recent].map(([selector, reference]) => {
      const root = reference.deref();
      const search = this.search(root && read(root, 'isConnected') ? root : document);
      return { selector, count: search.select(selector).length, explanation: explain(search, selector) };
    });
  }

  private answer(node: Node, { job, selector = '', options }: Request): Answers[keyof Answers] {
    switch (job) {
      case 'suggest':
        return this.suggest(node, options);
      case 'explain':
        return explain(this.search(node, options), selector);
      case 'formatTree':
        return formatTree(this.search(node, options).scope);
      case 'inspect':
        return inspect(this.node(node, options));
      case 'count': {
        // A frame that is still opening holds a complete, blank document.
        const isBlank = location.href === 'about:blank' && !read(document, 'body')?.hasChildNodes();
        return {
          count: this.queryAll(node, selector, options).length,
          isLoaded: read(document, 'readyState') === 'complete' && !isBlank,
        };
      }
    }
  }
}
