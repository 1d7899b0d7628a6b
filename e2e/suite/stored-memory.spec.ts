/** Teams commit their memory, so each release must repair from what every earlier one stored. Never write these anew. */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { playwrightConfig, REPOSITORY } from '../child-suite.js';
import { redesigned } from './shop.js';
import { PLAYWRIGHT, pairs, test } from './workspace.js';

test('repair works from a memory of format 1', async ({ workspace }) => {
  cpSync(join(REPOSITORY, 'fixtures/memory/format-1'), workspace.folder, { recursive: true });
  workspace.write({
    'playwright.config.mjs': playwrightConfig({ actionTimeout: 2000 }),
    'shop.html': redesigned(workspace.read('shop.html'), {
      '"Contact"': '"Get in touch"',
      'class="del"': 'class="remove"',
      'data-id=': 'data-key=',
      '<button>Print</button>': '',
    }),
  });
  const { repaired, review, failing } = await workspace.report(['repair'], PLAYWRIGHT, 1);
  expect(pairs([...repaired, ...review], 'before', 'after')).toEqual({
    "'Contact'": "'Get in touch'",
    "'.del'": "'.remove'",
    '\'[data-id="INV-2"] button\'': '\'[data-key="INV-2"] button\'',
  });
  expect(failing.find(({ title }) => title === 'shop › a path').locators).toMatchObject([{ verdict: 'gone' }]);
});
