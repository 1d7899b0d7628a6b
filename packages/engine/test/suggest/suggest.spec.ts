import { expect, test } from '@playwright/test';
import { queryAll, suggestSelector } from '../../src/index.js';
import { idsOf, pageOf } from '../page.js';
import { CASES, openings } from './cases.js';

const targetIn = (html: string) => pageOf(html).querySelector('#t') as Element;

for (const [group, cases] of CASES) {
  for (const [title, { html, selector, warnings = [], options }] of cases) {
    test(`${group}: ${title}`, () => {
      const target = targetIn(html);
      const suggestion = suggestSelector(target, options);
      expect(suggestion.selector).toBe(selector);
      expect(openings(suggestion.warnings)).toEqual(warnings);
      for (const each of [selector, ...suggestion.alternatives]) {
        const found = idsOf(queryAll(target.ownerDocument, each, { variables: options?.variables }));
        expect(options?.strict === false ? found.slice(0, 1) : found, each).toEqual(['t']);
      }
    });
  }
}

for (const [title, html, options, expected] of [
  [
    'alternatives follow in the default order',
    '<button id=t data-testid=go>Go</button>',
    {},
    { type: 'path', selector: '@*.button("Go")', alternatives: ['button[name="Go"]', '[testid="go"]'], warnings: [] },
  ],
  [
    'alternatives follow in the preferred order',
    '<button id=t data-qa=go>Go</button>',
    { prefer: ['testid', 'role'], testIdAttribute: 'data-qa' },
    { type: 'role', selector: '[testid="go"]', alternatives: ['button[name="Go"]', '@*.button("Go")'], warnings: [] },
  ],
  [
    'a position says what to name',
    '<button>Go</button><button id=t>Go</button>',
    { prefer: ['role'] },
    {
      type: 'path',
      selector: '@*.button("Go", 1)',
      alternatives: [],
      warnings: [
        'It uses a position, which breaks when elements are added or reordered. Give this button a name of its own, or name the group that it is in.',
      ],
    },
  ],
  [
    'CSS asks for a role',
    '<div></div><div id=t></div>',
    {},
    {
      type: 'css',
      selector: ':css(#t)',
      alternatives: [],
      warnings: [
        'It uses CSS, which breaks when the markup changes. Give the element a role and a name, as a <button> has, or a test id.',
      ],
    },
  ],
] as const) {
  test(title, () => expect(suggestSelector(targetIn(html), options)).toMatchObject(expected));
}

for (const [html, warningDetails] of [
  ['<button id=t>Go</button>', []],
  ['<input id=t>', [{ kind: 'unnamed', remedy: 'name', role: 'textbox' }]],
  ['<button>Go</button><button id=t>Go</button>', [{ kind: 'position', remedy: 'distinct-name', role: 'button' }]],
  ['<button id=t hidden>Go</button>', [{ kind: 'hidden', remedy: 'show', role: 'button' }]],
] as const) {
  test(`warnings are data too: ${html}`, () =>
    expect(suggestSelector(targetIn(html)).warningDetails).toEqual(warningDetails));
}

test('the option match does not hide a rival', () => {
  const target = targetIn('<button id=t>Go</button><button>Go</button>');
  expect(suggestSelector(target, { match: 'first' }).selector).toBe('@*.button("Go", 0)');
});

test('a masked suggestion outlasts the count', () => {
  const target = targetIn('<button id=t>1 new message</button>');
  const { selector } = suggestSelector(target);
  target.textContent = '1,024 new messages';
  expect(idsOf(queryAll(target.ownerDocument, selector))).toEqual(['t']);
});

test('an element in a shadow root is known by its host, or by its place', () => {
  const page = pageOf('<div role=group aria-label=Milk></div><div role=group aria-label=Eggs></div>');
  const [, root] = [...page.querySelectorAll('div')].map((host) =>
    Object.assign(host.attachShadow({ mode: 'open' }), { innerHTML: '<button>Buy</button><i></i>' }),
  );
  expect(suggestSelector(root.children[0]).selector).toBe('@*.group("Eggs").*.button("Buy")');
  const { selector, warnings } = suggestSelector(root.children[1]);
  expect(queryAll(page, selector)).toEqual([root.children[1]]);
  expect(warnings).toHaveLength(1);
});

test('an element in a closed shadow root is an error that names the cause', () => {
  const root = targetIn('<div id=t></div>').attachShadow({ mode: 'closed' });
  root.innerHTML = '<button>Go</button>';
  expect(() => suggestSelector(root.children[0])).toThrow(/closed shadow root/);
});

test('a detached element is an error', () => {
  const target = targetIn('<button id=t>Go</button>');
  target.remove();
  expect(() => suggestSelector(target)).toThrow('The element is detached from its page, so no selector can find it.');
});

for (const [options, message] of [
  [{ prefer: ['css'] }, 'The option "prefer" must be an array of "path", "role" and "testid", but got an Array.'],
  [{ absolut: true }, 'Unknown option "absolut". Did you mean "absolute"?'],
  [{ strict: 'no' }, 'The option "strict" must be true or false, but got the string "no".'],
] as const) {
  test(`rejects ${JSON.stringify(options)}`, () =>
    expect(() => suggestSelector(targetIn('<p id=t>'), options as never)).toThrow(message));
}

test('an id is not joined by the text beside it', () => {
  const page = pageOf(
    '<button></button><div><b>News</b><button hidden></button></div><div><b>Tip: drag it</b><button id=close-tip></button></div>',
  );
  expect(suggestSelector(page.querySelector('#close-tip')).selector).toBe('@*.button:css(#close-tip)');
});
