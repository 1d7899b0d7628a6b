import { compareTrees } from '../../scripts/conformance/compare-trees.mjs';
import { expect, HOSTS, test } from '../hosts.js';

const PAGE = `<!doctype html>
  <x-vault id=vault><button id=slotted>Lock</button></x-vault>
  <x-part id=dial data-set='{"role":"slider","ariaLabel":"Heat","ariaValueNow":"3","ariaDisabled":"true"}'></x-part>
  <x-part id=overridden role=tab aria-label=Mine data-set='{"role":"button","ariaLabel":"Default"}'></x-part>
  <x-part id=gone data-set='{"role":"alert","ariaHidden":"true"}'></x-part>
  <x-part id=referring data-set='{"role":"note"}'></x-part><b>Tip</b>
  <label>Agree <x-field id=box tabindex=0 data-set='{"role":"checkbox","ariaChecked":"false"}'></x-field></label>
  <script>
    class Part extends HTMLElement {
      internals = Object.assign(this.attachInternals(), JSON.parse(this.dataset.set));
    }
    customElements.define('x-part', Part);
    customElements.define('x-field', class extends Part { static formAssociated = true; });
    referring.internals.ariaLabelledByElements = [referring.nextSibling];
    box.onclick = () => { box.internals.ariaChecked = 'true'; };
    vault.attachShadow({ mode: 'closed' }).innerHTML = '<nav><button id=inner>Open</button><slot></slot></nav>';
  </script>`;

const REVEALED = {
  '@document.navigation.button': ['inner', 'slotted'],
  'slider[name="Heat"][valuenow=3]:disabled': ['dial'],
  'note[name="Tip"]': ['referring'],
  'checkbox[name="Agree"][checked=false]': ['box'],
  'alert:hidden': ['gone'],
};

for (const host of HOSTS) {
  test.describe(host, () => {
    test('internals show from the next navigation on', async ({ driverFor }) => {
      const driver = await driverFor(host);
      await driver.open(PAGE);
      await driver.adapter.revealInternals(driver.page);
      for (const selector of Object.keys(REVEALED)) expect(await driver.all(selector), selector).toEqual([]);
      await driver.open(PAGE);
      for (const [selector, ids] of Object.entries(REVEALED)) expect(await driver.all(selector), selector).toEqual(ids);
      expect(await driver.all('tab[name="Mine"], [name="Default"]')).toEqual(['overridden']);
    });

    // Playwright's actions find their element from an isolated world, unlike `$$eval`.
    test('actions reach them, and see their changes, after two calls too', async ({ driverFor }) => {
      const driver = await driverFor(host);
      await driver.adapter.revealInternals(driver.page);
      await driver.adapter.revealInternals(driver.page);
      await driver.open(`${PAGE}<style>x-field{display:inline-block;padding:9px}</style>`);
      await driver.click('checkbox[name="Agree"][checked=false]');
      await driver.focus('@*.navigation.button("Open")');
      expect(await driver.all(':checked, :focused')).toEqual(['inner', 'box']);
    });

    test('a closed root from the parser stays closed, and its component still works', async ({ driverFor }) => {
      const driver = await driverFor(host);
      await driver.adapter.revealInternals(driver.page);
      await driver.open(`<div id=h><template shadowrootmode=closed><button>Old</button></template></div>
        <script>h.attachShadow({ mode: 'closed' }).innerHTML = '<button>New</button>'; document.title = 'ran'</script>`);
      expect([await driver.page.title(), await driver.all('button')]).toEqual(['ran', []]);
    });
  });
}

test('a whole context is revealed, with its frames, under a strict policy', async ({ context, server }) => {
  const { revealInternals } = await import('ariapath/playwright');
  await revealInternals(context);
  const page = await context.newPage();
  const headers = { 'content-security-policy': "script-src 'nonce-a'" };
  const inner = server.add(PAGE.replace('<script>', '<script nonce=a>'), { headers });
  await page.goto(server.add(`<iframe src=${inner.replace(server.origin, server.otherOrigin)}></iframe>`));
  for (const [selector, ids] of Object.entries(REVEALED)) {
    await expect(page.frameLocator('iframe').locator(`aria=${selector}`)).toHaveCount(ids.length);
  }
});

test("the revealed tree is Chromium's, and the page has no new global", async ({ driverFor }) => {
  const driver = await driverFor('playwright');
  const globals = async () => {
    await driver.open(PAGE);
    return driver.evaluate(() => Object.getOwnPropertyNames(window));
  };
  const before = await globals();
  await driver.adapter.revealInternals(driver.page);
  expect(await globals()).toEqual(before);
  expect((await compareTrees(driver.page)).differences).toEqual([]);
});
