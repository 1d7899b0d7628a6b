/** From a call that a run reported to the edit of its literal. In these files, ▸ marks a frame of the stack, innermost first. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { continues } from '../../host/src/suite/spans.js';
import { narrowed } from '../src/repair/narrow.js';
import { changeOf, printCalls, stringLiteral } from '../src/source/change.js';
import { placeOf } from '../src/source/file.js';
import { Links } from '../src/source/links.js';
import { patchOf } from '../src/source/patch.js';
import { Project } from '../src/source/project.js';
import { strayReader } from '../src/source/trace.js';

let folder: string;
test.beforeEach(() => {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'ariapath-source-')));
});
test.afterEach(() => rmSync(folder, { recursive: true }));

function sitesIn(files: Record<string, string>) {
  return Object.entries(files).flatMap(([name, text]) => {
    const file = join(folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text.replaceAll('▸', ''));
    return text
      .split('\n')
      .flatMap((line, index) =>
        [...line.matchAll(/▸/g)].map((mark, earlier) => ({ file, line: index + 1, column: mark.index - earlier + 1 })),
      );
  });
}

const addedBy = (change) =>
  patchOf(change.edits)
    .split('\n')
    .flatMap((line) => (/^\+(?!\+\+)/.test(line) ? line.slice(1) : []))
    .join('\n');

/** The lines that a change of `click('#a')` to `click('#b')` writes, or why it cannot be made. */
function outcomeIn(files: Record<string, string>) {
  const stack = sitesIn(files);
  const written = new Links(new Project(folder)).find({ method: 'click', args: ['#a'], stack });
  const change = changeOf([written], [{ method: 'click', args: ['#b'] }]);
  if (typeof change === 'string') return change;
  const stray = strayReader(change.rewritten, () => false);
  return stray ? `also ${placeOf(stray)}` : addedBy(change);
}

const BUILT = 'It is built at run time.';

