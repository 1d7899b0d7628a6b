/** What a locator says, and what an edit may do to that. */
import { expect, test } from '@playwright/test';
import { lossIn } from '../src/suite/claims/carry.js';
import { conditionsOf } from '../src/suite/claims/conditions.js';
import { claimChanged } from '../src/suite/claims/edit-kind.js';
import { likelyBugIn } from '../src/suite/claims/likely-bug.js';
import { cssEdits, cssPartsOf, withoutStructure } from '../src/suite/css-edits.js';

const call = (method: string, ...args) => ({ method, args });
const calls = (given) => (typeof given === 'string' ? [call('locator', given)] : given);

for (const [locator, conditions] of [
  ['nav > a.on[href="/a b"]:checked', '(tag nav), other >, tag a, class on, attribute /a b, state checked'],
  ['#a [data-testid=b] >> text=Go >> nth=0', '(hook a), (hook b), text Go, order nth=0'],
  ['li:has-text("a, b") + li:not(.x)', '(tag li), (text a, b), order +, tag li, other :not(.x)'],
  ['a, b', 'other a, b'],
  ['//tr[td[text()="Ada"]]//a', 'other //tr[td[text()="Ada"]]//a, (text Ada)'],
  ['aria=@*.cell("Ada").parent.*.button(1)[pressed]', '(role cell), (text Ada), role button, state pressed, order (1)'],
  ['aria/Save all', 'text Save all'],
  [
    [call('getByRole', 'tab', { name: 'A', selected: true }), call('getByText', 'b')],
    '(role tab), (text A), (state selected), text b',
  ],
] as const) {
  test(`the conditions of ${JSON.stringify(locator)}`, () => {
    const found = conditionsOf(calls(locator)).map(({ kind, value, isOwn }) =>
      isOwn ? `${kind} ${value}` : `(${kind} ${value})`,
    );
    expect(found.join(', ')).toBe(conditions);
  });
}

const EXACT = [call('getByRole', 'button', { name: 'Go', exact: true })];

for (const [from, to, purpose, loss] of [
  ['.a.b:nth-child(2)', '@*.button', 'action', undefined],
  ['.alert', '@*.alert', 'check', undefined],
  ['.alert-info', '@*.alert', 'check', 'class'],
  ['#logout-btn', '@*.button("Log out")', 'check', undefined],
  ['#mute-on', '@*.button("Mute")', 'check', 'hook'],
  ['ol', '@*.list', 'check', 'tag'],
  ['h2', '@*.heading("Fees")[level=2]', 'check', 'unique'],
  ['h2', '@*.heading', 'check', 'tag'],
  ['h2', '@*.heading[level=2]', 'check', undefined],
  ['h2:has-text("paid")', '@*.heading("Bill paid")[level=2]', 'check', undefined],
  ['h2:text-is("Paid")', '@*.heading("Paid late")[level=2]', 'check', 'text'],
  [EXACT, '@*.button("Go")', 'absence', undefined],
  [EXACT, '@*.form.*.button("Go")', 'absence', 'narrower'],
  [[call('getByRole', 'button', { name: 'Go' })], '@*.button("Go")', 'count', 'text'],
] as const) {
  test(`${purpose}: ${JSON.stringify(from)} as ${to}`, () => {
    expect(
      lossIn(calls(from), calls(`aria=${to}`), purpose, { roles: { h2: 'heading', ol: 'list' }, nameFrom: 'text' })
        ?.kind,
    ).toBe(loss);
  });
}

for (const [from, to, changes] of [
  ['.a > .b', '.a .b', true],
  ['div.save-btn', '.saveButton', false],
  ['#total', '#sum', false],
  ['#total', '[data-testid=total]', false],
  ['#premium', '#trial', true],
  ['.open', '.opening', true],
  ['.total', '.sum', true],
  ['#step-1', '#step-2', true],
  ['#success', '#error', true],
  ['#cart #total', '#total', true],
  ['[data-stars="5"]', '[data-stars="1"]', true],
] as const) {
  test(`in a check, ${from} as ${to} ${changes ? 'changes a claim' : 'says the same'}`, () => {
    expect(claimChanged(calls(from), calls(to), 'check', ['cell', 'Total'])).toBe(changes);
  });
}

for (const [was, now, cause] of [
  ['Saved', 'Not saved', 'opposite'],
  ['Balance 5', 'Balance -5', 'amount'],
  ['Hello Ada', 'Hello %s', 'broken'],
  ['Checkout', '[missing translation]', 'broken'],
  ['Owner', '[object Object]', 'broken'],
  ['Tea & cake', 'Tea &amp; cake', 'broken'],
  ['Clear all', 'clearAll', 'broken'],
  ['Download', 'Downl…', 'broken'],
  ['Open Kestrel', 'Open kestrel', 'test-data'],
  ['Issues', 'Issue', undefined],
  ['Save changes', 'Save', undefined],
  ['Cart', 'Cart (1)', undefined],
  ['Use Node', 'Use Node.js', undefined],
  ['Open a.txt', 'Open notes.txt', 'record'],
  ['Open the notes', 'Open notes.txt', undefined],
  ['Refund $5', 'Refund -$5', 'amount'],
  ['Download', 'Download report.pdf', undefined],
] as const) {
  test(`"${was}" that becomes "${now}" is ${cause ?? 'no bug'}`, () => {
    const conditions = conditionsOf([call('getByRole', 'button', { name: was, exact: true })]);
    const finding = {
      before: {},
      now: {},
      words: [now],
      conditions,
      purpose: 'action',
      typed: ['Kestrel'],
      isControl: true,
    };
    expect(likelyBugIn(finding as never)?.cause).toBe(cause);
  });
}

for (const [selector, lineage, first] of [
  ['button.save', ['button .btn .store'], 'button.store'],
  ['.p-Menu > .p-Menu-item', ['li .lm-Menu-item', 'ul .lm-Menu .wide'], '.lm-Menu > .lm-Menu-item'],
  ['#old .btn:visible', ['a .btn :visible', 'div'], '.btn:visible'],
  ['[data-id="7"] a', ['a', 'tr [data-key="7"] [data-size="9"]'], '[data-key="7"] a'],
  ['.save', ['button .m-1 .p-2 .flex .bold .red'], undefined],
] as const) {
  test(`the smallest change of ${selector}`, () => {
    const markup = lineage.map((text) => {
      const [tag, ...offers] = text.split(' ');
      return {
        tag,
        offers,
        holds: cssPartsOf(selector).flatMap((part, at) => ([tag, ...offers].includes(part) ? at : [])),
      };
    });
    expect(cssEdits(selector, markup, ['btn'])[0]?.selector).toBe(first);
  });
}

test('a selector without its structure keeps all that names an element', () => {
  expect(['div.dialog > li[id="a>b"] > a:visible', '.a .b'].map(withoutStructure)).toEqual([
    '.dialog [id="a>b"] a:visible',
    undefined,
  ]);
});
