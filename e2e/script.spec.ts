import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as api from 'ariapath';
import { expect, test } from './hosts.js';

const script = readFileSync(createRequire(import.meta.url).resolve('ariapath/script'), 'utf8');

test('a script tag defines one global, with the whole DOM API', async ({ page, server }) => {
  const address = server.add(script, { headers: { 'content-type': 'text/javascript' } });
  await page.goto(
    server.add(`<!doctype html><script>const before = new Set(Reflect.ownKeys(window))</script>
      <script src="${address}"></script><main><button>Save</button></main>`),
  );
  expect(await page.evaluate('Reflect.ownKeys(window).filter((key) => !before.has(key))')).toEqual(['ariapath']);
  expect(await page.evaluate('Object.keys(ariapath).sort()')).toEqual(Object.keys(api).sort());
  const found = page.evaluate(`ariapath.screen.find('@*.button("Saved")').then(ariapath.suggestSelector)`);
  await page.locator('button').evaluate((button) => button.append('d'));
  expect((await found).selector).toBe('@*.button("Saved")');
});

test('it can be pasted into the console twice, under strict CSP', async ({ page, server }) => {
  await page.goto(server.add('<main></main>', { headers: { 'content-security-policy': "default-src 'none'" } }));
  const session = await page.context().newCDPSession(page);
  const paste = (expression) => session.send('Runtime.evaluate', { expression, replMode: true });
  await paste(script);
  expect((await paste(script)).exceptionDetails).toBeUndefined();
  expect((await paste('ariapath.formatTree(document)')).result.value).toBe('document\n  main');
});
