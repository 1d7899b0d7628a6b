/** The engine with its tools. A frame loads this bundle when it first needs one of them. */
import { fingerprintWith, relocateWith } from '../api/relocation.js';
import { searchFor, suggestChoicesWith, suggestSetWith, suggestWith } from '../api/suggesting.js';
import { inspect } from '../explain/describe.js';
import { explain, explainIfMissed } from '../explain/explain.js';
import { formatTree } from '../explain/format-tree.js';
import { frameLeads } from '../explain/frames.js';
import { safeCorrection } from '../explain/safe.js';
import type { Candidate } from '../playwright-code/accept.js';
import { locatorCandidates, locatorsOfSelector } from '../playwright-code/candidates.js';
import { read } from '../tree/dom.js';
import { explainInAny, listElements } from './failures.js';
import { type Answers, type Reply, type Request, toFailure } from './requests.js';
import { SelectorEngine } from './selector-engine.js';

export class PageEngine extends SelectorEngine {
  /** An element cannot travel in an answer, so it waits here for the host's next call. */
  private readonly left = new Map<number, Element>();
  private tickets = 0;

  /** For a host that sends the bundle ahead of its use. */
  load(): void {}

  suggest(element: unknown, options?: Request['options']): Answers['suggest'] {
    return suggestWith(this, element, options);
  }

  suggestChoices(element: unknown, options?: Request['options']): Answers['suggestChoices'] {
    return suggestChoicesWith(this, element, options);
  }

  suggestSet(elements: unknown[], options?: Request['options']): Answers['suggestSet'] {
    return suggestSetWith(this, elements, options);
  }

  /** Playwright's own locators for an element, best first. They are lazy, and hold only until the page changes. */
  locatorCandidates(element: unknown, options: Request['options'] = {}): Iterable<Candidate> {
    const [search, [target]] = searchFor(this, [element], options);
    return locatorCandidates(search, target, options);
  }

  /** Playwright's own locators that say what a selector says. `sample` is one of its matches. */
  locatorsOfSelector(selector: string, sample: unknown, options: Request['options'] = {}): Candidate[] {
    const [search, [node]] = searchFor(this, [sample], options);
    return locatorsOfSelector(search, selector, node);
  }

  /** Without a node, the request is about the document. */
  serve(node: Node | null, request: Request): Reply<Answers[keyof Answers]> {
    return this.receive(node ? [node] : [], request);
  }

  receive(nodes: Node[], request: Request): Reply<Answers[keyof Answers]> {
    try {
      return { answer: this.answer(nodes, request) };
    } catch (error) {
      return { failure: toFailure(error) };
    }
  }

  nthMatch([node = document]: Node[], selector: string, index: number): Element | undefined {
    return this.queryAll(node, selector)[index];
  }

  take(_: Node[], ticket: number): Element | undefined {
    const element = this.left.get(ticket);
    this.left.delete(ticket);
    return element;
  }

  private answer(
    nodes: Node[],
    { job, selector = '', options, inFrames, fingerprint, hasRoot, limit }: Request,
  ): Answers[keyof Answers] {
    const [node = document, root] = nodes;
    switch (job) {
      case 'suggest':
      case 'suggestChoices':
        return this[job](node, root ? { ...options, root: root as Element } : options);
      case 'locatorCandidates': {
        const candidates: Candidate[] = [];
        for (const each of this.locatorCandidates(node, root ? { ...options, root: root as Element } : options))
          if (candidates.push(each) === limit) break;
        return candidates;
      }
      case 'suggestSet':
        return hasRoot
          ? this.suggestSet(nodes.slice(0, -1), { ...options, root: nodes.at(-1) as Element })
          : this.suggestSet(nodes, options);
      case 'explain':
        return explain(this.search(node, options), selector, inFrames);
      case 'explainIfMissed':
        return explainIfMissed(this.search(node, options), selector);
      case 'safeCorrection':
        return safeCorrection(this.search(node, options), selector);
      case 'frameLeads':
        return frameLeads(this.search(node, options), selector);
      case 'explainInAny':
        return explainInAny(this.search(node), nodes, selector);
      case 'list':
        return listElements(this.search(node), nodes as Element[]);
      case 'formatTree':
        return formatTree(this.search(node, options).scope);
      case 'inspect':
        return inspect(this.node(node, options));
      case 'fingerprint':
        return fingerprintWith(this, node, options);
      case 'relocate': {
        const found = relocateWith(this, node, fingerprint, options);
        if (!found) return null;
        this.left.set(++this.tickets, found.element);
        return {
          ticket: this.tickets,
          confidence: found.confidence,
          reasons: found.reasons,
          reasonDetails: found.reasonDetails,
        };
      }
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
