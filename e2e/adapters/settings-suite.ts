/** A user's suite that passes in a project with `testIdAttribute: 'data-qa'`. */
export const SETTINGS_SUITE = `
import { expect, locate, suggestSelector, test } from 'ariapath/playwright-test';

test.beforeEach(({ page }) => page.setContent(
  '<p data-qa="a">qa</p><p data-testid="a">testid</p><p data-cy="a">cy</p><p data-e2e="a">e2e</p><i data-qa="star">*</i>'));
const matches = (page) => page.locator('aria=@*.element[testid=a]').allTextContents();

test("the project's attribute counts beside data-testid", async ({ page }) => {
  expect(await matches(page)).toEqual(['qa', 'testid']);
  expect((await suggestSelector(page.locator('i'), { prefer: ['testid'] })).selector).toContain('testid="star"');
});
test.describe(() => {
  test.use({ testIdAttribute: 'data-cy' });
  test("a group's attribute", async ({ page }) => expect(await matches(page)).toEqual(['testid', 'cy']));
});
test.describe(() => {
  test.use({ ariapath: { testIdAttribute: ['data-cy', 'data-e2e'] } });
  test('our own option stands alone', async ({ page }) => {
    expect(await matches(page)).toEqual(['cy', 'e2e']);
    await expect(page.locator('p').and(page.locator('aria=@*.element[testid=a]'))).toHaveText(['cy', 'e2e']);
  });
});
test("a group's options end with it", async ({ page }) => expect(await matches(page)).toEqual(['qa', 'testid']));
test.describe(() => {
  test.use({ actionTimeout: 1234 });
  test('actionTimeout', ({ page }) => expect(locate(page, '@*.iframe.*.button')).rejects.toThrow('locate waited 1234 ms'));
});
test('setDefaultTimeout', async ({ page }) => {
  page.setDefaultTimeout(1123);
  await expect(locate(page, '@*.iframe.*.button')).rejects.toThrow('locate waited 1123 ms');
});
`;