for (const [name, files, outcome] of [
  ['text before it that is not ASCII', { 'a.js': "log('é😀'); page.▸click('#a');" }, "log('é😀'); page.click('#b');"],
  ['JSX', { 'a.js': 'const x = <b>it\'s</b>; page.▸click("#a");' }, 'const x = <b>it\'s</b>; page.click("#b");'],
  ['TSX with a cast', { 'a.tsx': "<A />; page!.▸click('#a' as string);" }, "<A />; page!.click('#b' as string);"],
  [
    'the nearer of two constants',
    { 'a.js': "const A = '#a';\n{ const A = '#a';\npage.▸click(A); }" },
    "{ const A = '#b';",
  ],
  [
    'a hoisted variable',
    { 'a.js': "const A = '#a';\nfunction go() { if (x) {\nvar A = '#a'; }\npage.▸click(A); }" },
    "var A = '#b'; }",
  ],
  ['a variable that is declared again', { 'a.js': "var a = '#a'; if (x) { var a = next(); } page.▸click(a);" }, BUILT],
  ['a function that hides a constant', { 'a.js': "const A = '#a'; { function A() {} page.▸click(A); }" }, BUILT],
  ['a byte-order mark', { 'a.js': "\ufeff\npage.▸click('#a');" }, "page.click('#b');"],
  [
    'decorators, abstract members and parameter properties',
    {
      'a.ts':
        "abstract class A<T> { abstract b(a: T): void; readonly #a = '#a';\nconstructor(private page: P) {}\n@step() async go() { using x = y; await this.page.▸click(this.#a); } }",
    },
    "abstract class A<T> { abstract b(a: T): void; readonly #a = '#b';",
  ],
  [
    'an optional chain',
    { 'a.ts': "const A = <string>'#a';\npage?.▸click(A satisfies string);" },
    "const A = <string>'#b';",
  ],
  [
    'a renamed import',
    { 'a.js': "import { A as B } from './s.js'; page.▸click(B);", 's.js': "export const A = '#a';" },
    "export const A = '#b';",
  ],
  [
    'an alias of the path and a barrel',
    {
      'a.ts': "import { S } from '@pages'; page.▸click(S.form.a);",
      'pages/index.ts': "export * from './s';",
      'pages/s.ts': "export const S = { form: { a: '#a' } };",
    },
    "export const S = { form: { a: '#b' } };",
  ],
  [
    'CommonJS',
    { 'a.cjs': "const { a } = require('./s.cjs'); page.▸click(a);", 's.cjs': "module.exports = { a: '#a' };" },
    "module.exports = { a: '#b' };",
  ],
  ['an enum', { 'a.ts': "enum S { A = '#a' }\npage.▸click(S.A);" }, "enum S { A = '#b' }"],
  [
    'a frozen object',
    { 'a.js': "const S = Object.freeze({ 'a': '#a' });\npage.▸click(S['a']);" },
    "const S = Object.freeze({ 'a': '#b' });",
  ],
  [
    'the field of the right class',
    {
      'a.js':
        "class A { a = '#a'; go() { page.click(this.a); } }\nclass B { constructor() { this.a = '#a'; }\ngo() { page.▸click(this.a); } }",
    },
    "class B { constructor() { this.a = '#b'; }",
  ],
  [
    'a property that a page object has too',
    { 'a.js': "const S = { a: '#a' };\nclass A { constructor() { this.a = page.▸click(S.a); } go() { this.a.x(); } }" },
    "const S = { a: '#b' };",
  ],
  [
    "a helper's parameter",
    { 'a.js': "const go = (n, a) => page.▸click(a);\nawait ▸go('#a', '#a');" },
    "await go('#a', '#b');",
  ],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the suite's code
  ['a template', { 'a.js': "page.▸click(`#${'a'}`);" }, BUILT],
  ['a sum', { 'a.js': "const A = '#' + 'a'; page.▸click(A);" }, BUILT],
  ['a variable that changes', { 'a.js': "let a = '#a'; a = next(); page.▸click(a);" }, BUILT],
  ['the variable of a loop', { 'a.js': "for (const a of ['#a']) page.▸click(a);" }, BUILT],
  ['a constant in a built string', { 'a.js': "const A = '#a'; page.▸click(A);\npage.hover(A + ' b');" }, 'also a.js:2'],
  [
    'a constant that another file reads',
    { 'a.js': "export const A = '#a'; page.▸click(A);", 'b.js': "import * as all from './a.js';\nquery(all.A);" },
    'also b.js:2',
  ],
  [
    'an object that is read by a key',
    { 'a.js': "const S = { a: '#a' }; page.▸click(S.a);\nquery(S[key]);" },
    'also a.js:2',
  ],
  [
    'an object that is imported under another name',
    {
      'a.js': "export default { a: '#a' };",
      'b.js': "import S from './a.js'; page.▸click(S.a);",
      'c.js': "import T from './a.js';\nquery(T.a);",
    },
    'also c.js:2',
  ],
  [
    'a named object that is a default export',
    {
      'a.js': "const S = { a: '#a' }; export default S; page.▸click(S.a);",
      'c.js': "import T from './a.js';\nquery(T.a);",
    },
    'also c.js:2',
  ],
  [
    'an object that is a CommonJS module',
    {
      'a.js': "const S = { a: '#a' }; module.exports = S; page.▸click(S.a);",
      'c.js': "const T = require('./a');\nquery(T[key]);",
    },
    'also c.js:2',
  ],
  [
    'an object that a barrel renames',
    {
      'a.js': "export const S = { a: '#a' }; page.▸click(S.a);",
      'b.js': "export { S as T } from './a.js';",
      'c.js': "import { T } from './b.js';\nquery(T.a);",
    },
    'also c.js:2',
  ],
  [
    'a parameter that the page gets too',
    { 'a.js': "function go(a) { page.▸click(a);\npage.evaluate(f, a); }\n▸go('#a');" },
    'also a.js:2',
  ],
] as const) {
  test(`a literal is followed through ${name}`, () => expect(outcomeIn(files)).toBe(outcome));
}

for (const [name, code, outcome] of [
  ['on two lines', "page\n  .▸locator('.a')\n  .▸nth(1)\n  .click();", "  .locator('b')"],
  [
    'around a comment',
    "page.▸locator('.a') /* second */ .▸nth(1).click();",
    "page.locator('b') /* second */ .click();",
  ],
  ['with a comment inside', "page.▸locator('.a').▸nth(/* second */ 1);", 'It holds a comment, which would be lost.'],
  ['with a variable', "page.▸locator('.a').▸nth(index);", BUILT],
]) {
  test(`two calls become one ${name}`, () => {
    const [first, second] = sitesIn({ 'a.js': code });
    const links = new Links(new Project(folder));
    const written = [
      links.find({ method: 'locator', args: ['.a'], stack: [first] }),
      links.find({ method: 'nth', args: [1], stack: [second] }),
    ];
    const change = changeOf(written, [{ method: 'locator', args: ['b'] }]);
    expect(typeof change === 'string' ? change : addedBy(change)).toBe(outcome);
  });
}

