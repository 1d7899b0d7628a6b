import { APP, expect, test } from './command.js';

type Attended = Awaited<ReturnType<import('./command.js').Project['attend']>>;

for (const [title, act, expected] of [
  ['prints the selector', ({ page }) => page.click('#home'), { code: 0, stdout: '@*.button("Home")\n' }],
  ['exits with 1 at Escape', ({ page }) => page.keyboard.press('Escape'), { code: 1, stdout: '' }],
  ['exits with 130 at Ctrl-C', ({ interrupt }) => interrupt(), { code: 130, stdout: '' }],
  [
    'says that the page was closed',
    ({ page }) => page.close(),
    { code: 3, stderr: expect.stringMatching(/\nariapath: The page was closed before an element was picked\.\n$/) },
  ],
] as [string, (attended: Attended) => Promise<unknown>, Record<string, unknown>][]) {
  test(`pick ${title}`, async ({ project }) => {
    const attended = await project.attend(['pick', APP]);
    await attended.page.waitForSelector('ariapath-overlay');
    // The command may close the browser before it has acknowledged the input.
    await act(attended).catch(() => {});
    expect(await attended.ended).toMatchObject(expected);
  });
}
