import { expect, test } from '@playwright/test';
import { aria, queryAll, registerCombinator, registerOperator, registerPseudo } from '../../src/index.js';
import { idsOf, pageOf } from '../page.js';

const document = pageOf(`
  <button id="opener" aria-controls="panel" class="wide">Level</button>
  <button id="other" class="narrow">Other</button>
  <section id="panel" aria-label="Panel"><a id="link" href="#">Noon</a></section>`);
const found = (selector) => idsOf(queryAll(document, selector));

test('a pseudo-class gets the element and its argument, in both syntaxes', () => {
  registerPseudo('class', (element, name = 'wide') => element.classList.contains(name));
  expect(['button:class', ':class(narrow)', '@*.button:not(:class)'].map(found)).toEqual([
    ['opener'],
    ['other'],
    ['other'],
  ]);
  expect(aria`button:class`).toBe('button:class');
  expect(() => found('button:clas')).toThrow('Did you mean ":class"?');
});

test('an operator gets both texts, in a filter and in a condition', () => {
  registerOperator('<>=', (actual, expected) => actual === [...expected].reverse().join(''));
  expect(['[name<>="rehtO"]', '[name<>="level" i]', '@*.link(NAME <>= "nooN")'].map(found)).toEqual([
    ['other'],
    ['opener'],
    ['link'],
  ]);
});

test('a combinator leads anywhere in the tree, also inside :has()', () => {
  registerCombinator('=>', (element) => [document.getElementById(element.getAttribute('aria-controls'))]);
  expect(['button => region link', 'button:has(=> region)'].map(found)).toEqual([['link'], ['opener']]);
});

test('registering again replaces plans that were cached', () => {
  for (const id of ['opener', 'other']) {
    registerPseudo('chosen', (element) => element.id === id);
    expect(found('button:chosen')).toEqual([id]);
  }
});

for (const [register, name, message] of [
  [registerPseudo, 'not', 'The pseudo-class "not" is built in, and cannot be replaced.'],
  [registerPseudo, ':Checked', 'is built in'],
  [registerPseudo, 'two words', 'must be a word'],
  [registerOperator, '^=', 'The operator "^=" is built in'],
  [registerOperator, 'like', 'is built in'],
  [registerOperator, 'near', 'must be punctuation that ends in "="'],
  [registerCombinator, '>', 'The combinator ">" is built in'],
  [registerCombinator, '>>', 'without ">>"'],
]) {
  test(`${name} is refused: ${message}`, () => expect(() => register(name, () => true)).toThrow(message));
}

test('an extension needs a function', () => {
  expect(() => registerPseudo('idle')).toThrow('The pseudo-class "idle" needs a function.');
});
