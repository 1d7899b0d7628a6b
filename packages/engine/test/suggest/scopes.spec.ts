/** Suggestions from a root, for a set, and as a list of choices. */
import { expect, test } from '@playwright/test';
import { sharedEngine } from '../../src/api/engine.js';
import { suggestChoicesWith, suggestSetWith } from '../../src/api/suggesting.js';
import { lacksName, maskChanging } from '../../src/entries/suggest.js';
import { queryAll, suggestSelector } from '../../src/index.js';
import { pageOf } from '../page.js';

const page = pageOf(`
  <nav><ul><li>Home<li>Help</ul></nav>
  <ul id=list aria-label=Chores><li>Shop<ul><li>Bread</ul><li>Cook</ul>
  <table>
    <tr><th>Item<th>Price<th>
    <tr id=milk><td>Milk<td>2<td><button>Delete</button>
    <tr id=eggs><td>Eggs<td>3<td><button data-testid=last>Delete</button>
  </table>
  <input>`);
const all = (css: string) => [...page.querySelectorAll(css)];
const one = (css: string) => all(css)[0];

for (const [css, options, selector] of [
  ['#eggs button', {}, '@*.button("Delete")'],
  ['#eggs td:nth-child(2)', {}, '@*.cell[column="Price"]'],
  ['#eggs button', { absolute: true }, '@.cell.button("Delete")'],
  ['#eggs', {}, ':scope'],
] as const) {
  test(`from a row: ${selector}`, () => {
    const suggestion = suggestSelector(one(css), { ...options, root: one('#eggs') });
    expect([suggestion.selector, ...suggestion.warnings]).toEqual([selector]);
    expect(queryAll(one('#eggs'), selector)).toEqual([one(css)]);
    expect(queryAll(one('#milk'), selector)).toEqual([one(css.replace('eggs', 'milk'))]);
  });
}

test('an element outside the root is an error', () => {
  for (const root of [one('#milk'), pageOf('')]) {
    expect(() => suggestSelector(one('#eggs button'), { root })).toThrow('The element is not inside the root');
  }
});

for (const [css, selector, root] of [
  ['nav li', '@*.navigation.*.listitem'],
  ['#list li', '@*.list("Chores").*.listitem'],
  ['#list > li', '@*.list("Chores").listitem'],
  ['#milk, #eggs', '@*.row:has(cell)'],
  ['button', '@*.button("Delete")'],
  ['td:nth-child(2)', '@*.cell[column="Price"]'],
  ['#eggs td', '@*.cell', '#eggs'],
  ['#list > li', '@.listitem', '#list'],
  ['li:first-child', undefined],
  ['button, input', undefined],
  ['video', undefined],
] as const) {
  test(`the set ${css}${root ? ` from ${root}` : ''}`, () => {
    const scope = root ? one(root) : page;
    const suggestion = suggestSetWith(sharedEngine, all(css), { root: scope });
    expect(suggestion?.selector).toBe(selector);
    for (const each of suggestion ? [suggestion.selector, ...suggestion.alternatives] : []) {
      expect(queryAll(scope, each), each).toEqual(all(css));
    }
  });
}

test('choices rest on different clues, and each has its own warnings', () => {
  const choices = suggestChoicesWith(sharedEngine, one('#eggs button'));
  expect(choices[0]).toEqual(suggestSelector(one('#eggs button')));
  const kinds = Object.fromEntries(choices.map(({ selector, warningDetails }) => [selector, warningDetails]));
  expect(kinds).toMatchObject({ '@*.button("Delete")[near="Eggs"]': [], '[testid="last"]': [] });
  expect(Object.values(kinds).at(-1)).toHaveLength(1);
  for (const { selector } of choices) expect(queryAll(page, selector)).toEqual([one('#eggs button')]);
});

for (const [html, advice, needsName] of [
  ['<input id=t>', 'Give this textbox a name, with a label or aria-label, or a test id.', true],
  ['<iframe id=t></iframe>', 'Give this iframe a name, with title, or a test id.', true],
  ['<div id=t contenteditable></div>', 'Give this editor a name and the role textbox, or a test id.', true],
  ['<p>Same</p><p id=t>Same</p>', 'Give this paragraph a test id, or name the group that it is in.', false],
  ['<span>Same</span><span id=t>Same</span>', 'Give the element a test id.', false],
] as const) {
  test(`advice: ${advice}`, () => {
    const {
      warnings: [warning],
      warningDetails,
    } = suggestSelector(pageOf(html).querySelector('#t') as Element);
    expect([warning.slice(warning.indexOf('Give')), lacksName(warningDetails[0])]).toEqual([advice, needsName]);
  });
}

test('rivals beyond the first few dozen are found too', () => {
  const section = (name: string, cards: string) => `<section aria-label=${name}>${cards}</section>`;
  const cards = (count: number) =>
    Array.from({ length: count }, (_, n) => `<div><b>Lamp ${n}</b><button>Buy</button></div>`).join('');
  const large = pageOf(section('Old', cards(60)) + section('New', cards(70)));
  const { selector } = suggestSelector(large.querySelectorAll('button')[115]);
  expect(selector).toBe('@*.region("New").*.button("Buy")[near="Lamp 55"]');
});

for (const [first, second, masked, options] of [
  ['1 reply', '1,204 replies', '* repl*'],
  ['Inbox (3)', 'Inbox', 'Inbox'],
  ['Saved 5 minutes ago', 'Saved yesterday', 'Saved *'],
  ['Stand 3. März 2024', 'Stand 14.04.2024', 'Stand *', { lang: 'de' }],
  ['Hello Ada', 'Hello Bob', 'Hello *', { ignore: [/Ada|Bob/] }],
  ['Step 2', ' Step  2', 'Step 2'],
] as const) {
  test(`masks ${first}`, () =>
    expect([first, second].map((text) => maskChanging(text, options))).toEqual([masked, masked]));
}
