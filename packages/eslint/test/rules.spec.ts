import { expect, test } from '@playwright/test';

import { Linter } from 'eslint';
import plugin from '../src/index.js';
import { CLEAN, FRAGILE, INVALID, unmarked } from './cases.js';

const linter = new Linter();
const lint = (code: string, config = {}) => linter.verify(code, [plugin.configs.recommended, config]);

function reportsOn(code: string) {
  const messages = lint(code);
  const indexOf = (line, column) => linter.getSourceCode().getIndexFromLoc({ line, column: column - 1 });
  return messages.map(({ ruleId, line, column, endLine, endColumn, suggestions = [] }) => ({
    ruleId,
    range: [indexOf(line, column), indexOf(endLine, endColumn)],
    fixes: suggestions.map(({ fix }) => fix),
  }));
}

test('a bad selector is reported at its place, with the nearest word', () => {
  for (const [marked, text] of INVALID) {
    const { code, ranges } = unmarked(marked);
    const fixes = text ? [{ range: ranges[0], text }] : [];
    expect.soft(reportsOn(code), marked).toEqual([{ ruleId: 'ariapath/valid-selector', range: ranges[0], fixes }]);
  }
});

test('positions and :css() get a warning', () => {
  for (const marked of FRAGILE) {
    const { code, ranges } = unmarked(marked);
    const expected = ranges.map((range) => ({ ruleId: 'ariapath/no-fragile-selector', range, fixes: [] }));
    expect.soft(reportsOn(code), marked).toEqual(expected);
  }
});

test("good selectors, the hosts' own and other strings are left alone", () => {
  for (const code of CLEAN) expect.soft(lint(code), code).toEqual([]);
});

test('the messages say what is wrong and what to write', () => {
  expect(lint(`page.locator('aria=buton'); page.locator('aria=@*.link(0)')`)).toMatchObject([
    {
      severity: 2,
      message: 'Unknown role "buton". Did you mean "button"?',
      suggestions: [{ desc: 'Write "button".' }],
    },
    { severity: 1, message: expect.stringMatching(/^A position selects another element/) },
  ]);
  expect(lint(`page.locator('aria=link:new-tab')`)[0].message).toContain('settings.ariapath.pseudos');
});

test('either warning can be turned off', () => {
  const rules = { 'ariapath/no-fragile-selector': ['warn', { allow: ['position'] }] };
  expect(lint(`page.locator('aria=@*.link(0):css(.a)')`, { rules })).toMatchObject([{ messageId: 'css' }]);
});

test('settings name other prefixes and extensions, for the files that have them', () => {
  const ariapath = { prefixes: ['ax'], pseudos: ['new-tab'], operators: ['#='], combinators: ['=>'] };
  const messagesOn = (code) => lint(code, { settings: { ariapath } }).map(({ message }) => message);
  expect(messagesOn(`page.locator('ax=link:new-tab[name#=4] => *'); page.locator('aria=buton')`)).toEqual([]);
  expect(messagesOn(`page.locator('ax=buton'); page.$('ax/buton'); page.$('::-p-ax(buton)')`)).toHaveLength(3);
  expect(messagesOn(`page.locator('ax=link:new-tabb')`)[0]).toContain('Did you mean ":new-tab"?');
  expect(lint(`page.locator('aria=link:new-tab')`)).toHaveLength(1);
});

test('the setting host says whose prefixes a file needs', () => {
  const idsFor = (host) =>
    lint(`page.$('aria/@*.button')`, { settings: { ariapath: { host } } }).map((each) => each.messageId);
  expect([undefined, 'puppeteer', 'playwright'].map(idsFor)).toEqual([[], [], ['puppeteerPrefix']]);
  expect(() => idsFor('cypress')).toThrow('"host" must be "playwright" or "puppeteer"');
});

test('bad settings are an error that names them', () => {
  const withSettings = (ariapath) => () => lint('a', { settings: { ariapath } });
  expect(withSettings({ pseudo: [] })).toThrow('settings.ariapath: Unknown option "pseudo". Did you mean "pseudos"?');
  expect(withSettings({ prefixes: 'ax' })).toThrow('"prefixes" must be an array of strings');
  expect(withSettings({ pseudos: ['has'] })).toThrow('settings.ariapath: The pseudo-class "has" is built in');
});
