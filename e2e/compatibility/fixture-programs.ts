/** Suites and a reporter, as users of each release wrote them. Every test passes, but for those called "fails". */
const HEAD = `import { expect, register, test as base } from 'ariapath/playwright-test';
  const finds = async (page, name) => {
    await page.setContent('<button>Ada</button><button>Bo</button><button>Cy</button><button>Di</button>');
    expect(await page.locator('aria=@*.button("{~who~}")').textContent()).toBe(name);
  };`;

/** The project's own `use`. */
export const USE = { ariapath: { variables: { who: 'Ada' } } };

export const FOR_B5E5B02 = {
  'a-options.spec.mjs': `${HEAD}
    base("the project's options", ({ page }) => finds(page, 'Ada'));
    base('fails in an action', async ({ page }) => {
      await page.setContent('<button>Save</button>');
      await page.locator('aria=@*.button("Caught")').click({ timeout: 300 }).catch(() => {});
      await page.locator('aria=@*.button("Svae")').click({ timeout: 300 });
    });
    base('fails in an assertion', async ({ page }) => {
      await page.setContent('<button>Save</button>');
      await expect(page.locator('aria=@*.button("Svae")')).toBeVisible({ timeout: 300 });
    });
    base('fails for another reason', () => expect(1).toBe(2));`,
  'b-file.spec.mjs': `${HEAD}
    base.use({ ariapath: { variables: { who: 'Bo' } } });
    base("a file's options", ({ page }) => finds(page, 'Bo'));`,
  'c-before-all.spec.mjs': `${HEAD}
    base.beforeAll(({ playwright }) => register(playwright.selectors, { variables: { who: 'Cy' } }));
    for (const turn of [1, 2]) base('register in beforeAll, test ' + turn, ({ page }) => finds(page, 'Cy'));`,
  'd-worker-fixture.spec.mjs': `${HEAD}
    const test = base.extend({
      account: [async ({ playwright }, use) => {
        await register(playwright.selectors, { variables: { who: 'Di' } });
        await use('Di');
      }, { scope: 'worker', auto: true }],
    });
    for (const turn of [1, 2]) test('register in a worker fixture, test ' + turn, ({ page }) => finds(page, 'Di'));`,
};

export const FOR_0722DB6 = {
  'a-groups.spec.mjs': `${HEAD}
    base.describe(() => {
      base.use({ ariapath: { variables: { who: 'Bo' } } });
      base("a group's options", ({ page }) => finds(page, 'Bo'));
    });
    base('the options after a group', ({ page }) => finds(page, 'Ada'));
    const test = base.extend({ ariapath: async ({}, use, { title }) => use({ variables: { who: title.slice(-2) } }) });
    test('a test fixture gives the options for Cy', ({ page }) => finds(page, 'Cy'));
    base('a test reads the options', ({ ariapath }) => expect(ariapath).toEqual({ variables: { who: 'Ada' } }));`,
};

/** It writes each test's status, its explanation and the titles of its steps to seen.json. */
export const REPORTER = `import { writeFileSync } from 'node:fs';
  export default class {
    seen = {};
    onTestEnd({ title }, { status, attachments, steps }) {
      const { body, contentType } = attachments.find(({ name }) => name === 'ariapath') ?? {};
      const titlesIn = (steps) => steps.flatMap((step) => [step.title, ...titlesIn(step.steps)]);
      this.seen[title] = { status, contentType, explanation: body?.toString(), steps: titlesIn(steps) };
    }
    onEnd() { writeFileSync('seen.json', JSON.stringify(this.seen)); }
  }`;
