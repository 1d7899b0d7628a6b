/** The part of the benchmark that runs in the page. Both generators get the same elements and the same checks. */
import { getName, queryAll, suggestSelector } from 'ariapath';
import { CHANGES } from './data.mjs';
import { elementsIn, redesign } from './redesign.mjs';
import {
  aimAt,
  atEvenIntervals,
  isAvailable,
  isControl,
  sampleOfAlike,
  stayOnPage,
  targetsOfPage,
  textBeside,
} from './targets.mjs';

const generatorsFor = (playwright) => ({
  ariapath: {
    suggest: (element) => suggestSelector(element),
    run: (selector) => queryAll(document, selector),
    // Read from the selector's text, and not from its warnings, which are under test too.
    isFragile: (selector) => /:css\(|:nth-|-child|[( ](\d+|LAST)\)/.test(selector.replace(/"(?:[^"\\]|\\.)*"/g, '""')),
  },
  playwright: {
    suggest: (element) => ({ selector: playwright.generate(element), warnings: [] }),
    run: (selector) => playwright.queryAll(selector),
    isFragile: (selector) =>
      playwright.injected.parseSelector(selector).parts.some(({ name }) => /^(css|nth)$/.test(name)),
  },
});

/**
 * `kept` if the selector finds its element alone, `wrong` if it finds one other, and `lost` if none or several. Once the
 * element is gone, only `wrong` counts, and only for an element that was there before: a new one may be its re-rendering.
 */
function outcomeOf(found, target, wasThere = () => true) {
  const isOther = found.length === 1 && found[0] !== target;
  if (!isAvailable(target)) return isOther && wasThere(found[0]) ? 'wrong' : undefined;
  return isOther ? 'wrong' : found.length === 1 ? 'kept' : 'lost';
}

/** What a cell holds, whatever wraps it. */
const contentOf = (cell) =>
  [cell.textContent.trim(), ...[...cell.querySelectorAll(':not(div, span)')].map(({ localName }) => localName)].join();

/** Whichever goes later finds the browser's caches warm, so they take turns at going first, and at whom they follow. */
function inTurn(generators, turn) {
  const order =
    Math.floor(turn / generators.length) % 2 && generators.length > 2 ? generators.toReversed() : generators;
  return order.map((_, at) => order[(at + turn) % order.length]);
}

/** One load of a page. Results are by generator. */
export class Trial {
  known = new Set();
  targets = [];

  /** `other` is another build of ariapath, which is only timed. */
  constructor(playwright, other) {
    this.generators = Object.entries(generatorsFor(playwright));
    const againstOther = other && { ...generatorsFor().ariapath, suggest: (element) => other.suggestSelector(element) };
    this.timed = other ? [...this.generators, ['other', againstOther]] : this.generators;
    stayOnPage();
  }

  /** What is on the page now is tested in another scene. */
  passOver(withValues) {
    this.known = new Set(targetsOfPage(withValues));
  }

  /** Gives the indexes of the targets to use. */
  choose({ withValues, limit, every }) {
    this.all = targetsOfPage(withValues);
    this.targets = atEvenIntervals(
      this.all.filter((element) => !this.known.has(element)),
      limit,
    );
    return every ? [...this.targets.keys()] : sampleOfAlike(this.targets);
  }

  /** Notes the page as it is before a change. */
  note() {
    this.before = new Set(elementsIn(document));
    this.texts = new Map(this.all.filter(isAvailable).map((element) => [element, textBeside(element)]));
    this.cells = new Map(
      this.all
        .filter((element) => element.matches('td, th'))
        .map((cell) => [cell, { row: cell.parentElement, content: contentOf(cell) }]),
    );
  }

  /** `indexes` default to all. A target that has gone gets null. */
  suggest(indexes = [...this.targets.keys()]) {
    this.note();
    return indexes.map((index) => {
      const target = this.targets[index];
      if (!isAvailable(target)) return null;
      const results = inTurn(this.timed, index).map(([name, generator]) => {
        const start = performance.now();
        const { selector, warnings } = generator.suggest(target);
        const time = performance.now() - start;
        const isUnique = outcomeOf(generator.run(selector), target) === 'kept';
        return [name, { selector, warnings, time, isUnique, isFragile: generator.isFragile(selector) }];
      });
      return { index, isNamedControl: isControl(target) && getName(target) !== '', ...Object.fromEntries(results) };
    });
  }

  /** Whether a list that lost an item has given that item's element to the next one. */
  isReused(target) {
    const text = textBeside(target);
    return (
      text !== this.texts.get(target) && [...this.texts].some(([other, old]) => old === text && !other.isConnected)
    );
  }

  /** A table that sees its columns reordered may keep its cells, and move their content along the row. */
  heirOfCell(cell) {
    const { row, content } = this.cells.get(cell) ?? {};
    if (!this.isRedesigned || !row || (cell.isConnected && contentOf(cell) === content)) return undefined;
    const heirs = [...row.children].filter((other) => contentOf(other) === content);
    return heirs.length === 1 ? heirs[0] : undefined;
  }

  /** A component that sees its items reordered may keep its elements, and move their text. */
  heirOf(target) {
    const text = this.texts.get(target);
    if (!this.isRedesigned || !text || textBeside(target) === text) return target;
    const heirs = [...this.texts].filter(
      ([other, old]) => old !== text && other.localName === target.localName && textBeside(other) === text,
    );
    return heirs.length === 1 ? heirs[0][0] : target;
  }

  check(suggestions) {
    const wasThere = (element) => this.before.has(element);
    return suggestions.map((each) => {
      const own = this.targets[each.index];
      const target = this.heirOfCell(own) ?? (own?.isConnected && this.isReused(own) ? undefined : this.heirOf(own));
      const outcomes = this.generators.map(([name, { run }]) => [
        name,
        outcomeOf(run(each[name].selector), target, wasThere),
      ]);
      return { ...Object.fromEntries(outcomes), isAvailable: isAvailable(target) };
    });
  }

  aim(index) {
    return isAvailable(this.targets[index]) ? aimAt(this.targets[index]) : null;
  }

  focus(index) {
    this.targets[index].focus();
  }

  /** Gives whether anything changed. */
  changeData(kind) {
    return CHANGES[kind]() > 0;
  }

  redesign(seed) {
    this.note();
    redesign(this.all, seed);
    this.isRedesigned = true;
  }
}
