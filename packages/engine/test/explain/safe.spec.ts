/** A correction is what the author meant, or there is none. */
import { expect, test } from '@playwright/test';
import { sharedEngine } from '../../src/api/engine.js';
import { safeCorrection } from '../../src/explain/safe.js';
import { explain } from '../../src/index.js';
import { pageOf } from '../page.js';

const rows = (...names: string[]) =>
  `<table>${names.map((name) => `<tr><td>${name}<td><button>Delete</button>`).join('')}</table>`;
const buttons = (...names: string[]) => names.map((name) => `<button>${name}</button>`).join('');
const deleteIn = (name: string) => `@*.cell("${name}").parent.*.button("Delete")`;

function offers(html: string, selector: string) {
  const [first, rest = ''] = explain(pageOf(html), selector).split('\nDid you mean:\n');
  expect(first).toMatch(/^No element matches/);
  return rest.match(/(?<=^ {2})\S.*/gm) ?? [];
}
const after = (html: string, selector: string) => explain(pageOf(html), selector).split('\n').slice(2);
const safe = (html: string, selector: string, options = {}) =>
  safeCorrection(sharedEngine.search(pageOf(html), options), selector);

for (const [asked, there] of [
  ['North peir', 'North pier'],
  ['north pier', 'North pier'],
  ['Nortth pier', 'North pier'],
  ['Warehuse 7', 'Warehouse 7'],
  ['Muller', 'Müller'],
  ["O'Neill", 'O’Neill'],
  ['INV-77', 'INV–77'],
  ['Моксва', 'Москва'],
]) {
  test(`the row ${asked} is ${there}`, () => {
    expect(offers(rows(there, 'Other'), deleteIn(asked))).toEqual([deleteIn(there)]);
    expect(safe(rows(there, 'Other'), deleteIn(asked))).toMatchObject({ selector: deleteIn(there), count: 1 });
  });
}

for (const [asked, there] of [
  ['North quay', 'North pier'],
  ['INV-79', 'INV-77'],
  ['INV-97', 'INV-79'],
  ['INV-7', 'INV-77'],
  ['Plan A', 'Plan B'],
  ['SKU ABDC', 'SKU ABCD'],
  ['Mark Smith', 'Mary Smith'],
  ['Jon', 'John'],
  ['Julia', 'Julian'],
  ['Andersen', 'Anderson'],
  ['Austria', 'Australia'],
  ['York', 'New York'],
  ['Report copy', 'Report'],
  ['Report (2)', 'Report (3)'],
  ['report.doc', 'report.docx'],
  ['C++', 'C'],
  ['-5', '5'],
  ['東京都北区', '東京都港区'],
]) {
  test(`the row ${asked} is not ${there}, which is listed`, () => {
    const html = rows(there, 'Other');
    for (const selector of [deleteIn(asked), `cell[row="${asked}"] button`, `row:has(cell[name="${asked}"]) button`]) {
      expect(offers(html, selector)).toEqual([]);
      expect(after(html, selector).join('\n')).toContain(`"${there}`);
    }
  });
}

const SELECTED = '<div role=grid><div role=row aria-selected=false aria-rowindex=1><div role=gridcell>A</div></div>';

for (const [title, html, selector, ...expected] of [
  ['a wrong letter in a label', buttons('Save'), '@*.button("Sabe")', '@*.button("Save")'],
  ['a label that every row has', rows('A', 'B'), '@*.button("Delte")', '@*.button("Delete")'],
  ['a space', buttons('Sign in'), '@*.button("Signin")', '@*.button("Sign in")'],
  ['a count', buttons('Inbox (4)'), '@*.button("Inbox (3)")', '@*.button(NAME like "Inbox*")'],
  [
    "a cell's text for its row",
    rows('Milk', 'Eggs'),
    '@*.row("Milk")',
    '@*.row:has(cell[name="Milk"])',
    '@*.cell("Milk")',
  ],
  ['a typo in a substring', rows('North pier'), 'row[name*="North peir"]', 'row[name*="North pier"]'],
  ['a typo in a row filter', rows('North pier'), 'cell[row="North peir"] button', 'cell[row="North pier"] button'],
  ['text for a name', '<ul><li>Milk</ul>', '@*.listitem("Milk")', '@*.listitem[text="Milk"]'],
  ['an opposite', buttons('Unlock', 'Minimize', 'Export', 'Text'), '@*.button("Maximize")'],
  ['another first letter', buttons('Text'), '@*.button("Next")'],
  ['a shorter label', buttons('Save'), '@*.button("Save as")'],
  ['a name in a label', buttons('Invite Mary'), '@*.button("Invite Mark")'],
  ['a button that names its row', '<ul><li><button>Mary</button></ul>', '@*.button("Mark")'],
  [
    'a button that names its row of divs',
    ['Mary', 'Otto', 'Ines'].map((name) => `<div class=row><button>${name}</button><span>Owner</span></div>`).join(''),
    '@*.button("Mark")',
  ],
  ['two near texts', buttons('Save', 'Sale'), '@*.button("Sabe")'],
  ['two longer texts', buttons('Delete all', 'Delete draft'), '@*.button("Delete")'],
  ['a word that the page has', `<nav>${buttons('Lock')}</nav>${buttons('Look')}`, '@*.navigation.button("Look")'],
  ['another role and another text', '<h1>Save</h1>', '@*.button("Svae")'],
  ['a row past the end', rows('A', 'B'), '@*.table.*.row(2).*.button'],
  ['a position far past the end', buttons('A', 'B'), '@document.button(7)'],
  ['a row chosen by its state', SELECTED + SELECTED, 'row[selected] gridcell'],
  ['a row chosen by its index', SELECTED, 'row[rowindex=79] gridcell'],
  ['a row chosen by :nth-child', rows('A'), 'row:nth-child(4) button'],
  [
    'the button of a nested item',
    '<ul><li title=A><ul><li><button>X</button></ul></ul>',
    '@*.listitem[title="A"].button',
  ],
]) {
  test(`${title} gets ${expected[0] ?? 'no correction'}`, () => expect(offers(html, selector)).toEqual(expected));
}

