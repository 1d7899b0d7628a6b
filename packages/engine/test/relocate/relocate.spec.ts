import { expect, test } from '@playwright/test';
import { sharedEngine } from '../../src/api/engine.js';
import { describeFingerprint, seekWith } from '../../src/entries/relocate.js';
import { fingerprint, relocate } from '../../src/index.js';
import { pageOf } from '../page.js';
import { AMBIGUOUS, FOUND, GONE } from './cases.js';

function marked(html: string) {
  const page = pageOf(html.replace(/ @(?=[ >])/, ' data-target'));
  const target = page.querySelector('[data-target]');
  target?.removeAttribute('data-target');
  return { page, target };
}

const storedFrom = (html: string) => JSON.parse(JSON.stringify(fingerprint(marked(html).target)));
const relocated = (before: string, after: string) => relocate(marked(after).page, storedFrom(before));

for (const [title, before, after] of FOUND) {
  test(`finds ${title}`, () => {
    const { page, target } = marked(after);
    const found = relocate(page, storedFrom(before));
    expect(found?.element === target, found?.element.outerHTML ?? 'null').toBe(true);
    expect(found.confidence).toBeGreaterThanOrEqual(0.5);
    expect(found.confidence).toBeLessThanOrEqual(1);
    expect(found.reasons).not.toEqual([]);
  });
}

for (const [miss, cases] of Object.entries({ gone: GONE, ambiguous: AMBIGUOUS })) {
  for (const [title, before, after] of cases) {
    test(`gives null for ${title}`, () => {
      expect(relocated(before, after)?.element.outerHTML).toBeUndefined();
      expect(seekWith(sharedEngine, marked(after).page, storedFrom(before))).toBe(miss);
    });
  }
}

test('on an unchanged page every element is found as itself', () => {
  for (const [title, html] of [...FOUND, ...GONE, ...AMBIGUOUS]) {
    const { page } = marked(html);
    for (const element of page.body.querySelectorAll('*')) {
      const found = relocate(page, fingerprint(element));
      expect.soft(found?.element === element, `${title}: ${element.outerHTML.slice(0, 80)}`).toBe(true);
    }
  }
});

test('the reasons say what changed and what stayed', () => {
  const row = (id, action) => `<tr><td>${id}</td><td>${action}</td></tr>`;
  const table = (...rows) => `<h1>Invoices</h1><table><tr><th>Number</th><th>Actions</th></tr>${rows.join('')}</table>`;
  const before = table(row('INV-76', '<button>Delete</button>'), row('INV-77', '<button @>Delete</button>'));
  const after = table(...['INV-77', 'INV-76'].map((id) => row(id, '<a href=#>Delete now</a>')));
  expect(relocated(before, after).reasons.slice(0, 4)).toEqual([
    'Its name changed from "Delete" to "Delete now".',
    'Its role changed from button to link.',
    'It is still in the row of "INV-77".',
    'It is still in the column "Actions".',
  ]);
  expect(relocated(before, after).reasonDetails.slice(0, 3)).toEqual([
    { kind: 'name', from: 'Delete', to: 'Delete now' },
    { kind: 'role', from: 'button', to: 'link' },
    { kind: 'record', key: 'INV-77', isRow: true },
  ]);
  expect(describeFingerprint(storedFrom(before))).toBe('button "Delete" in the row of "INV-77" under "Invoices"');
});

test('an answer that rests on its place alone says so, and has the lowest confidence', () => {
  const page = (name) => `<h1>Draft</h1><button @>${name}</button><p>Kept for a month</p>`;
  const found = relocated(page('Save'), page('Keep'));
  expect(found).toMatchObject({ confidence: 0.5 });
  expect(found.reasons.at(-1)).toBe('Only its place shows that it is the same element.');
  expect(relocated(page('Save'), page('Save')).confidence).toBeGreaterThan(0.8);
});

test('only elements under the root are answers', () => {
  const { page, target } = marked('<nav><a href=/a>About</a></nav><main><button @>Save</button></main>');
  expect(relocate(page.querySelector('main'), fingerprint(target)).element === target).toBe(true);
  expect(relocate(page.querySelector('nav'), fingerprint(target))).toBeNull();
});

test('bad input is an error that names the cause', () => {
  const { page, target } = marked('<button @>Save</button>');
  const good = fingerprint(target);
  for (const [stored, message] of [
    [null, 'Expected a fingerprint, but got null.'],
    [JSON.stringify(good), 'Parse it with JSON.parse first.'],
    [{}, '"version" must be 1, but it is missing.'],
    [{ ...good, version: 2 }, 'The fingerprint has version 2, and this ariapath reads version 1.'],
    [{ ...good, name: 5 }, '"name" must be a string'],
    [{ ...good, rivals: [{ side: 'up' }] }, '"rivals[0].side" must be "before" or "after"'],
    [{ ...good, colour: 'red' }, '"colour" is unknown.'],
  ]) {
    expect(() => relocate(page, stored)).toThrow(message);
  }
  expect(() => relocate(null, good)).toThrow(TypeError);
  expect(() => fingerprint('button')).toThrow(TypeError);
  expect(() => fingerprint(page.createElement('button'))).toThrow('detached');
});
