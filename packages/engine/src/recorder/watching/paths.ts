/** Selectors that hold for the page as the replay will meet it, before the pointer arrives. */
import type { SuggestOptions } from '../../suggest/suggest.js';
import { normalize } from '../../syntax/text.js';
import { nameOf } from '../../tree/name/name.js';
import type { Choice, RecorderSettings } from '../messages.js';
import type { Appearance } from './appearances.js';
import { CurrentPaths } from './current-paths.js';
import { holds } from './geometry.js';
import { unhovered } from './unhovered.js';
import type { Watch } from './watch.js';

interface Arrival {
  element: Element;
  time: number;
  name: string;
  /** A large page has none. */
  choices?: Choice[];
  isUndone?: boolean;
}

export class Paths extends CurrentPaths {
  private arrival?: Arrival;
  /** One event asks about the same element several times, before the page can change. */
  private readonly justMade = new Map<Element, Choice[]>();

  constructor(
    private readonly watch: Pick<Watch, 'engine' | 'timing' | 'visibility' | 'appearances' | 'causes'>,
    settings: RecorderSettings,
  ) {
    super(watch.engine, watch.visibility, settings);
  }

  /** Call this before the page hears that the pointer has come. */
  arrive(element: Element): Choice[] {
    const { timing } = this.watch;
    const choices = this.isPageLarge ? undefined : this.best(element);
    const arrival: Arrival = { element, time: timing.now(), name: nameOf(this.engine.node(element)), choices };
    this.arrival = arrival;
    timing.afterAnswer(() => {
      if (this.arrival === arrival) arrival.isUndone = this.isLost(arrival);
    });
    return choices ?? [];
  }

  /** The best selector, perhaps with a few others. */
  best(element: Element, options: SuggestOptions = {}): Choice[] {
    if (Object.keys(options).length) return this.steady(element, options, false);
    if (!this.justMade.size) queueMicrotask(() => this.justMade.clear());
    const choices = this.justMade.get(element) ?? this.steady(element, options, false);
    this.justMade.set(element, choices);
    return choices;
  }

  /** Best first, with as many others as the page's size allows. */
  all(element: Element): Choice[] {
    return this.isPageLarge ? this.best(element) : this.steady(element);
  }

  /** The selectors for an element that the last step may have used too. */
  again(element: Element, last?: { element: Element; choices: Choice[] }): Choice[] {
    const [known] = this.isPageLarge && last?.element === element ? last.choices : [];
    return known && this.selectsOnly(known, element) ? [known] : this.all(element);
  }

  /** Best first. There is none for an element that no selector reaches. */
  steady(element: Element, options: SuggestOptions = {}, wantsAll = !this.isPageLarge): Choice[] {
    const { arrival } = this;
    const { causes, timing } = this.watch;
    // A listener has renamed it: "Following" says "Unfollow" under the pointer.
    if (arrival?.element === element && arrival.time > timing.stepTime && options.ownText !== false)
      if (arrival.isUndone !== false && this.isLost(arrival))
        return arrival.choices ?? this.steady(element, { ...options, ownText: false }, wantsAll);
    const passing = causes.passing();
    const others = this.revealedBeside(element);
    const before = this.beforeHover(element);
    const now = this.now(element, options, wantsAll);
    if (!before) return now;
    const holding = (choices: Choice[]): Choice[] => choices.filter((choice) => this.selectsOnly(choice, element));
    const lasting = before(() => holding(now));
    if (lasting[0] === now[0]) return lasting;
    const earlier = before(() => this.now(element, options, wantsAll));
    const ignore = others.map(({ root }) => nameOf(this.engine.node(root)) || normalize(root.textContent ?? ''));
    const blind = this.now(
      element,
      { ...options, ignore: [...(this.settings.ignore ?? []), ...ignore.filter(Boolean)] },
      false,
    );
    const inBoth = [...holding(earlier), ...before(() => holding(blind)), ...lasting];
    // The replay's pointer is there already if a hover is its last step, or if it has not moved since the last click.
    const isHovered =
      passing.some(({ root }) => holds(root, element)) ||
      (others.length > 0 && others.every(({ time }) => time < timing.stepTime));
    const met = isHovered ? now : earlier;
    const all = [...inBoth.filter(({ warnings }) => !warnings.length), ...met];
    return all.filter((each, index) => all.findIndex(({ selector }) => selector === each.selector) === index);
  }

  /** A function that runs work on the page as it was before the pointer came, if that has changed what is around the element. */
  beforeHover(element: Element | undefined): (<Result>(work: () => Result) => Result) | undefined {
    const others = this.revealedBeside(element);
    const displaced = [...this.watch.appearances.displaced].filter((each) => !element || !holds(each, element));
    if (!others.length && !displaced.length) return undefined;
    return (work) => {
      const was = this.isUnhovered;
      this.isUnhovered = true;
      try {
        return unhovered(others, displaced, work);
      } finally {
        this.isUnhovered = was;
      }
    };
  }

  private revealedBeside(element: Element | undefined): Appearance[] {
    return this.watch.causes
      .passing()
      .filter(({ root, wasTransparent }) => !wasTransparent && !(element && holds(root, element)));
  }

  private isLost({ element, name, choices }: Arrival): boolean {
    if (!choices) return nameOf(this.engine.node(element)) !== name;
    return choices.length > 0 && !this.select(choices[0].selector).length;
  }
}
