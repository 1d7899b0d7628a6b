import { withWarnings } from '@ariapath/engine/suggest';
import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { playwright, puppeteer } from '../src/record/dialects.js';
import { literal } from '../src/record/literal.js';
import { Progress } from '../src/record/progress.js';
import { Recording } from '../src/record/recording.js';
import { writeScript } from '../src/record/script.js';
import { steadySnapshot } from '../src/record/snapshot.js';
import type { Step } from '../src/record/step.js';

const at = (selector: string, ...kinds: string[]) => ({
  type: 'path' as const,
  selector,
  alternatives: [],
  ...withWarnings(kinds.map((kind) => ({ kind, remedy: 'testid', role: 'button' }) as never)),
});

const fill = (value: string, isSecret: boolean, element = 'field'): Step => ({
  tab: 0,
  element,
  target: at(`@*.textbox("${element}")`),
  action: { kind: 'fill', value, isSecret },
});
const click = (selector: string, ...warnings: string[]): Step => ({
  tab: 0,
  target: at(selector, ...warnings),
  action: { kind: 'click', button: 'left', modifiers: [], count: 1 },
});
const goto = (url: string): Step => ({ tab: 0, action: { kind: 'goto', url } });
const write = (steps: Step[], variables = {}, dialect = playwright) =>
  writeScript(steps, { dialect, variables, isCommonJs: true });

test('any text is one line of code with that value', () => {
  const anyText = fc.string({
    unit: fc.oneof(fc.constantFrom(...'\\\'"`\n\r\u2028\ud800n$'), fc.string({ unit: 'binary' })),
  });
  fc.assert(
    fc.property(anyText, (text) => {
      expect(literal(text)).not.toMatch(/[\p{Cc}\u2028\u2029]/u);
      expect(new Function(`return ${literal(text)}`)()).toBe(text);
    }),
    { seed: 1 },
  );
});

test('a warning stays a comment', () => {
  const { code } = write([{ ...click('button'), notes: ['a\nb()\u2028c()'] }]);
  expect(code).toContain('  // a\\u000ab()\\u2028c()\n');
});

test('a warning is short, and stands once', () => {
  const steps = ['button', 'button', 'link', 'button'].map((selector) => click(selector, 'position'));
  expect(write(steps).code.match(/ \/\/ .*/g)).toEqual([
    ' // It uses a position, which breaks when elements are added or reordered. The same goes for a later selector.',
  ]);
});

for (const [title, step, expected] of [
  ['another field', fill('my sw@rd fish!', false, 'note'), ".fill('my ' + PASSWORD + '!')"],
  ['a query', goto('http://localhost/?p=sw%40rd+fish'), "'http://localhost/?p=' + encodeURIComponent(PASSWORD))"],
  ['a path', goto('http://localhost/sw@rd%20fish/x'), "encodeURIComponent(PASSWORD) + '/x'"],
  ['a word of a name', click('@*.link("xsw@rd fishy")'), 'link("x{~PASSWORD~}y")'],
  ['a nested filter', click('row:has(cell[name="sw@rd fish"])'), 'cell[name="{~PASSWORD~}"]'],
  ['a name that is cut short', click('@*.link(NAME like "Forget sw@rd*")'), 'like "Forget *"'],
  [
    "a prompt's answer",
    { ...click('button'), answers: [{ isAccepted: true, text: 'sw@rd fish' }] },
    'accept(PASSWORD)',
  ],
] as [string, Step, string][]) {
  test(`a password is taken out of ${title}, even in an earlier step`, () => {
    for (const dialect of [playwright, puppeteer('puppeteer-core')]) {
      const { code } = write([step, fill('sw@rd fish', true)], { given: 'a sw@rd fish' }, dialect);
      expect(code).toContain(expected);
      expect(code).not.toMatch(/sw@|sw%|fish/);
    }
  });
}

test('a password that is also a word of the language leaves the syntax alone', () => {
  expect(write([fill('button', true), click('@*.button("OK")')]).code).toContain('aria=@*.button("OK")');
});

test('the first keys of a password are not spelled out by the text that they happen to match', () => {
  const { code } = write([goto('http://localhost/'), fill('h', true)]);
  expect(code).toContain("goto('http://localhost/')");
  expect(code).toContain('fill(PASSWORD)');
  expect(write([fill('4711', true), goto('http://localhost/?pin=4711')]).code).not.toContain('4711');
});

