/** Elements that would need CSS or a position, but for a named element that leads to them or a name that they lack. */
import { expect, test } from '@playwright/test';
import { suggestSelector } from '../../src/index.js';
import { pageOf } from '../page.js';

const tab = (name: string, id = '') =>
  `<div class=tab><div role=tab>${name}</div><button ${id} aria-label=Close></button></div>`;

for (const [html, selector, warnings] of [
  [
    `<div role=tablist>${tab('Deck')}${tab('Hold', 'id=t')}${tab('Galley')}</div>`,
    'tab[name="Hold"] + button[name="Close"]',
    [],
  ],
  [
    '<input role=combobox aria-label=Port aria-controls=t><input role=combobox aria-label=Ship aria-controls=s><ul id=s role=listbox></ul><ul id=t role=listbox></ul>',
    '@*.combobox("Port").controls',
    [],
  ],
  ['<button></button><button id=t></button>', '@*.button(1)', ['position']],
] as const) {
  test(selector, () => {
    const suggestion = suggestSelector(pageOf(html).querySelector('#t'));
    expect([suggestion.selector, ...suggestion.warningDetails.map(({ kind }) => kind)]).toEqual([
      selector,
      ...warnings,
    ]);
  });
}

test('a form is no record, however much stands between its fields', () => {
  const tools = '<span><i></i></span>'.repeat(40);
  const form = `<div class=notes><div class=note><input id=t aria-label=Title>${tools}<textarea></textarea><p>No project</p></div></div>`;
  expect(suggestSelector(pageOf(form).querySelector('#t')).selector).toBe('@*.textbox("Title")');
});
