import { test } from '@playwright/test';
import { explain, queryAll, suggestSelector } from '../../src/index.js';
import { print } from '../../src/syntax/print.js';
import { pageOf } from '../page.js';
import { holdsOnRandomPages } from '../properties/on-random-pages.js';
import { build } from '../properties/random-pages.js';

const document = pageOf('');

test('any element of a random page gets selectors that select it alone', () =>
  holdsOnRandomPages(40, ({ page, pick }) => {
    const elements = build(document, page);
    const chosen = [0, 3, 7].map((offset) => elements[(pick + offset) % elements.length]);
    const faults = chosen.flatMap((element, index) => {
      const { selector, alternatives } = suggestSelector(element, { absolute: index === 0 });
      return [selector, ...alternatives].filter((each) => {
        const found = queryAll(document, each);
        return found.length !== 1 || found[0] !== element;
      });
    });
    return { faults, matched: chosen.length };
  }));

test('any correction on a random page finds something', () =>
  holdsOnRandomPages(40, ({ page, selectors }) => {
    build(document, page);
    // A correction is the line above its reasons.
    const offered = selectors.flatMap((each) => explain(document, print(each)).match(/.+(?=\n {4}\()/g) ?? []);
    return { faults: offered.filter((each) => !queryAll(document, each).length), matched: offered.length };
  }));
