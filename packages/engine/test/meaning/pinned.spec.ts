/** Suggestions and fingerprints on whole fixtures. After a deliberate change, run with `-u` and read the difference. */
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { fingerprint, queryAll, relocate, suggestSelector } from '../../src/index.js';
import { pageOf } from '../page.js';

const PAGES = ['app/index', 'patterns/cards', 'patterns/forms'];
const TARGETS = 'button, link, checkbox, radio, textbox, combobox, tab, treeitem, cell, gridcell';
const SAMPLE = 16;

function sampleOf(name: string) {
  const page = pageOf(readFileSync(`fixtures/${name}.html`, 'utf8'));
  const all = queryAll(page, TARGETS);
  return { page, targets: all.filter((_, index) => index % Math.ceil(all.length / SAMPLE) === 0) };
}

const fileOf = (name: string, kind: string) => new URL(`pinned/${name.replace('/', '-')}.${kind}`, import.meta.url);

function expectPinned(name: string, kind: string, lines: string[]) {
  if (/all|changed/.test(test.info().config.updateSnapshots))
    writeFileSync(fileOf(name, kind), `${lines.join('\n')}\n`);
  expect(lines).toEqual(linesOf(name, kind));
}

const linesOf = (name: string, kind: string) => readFileSync(fileOf(name, kind), 'utf8').trim().split('\n');

for (const name of PAGES) {
  test(`${name}: suggestions are as pinned`, () => {
    const lines = sampleOf(name).targets.map((target) => {
      const { selector, warningDetails } = suggestSelector(target);
      return [selector, ...warningDetails.map(({ kind }) => kind)].join('  ');
    });
    expectPinned(name, 'suggestions.txt', lines);
  });

  // These were written by an earlier release, and are never updated.
  test(`${name}: stored fingerprints of format 1 find their elements, and are still what is written`, () => {
    const { page, targets } = sampleOf(name);
    const stored = linesOf(name, 'fingerprints.jsonl').map((line) => JSON.parse(line));
    expect(stored.map((each) => targets.indexOf(relocate(page, each)?.element))).toEqual([...targets.keys()]);
    expect(targets.map((target) => fingerprint(target))).toEqual(stored);
  });
}
