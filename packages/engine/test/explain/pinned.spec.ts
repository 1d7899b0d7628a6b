/** Corrections of common mistakes on whole fixtures. After a deliberate change, run with `-u` and read the difference. */
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { explain, getName, getRole, queryAll } from '../../src/index.js';
import { pageOf } from '../page.js';

const SAMPLE = 14;

function mistakesAbout(element: Element): string[] {
  const [role, name] = [getRole(element), getName(element)];
  return [
    [role, name.replace(/(?<=\p{L})(\p{L})(\p{L})/u, '$2$1')],
    [role, name.replace(/ \S+$/, '')],
    [role === 'button' ? 'link' : 'button', name],
  ].map(([asked, text]) => `@*.${asked}(${JSON.stringify(text)})`);
}

for (const name of ['app/index', 'patterns/cards', 'patterns/forms']) {
  test(`${name}: corrections are as pinned`, () => {
    const page = pageOf(readFileSync(`fixtures/${name}.html`, 'utf8'));
    const all = queryAll(page, '[name]:not(generic)');
    const sample = all.filter((_, index) => index % Math.ceil(all.length / SAMPLE) === 0);
    const misses = [...new Set(sample.flatMap(mistakesAbout))].filter((each) => !queryAll(page, each).length);
    const lines = misses.flatMap((selector) => [selector, explain(page, selector).split('Did you mean:\n')[1] ?? []]);
    const text = `${lines.flat().join('\n')}\n`;
    const file = new URL(`pinned/${name.replace('/', '-')}.txt`, import.meta.url);
    if (/all|changed/.test(test.info().config.updateSnapshots)) writeFileSync(file, text);
    expect(text).toBe(readFileSync(file, 'utf8'));
  });
}
