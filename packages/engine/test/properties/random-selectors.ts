import fc from 'fast-check';
import { ANY_DEPTH, stateFilter, textFilter, textValue } from '../../src/syntax/ast.js';
import { WORDS } from './random-pages.js';

/** Syntax trees that are built from the given roles and simple filters. */
export function selectorsOf(role, simpleFilter, { opensWithCombinator = false } = {}) {
  const combinator = fc.constantFrom(' ', ' ', '>', '>', '+', '~');
  const open = ([first, ...rest]) => [opensWithCombinator ? first : { ...first, combinator: ' ' }, ...rest];
  const { test, chain } = fc.letrec((tie) => ({
    test: fc.record(
      { role, filters: fc.array(tie('filter'), { maxLength: 2, size: 'xsmall' }) },
      { requiredKeys: ['filters'], noNullPrototype: true },
    ),
    chain: fc.array(
      fc.tuple(combinator, tie('test')).map(([combinator, test]) => ({ combinator, ...test })),
      { minLength: 1, maxLength: 2 },
    ),
    chains: fc.array(tie('chain').map(open), { minLength: 1, maxLength: 2 }),
    filter: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'selector' },
      { weight: 7, arbitrary: simpleFilter },
      fc.tuple(fc.constantFrom('is', 'not'), tie('chains')).map(([kind, chains]) => ({ kind, chains })),
      tie('chain').map((chain) => ({ kind: 'has', chains: [chain] })),
      fc
        .tuple(
          fc.integer({ min: -1, max: 2 }),
          fc.integer({ min: -1, max: 2 }),
          fc.boolean(),
          fc.oneof(fc.boolean(), fc.boolean(), tie('chains')),
        )
        .map(([step, offset, fromEnd, of]) => ({
          kind: 'nth',
          step,
          offset,
          fromEnd,
          ofType: of === true,
          ...(Array.isArray(of) && { of }),
        })),
    ),
  }));
  const position = fc.constantFrom({}, {}, {}, { position: 0 }, { position: 1 }, { position: 'last' });
  const children = fc.tuple(test, position).map(([test, position]) => ({ kind: 'children', ...test, ...position }));
  const other = fc
    .tuple(
      fc.constantFrom('anyDepth', 'anyDepth', 'anyDepth', 'parent', 'parent', 'parent', 'controls'),
      fc.array(simpleFilter, { maxLength: 1 }),
      position,
    )
    .map(([kind, filters, position]) => ({ kind, filters, ...position }));
  const steps = fc
    .array(
      fc.oneof(
        children.map((step) => [step]),
        { weight: 2, arbitrary: children.map((step) => [ANY_DEPTH, step]) },
        other.map((step) => [step]),
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((groups) => groups.flat());
  return fc.oneof(
    fc.array(chain, { minLength: 1, maxLength: 2 }).map((chains) => ({ kind: 'list', chains })),
    steps.map((steps) => ({ kind: 'path', steps })),
    steps.map((steps) => ({ kind: 'path', steps: [ANY_DEPTH, ...steps] })),
    steps.map((steps) => ({ kind: 'path', document: { filters: [] }, steps })),
  );
}

const word = fc.constantFrom(...WORDS, 'aa', 'a a', 'AB', 'b a');
const name = (operator, value) => ({ kind: 'attribute', name: 'name', operator, value });

const meaningFilter = fc.oneof(
  { weight: 3, arbitrary: word.map((text) => textFilter('name', text)) },
  word.map((text) => name('=', { ...textValue(text), ignoreCase: true })),
  fc.tuple(fc.constantFrom('!=', '^=', '$=', '*='), word).map(([operator, text]) => name(operator, textValue(text))),
  fc.constantFrom(
    textFilter('name', 'a', { kind: 'wildcard' }, 'b'),
    name('=', { kind: 'regex', source: '^a', flags: 'i' }),
    textFilter('title', 'a'),
    { kind: 'attribute', name: 'level', operator: '<=', value: { kind: 'number', value: 2 } },
    { kind: 'empty' },
  ),
  {
    weight: 2,
    arbitrary: fc.constantFrom(stateFilter('hidden'), stateFilter('include-hidden'), stateFilter('checked')),
  },
);

const ROLES = [
  'button',
  'button',
  'link',
  'navigation',
  'list',
  'listitem',
  'heading',
  'group',
  'textbox',
  'img',
  'widget',
  'section',
];

export const selectors = selectorsOf(
  fc.constantFrom(...ROLES, 'generic'),
  fc.oneof({ weight: 9, arbitrary: meaningFilter }, fc.constant({ kind: 'css', selector: 'div, span' })),
);

/** Selectors that speak of the tree alone, and cannot see a wrapper. */
export const treeSelectors = selectorsOf(fc.constantFrom(...ROLES), meaningFilter);
