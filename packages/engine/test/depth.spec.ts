/** jsdom and the browsers recurse when they attach or lay out a deep tree, so it is built from the inside out, detached. */
import { expect, test } from '@playwright/test';
import { closest, explain, formatTree, getName, matches, queryAll } from '../src/index.js';
import { idsOf, pageOf } from './page.js';

const DEPTH = 5000;

function deepTree(tag, role) {
  const document = pageOf('');
  const button = Object.assign(document.createElement('button'), { id: 'deepest', textContent: 'Deep' });
  let top = button;
  for (let level = 0; level < DEPTH; level++) {
    const outer = document.createElement(tag);
    if (role) outer.setAttribute('role', role);
    outer.append(top);
    top = outer;
  }
  top.id = 'top';
  return { top, button };
}

for (const [tag, role] of [['span'], ['div', 'group'], ['div', 'link']]) {
  test(`${DEPTH} levels of ${role ?? tag} overflow no stack`, () => {
    const { top, button } = deepTree(tag, role);
    for (const selector of ['button[name="Deep"]', '@*.*.button(LAST)', '[text="Deep"]', 'button:only-child']) {
      expect(idsOf(queryAll(top, selector)), selector).toEqual(['deepest']);
    }
    expect(matches(top, ':css(#top):has(button)')).toBe(true);
    expect(closest(button, ':css(#top)')).toBe(top);
    expect(getName(top)).toBe(role === 'link' ? 'Deep' : '');
    // Naming each of the links would take long, and go no deeper than naming the first.
    if (role === 'link') return;
    expect(formatTree(top)).toContain('button("Deep")');
    expect(explain(top, '@*.button("Dep")')).toContain('button("Deep")');
  });
}

test(`${DEPTH} nested labels overflow no stack`, () => {
  expect(idsOf(queryAll(deepTree('label').top, 'button[name^="Deep"]'))).toEqual(['deepest']);
});
