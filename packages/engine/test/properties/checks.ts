/** Each check runs in jsdom and in a browser, and returns what went wrong together with how much it saw match. */
import { getName, getRole, matches, query, queryAll, suggestSelector } from '../../src/index.js';
import { textFilter } from '../../src/syntax/ast.js';
import { print } from '../../src/syntax/print.js';
import { build } from './random-pages.js';
import { referenceQueryAll } from './reference.js';

const label = (element) => element?.id || element?.localName;

class Tally {
  faults = [];
  matched = 0;

  compare(what, actual, expected) {
    this.matched += Number(expected.length > 0);
    if (actual.length === expected.length && actual.every((element, index) => element === expected[index])) return;
    this.faults.push(`${what}: got [${actual.map(label)}], expected [${expected.map(label)}]`);
  }
}

/** Each element by its own name, in both spellings, which is where a name's short cut would show. */
const byOwnNames = (elements) =>
  elements
    .slice(0, 12)
    .flatMap((element) => [getName(element), getName(element).toUpperCase()].map((name) => [getRole(element), name]))
    .filter(([, name]) => name)
    .map(([role, name]) => ({
      kind: 'list',
      chains: [[{ combinator: ' ', role, filters: [textFilter('name', name)] }]],
    }));

/** Selectors that match on most pages, and that would show a wrapper as a level or a sibling. */
const EVERY_LEVEL = ['@document.element', '@*.element.element(LAST)', '* + *', ':first-child'];

export const CHECKS = {
  'the evaluator agrees with the reference'(document, { page, selectors, pick, isPadded }) {
    const tally = new Tally();
    const elements = build(document, page);
    const chosen = elements[pick % elements.length];
    const cases = [
      ...selectors.flatMap((selector) => [
        [selector, document],
        [selector, chosen],
      ]),
      ...byOwnNames(elements).map((selector) => [selector, document]),
    ];
    const expected = cases.map(([selector, root]) => referenceQueryAll(root, selector));
    // Elements that nothing selects, enough to make the engine search natively instead of walking.
    const isUnseen = ([selector]) => !/generic|css|nth/.test(print(selector));
    if (isPadded && !chosen.shadowRoot && !/^(img|input)$/.test(chosen.localName)) {
      chosen.append(...Array.from({ length: 400 }, () => document.createElement('b')));
    }
    cases.forEach(([selector, root], index) => {
      if (isPadded && !isUnseen(cases[index])) return;
      const text = print(selector);
      tally.compare(`${text} from ${label(root)}`, queryAll(root, text), expected[index]);
      tally.compare(
        `the first of ${text} from ${label(root)}`,
        [query(root, text) ?? []].flat(),
        expected[index].slice(0, 1),
      );
    });
    return tally;
  },

  'matches agrees with queryAll'(document, { page, selectors }) {
    const tally = new Tally();
    const elements = [document.documentElement, document.body, ...build(document, page)];
    // In `matches`, a leading combinator starts from the element itself.
    const isOpen = (selector) =>
      selector.kind === 'path' || selector.chains.every(([first]) => first.combinator === ' ');
    for (const text of selectors.filter(isOpen).slice(0, 4).map(print)) {
      const found = queryAll(document, text);
      tally.compare(
        text,
        elements.filter((element) => matches(element, text)),
        elements.filter((element) => found.includes(element)),
      );
    }
    return tally;
  },

  'wrapping an element in a div changes no result'(document, { page, treeSelectors, pick }) {
    const tally = new Tally();
    // A block inside a line of text, a list or a summary's place is outside the content model, and a slot takes children only.
    const mayWrap = (element) =>
      !/^(li|summary)$/.test(element.localName) &&
      !element.slot &&
      !element.parentElement.closest('a, button, code, h2, label, p, span, summary, ul, [role]') &&
      !document.querySelector('[aria-labelledby], [aria-owns]') &&
      ![...document.querySelectorAll('*')].some((other) => other.shadowRoot && other.contains(element.parentElement));
    const wrappable = build(document, page).filter(mayWrap);
    const element = wrappable[pick % wrappable.length];
    if (!element) return tally;
    const texts = [...treeSelectors.map(print), ...EVERY_LEVEL];
    const before = texts.map((text) => queryAll(document, text));
    const wrapper = document.createElement('div');
    element.replaceWith(wrapper);
    wrapper.append(element);
    for (const [index, text] of texts.entries()) tally.compare(text, queryAll(document, text), before[index]);
    return tally;
  },

  'every suggestion selects its element alone'(document, { page, pick }) {
    const tally = new Tally();
    const elements = build(document, page);
    for (const element of [elements[pick % elements.length], elements.at(-1)]) {
      for (const absolute of [false, true]) {
        const { selector, alternatives } = suggestSelector(element, { absolute });
        for (const text of [selector, ...alternatives]) tally.compare(text, queryAll(document, text), [element]);
      }
    }
    return tally;
  },
};
