import { expect, test } from '@playwright/test';
import { queryAll, SelectorError } from '../../src/index.js';
import { pageOf, thrownBy } from '../page.js';

const document = pageOf('<p>');
const errorOf = (selector) => thrownBy(() => queryAll(document, selector, { variables: { user: 'a', none: null } }));

// "‸" marks the place that the error points at.
for (const [marked, words] of [
  ['‸', 'The selector is empty.'],
  ['  ‸', 'The selector is empty.'],
  ['@‸', 'Expected a step'],
  ['@*.‸.button', 'Expected a step'],
  ['@*.‸buton', 'Unknown role "buton". Did you mean "button"?'],
  ['@*.‸parnet', 'Did you mean "parent"?'],
  ['@*.button(‸)', 'Expected a quoted name, a position or a condition'],
  ['@*.button("a"‸', 'Expected ")", but found the end of the selector.'],
  ['@*.button(‸"a)', 'This string has no closing ".'],
  ['@*.button(‸Save as)', 'A name needs quotes: ("Save as").'],
  ['@*.button(‸NMAE=="a")', 'Unknown key "NMAE". Did you mean "NAME"?'],
  ['@*.button(‸-1)', 'For the last match, write LAST.'],
  ['@*.button(0, ‸1)', 'A step takes one position only.'],
  ['@*.button(‸FIRST)', 'The first position is 0.'],
  ['@*.button(‸/(/)', 'Invalid regex: Unterminated group.'],
  ['@*.button(‸/a/z)', 'Invalid regex: Invalid flags'],
  ['@*.button(‸/a)', 'This regex has no closing "/".'],
  ['@*.button("‸\\q")', 'Unknown escape.'],
  ['@*.button("‸{~usr~}")', 'Unknown variable "usr". Did you mean "user"?'],
  ['@*.button("‸{~toString~}")', 'Unknown variable "toString".'],
  ['@*.button("‸{~none~}")', 'The variable "none" must be a string or a number, but is null.'],
  ['@*.main ‸button', 'Expected "." before the next step'],
  ['@‸document(LAST)', 'A tab is given by its number'],
  ['@‸document(1).main', 'give this path to locate()'],
  ['@*.‸iframe.document.main', 'give this path to locate()'],
  ['‸buton', 'Did you mean "button"?'],
  ['‸constructor', 'Unknown role "constructor".'],
  ['[role=‸buton]', 'Did you mean "button"?'],
  ['button[‸nmae="a"]', 'Unknown attribute "nmae". Did you mean "name"?'],
  ['button[‸aria-label="a"]', 'Did you mean "label"?'],
  ['[‸data-testid=a]', 'Did you mean "testid"?'],
  ['[‸class=a]', 'write :css([class]).'],
  ['[‸__proto__]', 'Unknown attribute "__proto__".'],
  ['link[‸href="a"]', 'Did you mean "url"?'],
  ['button:‸chcked', 'Unknown pseudo-class ":chcked". Did you mean ":checked"?'],
  ['button:‸hover', 'Did you mean ":css(:hover)"?'],
  ['button:‸autofill', 'write :css(:autofill).'],
  ['button:‸enabled', 'Did you mean ":not(:disabled)"?'],
  ['button:‸has-text("a")', 'Did you mean "[text*="…"]"?'],
  ['[level=‸"x"]', '"level" takes a number, as in [level=2].'],
  ['[checked=‸maybe]', '"checked" takes true, false or mixed'],
  ['[name‸>2]', '">" compares numbers'],
  ['[level‸^=2]', '"^=" compares text'],
  ['[name‸*=/a/]', 'A regex goes with "=" or "!=" only.'],
  ['[name=Save ‸as]', 'Put text with spaces in quotes.'],
  ['‸.btn', '".btn" is CSS. Write a role such as button[name="Save"], or :css(.btn).'],
  ['‸#id', 'or :css(#id).'],
  ['‸div > a', 'that is an HTML tag. Write a role, or :css(div).'],
  ['main > ‸a', 'Did you mean "link"?'],
  ['main‸.button', 'A path starts with "@".'],
  ['button‸("Save")', 'Conditions in parentheses belong to paths.'],
  ['‸"Save"', 'write [name="…"].'],
  ['button,‸', 'Expected a role'],
  [':nth-child(‸x)', 'a formula such as 2n+1'],
  [':css(‸)', ':css() needs a CSS selector.'],
  ['dialog:css(‸a[)', '"a[" is not a valid CSS selector.'],
  ["button[name=/it's/] ‸>> nth=0", 'it takes a quote inside a regex for the start of a string'],
  ['main ‸>> button', "Playwright's chaining"],
  ['‸//button', 'belongs to another selector engine. Write a path'],
  ['‸text=Save', 'Write [text="…"].'],
  ['‸role=button', 'Write what follows it alone.'],
]) {
  test(`${JSON.stringify(marked)} says: ${words}`, () => {
    const selector = marked.replace('‸', '');
    const error = errorOf(selector);
    expect(error).toBeInstanceOf(SelectorError);
    expect(error).toMatchObject({ selector, position: marked.indexOf('‸'), message: expect.stringContaining(words) });
  });
}

test('the message shows the selector and points at the place', () => {
  expect(errorOf('@*.dialog.buton("Send")')).toMatchObject({
    name: 'SelectorError',
    suggestion: 'button',
    message: 'Unknown role "buton". Did you mean "button"?\n  @*.dialog.buton("Send")\n            ^',
  });
});

test('the message stays short, and holds no control character', () => {
  const [, excerpt, pointer] = errorOf(`@*.main("${'a'.repeat(5000)}\u001b[2J").buton`).message.split('\n');
  expect(excerpt).toMatch(/^ {2}…a+\\u001b\[2J"\)\.buton$/);
  expect(excerpt.length).toBeLessThan(100);
  expect(pointer.indexOf('^')).toBe(excerpt.indexOf('buton'));
});

for (const [limit, within, beyond] of [
  ['20000 characters', `[name="${'a'.repeat(19_991)}"]`, `[name="${'a'.repeat(19_992)}"]`],
  ['32 levels', `${':not('.repeat(32)}*${')'.repeat(32)}`, `${':not('.repeat(33)}*${')'.repeat(33)}`],
  ['1000', `@${'*.'.repeat(999)}main`, `@${'*.'.repeat(1000)}main`],
]) {
  test(`the limit of ${limit} is exact, and the error names it`, () => {
    expect(queryAll(pageOf(''), within)).toEqual([]);
    expect(errorOf(beyond).reason).toContain(`the limit is ${limit}.`);
  });
}
