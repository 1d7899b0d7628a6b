/** The engine with suggestions and explanations. The tools load this bundle into a frame when they first need it. */
import { suggestWith } from '../api/authoring.js';
import { inspect } from '../explain/describe.js';
import { explain } from '../explain/explain.js';
import { formatTree } from '../explain/format-tree.js';
import { read } from '../tree/dom.js';
import { nodeAt } from './address.js';
import { type Answers, type Reply, type Request, toFailure } from './requests.js';
import { SelectorEngine } from './selector-engine.js';

export class PageEngine extends SelectorEngine {
  suggest(element: unknown, options?: Request['options']): Answers['suggest'] {
    return suggestWith(this, element, options);
  }

  /** Without a node, the request is about the document. */
  serve(node: Node | null, request: Request): Reply<Answers[keyof Answers]> {
    try {
      return { answer: this.answer(node ?? document, request) };
    } catch (error) {
      return { failure: toFailure(error) };
    }
  }

  private answer(node: Node, { job, selector = '', options, address = [] }: Request): Answers[keyof Answers] {
    switch (job) {
      case 'suggest':
        return this.suggest(node, options);
      case 'explain':
        return explain(this.search(node, options), selector);
      case 'review': {
        const search = this.search(nodeAt(address));
        return { count: search.select(selector).length, explanation: explain(search, selector) };
      }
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
