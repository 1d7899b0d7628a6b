import { expect, test } from '@playwright/test';
import { JSDOM } from 'jsdom';
import * as api from '../../src/index.js';
import { observeFacts, observeScene, pageOfFacts } from './cases/case.js';
import { DETACHED, observeDetached } from './cases/detached.js';
import { FACTS, SCENES } from './cases/index.js';

const load = (html: string) => new JSDOM(html, { runScripts: 'dangerously' }).window.document;

for (const [title, all] of FACTS) {
  test(title, () => {
    const table = all.filter(([, , notes]) => !notes?.needsBrowser);
    expect(observeFacts(api, load(`<!doctype html>${pageOfFacts(table)}`), table)).toEqual(table);
  });
}

for (const [title, html, expected] of SCENES.filter(([, , , notes]) => !notes?.needsBrowser)) {
  test(title, () => expect(observeScene(api, load(html), expected)).toEqual(expected));
}

test('detached elements', () => expect(observeDetached(api, load(''))).toEqual(DETACHED));
