/** A feature keeps no list of roles or of words. It asks `meaning/`, so that all features read a page alike. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { isRole } from '../../src/aria/roles.js';
import { ATTRIBUTES } from '../../src/plan/attributes.js';

const FEATURES = ['explain', 'picker', 'recorder', 'suggest', 'relocate', 'suite'];
const MIN_LENGTH = 3;

const sourceOf = (path: string) => readFileSync(new URL(`../../src/${path}`, import.meta.url), 'utf8');
const withoutComments = (source: string) => source.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '');
const KNOWN_WORDS = new Set(withoutComments(sourceOf('meaning/words.ts')).match(/[a-z]{3,}/g));

/** The alternatives of a regular expression, the strings of an array, or the argument of `words`. */
const LIST = /\w+(?:\|\w+)+|(?<=\[\s*)'\w+'(?:,\s*'\w+')+|(?<=words\(\s*)'[\w ]+'/g;

function listsIn(source: string): string[] {
  return (withoutComments(source).match(LIST) ?? []).filter((list) => {
    const items = list.match(/\w+/g) ?? [];
    const isMostly = (test: (item: string) => boolean) =>
      items.filter(test).length >= Math.max(MIN_LENGTH, 0.7 * items.length);
    return (
      isMostly(isRole) ||
      (!list.includes(',') && isMostly((item) => !isRole(item) && !ATTRIBUTES.has(item) && KNOWN_WORDS.has(item)))
    );
  });
}

test('a list of roles or of words is recognised, and one of keys or input types is not', () => {
  for (const list of [
    "words('row listitem option')",
    '/^(status|alert|log)$/',
    "['tab', 'link', 'button']",
    '/hover|focus|active/',
  ])
    expect(listsIn(list), list).toHaveLength(1);
  expect(listsIn('/Enter|Tab|Escape/ /checkbox|radio|file|button|submit|reset/')).toEqual([]);
});

for (const folder of FEATURES) {
  test(`${folder}/ holds no list of roles or words`, () => {
    const files = readdirSync(new URL(`../../src/${folder}`, import.meta.url), { recursive: true }) as string[];
    const found = files
      .filter((file) => /(?<!\.generated)\.ts$/.test(file))
      .flatMap((file) => listsIn(sourceOf(`${folder}/${file}`)).map((list) => `${file}: ${list}`));
    expect(found, 'Move these to meaning/roles.ts or meaning/words.ts').toEqual([]);
  });
}