test('each different password has a variable, whose name is not taken', () => {
  const steps = [goto('http://me:first%21@localhost/'), fill('new1', true, 'a'), fill('new1', true, 'b')];
  const { code, environment } = write(steps, { PASSWORD: 'shown' });
  expect(environment).toEqual(['PASSWORD_2', 'PASSWORD_3']);
  expect(code).not.toMatch(/first|new1/);
});

test('variables stand for typed values, whatever their names', () => {
  const { code } = write([fill('x', false), fill('y', false)], { doc: 'x', 'a.b': 'y' });
  expect(code).toContain("const variables = { doc: 'x', ['a.b']: 'y' };");
  expect(code.match(/fill\(.*\)/g)).toEqual(['fill(variables.doc)', "fill(variables['a.b'])"]);
});

test('a test does not wait for a load that came long after its last step', () => {
  const recording = new Recording('http://localhost/');
  recording.add(click('button'), 0);
  recording.loaded(0, { from: 'http://localhost/', to: 'http://localhost/a' }, 60_000);
  recording.add(click('link'), 70_000);
  recording.loaded(0, { from: 'http://localhost/', to: 'http://localhost/a' }, 70_500);
  expect(recording.steps.map(({ loads }) => Boolean(loads))).toEqual([false, false, true]);
});

test('a click keeps the place of the caret before keys, and not before a fill', () => {
  const position = { x: 5, y: 5 };
  const lineBefore = (strokes?: { type: string }[]) => {
    const recording = new Recording('http://localhost/');
    const action = { kind: 'click' as const, button: 'left' as const, modifiers: [], count: 1, position };
    recording.add({ ...fill('', false), action }, 0);
    recording.add({ ...fill('', false), action: { kind: 'fill', value: 'a', isSecret: false, strokes } }, 0);
    return write(recording.steps).steps[1].statements[0];
  };
  expect(lineBefore()).toContain('.click()');
  expect(lineBefore([{ type: 'a' }])).toContain('position');
});

test('a tab that no step opened is opened by the test', () => {
  expect(write([{ ...goto('http://localhost/'), tab: 2 }]).code).toContain(
    "const page3 = await page.context().newPage();\n  await page3.goto('http://localhost/');",
  );
});

const written = (steps: Step[], style = {}) =>
  writeScript(steps, { dialect: playwright, variables: {}, isCommonJs: false, ...style });

for (const [from, to, expected, isRewritten] of [
  ['/', '/orders', "page.waitForURL('/orders')"],
  ['/issues/new', '/issues/17', 'page.waitForURL(/\\/issues\\/\\d+$/)'],
  ['/v2/list', '/v2/list?page=2&id=7', 'page.waitForURL(/\\/v2\\/list\\?page=2&id=\\d+$/)'],
  ['/', '/d/9f86d081-884c-7d65-9a2f-eaa0c55ad015/edit', 'page.waitForURL(/\\/d\\/[^\\/?#]+\\/edit$/)'],
  ['/in', '/in?token=abc', 'page.waitForURL(/\\/in\\?token=[^&#]+$/)'],
  ['/find', '/find?q=a*', 'page.waitForURL(/\\/find\\?q=a\\*$/)'],
  ['/', '/inbox?new=1', 'page.waitForURL(/\\/inbox([?#]|$)/)', true],
  ['/', '/inbox?new=1#top', 'page.waitForURL(/\\/inbox([?#]|$)/)'],
  ['/issues/3', '/issues/3#comment-12', 'page.waitForURL(/\\/issues\\/\\d+#comment-\\d+$/)'],
  ['/list', '/list?a=&b=0&q=fees&sort=', 'page.waitForURL(/[?&]q=fees([&#]|$)/)'],
  ['/issues/16', '/issues/17', "Promise.all([page.waitForEvent('load')"],
  ['/form', '/form', "Promise.all([page.waitForEvent('load')"],
] as [string, string, string, boolean?][]) {
  test(`a load from ${from} to ${to} is waited for`, () => {
    const loads = { from: `http://localhost${from}`, to: `http://localhost${to}`, isRewritten };
    expect(written([{ ...click('link'), loads }], { baseURL: 'http://localhost' }).body.at(-1)).toContain(expected);
  });
}

