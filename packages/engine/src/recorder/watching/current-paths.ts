/** Selectors for the page as it is now. */
import { suggestChoicesWith, suggestWith } from '../../api/authoring.js';
import type { Engine } from '../../api/engine.js';
import type { SuggestOptions } from '../../suggest/suggest.js';
import { withWarnings } from '../../suggest/warning-kinds.js';
import { hasRole } from '../../tree/levels.js';
import { roleOf } from '../../tree/role/role.js';
import type { Choice, RecorderSettings } from '../messages.js';
import { byClass, goesByRecord } from './by-class.js';
import { isShown, lineageOf } from './geometry.js';
import { selectAround, suggestNearby } from './large-page.js';
import type { Visibility } from './visibility.js';

/** How many elements around a part are tried as its holder. */
const MAX_HOLDERS = 2;
/** With more rendered elements than this, a suggestion can hold up the page, so only those that a step needs are made. */
const LARGE_PAGE = 5000;

export const isFragile = (choice: Choice | undefined): boolean =>
  !choice || Boolean(choice.warningDetails.some(({ kind }) => kind === 'position' || kind === 'css'));

export class CurrentPaths {
  private readonly targets = new WeakMap<Choice, Element>();
  /** One event runs the same selector several times on a large page, before the page can change. */
  private readonly justFound = new Map<string, { around: Element; found: Element[] }>();
  /** Whether styles make the page look as it did before a hover. */
  protected isUnhovered = false;

  constructor(
    readonly engine: Engine,
    private readonly visibility: Visibility,
    protected readonly settings: RecorderSettings,
  ) {}

  get isPageLarge(): boolean {
    return this.visibility.size > LARGE_PAGE;
  }

  readonly roleOf = (element: Element): string => roleOf(this.engine.node(element));

  select(selector: string): Element[] {
    return this.engine.queryAll(document, selector);
  }

  /** On a large page, a choice that was made for an element is run around that. */
  matchesOf(choice: Choice): Element[] {
    const target = this.isPageLarge && this.targets.get(choice);
    return target ? this.selectAround(choice.selector, target) : this.select(choice.selector);
  }

  selectsOnly({ selector }: Choice, element: Element): boolean {
    const found = this.isPageLarge ? this.selectAround(selector, element) : this.select(selector);
    return found.length === 1 && found[0] === element;
  }

  protected now(element: Element, given: SuggestOptions, wantsAll: boolean): Choice[] {
    const options = { variables: this.engine.defaults.variables, ignore: this.settings.ignore, ...given };
    try {
      const found = wantsAll ? suggestChoicesWith(this.engine, element, options) : [this.suggest(element, options)];
      // An icon is hidden from the tree, but not from the person.
      const choices = found.map(({ warningDetails, ...each }) => ({
        ...each,
        alternatives: [],
        ...withWarnings(warningDetails.filter(({ kind }) => kind !== 'hidden' || !isShown(element))),
      }));
      for (const choice of choices) this.targets.set(choice, element);
      if (!isFragile(choices[0]) || hasRole(this.engine.node(element))) return choices;
      const search = this.engine.search(document);
      if (choices.length && goesByRecord(search, choices[0])) return choices;
      const part = byClass(search, element, this.holdersOf(element, options));
      return part ? [part, ...choices] : choices;
    } catch {
      return [];
    }
  }

  private selectAround(selector: string, around: Element): Element[] {
    if (!this.justFound.size) queueMicrotask(() => this.justFound.clear());
    const key = `${this.isUnhovered} ${selector}`;
    const known = this.justFound.get(key);
    const found = known?.around === around ? known.found : selectAround(this.engine, selector, around);
    this.justFound.set(key, { around, found });
    return found;
  }

  private suggest(element: Element, options: SuggestOptions): Choice {
    const nearby = this.isPageLarge && suggestNearby(this.engine, element, options);
    return nearby && this.selectsOnly(nearby, element) ? nearby : suggestWith(this.engine, element, options);
  }

  private *holdersOf(element: Element, options: SuggestOptions): Generator<string> {
    const search = this.engine.search(document);
    const levels = lineageOf(element).filter(
      (each) => each !== document.documentElement && hasRole(search.tree.node(each)),
    );
    for (const level of levels.slice(0, MAX_HOLDERS)) {
      const suggestion = this.suggest(level, options);
      if (!isFragile(suggestion)) yield suggestion.selector;
    }
  }
}
