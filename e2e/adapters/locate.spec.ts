import { expect, HOSTS, test } from '../hosts.js';

const read = async (found, property) => (await found).evaluate((element, key) => element[key], property);
const SOON = { timeout: 300 };

for (const host of HOSTS) {
  test.describe(host, () => {
    const contextOf = (page) => (host === 'playwright' ? page.context() : page.browserContext());

    test('locate fills variables, from a page, a frame, an element or a context', async ({ driverFor }) => {
      const { page, adapter, goto, target } = await driverFor(host);
      await goto('app/index.html');
      for (const where of [page, page.mainFrame(), await target('main'), contextOf(page)]) {
        expect(await read(adapter.locate(where, '@*.option("{~name~}")', { name: 'doc2' }), 'id')).toBe('option-doc2');
      }
      expect(await read(adapter.locate(await target('main'), '@.toolbar(0).button(0)'), 'id')).toBe('home');
    });

    test('locate waits for a second tab, and enters its cross-origin frame', async ({ driverFor, server }) => {
      const { page, adapter, open, click } = await driverFor(host);
      const checkout = server.url('app/checkout.html?cross-origin');
      await open(`<button onclick="setTimeout(() => window.open('${checkout}'), 300)">Pay</button>`);
      await click('@*.button("Pay")');
      const card = await adapter.locate(page, '@document(1).main.iframe("Payment").document.*.textbox("Card")');
      await card.type('4000 1234');
      await (await adapter.locate(contextOf(page), '@document(1).*.iframe.*.button("Pay")')).click();
      const status = await adapter.locate(page, '@document(1).*.iframe.*.status[text^="Paid"]');
      expect(await read(status, 'textContent')).toBe('Paid with the card ending in 1234');
      expect(await read(card, 'baseURI')).toContain(server.otherOrigin);

      const { selector } = await adapter.suggestSelector(card, { absolute: true });
      expect(selector).toMatch(/^@document\(1\)\.main\.iframe\("Payment"\)\.document\..*textbox\("Card"\)$/);
      expect(await read(adapter.locate(page, selector), 'value')).toBe('4000 1234');
    });

    test('locate gives up on a page that a dialog blocks', async ({ driverFor }) => {
      const { page, adapter, open } = await driverFor(host);
      await open('<iframe srcdoc="<button>Pay</button>"></iframe>');
      const shown = new Promise((resolve) => page.once('dialog', resolve));
      await page.evaluate('void setTimeout(() => alert("Wait"), 100)');
      const dialog = await shown;
      await expect(adapter.locate(page, '@*.iframe.*.button', {}, SOON)).rejects.toThrow(
        'locate waited 300 ms. The page does not answer: it is busy, or shows a dialog.',
      );
      await dialog.dismiss();
      expect(await read(adapter.locate(page, '@*.iframe.*.button'), 'textContent')).toBe('Pay');
    });

    test('tabs count in opening order, and close up', async ({ driverFor, server }) => {
      const { page, adapter, open } = await driverFor(host);
      await open('<h1>0</h1>');
      const tabs = [page];
      for (const number of [1, 2, 3]) {
        tabs.push(await contextOf(page).newPage());
        await tabs[number].goto(server.add(`<h1>${number}</h1>`));
      }
      await tabs[1].bringToFront();
      const headingOf = (tab) => read(adapter.locate(tabs[3], `@document(${tab}).heading`), 'textContent');
      expect(await Promise.all([0, 1, 2, 3].map(headingOf))).toEqual(['0', '1', '2', '3']);
      await tabs[1].close();
      expect(await Promise.all([0, 1, 2].map(headingOf))).toEqual(['0', '2', '3']);
    });

    test('locate waits for nested frames, and takes the one that holds the match', async ({ driverFor, server }) => {
      const { page, adapter, open } = await driverFor(host);
      const elsewhere = (html) => server.add(html).replace(server.origin, server.otherOrigin);
      const inner = server.add('<button id="deep">Deep</button>');
      const outer = elsewhere(`<iframe srcdoc="<p>Advert"></iframe><iframe src="${inner}"></iframe>`);
      await open(`<main></main><script>
        setTimeout(() => document.querySelector('main').innerHTML = '<iframe title="Outer" src="${outer}"></iframe>', 300)
      </script>`);
      const button = await adapter.locate(page, '@*.iframe("Outer").document.iframe.document.button("Deep")');
      expect(await read(button, 'id')).toBe('deep');
      const { selector } = await adapter.suggestSelector(button, { absolute: true });
      expect(await read(adapter.locate(page, selector), 'id')).toBe('deep');
    });

    test('an absent tab or frame, and a closed page, name the cause', async ({ driverFor }) => {
      const { page, adapter, goto } = await driverFor(host);
      await goto('app/index.html');
      await expect(adapter.locate(page, '@document(2).main', {}, SOON)).rejects.toThrow(
        'There is no tab document(2): after 300 ms, one tab is open, document(0).',
      );
      await expect(adapter.locate(page, '@*.iframe("Paymnet").*.textbox', {}, SOON)).rejects.toThrow(
        /locate waited 300 ms\..*iframe\("Payment"\)/s,
      );
      expect(await adapter.explain(page, '@*.iframe.*.textbox("Crad")')).toMatch(/^In the frame @\*\.iframe:.*"Card"/s);
      await expect(adapter.locate(page, '@*.button("{~a~}")')).rejects.toThrow(adapter.SelectorError);
      await expect(adapter.locate(undefined, 'main')).rejects.toThrow('but got undefined');
      await page.close();
      await expect(adapter.locate(page, '@*.iframe.*.textbox')).rejects.toThrow('The page is closed.');
    });
  });
}

test("locate mends a frame that Puppeteer has left on its parent's session", async ({ driverFor, server }) => {
  const { page, adapter, open } = await driverFor('puppeteer');
  const abroad = (html) => server.otherOrigin + new URL(server.add(html)).pathname;
  await open(`<iframe title="Payment" src="${abroad('<p>Loading</p>')}"></iframe>`);
  const frame = page.frames()[1];
  // Puppeteer gets there by a rare race, so the state is made by hand.
  frame.updateClient(page.mainFrame().client);
  const form = abroad('<input aria-label="Card">');
  await page.$eval('iframe', (iframe, src) => new Promise((onload) => Object.assign(iframe, { src, onload })), form);
  await expect.poll(() => frame.mainRealm().hasContext()).toBe(false);

  const card = await adapter.locate(page, '@*.iframe("Payment").*.textbox("Card")');
  await card.click();
  await card.type('4000');
  expect(await frame.$eval('input', (input) => input.value)).toBe('4000');
  expect(await card.isVisible()).toBe(true);
});
