import { expect, test } from '@playwright/test';
import { explain, get, queryAll, SelectorError } from '../../src/index.js';
import { pageOf } from '../page.js';
import { EXPLANATIONS, HIDINGS, hiddenEnding, PAGE } from './cases.js';

const page = pageOf(PAGE);
const linesOf = (...args: Parameters<typeof explain>) => explain(...args).split('\n');

for (const [selector, expected] of EXPLANATIONS) {
  test(selector, () => {
    const lines = linesOf(page, selector);
    expect(lines).toEqual(expected);
    if (lines.includes('Did you mean:')) expect(queryAll(page, lines.at(-2) as string)).not.toEqual([]);
  });
}

for (const [html, reason] of HIDINGS) {
  test(`hidden because ${reason}`, () =>
    expect(linesOf(pageOf(html), '@*.button("Go")').slice(-3)).toEqual(hiddenEnding(reason)));
}

test('a match outside the scope is pointed out', () => {
  const main = get(page, 'main');
  expect(linesOf(main, '@document.banner')[1]).toBe(
    'A path from @document keeps only what is inside the scope, and its matches are outside.',
  );
  expect(linesOf(main, 'link[name="Shop"]').slice(-2)).toEqual([
    'Elsewhere on the page there is:',
    '  @*.link("Shop")',
  ]);
});

test("a near name is found from a variable's value", () => {
  expect(linesOf(page, '@*.button("{~label~}")', { variables: { label: 'home' } }).at(-2)).toBe('  @*.button("Home")');
});

test('a broken selector is an error', () => expect(() => explain(page, '@*.buton')).toThrow(SelectorError));

test('the text is short however much the page holds', () => {
  const links = Array.from({ length: 300 }, (_, n) => `<a href=/>Page ${n} ${'long '.repeat(n === 299 ? 0 : 100)}</a>`);
  const crowded = pageOf(links.join(''));
  const miss = linesOf(crowded, '@*.link("page 299")');
  expect([miss[3], miss[11], miss[13]]).toEqual(['  link("Page 299")', '  … and 292 more', '  @*.link("Page 299")']);
  for (const selector of ['@*.link("page 299")', 'link', `link[name="${'x'.repeat(2000)}"]`]) {
    expect(explain(crowded, selector).length).toBeLessThan(1600);
  }
});

test('control characters in the page and in the selector are escaped', () => {
  const hostile = pageOf(
    '<div id="&#27;[2J" hidden><button>&#27;[31m&#7;Stop&#x202e;</button></div><a href=/>&#8;</a>',
  );
  const text = explain(hostile, 'button[name="\u001b[31m\u0007stop"]');
  expect(text).not.toMatch(/[^\n -~]/);
  expect(text).toContain('(its name is "\\u001b[31m\\u0007Stop\\u202e"; it is hidden because <div id="\\u001b[2J">');
});

test("a password's value is never shown", () => {
  const form = pageOf('<table><tr><th>Key<tr><td><input type=password aria-label=Key value=hunter2></table>');
  for (const selector of ['textbox', 'textbox[value="hunter"]', '[valuetext="hunter"]', 'cell[name="hunter"]', '*']) {
    expect(explain(form, selector)).not.toContain('hunter2');
  }
});
