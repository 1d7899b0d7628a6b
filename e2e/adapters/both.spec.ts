/** What holds in either host. */
import { expect, HOSTS, test } from '../hosts.js';

const STRICT_POLICY = {
  'content-security-policy': "default-src 'none'; require-trusted-types-for 'script'; trusted-types 'none'",
};

for (const host of HOSTS) {
  test.describe(host, () => {
    test('an action waits for its element, across a navigation too', async ({ driverFor, server }) => {
      const driver = await driverFor(host);
      const next = server.add(`<script>
        setTimeout(() => document.body.innerHTML = '<main><button onclick="document.title = 1">Late</button></main>', 200)
      </script><body>`);
      await driver.open(`<script>setTimeout(() => location.assign('${next}'), 200)</script>`);
      await driver.click('@document.main.button("Late")');
      expect(await driver.page.title()).toBe('1');
    });

    test('queries and tools work under strict CSP and Trusted Types', async ({ driverFor }) => {
      const driver = await driverFor(host);
      const reported = [];
      driver.page.on('console', (message) => reported.push(message.text()));
      await driver.open('<label><input id="terms" type="checkbox">Terms</label>', { headers: STRICT_POLICY });
      await driver.click('@*.checkbox("Terms")');
      expect(await driver.all('checkbox:checked')).toEqual(['terms']);
      expect((await driver.adapter.suggestSelector(driver.target('#terms'))).selector).toBe('@*.checkbox("Terms")');
      expect(await driver.adapter.explain(driver.page, '@*.checkbox("Term")')).toContain('"Terms"');
      expect(reported).toEqual([]);
    });

    test('nothing in the page changes, and no global is left', async ({ driverFor }) => {
      const driver = await driverFor(host);
      await driver.goto('app/index.html');
      // The host's own bindings appear with its first query.
      await driver.page.$$eval('main', (found) => found.length);
      await driver.evaluate(() => {
        const keys = () => [globalThis, Object.prototype, Element.prototype, document].flatMap(Reflect.ownKeys);
        const records = [];
        const everything = { subtree: true, childList: true, attributes: true, characterData: true };
        new MutationObserver((more) => records.push(...more)).observe(document, everything);
        window.changes = () => [...records, ...keys().filter((key) => !before.has(key))].map(String);
        const before = new Set(keys());
      });
      expect(await driver.all('@*.element[name=/Home$/]:not(toolbar)')).toEqual(['home']);
      await driver.adapter.suggestSelector(driver.target('#delete-doc2'));
      await driver.adapter.explain(driver.page, 'button[name="Send"]');
      await driver.adapter.formatTree(driver.page);
      expect(await driver.evaluate('changes()')).toEqual([]);
    });

    test('suggestSelector takes a locator, a handle or a promise, and gives a locator to paste', async ({
      driverFor,
    }) => {
      const { page, adapter, open } = await driverFor(host);
      await open('<button id="x42">Send</button><button>Cancel</button>');
      for (const target of [page.locator('#x42'), page.$('#x42'), await page.$('#x42')]) {
        const { locator } = await adapter.suggestSelector(target);
        expect(locator).toBe(`aria${host === 'playwright' ? '=' : '/'}@*.button("Send")`);
        expect(await page.$eval(locator, ({ id }) => id)).toBe('x42');
      }
    });

    test('suggestSelector says what is wrong with a target', async ({ driverFor }) => {
      const { page, adapter, open } = await driverFor(host);
      await open('<button>A</button><button>B</button>');
      const [removed, left] = await page.$$('button');
      await expect(adapter.suggestSelector(page.$$('button'))).rejects.toThrow('ambiguous: it matches 2 elements');
      await expect(adapter.suggestSelector(page.$('nav'))).rejects.toThrow('The target matches no element.');
      await expect(adapter.suggestSelector('button')).rejects.toThrow('but got the string "button"');
      await removed.evaluate((element) => element.remove());
      await expect(adapter.suggestSelector(removed)).rejects.toThrow('The element is detached');
      await open('<p>');
      await expect(adapter.suggestSelector(left)).rejects.toThrow('The element is detached');
    });

    test("a bad selector, or a path that leaves its document, is an error from the host's own methods", async ({
      driverFor,
    }) => {
      const driver = await driverFor(host);
      await driver.goto('app/index.html');
      await expect(driver.all('@*.buton')).rejects.toThrow(/Did you mean "button"\?\n {2}@\*\.buton\n {5}\^/);
      await expect(driver.all('@document(1).main')).rejects.toThrow('locate()');
      await expect(driver.all('@*.iframe("Payment").document.*.textbox')).rejects.toThrow('locate()');
    });
  });
}
