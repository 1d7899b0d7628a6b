import { selectors } from '@playwright/test';
import { aria, register, selectorScript, suggestSelector } from 'ariapath/playwright';
import { expect, test } from '../hosts.js';

test.beforeEach(({ page, server }) => page.goto(server.url('app/index.html?cross-origin')));

test("paths chain with Playwright's own selectors, either way round", async ({ page }) => {
  for (const locator of [
    page.locator('main').locator('aria=@.toolbar(0).button("Home")'),
    page.locator('aria=@*.toolbar("Navigation Path")').getByRole('button', { name: 'Home' }),
    page.locator('css=main >> aria=toolbar > button >> nth=0'),
    page.locator('aria=toolbar button').filter({ hasText: 'Home' }),
    page.locator('button').and(page.locator('aria=[name="Home"]')),
    page
      .getByRole('toolbar')
      .filter({ has: page.locator('aria=@.button("Home")') })
      .locator('aria=@button(0)'),
  ]) {
    await expect(locator).toHaveId('home');
  }
});

test('a path yields all its matches, so counts and strictness work', async ({ page }) => {
  const buttons = page.locator('aria=@*.grid("Invoices").*.button("Delete")');
  await expect(buttons).toHaveCount(4);
  await expect(buttons.click()).rejects.toThrow('strict mode violation');
  await expect(suggestSelector(buttons)).rejects.toThrow('ambiguous: it matches 4 elements');
});

test('frameLocator takes a path on both sides of a cross-origin frame', async ({ page }) => {
  const frame = page.frameLocator('aria=@document.main.iframe("Payment")');
  await frame.locator('aria=@document.form.textbox("Card")').fill('4000 1234');
  await frame.locator('aria=button[name="Pay"]').click();
  await expect(frame.locator('aria=status')).toHaveText('Paid with the card ending in 1234');
});

test('the engine runs in the main world too, for evaluate and evaluateAll', async ({ page }) => {
  expect(await page.locator('aria=@*.button("Home")').evaluate(({ id }) => id)).toBe('home');
  expect(await page.locator('aria=tab').evaluateAll((tabs) => tabs.length)).toBe(2);
});

test("the page's own changes to built-in objects do not reach the engine", async ({ page }) => {
  await page.evaluate(() => {
    Element.prototype.getAttribute = () => 'nonsense';
  });
  await expect(page.locator('aria=@*.toolbar("Navigation Path")')).toHaveCount(1);
});

test('a bad selector fails at once, and not by a time-out', async ({ page }) => {
  const locator = page.locator('aria=@*.buton("Home")');
  await expect(locator.click({ timeout: 0 })).rejects.toThrow('Did you mean "button"?');
  await expect(locator.waitFor({ timeout: 0 })).rejects.toThrow('Did you mean "button"?');
  await expect(() => expect(locator).toBeVisible({ timeout: 0 })).rejects.toThrow('Did you mean "button"?');
});

test('a quote in a regex hides ">>" from Playwright: the error says so, and aria avoids it', async ({ page }) => {
  await page.setContent("<button id='it'>it's</button>");
  await expect(page.locator("aria=[name=/it's/] >> nth=0").count()).rejects.toThrow('a quote inside a regex');
  await expect(page.locator(`aria=${aria`[name=${/it's/}]`} >> nth=0`)).toHaveId('it');
});

test("getByRole and role= stay Playwright's own", async ({ page }) => {
  await expect(page.getByRole('button', { name: 'hom' })).toHaveId('home');
  await expect(page.locator('role=button[name="home" i]')).toHaveId('home');
  await expect(register(selectors, { name: 'role' })).rejects.toThrow('predefined selector engine');
});

test('selectorScript registers by hand', async ({ browser }) => {
  await selectors.register('byhand', selectorScript, { contentScript: true });
  const page = await browser.newPage();
  await page.setContent('<main id="main"></main>');
  await expect(page.locator('byhand=@document.main')).toHaveId('main');
  await page.close();
});
