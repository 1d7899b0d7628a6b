/** How the steps of `record(page)` enter the test's file. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { destinationAt } from '../src/record/in-test/test-file.js';

const OURS = 'ariapath/playwright-test';
const RECORD = "import { record } from 'ariapath/record';\n";
const STEPS = {
  body: ['await settle(page);', "await expect(page).toHaveTitle('settle(');"],
  imports: [{ module: OURS, names: ['expect', 'settle'] }],
};
const CLICK = { body: ['await page.click(a);'], imports: [] };

function fileWith(text: string | Buffer, name = 'a.spec.ts') {
  mkdirSync(test.info().outputDir, { recursive: true });
  const file = test.info().outputPath(name);
  writeFileSync(file, text);
  const lines = text.toString().split('\n');
  const sites = lines.flatMap((line, index) =>
    [...line.matchAll(/\brec(ord)?\(/g)].map((match) => ({ file, line: index + 1, column: match.index + 1 })),
  );
  return { file, sites, read: () => readFileSync(file, 'utf8') };
}

for (const [what, before, steps, after] of [
  [
    'the imports grow, and that of record goes',
    `import { test } from '${OURS}';\n${RECORD}\ntest('a', async ({ page }) => {\n  await record(page); // here\n});\n`,
    STEPS,
    `import { test, expect, settle } from '${OURS}';\n\ntest('a', async ({ page }) => {\n  await settle(page);\n  await expect(page).toHaveTitle('settle('); // here\n});\n`,
  ],
  [
    "the fixtures' expect serves, and a function of the user's keeps its name",
    `import { expect, settle } from './fixtures';\n${RECORD}await record(page);`,
    STEPS,
    `import { expect, settle } from './fixtures';\nimport { settle as settle2 } from '${OURS}';\nawait settle2(page);\nawait expect(page).toHaveTitle('settle(');`,
  ],
  [
    "Vitest's expect is not Playwright's",
    `import { expect } from 'vitest';\n${RECORD}await record(page);`,
    STEPS,
    `import { expect } from 'vitest';\nimport { expect as expect2, settle } from '${OURS}';\nawait settle(page);\nawait expect2(page).toHaveTitle('settle(');`,
  ],
  [
    'CommonJS, with a byte-order mark, tabs and the line ends of Windows',
    "\uFEFFconst {\r\n\ttest,\r\n} = require('@playwright/test');\r\nconst { record: rec } = require('ariapath/record');\r\ntest('ü😀', async () => {\r\n\tawait rec(page)\r\n});",
    STEPS,
    `\uFEFFconst {\r\n\ttest,\r\n\texpect,\r\n} = require('@playwright/test');\r\nconst { settle } = require('${OURS}');\r\ntest('ü😀', async () => {\r\n\tawait settle(page);\r\n\tawait expect(page).toHaveTitle('settle(');\r\n});`,
  ],
  [
    'a branch gets braces',
    `${RECORD}if (a) await record(page);\nelse b();`,
    CLICK,
    'if (a) {\n  await page.click(a);\n}\nelse b();',
  ],
  [
    'a comment does not swallow the rest of the line',
    `${RECORD}{ await record(page); b(); }`,
    { body: ['// Not recorded'], imports: [] },
    '{ // Not recorded\n  b(); }',
  ],
  [
    'a type of the same module stays',
    "import { record, type RecordOptions } from 'ariapath/record';\nawait record(page, {\n  style: 'paths',\n});",
    CLICK,
    "import { type RecordOptions } from 'ariapath/record';\nawait page.click(a);",
  ],
] as const) {
  test(what, () => {
    const { sites, read } = fileWith(before);
    expect(destinationAt(sites[0]).replace(steps)).toBeUndefined();
    expect(read()).toBe(after);
  });
}

test('two calls of one run are both found, and the import goes with the last', () => {
  const { sites, read } = fileWith(`${RECORD}await record(this.admin!);\nconst page2 = a.b;\nawait record(page2);`);
  const first = destinationAt(sites[0]);
  expect(first).toMatchObject({ page: 'this.admin!', taken: ['record', 'page2', 'a'] });
  first.replace({ body: ['const variables = 1;', 'b();'], imports: [] });
  expect(read()).toBe(`${RECORD}const variables = 1;\nb();\nconst page2 = a.b;\nawait record(page2);`);
  expect(() => destinationAt(sites[0])).toThrow('Run the test again.');
  const second = destinationAt(sites[1]);
  expect(second.taken).toContain('variables');
  second.replace(CLICK);
  expect(read()).toBe('const variables = 1;\nb();\nconst page2 = a.b;\nawait page.click(a);');
});

test('a file that changes meanwhile is left alone', () => {
  const { file, sites, read } = fileWith(`${RECORD}await record(page);`);
  const destination = destinationAt(sites[0]);
  writeFileSync(file, `${RECORD}await record(page); // mine`);
  expect(destination.replace(CLICK)).toMatch(/a.spec.ts has changed meanwhile, and is left alone.$/);
  expect(read()).toBe(`${RECORD}await record(page); // mine`);
});

for (const [text, obstacle] of [
  ['test(({ page }) => record(page));', 'is not a statement of its own'],
  ['await record(await open());', 'is not in a variable'],
  ['// await record(page);', 'There is no call of record at'],
  ['await record(page); }', 'cannot be read: Unexpected token'],
  [Buffer.from('await record(page); // caf\xe9', 'latin1'), 'cannot be read: it is not UTF-8.'],
] as const) {
  test(`the steps are printed where it says: ${obstacle}`, () => {
    const { file, sites } = fileWith(text);
    const destination = destinationAt(sites[0]);
    expect([destination.obstacle, destination.replace(CLICK)]).toEqual(
      Array(2).fill(expect.stringContaining(obstacle)),
    );
    expect(readFileSync(file)).toEqual(Buffer.from(text));
  });
}
