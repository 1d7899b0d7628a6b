import { test } from '@playwright/test';
import { pageOf } from '../page.js';
import { CHECKS } from './checks.js';
import { holdsOnRandomPages } from './on-random-pages.js';

for (const [title, check] of Object.entries(CHECKS)) {
  test(`in jsdom, ${title}`, async () => {
    const document = pageOf('');
    await holdsOnRandomPages(100, (each) => check(document, { ...each, isPadded: false }));
  });
}
