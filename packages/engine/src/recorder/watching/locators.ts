/** Gives a selector one of Playwright's own locators too. Playwright runs it in the page at once, before a step changes anything. */
import type { Engine } from '../../api/engine.js';
import { accepted, type Candidate } from '../../playwright-code/accept.js';
import type { LocatorCall } from '../../playwright-code/calls.js';
import { locatorCandidates, locatorsOfSelector } from '../../playwright-code/candidates.js';
import { Translator } from '../../playwright-code/translate.js';
import type { SuggestOptions } from '../../suggest/suggest.js';
import type { Choice, Locator, RecorderSettings } from '../messages.js';
import type { Handlers } from './handlers.js';
import { sampleFor, searchNearby } from './large-page.js';
import type { ShortenedList } from './page-part.js';
import type { Paths } from './paths.js';

/** Each candidate costs a query, while the person's input waits. */
const MAX_CANDIDATES = 40;

/** A position counts among all the matches, and CSS alone has not been run by us. */
const needsWholePage = (calls: LocatorCall[]): boolean =>
  calls.some(({ method }) => /^(nth|first|last)$/.test(method)) || calls.every(({ method }) => method === 'locator');

export class Locators {
  private readonly engine: Engine;

  constructor(
    private readonly paths: Paths,
    private readonly handlers: Handlers,
    private readonly settings: RecorderSettings,
  ) {
    this.engine = paths.engine;
  }

  /** Gives the best of the choices its locator, if the test is in that style and Playwright can say it. */
  add(choices: Choice[], options: SuggestOptions = {}): Choice[] {
    const [best] = choices;
    if (best && !best.locator && this.settings.locators === 'playwright') best.locator = this.find(best, options);
    return choices;
  }

  private find(choice: Choice, options: SuggestOptions): Locator | undefined {
    const { paths } = this;
    const now = paths.matchesOf(choice);
    const unhovered = paths.beforeHover(now[0]);
    const earlier = unhovered?.(() => paths.matchesOf(choice)) ?? [];
    if (unhovered && !now.length && earlier.length) return unhovered(() => this.first(choice, earlier, options));
    if (!now.length) return this.forNone(choice);
    // The locator must hold wherever the selector does: with what the pointer has revealed, and without.
    const holdsEarlier = (calls: LocatorCall[], lists: ShortenedList[]): boolean =>
      !unhovered ||
      earlier[0] !== now[0] ||
      unhovered(() => this.selects(calls, earlier, earlier.length === 1 ? lists : []));
    return this.first(choice, now, options, holdsEarlier);
  }

  private first(
    choice: Choice,
    elements: Element[],
    options: SuggestOptions,
    holds: (calls: LocatorCall[], lists: ShortenedList[]) => boolean = () => true,
  ): Locator | undefined {
    let left = MAX_CANDIDATES;
    const lists = this.listsFor(choice, elements);
    for (const candidate of this.candidates(choice, elements, options)) {
      const isWhole = candidate.needsPosition || needsWholePage(candidate.calls);
      const found =
        elements.length === 1 && this.handlers.runLocator(candidate.calls, elements[0], isWhole ? [] : lists);
      const calls = found ? accepted(candidate, found) : this.selects(candidate.calls, elements) && candidate.calls;
      if (calls && holds(calls, lists)) return { calls, warningDetails: candidate.warnings };
      if (!--left) break;
    }
    return undefined;
  }

  /** The lists that are shortened for Playwright, on a large page. */
  private listsFor({ selector }: Choice, elements: Element[]): ShortenedList[] {
    return this.paths.isPageLarge && elements.length === 1 ? sampleFor(selector, elements[0]).shortenedLists() : [];
  }

  /** First what the selector says, and then for one element any other clues. */
  private *candidates(
    { selector, warningDetails }: Choice,
    elements: Element[],
    options: SuggestOptions,
  ): Generator<Candidate> {
    const [sample] = elements;
    const search = this.engine.search(document);
    const near = this.paths.isPageLarge ? searchNearby(this.engine, sample) : search;
    for (const each of locatorsOfSelector(near, selector, near.tree.node(sample)))
      yield { ...each, warnings: [...warningDetails, ...each.warnings] };
    if (elements.length === 1 && options.strict !== false)
      yield* locatorCandidates(search, search.tree.node(sample), {
        variables: this.engine.defaults.variables,
        ignore: this.settings.ignore,
        ...options,
      });
  }

  /** A locator of things that have all gone can be checked only as far as their list. */
  private forNone({ selector, warningDetails }: Choice): Locator | undefined {
    const { planner, variable } = this.engine.search(document);
    const countOf = (calls: LocatorCall[]): number | undefined =>
      this.handlers.runLocator(calls, document.documentElement)?.count;
    const ways = new Translator(variable).selector(planner.parse(selector));
    const calls = ways.find((way) => countOf(way) === 0 && (way.length === 1 || countOf(way.slice(0, -1)) === 1));
    return calls && { calls, warningDetails };
  }

  private selects(calls: LocatorCall[], elements: Element[], lists: ShortenedList[] = []): boolean {
    return [0, elements.length - 1].every((index) => {
      const found = this.handlers.runLocator(calls, elements[index], needsWholePage(calls) ? [] : lists);
      return found?.count === elements.length && found.index === index;
    });
  }
}

/** What a locator for this action may rest on. A count asks for all the matches, so no clue to just one will do. */
export function optionsFor(action: { kind: string; that?: string }): SuggestOptions {
  if (action.that === 'count') return { strict: false };
  return /^(text|message|value|snapshot)$/.test(action.that ?? '') ? { ownText: false } : {};
}
