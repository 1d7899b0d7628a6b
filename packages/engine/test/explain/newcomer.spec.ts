/** Misses in paths that were written from the screen alone. */
import { expect, test } from '@playwright/test';
import { sharedEngine } from '../../src/api/engine.js';
import { explainInAny } from '../../src/explain/explain.js';
import { safeCorrection } from '../../src/explain/safe.js';
import { explain, formatTree, inspect, queryAll } from '../../src/index.js';
import { pageOf } from '../page.js';

const meant = (selector: string, reason: string) => ['Did you mean:', `  ${selector}`, `    (${reason})`];
const attribute = (name: string) => `name="${name}" is an HTML attribute, and a name here is what a person reads`;
const chore = (text: string) => `<li><input type=checkbox><label>${text}</label><button>Remove</button></li>`;
const CHORES = `<ul>${chore('Sweep')}${chore('Dust')}</ul>`;
const cargo = (...names: string[]) =>
  `<table>${names.map((name) => `<tr><td>${name}<td>2.50<td><button>Delete</button>`).join('')}</table>`;

for (const [title, html, selector, ...ending] of [
  [
    'the field, and not the button of the same name',
    '<input type=search aria-label="Find…"><button>Find</button>',
    '@*.textbox("Find")',
    ...meant('@*.searchbox("Find…")', 'its name is "Find…"; its role is searchbox'),
  ],
  [
    'another kind of control is named, and not offered',
    '<button>Find</button>',
    '@*.textbox("Find")',
    '  button("Find")',
    'The text is there, but on button("Find"), which is no textbox.',
  ],
  [
    'a drop-down looks like a button',
    '<div role=combobox tabindex=0>Labels</div>',
    '@*.button("Labels")',
    ...meant('@*.combobox[text="Labels"]', 'that is its text, and it has no name; its role is combobox'),
  ],
  [
    'a heading is no link',
    '<h1>Orders</h1>',
    '@*.link("Orders")',
    '  heading("Orders")[level=1]',
    'The text is there, but on heading("Orders").',
  ],
  [
    'a caption is not its field',
    '<p>Notes</p>',
    '@*.textbox("Notes")',
    '  paragraph[text="Notes"]',
    'The text is there, but on paragraph.',
  ],
  [
    'a nameless checkbox stays the target',
    CHORES,
    '@*.checkbox("Dust")',
    ...meant('@*.checkbox[near="Dust"]', 'that is the text beside it, and it has no name'),
  ],
  [
    'a caption that no markup ties to its field',
    '<form><b>Berth</b><input><b>Vessel</b><input></form>',
    '@*.textbox("Vessel")',
    ...meant('@*.textbox[after="Vessel"]', 'that is the text before it, and it has no name'),
  ],
  [
    'a placeholder',
    '<input aria-label=Query placeholder="Search orders">',
    '@*.textbox("Search orders")',
    ...meant('@*.textbox[placeholder="Search orders"]', 'that is its placeholder, and not its name'),
  ],
  [
    'the later steps stay',
    CHORES,
    '@*.listitem("Dust").checkbox',
    ...meant('@*.listitem:has([text="Dust"]).checkbox', 'that is the text of a part of it'),
  ],
  [
    'they stay after a box without a role too',
    '<div><b>Dust</b></div>',
    '@*.button("Dust").checkbox',
    'The text is there, but on <b>, which has no role.',
  ],
  [
    'a badge is left open, outside a navigation too',
    '<main><a href=/>Orders<span>12</span></a></main>',
    '@*.link("Orders")',
    ...meant('@*.link(NAME like "Orders*")', 'its name is "Orders12"'),
  ],
  [
    'an amount is left open',
    '<button>Pay $12.50</button>',
    '@*.button("Pay $10.00")',
    ...meant('@*.button(NAME like "Pay *")', 'its name is "Pay $12.50"'),
  ],
  [
    'a time is left open',
    '<button>Synced at 10:42</button>',
    '@*.button("Synced")',
    ...meant('@*.button(NAME like "Synced at *")', 'its name is "Synced at 10:42"'),
  ],
  [
    'a name attribute of a field with a name',
    '<label>Login <input name=uid></label>',
    'textbox[name="uid"]',
    ...meant('textbox[name="Login"]', attribute('uid')),
  ],
  [
    'a name attribute of a field without one',
    '<select name=quay></select>',
    '@*.combobox("quay")',
    ...meant('@*.combobox:css([name="quay"])', attribute('quay')),
  ],
  [
    'a name attribute that is nearly the name',
    '<label>Email <input name=email></label>',
    '[name="email"]',
    ...meant('[name="Email"]', `its name is "Email"; ${attribute('email')}`),
  ],
  [
    'a miss inside :has()',
    cargo('Tea chest', 'Rope crate'),
    'row:has(cell[name="Rope crat"]) button',
    'Inside :has(), cell[name="Rope crat"] matches nothing.',
    'With the role cell, there are:',
    '  cell("Rope crate")',
    '  cell("Tea chest")',
    '  cell("2.50") (2 times)',
    '  cell("Delete") (2 times)',
  ],
]) {
  test(title, () => expect(explain(pageOf(html), selector).split('\n').slice(-ending.length)).toEqual(ending));
}

test('a miss under several elements looks in all of them', () => {
  const page = pageOf(cargo(...Array.from({ length: 40 }, (_, index) => `Chest ${index}`), 'Rope crate'));
  const rows = queryAll(page, 'row');
  const linesFor = (selector: string) => explainInAny(sharedEngine.search(rows[0]), rows, selector).split('\n');
  expect(linesFor('@.cell("Rope crat")').slice(1, 4)).toEqual([
    'Step 1, cell("Rope crat"), matches nothing in any of the 41 elements.',
    'The children there are:',
    '  cell("Rope crate")',
  ]);
  for (const selector of ['@*.cell("$")', ':scope > cell[name="$"]', '@document.*.cell("$")'])
    expect(linesFor(selector.replace('$', 'Rope crtae')).at(-2)).toBe(`  ${selector.replace('$', 'Rope crate')}`);
});

test('a password that is shown, or that the page repeats, stays out', () => {
  const page = pageOf(`<table><tr><th>Key<tr><td><input aria-label=Password value=hunter2></table>
    <p>You typed hunter2</p><button title="Copy hunter2">Use hunter2</button>`);
  const selectors = ['textbox', 'textbox[value="x"]', 'cell[name="x"]', '*', 'paragraph[text="x"]', '@*.button("Use")'];
  const texts = [
    ...selectors.map((selector) => explain(page, selector)),
    ...queryAll(page, '*').map((element) => JSON.stringify(inspect(element))),
    formatTree(page),
  ];
  expect(texts.filter((text) => text.includes('hunter'))).toEqual([]);
  expect(formatTree(page)).toContain('paragraph[text="You typed ‹secret›"]');
  expect(safeCorrection(sharedEngine.search(page), '@*.button("use hunter2")')).toBeNull();
});

test('the password "password" leaves its label readable', () =>
  expect(formatTree(pageOf('<label>Password <input value=password></label>'))).toBe('document\n  textbox("Password")'));