for (const end of ['\n', '\r\n', '\r', '\u2028']) {
  test(`a chain goes on after the line end ${encodeURI(end)}`, () => {
    const file = join(folder, 'a.js');
    writeFileSync(file, ['page', "  .locator('.a')", '  .nth(1);', 'other.nth(1);'].join(end));
    const at = (line: number, column: number) => ({ method: 'nth', args: [], stack: [{ file, line, column }] });
    expect([continues([at(2, 4), at(3, 4)], 1), continues([at(2, 4), at(4, 7)], 1)]).toEqual([true, false]);
  });
}

const clicking = (selector: string) => `page.▸click(\`${selector.replace('ID', '$' + '{id}')}\`);`;

for (const [name, template, after, outcome] of [
  ['keeps its expressions', '.a[id="ID"] > b', '.z[key="7"] b', clicking('.z[key="ID"] b').replace('▸', '')],
  ['cannot lose one', '#r-ID b', '.row b', BUILT],
  ['cannot tell which value is which', '[a="ID"]', '[b="7"][c="7"]', BUILT],
]) {
  test(`a template ${name}`, () => {
    const stack = sitesIn({ 'a.js': clicking(template) });
    const written = new Links(new Project(folder)).find({
      method: 'click',
      args: [template.replace('ID', '7')],
      stack,
    });
    const change = changeOf([written], [{ method: 'click', args: [after] }]);
    expect(typeof change === 'string' ? change : addedBy(change)).toBe(outcome);
    if (typeof change !== 'string') expect(change.rewrite(['.a[id="8"] > b'])).toEqual(['.z[key="8"] b']);
  });
}

for (const [code, outcome] of [
  [
    "this.page.getByRole('table').▸locator('.a');",
    "this.page.getByRole('table').locator('tr', { has: this.page.getByText('A') });",
  ],
  [
    "const list = page.locator('ul'); list.▸locator('.a');",
    "const list = page.locator('ul'); list.locator('tr', { has: page.getByText('A') });",
  ],
  [
    "(list) => list.▸locator('.a');",
    'Its new form needs another locator inside, and no page is in sight to build that from.',
  ],
]) {
  test(`a locator inside another starts from the page in ${code}`, () => {
    const stack = sitesIn({ 'a.js': code });
    const written = new Links(new Project(folder)).find({ method: 'locator', args: ['.a'], stack });
    const has = { $locator: [{ method: 'getByText', args: ['A'] }] };
    const change = changeOf([written], [{ method: 'locator', args: ['tr', { has }] }]);
    expect(typeof change === 'string' ? change : addedBy(change)).toBe(outcome);
  });
}

test('a report shows calls as their author would write them', () => {
  const calls = [
    { method: 'getByRole', args: ['row', { name: { $regex: '^a', flags: 'i' } }] },
    { method: 'filter', args: [{ has: { $locator: [{ method: 'locator', args: ['td'] }] } }] },
  ];
  expect(printCalls(calls)).toBe("getByRole('row', { name: /^a/i }).filter({ has: locator('td') })");
});

test('page text stays text between any quotes', () => {
  const text = `'"\`\\ $\{process.exit()} */ \n\r\u2028\u202e\0\ud800`;
  for (const quote of ["'", '"', '`']) {
    const code = stringLiteral(text, quote);
    expect(code).toMatch(/^[ -~]+$/);
    expect(new Function(`return ${code}`)()).toBe(text);
  }
});

test('a command is narrowed to files only where it has no filter of its own', () => {
  for (const [command, result = command] of [
    ['npx playwright test --project a', 'npx playwright test e2e/a\\.js --project a'],
    ['npx vitest run', 'npx vitest run e2e/a.js'],
    ['node --test', 'node --test e2e/a.js'],
    ['node --test e2e'],
    ['npx playwright test login'],
    ['npx jest --shard=1/2'],
    ['npm test'],
  ])
    expect(narrowed(command.split(' '), ['e2e/a.js']).join(' ')).toBe(result);
});
