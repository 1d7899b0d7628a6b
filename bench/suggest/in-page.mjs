/** The part of the benchmark that runs in the page. Both generators get the same controls and the same checks. */
import { queryAll, suggestSelector } from 'ariapath';
import { elementsIn, redesign } from './redesign.mjs';

const ROLES = `button checkbox combobox gridcell link listbox menuitem menuitemcheckbox menuitemradio option radio
  searchbox slider spinbutton switch tab textbox treeitem`.split(/\s+/);
const NATIVE = 'a[href], button, input, select, summary, textarea, td[tabindex], tr[tabindex]';
const CONTROLS = [NATIVE, ...ROLES.map((role) => `[role=${role}]`)].join();

/** Chosen by markup and style alone, so that neither engine picks its own test. */
const isControl = (element) =>
  element.matches(CONTROLS) &&
  element.checkVisibility({ visibilityProperty: true }) &&
  !element.closest('[aria-hidden=true], [inert]');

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

/** With a `limit`, that many controls are taken at even intervals. */
export function trial(playwright, limit) {
  const generators = Object.entries(generatorsFor(playwright));
  const all = elementsIn(document).filter(isControl);
  const count = Math.min(all.length, limit);
  const controls = Array.from({ length: count }, (_, index) => all[Math.floor((index * all.length) / count)]);
  const selectsAlone = ({ run }, selector, control) => {
    const found = run(selector);
    return found.length === 1 && found[0] === control;
  };
  const forEach = (measure) =>
    controls.map((control, index) => {
      // Whichever goes second finds the browser's caches warm, so they take turns.
      const order = index % 2 ? generators.toReversed() : generators;
      return Object.fromEntries(order.map(([name, each]) => [name, measure(each, control, index, name)]));
    });
  return {
    suggest: () =>
      forEach((generator, control) => {
        const start = performance.now();
        const { selector, warnings } = generator.suggest(control);
        const time = performance.now() - start;
        const isUnique = selectsAlone(generator, selector, control);
        return { selector, warnings, time, isUnique, isFragile: generator.isFragile(selector) };
      }),
    survive(suggestions, seed) {
      redesign(all, seed);
      return forEach(
        (generator, control, index, name) =>
          index < suggestions.length && selectsAlone(generator, suggestions[index][name].selector, control),
      );
    },
  };
}
