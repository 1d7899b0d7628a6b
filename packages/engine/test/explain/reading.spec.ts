import { expect, test } from '@playwright/test';
import { formatTree, get, inspect } from '../../src/index.js';
import { pageOf } from '../page.js';
import { FORM, FORM_TREE, INSPECTIONS } from './cases.js';

const page = pageOf(FORM);

test('formatTree prints a page', () => expect(formatTree(page).split('\n')).toEqual(FORM_TREE));

test('formatTree starts at an element that has a role', () =>
  expect(formatTree(get(page, 'form')).split('\n')).toEqual(FORM_TREE.slice(2).map((line) => line.slice(2))));

test('formatTree starts under a wrapper', () =>
  expect(formatTree(get(page, ':css(div)'))).toBe('textbox("User")[required][valuetext="ann"]'));

for (const [content, step] of [
  ['word '.repeat(40), `button(NAME like "${'word '.repeat(16).trim()}*")`],
  ['&#27;[2J {~a~} *', 'button("\\u001b[2J \\{~a~} *")'],
]) {
  test(`formatTree writes ${step}`, () => {
    const one = pageOf(`<button>${content}</button>`);
    expect(formatTree(one)).toBe(`document\n  ${step}`);
    expect(get(one, `@document.${step}`).localName).toBe('button');
  });
}

for (const [id, expected] of Object.entries(INSPECTIONS)) {
  test(`inspect #${id}`, () => expect(inspect(page.getElementById(id) as Element)).toEqual(expected));
}
