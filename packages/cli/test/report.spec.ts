import { expect, test } from '@playwright/test';
import { reviewPatchOf } from '../src/repair/patches.js';
import { asMarkdown, asText } from '../src/suite/sections.js';

const entry = (cause: string, place: string, more = {}) => ({ cause, place, code: "'.a'", ...more });

test('entries with one cause stand together, and an empty section is left out', () => {
  const entries = [
    entry('Rare.', 'a.js:1'),
    entry('Often.', 'a.js:2'),
    entry('Often.', 'a.js:3', { details: { by: '.a', was: null } }),
  ];
  expect(asText([{ heading: 'None', entries: [] }, { heading: 'Left', entries }, false, 'Done.'])).toBe(
    "Left (3)\n  Often.\n    a.js:2  '.a'\n    a.js:3  '.a'\n      by   .a\n  Rare.\n    a.js:1  '.a'\n\nDone.",
  );
});

test('no line is wider than 100 columns, and none of the text is lost', () => {
  const long = {
    code: `'${'.class'.repeat(40)}'`,
    after: 'x'.repeat(250),
    details: { why: 'many words '.repeat(30).trim() },
  };
  const text = asText([{ heading: 'Left', entries: [entry('cause '.repeat(30), 'folder/'.repeat(20), long)] }]);
  expect(Math.max(...text.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(100);
  for (const part of [long.code, long.after, long.details.why])
    expect(text.replace(/\s/g, '')).toContain(part.replace(/\s/g, ''));
});

test('in Markdown the outcome comes first, and page text makes no markup', () => {
  const more = { after: '`b`', details: { now: 'link "<img> @all [a](b)" <b>' } };
  expect(
    asMarkdown('repair', [{ heading: 'Edits', entries: [entry('Why.', 'a.js:1', more)] }, 'Apply:\ngit apply a.patch']),
  ).toBe(
    '## repair\n\nApply: `git apply a.patch`\n\n### Edits (1)\n\n**Why.**\n\n' +
      '- `a.js:1` `\'.a\'` → `` `b` ``\n  - now: link `"<img> @all [a](b)"` \\<b\\>',
  );
});

test('the patch for review is named after the first', () => {
  expect([undefined, 'out/a.diff', 'a'].map(reviewPatchOf)).toEqual([
    'ariapath-repair-review.patch',
    'out/a-review.diff',
    'a-review.patch',
  ]);
});
