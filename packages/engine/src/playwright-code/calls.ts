/** One of Playwright's own locators as plain data, and the two things to do with it: build it, or print it. */
import { printable } from '../syntax/text.js';

/** A regular expression is `{ $regex, flags }`, a locator from the page `{ $locator }`, and a function `{ $function }`. */
export type Argument = null | boolean | number | string | Argument[] | { [key: string]: Argument };

export interface LocatorCall {
  method: string;
  args: Argument[];
}

export const call = (method: string, ...args: Argument[]): LocatorCall => ({ method, args });

export const nested = (calls: LocatorCall[]): Argument => ({ $locator: calls.map((each) => ({ ...each })) });

export const regex = (source: string, flags = ''): Argument => ({ $regex: source, flags });

interface Readers<Result> {
  plain(value: null | boolean | number | string): Result;
  regex(value: RegExp): Result;
  locator(calls: LocatorCall[]): Result;
  object(entries: [string, Result][]): Result;
}

function read<Result>(value: Argument, readers: Readers<Result>): Result {
  if (typeof value !== 'object' || !value) return readers.plain(value);
  if ('$regex' in value) return readers.regex(new RegExp(String(value.$regex), String(value.flags)));
  if ('$locator' in value) return readers.locator(value.$locator as unknown as LocatorCall[]);
  return readers.object(Object.entries(value).map(([key, each]) => [key, read(each, readers)]));
}

/** Makes the calls on `start`, which is `page` unless the locator has a scope. A locator inside another starts at `page`. */
export function buildLocator<Built>(page: object, calls: LocatorCall[], start: object = page): Built {
  const readers: Readers<unknown> = {
    plain: (value) => value,
    regex: (value) => value,
    locator: (inner) => buildLocator(page, inner),
    object: Object.fromEntries,
  };
  const next = (made: object, { method, args }: LocatorCall): object =>
    Reflect.get(made, method).apply(
      made,
      args.map((arg) => read(arg, readers)),
    );
  return calls.reduce(next, start) as Built;
}

export interface PrintOptions {
  /** The name of the page. */
  page?: string;
  /** What the calls are made on, if that is not the page. With '', the code starts at the first call. */
  start?: string;
  /** Writes a text as an expression. */
  literal?: (text: string) => string;
}

const singleQuoted = (text: string): string => `'${printable(text.replace(/[\\']/g, '\\$&'))}'`;

export function printLocator(calls: LocatorCall[], options: PrintOptions = {}): string {
  const { page = 'page', start = page, literal = singleQuoted } = options;
  const readers: Readers<string> = {
    plain: (value) => (typeof value === 'string' ? literal(value) : String(value)),
    regex: (value) => printable(String(value)),
    locator: (inner) => printLocator(inner, { page, literal }),
    object: (entries) =>
      entries[0]?.[0] === '$function' ? '() => …' : `{ ${entries.map(([key, code]) => `${key}: ${code}`).join(', ')} }`,
  };
  const printed = calls.map(({ method, args }) => `${method}(${args.map((arg) => read(arg, readers)).join(', ')})`);
  return [start, ...printed].filter(Boolean).join('.');
}