test('a test in a project has its title, its fixtures and relative URLs', () => {
  const url = { kind: 'assert', that: 'url', url: 'http://localhost/app/done' } as const;
  const steps = [
    goto('http://localhost/app/orders'),
    goto('http://localhost/out'),
    goto('http://other/'),
    { tab: 0, action: url },
  ];
  expect(
    written(steps, { title: "Ada's order", importFrom: './fixtures.js', baseURL: 'http://localhost/app/' }).code,
  ).toBe(
    `import { expect, test } from './fixtures.js';

test('Ada\\'s order', async ({ page }) => {
  await page.goto('./orders');
  await page.goto('/out');
  await page.goto('http://other/');
  await expect(page).toHaveURL('./done');
});
`,
  );
});

test('the steps alone use the names that are free, and import what they need', () => {
  const settle = { ...click('button'), action: { kind: 'settle' as const }, tab: 1 };
  const { body, imports } = written([fill('hunter2', true), settle], {
    page: 'this.page',
    taken: ['page2', 'PASSWORD'],
  });
  expect(body.slice(3)).toEqual([
    `await this.page.locator('aria=@*.textbox("field")').fill(PASSWORD_2);`,
    'const page2_2 = await this.page.context().newPage();',
    "await settle(page2_2.locator('aria=button'));",
  ]);
  expect(imports).toEqual([{ module: 'ariapath/playwright-test', names: ['settle'] }]);
});

test('a PIN in boxes is one variable, and its digits stay as they are elsewhere', () => {
  const boxes = [...'1270'].map((value, index): Step => {
    const pin = { id: 'row', value: '1270'.slice(0, index + 1), index };
    return { ...fill('', true, `box${'abcd'[index]}`), action: { kind: 'fill', value, isSecret: true, pin } };
  });
  const { code, environment } = write([goto('http://127.0.0.1:2710/'), ...boxes]);
  expect(environment).toEqual(['PIN']);
  expect(code.match(/(goto|fill)\(.*\)/g)).toEqual([
    "goto('http://127.0.0.1:2710/')",
    ...[0, 1, 2, 3].map((index) => `fill(PIN[${index}])`),
  ]);
});

test('the start of a password in the wrong field is left out, and a name that the password starts with is not', () => {
  const slip = write([fill('adahunte', false, 'user'), fill('ada', false, 'user'), fill('hunter2', true)]).code;
  expect(slip).toContain("fill('ada' + PASSWORD.slice(0, 5))");
  expect(write([fill('admin', false, 'user'), fill('admin123', true)]).code).toContain("fill('admin')");
});

test('a token in an address comes from the environment, and an id does not', () => {
  const { code, environment } = write([goto('http://localhost/d/9f86d081884c7d659a2f?token=abc123')]);
  expect(environment).toEqual(['TOKEN']);
  expect(code).toContain("'http://localhost/d/9f86d081884c7d659a2f?token=' + encodeURIComponent(TOKEN)");
});

test('an aria snapshot leaves out addresses, and leaves open what changes or is secret', () => {
  const lines = [
    '- link "Home":',
    '  - /url: /reset/x',
    '- heading "Saved 5 minutes ago" [level=2]',
    '- textbox "Key": hunter2',
    `- 'button "To: Ada''s"'`,
  ];
  expect(steadySnapshot(lines.join('\n'), ['hunter2']).split('\n')).toEqual([
    '- link "Home"',
    '- heading /Saved/ [level=2]',
    '- textbox "Key": "/.*/"',
    lines[4],
  ]);
});

test('the terminal shows no typed text, which may be a password in the wrong field', () => {
  const { write: original } = process.stderr;
  let printed = '';
  process.stderr.write = (text) => {
    printed += text;
    return true;
  };
  try {
    new Progress().finish(write([fill('hunter2', false, 'user'), click('@*.link("Search for hunter2")')]));
  } finally {
    process.stderr.write = original;
  }
  expect(printed).toMatch(/fill\('…'\).*\n.*Search for …/);
});

test("in Playwright's style, only a step with no locator needs ariapath", () => {
  const locator = { calls: [{ method: 'getByText', args: ['Hello hunter2'] }], warningDetails: [] };
  const own = { ...click('button'), target: { ...at('button', 'position'), locator } };
  const secret = { ...fill('hunter2', true), isLeftOut: true };
  const codeOf = (steps: Step[]) =>
    writeScript(steps, { dialect: playwright, variables: {}, isCommonJs: false, locators: 'playwright' }, [secret])
      .code;
  expect(codeOf([own])).toContain("await page.getByText('Hello ' + PASSWORD).click();");
  expect(codeOf([own])).not.toMatch(/ariapath|position/);
  expect(codeOf([own, click('link')])).toContain("import { test } from 'ariapath/playwright-test';");
});
