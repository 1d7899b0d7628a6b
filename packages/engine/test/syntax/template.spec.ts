import { expect, test } from '@playwright/test';
import { aria, resolveVariables, SelectorError } from '../../src/index.js';

for (const [built, text] of [
  [() => aria`@*.button(${'Say "hi"'})`, '@*.button("Say \\"hi\\"")'],
  [() => aria`@*.button("Open ${'{~a~}'}")`, '@*.button("Open \\{\\u007ea\\u007e}")'],
  [() => aria`@*.button(NAME like "*${'5*3'}")`, '@*.button(NAME like "*5\\*3")'],
  [() => aria`@*.button(/^${'a.b'}\d/)`, '@*.button(/^a\\.b\\d/)'],
  [() => aria`button[name=${/it's >> "x"/i}]`, 'button[name=/it\\x27s >\\x3e \\x22x\\x22/i]'],
  [() => aria`@*.heading(${1})[level=${2}][hidden=${false}]`, '@*.heading(1)[level=2][hidden=false]'],
  [() => aria`@*.button("{~later~}")`, '@*.button("{~later~}")'],
  [() => resolveVariables("@*.link('{~a~} – {~b~}')", { a: '"', b: 2 }), '@*.link("\\" – 2")'],
  [() => resolveVariables('@*.link("{~a~}")', { a: '{~b~}', b: 'no' }), '@*.link("\\{~b~}")'],
  [() => resolveVariables('@document(1).iframe.*.link("{~a~}")', { a: 'x' }), '@document(1).iframe.*.link("x")'],
]) {
  test(`builds ${text}`, () => expect(built()).toBe(text));
}

test('the result is checked', () => {
  expect(() => aria`@*.buton(${'a'})`).toThrow(SelectorError);
  expect(() => resolveVariables('@*.button("{~a~}")', {})).toThrow('Unknown variable "a".');
});

test('a missing value is an error, and not the word "undefined"', () => {
  expect(() => aria`@*.button(${undefined})`).toThrow('but got undefined');
  expect(() => aria('@*.button')).toThrow('aria is a template tag.');
});
