import assert from 'node:assert/strict';
import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { ROLE_NAMES } from '../../src/aria/roles.js';
import { aria, getName, queryAll, resolveVariables, SelectorError } from '../../src/index.js';
import { Language } from '../../src/plan/language.js';
import { stateFilter, textFilter, textValue } from '../../src/syntax/ast.js';
import { parse } from '../../src/syntax/parse.js';
import { print } from '../../src/syntax/print.js';
import { pageOf } from '../page.js';
import { seeded } from './on-random-pages.js';
import { selectorsOf } from './random-selectors.js';
import { awkwardText, nearlySelectors } from './random-text.js';

const language = new Language();
const attribute = (name, operator, value) => ({ kind: 'attribute', name, operator, value });
const textAttribute = fc.constantFrom('name', 'description', 'column', 'valuetext');
const anyText = fc.oneof(awkwardText, fc.string({ unit: 'binary' }));

const anyFilter = fc.oneof(
  fc
    .tuple(textAttribute, fc.constantFrom('=', '!=', '^=', '$=', '*=', '~=', '|='), anyText, fc.boolean())
    .map(([name, operator, text, ignoreCase]) => attribute(name, operator, { ...textValue(text), ignoreCase })),
  fc.tuple(textAttribute, anyText, anyText).map(([name, a, b]) => textFilter(name, a, { kind: 'wildcard' }, b)),
  fc
    .tuple(textAttribute, anyText, anyText)
    .map(([name, a, b]) => textFilter(name, a, { kind: 'variable', name: 'v' }, b)),
  fc
    .constantFrom(/a\/[/\]]"/i, /^\d+$/gu)
    .map(({ source, flags }) => attribute('name', '=', { kind: 'regex', source, flags })),
  fc
    .double({ noNaN: true, noDefaultInfinity: true })
    .map((number) => attribute('valuenow', '>=', { kind: 'number', value: number || 0 })),
  fc
    .tuple(fc.constantFrom('checked', 'current', 'hidden'), fc.boolean())
    .map(([name, value]) => stateFilter(name, value)),
  fc.constantFrom(
    textFilter('checked', 'mixed'),
    { kind: 'attribute', name: 'name', operator: '=' },
    { kind: 'scope' },
    { kind: 'css', selector: 'a[b=")"]:not(.c)' },
  ),
);

test('printing then parsing gives the same syntax tree', () => {
  const selectors = selectorsOf(fc.constantFrom(...ROLE_NAMES), anyFilter, { opensWithCombinator: true });
  fc.assert(
    fc.property(selectors, (selector) => expect(parse(print(selector), language)).toEqual(selector)),
    seeded(500),
  );
});

test('any string runs or raises a SelectorError that points inside it', () => {
  const document = pageOf('<button>a</button>');
  const printed = selectorsOf(fc.constant('button'), anyFilter).map(print);
  const damaged = fc
    .tuple(printed, fc.nat(60), fc.nat(3), awkwardText)
    .map(([text, at, length, patch]) => text.slice(0, at) + patch + text.slice(at + length));
  const property = fc.property(
    fc.oneof(
      nearlySelectors,
      nearlySelectors.map((text) => `@${text}`),
      damaged,
      anyText,
    ),
    (text) => {
      try {
        queryAll(document, text, { variables: { v: 'a' } });
      } catch (error) {
        // Playwright keeps a step for each `expect`, and thousands of them slow it down.
        assert.ok(error instanceof SelectorError, error);
        assert.equal(text.slice(0, error.position).length, error.position);
      }
    },
  );
  fc.assert(property, seeded(3000));
});

test('any value matches exactly that name, through aria or a variable', () => {
  const document = pageOf('<button></button><button></button><button>{~v~}!</button>');
  const [button, other] = document.querySelectorAll('button');
  const property = fc.property(anyText, (value) => {
    button.setAttribute('aria-label', value);
    other.setAttribute('aria-label', `${value}?`);
    const variables = { v: value };
    const exact = getName(button).replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
    for (const selector of [
      aria`@*.button(${value})`,
      aria`button[name='${value}']`,
      aria`@*.button(NAME like ${value})`,
      aria`@*.button(/^${getName(button)}$/)`,
      aria`button[name=${new RegExp(`^${exact}$`)}]`,
      resolveVariables("@*.button(NAME like '{~v~}')", variables),
      '@*.button("{~v~}")',
    ]) {
      const matches = queryAll(document, selector, { variables });
      assert.ok(matches.length === 1 && matches[0] === button, selector);
    }
  });
  fc.assert(property, seeded(300));
});