test('a difference in quotes or dashes is named', () =>
  expect(after(buttons('Don’t save – quit'), `@*.button("Don't save - quit")`).at(-1)).toBe(
    '    (its name is "Don’t save – quit", which differs only in quotes or dashes)',
  ));

test("a row without the button is not sent to another row's", () => {
  const html = '<table><tr><td>A<td><tr><td>B<td><button>Delete</button></table>';
  expect(after(html, deleteIn('A')).at(-1)).toBe('Elsewhere on the page, the step matches 1 element.');
});

test('records without a name are listed by their text, the nearest first', () => {
  const html = `<ul><li>Bert ${buttons('Remove')}<li>Carla ${buttons('Remove')}</ul>`;
  expect(after(html, 'listitem[text="Carlo Remove"] button')).toEqual([
    'With the role listitem, there are:',
    '  listitem[text="Carla Remove"]',
    '  listitem[text="Bert Remove"]',
  ]);
});

test('a position past the end is named', () =>
  expect(after(rows('A', 'B'), '@*.row(5)').at(-1)).toBe(
    'Positions count from 0, and the step matches only 2 in all.',
  ));

test('text without the role is pointed out', () =>
  expect(after('<main><div>Run</div></main>', '@*.main.button("Run")').slice(-2)).toEqual([
    'The text is there, but on <div>, which has no role:',
    '  @*.main.*.element[text="Run"]',
  ]));

const grid = (count: number) =>
  `<div role=grid aria-label=Crates aria-rowcount=${count}><div role=row><div role=gridcell>Pepper</div></div></div>`;

for (const [html, selector, sentence] of [
  [grid(500), '@*.gridcell("Salt")', 'grid("Crates") has 500 rows, of which 1 is rendered.'],
  [grid(-1), '@*.grid.row(9)', 'grid("Crates") has an unknown number of rows, of which 1 is rendered.'],
  ['<ul><li aria-setsize=90>A<li aria-setsize=90>B</ul>', 'listitem[text="C"]', 'list has 90 items, of which 2 are'],
]) {
  test(sentence, () => expect(after(html, selector).at(-1)).toContain(sentence));
}

test('a list that is all there, or that could not hold the element, is not blamed', () => {
  expect(after(grid(1), '@*.gridcell("Salt")').join()).not.toContain('rendered');
  expect(after(grid(500), '@*.heading("Salt")').join()).not.toContain('rendered');
});

test('a safe correction gives its edits', () =>
  expect(safe('<main><nav><a href=/>Sign in</a></nav></main>', '@*.main.button("Sign In")')).toEqual({
    selector: '@*.main.*.link("Sign in")',
    reasons: ['its name is "Sign in"', 'its role is link', 'it is deeper, and a dot goes to children only'],
    edits: [
      { kind: 'text', attribute: 'name', from: 'Sign In', to: 'Sign in' },
      { kind: 'role', from: 'button', to: 'link' },
      { kind: 'depth' },
    ],
    count: 1,
  }));

for (const [title, html, selector] of [
  ['a hidden element', '<button hidden>Go</button>', '@*.button("Go")'],
  ['a state', '<input type=checkbox aria-label=Go>', 'checkbox[name="Go"][checked]'],
  ['a position', buttons('A'), '@document.button(1)'],
  ['a part of a name', buttons('Delete all'), '@*.button("Delete")'],
  ['a count', buttons('Inbox (4)'), '@*.button("Inbox (3)")'],
  ['a role of another use', '<div role=tab>Go</div>', '@*.button("Go")'],
  ['one of two roles', '<a href=/>Go</a><div role=tab>Go</div>', '@*.button("Go")'],
  ['a variable', buttons('Save'), '@*.button("{~label~}")'],
  ['a typo in a list that is not all there', grid(500), '@*.gridcell("Peper")'],
]) {
  test(`${title} is offered to a person, and is not safe for a tool`, () => {
    const options = { variables: { label: 'save' } };
    expect(explain(pageOf(html), selector, options)).toContain('Did you mean:');
    expect(safe(html, selector, options)).toBeNull();
  });
}

test('a selector that matches needs no correction', () => expect(safe(buttons('Go'), 'button')).toBeNull());

test('an element in a frame is found from the page', () => {
  const page = pageOf('<main><button>publish</button><iframe title=Post></iframe></main>');
  (page.getElementsByTagName('iframe')[0].contentDocument as Document).body.innerHTML = buttons('Publish');
  expect(explain(page, 'main button[name="Publish"]').split('\n').slice(-2)).toEqual([
    'It is in a frame, which only locate() enters:',
    '  @*.iframe("Post").document.*.button("Publish")',
  ]);
  expect(safeCorrection(sharedEngine.search(page), 'button[name="Publish"]')).toBeNull();
});
