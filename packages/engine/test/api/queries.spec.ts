import { expect, test } from '@playwright/test';
import * as api from '../../src/index.js';
import { idsOf, pageOf, thrownBy } from '../page.js';

const { closest, configure, explain, get, getAll, matches, QueryError, query, queryAll, screen, within } = api;

const HTML = `
  <main id="main">
    <div id="bar" role="toolbar" aria-owns="late"><span><button id="cut" data-qa="scissors">Cut</button></span></div>
    <button id="save">Save</button>
    <button id="late"><b id="word">Paste</b></button>
  </main>`;

test('query and queryAll give the first match and all matches, in the order of the tree', () => {
  const document = pageOf(HTML);
  expect(query(document, 'button').id).toBe('cut');
  expect(idsOf(queryAll(document, 'button'))).toEqual(['cut', 'late', 'save']);
  expect([query(document, 'link'), queryAll(document, 'link')]).toEqual([null, []]);
});

test('get and getAll throw the explanation', () => {
  const document = pageOf(HTML);
  expect(get(document, '@*.button("Save")').id).toBe('save');
  expect(getAll(document, 'button')).toHaveLength(3);
  for (const [run, selector] of [
    [get, '@*.button("Sve")'],
    [getAll, '@*.button("Sve")'],
    [get, 'button'],
  ]) {
    const error = thrownBy(() => run(document, selector));
    expect(error).toBeInstanceOf(QueryError);
    expect(error.message).toBe(explain(document, selector));
  }
});

test("match: 'first' cuts a path to its first match, and leaves a role selector alone", () => {
  const document = pageOf(HTML);
  expect(get(document, '@*.button', { match: 'first' }).id).toBe('cut');
  expect(queryAll(document, 'button', { match: 'first' })).toHaveLength(3);
});

test('within binds the six queries', async () => {
  const bar = within(pageOf(HTML).getElementById('bar'));
  const one = '@.button("Paste")';
  expect(idsOf([bar.query(one), bar.get(one), await bar.find(one)])).toEqual(['late', 'late', 'late']);
  for (const all of [bar.queryAll('button'), bar.getAll('button'), await bar.findAll('button')])
    expect(idsOf(all)).toEqual(['cut', 'late']);
});

test('screen reads the global document at each call', () => {
  expect(() => screen.query('main')).toThrow('screen needs a global document.');
  try {
    for (const id of ['first', 'second']) {
      globalThis.document = pageOf(`<main id="${id}">`);
      expect(screen.get('main').id).toBe(id);
    }
  } finally {
    delete globalThis.document;
  }
});

test('matches and closest follow the tree', () => {
  const word = pageOf(HTML).getElementById('word');
  expect(closest(word, 'toolbar').id).toBe('bar');
  expect(closest(word, '@document.main').id).toBe('main');
  expect(closest(word.parentElement, 'button').id).toBe('late');
  expect(closest(word, 'dialog')).toBeNull();
  expect(
    ['toolbar > button', '@*.toolbar.button(1)', 'main > button'].map((text) => matches(word.parentElement, text)),
  ).toEqual([true, true, false]);
});

test('configure sets defaults, which a call overrides', () => {
  const document = pageOf(HTML);
  const earlier = configure({ variables: { a: 'Cut', b: 'Save' }, testIdAttribute: 'data-qa', match: 'first' });
  try {
    expect(get(document, '[testid=scissors]').id).toBe('cut');
    expect(queryAll(document, '@*.button')).toHaveLength(1);
    expect(queryAll(document, '@*.button', { match: 'all' })).toHaveLength(3);
    const both = '[name="{~a~}"], [name="{~b~}"]';
    expect(idsOf(queryAll(document, both))).toEqual(['cut', 'save']);
    expect(idsOf(queryAll(document, both, { variables: { a: 'Paste' } }))).toEqual(['late', 'save']);
  } finally {
    configure(earlier);
  }
  expect(query(document, '[testid=scissors]')).toBeNull();
});

test('fragments, shadow roots and detached elements are roots too', () => {
  const document = pageOf('<div></div><template><nav><a id="a" href="#">A</a></nav></template>');
  const { content } = document.querySelector('template');
  const shadow = document.querySelector('div').attachShadow({ mode: 'open' });
  shadow.append(content.cloneNode(true));
  for (const root of [content, shadow]) expect(get(root, '@.navigation.link("A")').id).toBe('a');
  expect(get(content.firstChild.cloneNode(true), '@.link("A")').id).toBe('a');
});

test('nothing about the page is remembered between calls', () => {
  const document = pageOf('<style></style><input type="checkbox" aria-label="A">');
  const isFound = () => Boolean(query(document, 'checkbox[name="A"]:checked'));
  expect(isFound()).toBe(false);
  document.querySelector('input').checked = true;
  expect(isFound()).toBe(true);
  document.styleSheets[0].insertRule('input { display: none }');
  expect(isFound()).toBe(false);
});

test('several windows work side by side, and no global appears', () => {
  const before = Object.getOwnPropertyNames(globalThis);
  const [left, right] = ['left', 'right'].map((id) => pageOf(`<label for="${id}">Name</label><input id="${id}">`));
  expect([left, right, left].map((document) => get(document, '@*.textbox("Name")').id)).toEqual([
    'left',
    'right',
    'left',
  ]);
  expect(Object.getOwnPropertyNames(globalThis)).toEqual(before);
});

for (const [run, message] of [
  [() => query(null, 'main'), 'The root must be a document, an element or a fragment, but got null.'],
  [() => query('main'), 'but got the string "main".'],
  [() => queryAll(pageOf('').defaultView, 'main'), 'but got a Window.'],
  [() => within({ container: 1 }), 'but got an Object.'],
  [() => get(pageOf('').createTextNode(''), 'main'), 'but got a Text.'],
  [() => matches(pageOf(''), 'main'), 'Expected an element, but got a Document.'],
  [() => query(pageOf(''), 5), 'A selector must be a string, but got number.'],
  [() => query(pageOf(''), 'main', { variable: {} }), 'Unknown option "variable". Did you mean "variables"?'],
  [() => configure({ match: 'one' }), 'The option "match" must be "all" or "first", but got the string "one".'],
]) {
  test(`a TypeError says: ${message}`, () => {
    expect(run).toThrow(TypeError);
    expect(run).toThrow(message);
  });
}
