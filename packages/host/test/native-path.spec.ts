import { posix, win32 } from 'node:path';
import { expect, test } from '@playwright/test';
import { nativePath } from '../src/native-path.js';
import { sitesIn } from '../src/observer/call-site.js';

const FILE = win32.join('C:\\', 'my shop', 'tests', 'cart.test.ts');

for (const place of [
  FILE,
  'C:/my shop/tests/cart.test.ts',
  'c:\\my shop\\tests\\cart.test.ts',
  '/C:/my shop/tests/cart.test.ts',
  '\\\\?\\C:\\my shop\\tests\\cart.test.ts',
  'C:\\my shop/lib/../tests/cart.test.ts',
  'file:///c:/my%20shop/tests/cart.test.ts?vitest=1',
]) {
  test(`on Windows, ${place} is the file's one path`, () => expect(nativePath(place, win32)).toBe(FILE));
}

test('a network share has one path too', () => {
  for (const place of ['//server/share/a.js', 'file://server/share/a.js', '\\\\server\\share\\a.js'])
    expect(nativePath(place, win32)).toBe('\\\\server\\share\\a.js');
});

test('elsewhere, a backslash and a colon are parts of a name', () => {
  expect(nativePath('/c:/a\\b.js', posix)).toBe('/c:/a\\b.js');
  expect(nativePath('file:///a%20b/c.js', posix)).toBe('/a b/c.js');
});

test("the frames of a stack on Windows name one file, in Vitest's spelling and in Node's", () => {
  const stack = `Error
    at press (C:/my shop/tests/cart.test.ts:3:9)
    at async file:///C:/my%20shop/tests/cart.test.ts:12:5
    at Object.test (c:\\my shop\\tests\\cart.test.ts:20:1)`;
  expect(sitesIn(stack, win32)).toEqual([
    { file: FILE, line: 3, column: 9 },
    { file: FILE, line: 12, column: 5 },
    { file: FILE, line: 20, column: 1 },
  ]);
});
