import { expect, test } from '@playwright/test';
import { Engine } from '../../src/api/engine.js';
import { suggestWith } from '../../src/api/suggesting.js';
import { selectAround, suggestNearby } from '../../src/recorder/watching/large-page.js';
import { pageOf } from '../page.js';

const NAMES = Array.from({ length: 100 }, (_, index) =>
  [...String(index + 100)].map((digit) => 'bodaketisu'[digit]).join(''),
);
const row = (name: string, id = name) => `<tr><td>${name}<td><button id="row-${id}-1">Edit</button>`;
const engine = new Engine();

test.beforeAll(() => {
  const rows = [...NAMES.map((name) => row(name)), row(NAMES[40], 'twin')].join('');
  Object.assign(globalThis, {
    document: pageOf(`<label>Note <input></label><table><tr><th>Name<th>Actions${rows}</table>`),
  });
});
test.afterAll(() => Reflect.deleteProperty(globalThis, 'document'));

const editOf = (id: string) => document.getElementById(`row-${id}-1`) as Element;

test('the nearby rows give the suggestion that the whole page gives', () => {
  for (const element of [editOf(NAMES[70]), document.querySelector('input') as Element]) {
    const nearby = suggestNearby(engine, element, {});
    expect(nearby.selector).toBe(suggestWith(engine, element).selector);
    expect(selectAround(engine, nearby.selector, element)).toEqual([element]);
  }
});

test('the check finds a far row of the same name, and counts a position on the whole page', () => {
  const element = editOf(NAMES[40]);
  expect(selectAround(engine, suggestNearby(engine, element, {}).selector, element)).toEqual([element, editOf('twin')]);
  expect(selectAround(engine, '@*.button("Edit", INDEX == 40)', element)).toEqual([element]);
});
