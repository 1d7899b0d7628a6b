import { element, expectThat, locate } from 'ariapath/puppeteer';
import type { Page } from 'puppeteer-core';
import { HOSTS } from '../hosts.js';
import { expect, test } from './command.js';
import { clickOn, pointAt } from './person.js';
import { replay, runRecorded, saveTests, serveLogging } from './replay.js';

const MARKUP = '<img src=x onerror=document.title=1>';
const shop = (message: string) => `<h1>Shop</h1>
  <label>Name <input id="name" value="Ada"></label> <label><input id="gift" type="checkbox" checked> Gift</label>
  <ul aria-label="Basket">${['Rope', 'Tar', 'Oar'].map((name) => `<li id="${name}">${name} <button onclick="this.parentNode.remove(); undo.hidden = false">Remove</button>`).join('')}</ul>
  <button id="save" data-testid="save" onclick="log('save'); said.textContent = '${message}'">Save</button>
  <p id="said" role="status"></p>
  <p id="undo" role="alert" hidden>Removed<button>Undo</button></p>
  <button id="help" onclick="box.showModal()">Help</button>
  <dialog id="box" aria-label="Help"><button id="shut" onclick="box.close()">Close</button></dialog>
  <button id="odd" onclick="log('odd')">${MARKUP.replace('<', '&lt;')}</button>
  <button id="bare" style="width: 30px; height: 20px"></button><button style="width: 30px; height: 20px"></button>
  <div class="ports"><div class="port" id="oslo"><b>Oslo</b> <i>north</i></div><div class="port"><b>Riga</b> <i>east</i></div></div>
  <iframe title="Chat" srcdoc="<button>Send</button>"></iframe>`;

const shows = (panel: Page, path: string) => expectThat(element(panel, path), { timeout: 20_000 });
const textOf = async (panel: Page, path: string) => (await locate(panel, path)).evaluate((each) => each.textContent);

test('the panel shows, pauses, deletes, chooses, finds, copies and finishes', async ({ project }) => {
  test.slow();
  const { origin } = await serveLogging({ '/': shop('Saved') });
  const { page, panel, output, ended } = await project.attend(['record', origin, '-o', 'recorded.spec.js']);
  for (const css of ['#save', '#odd', '#bare']) await clickOn(page, css);
  await shows(panel, '@*.list("Steps").listitem').toHaveCount(4);
  expect(await textOf(panel, '@*.listitem("Step 3")')).toContain(MARKUP);
  expect([await panel.$('img'), await panel.title()]).toEqual([null, 'ariapath recorder']);
  expect(await textOf(panel, '@*.listitem("Step 4").note')).toContain('Give this button a name');
  await expect.poll(() => output.stderr).toMatch(/^ {2}2 {2}await .*button\("Save"\).*click\(\);$[\s\S]*Warning: /m);
  expect(await page.evaluate(() => Object.keys(window).filter((key) => /ariapath|record/i.test(key)))).toEqual([]);

  // From the keyboard, the focus goes on to the row that is left.
  await element(panel, '@*.button("Delete step 4")').press('Enter');
  await shows(panel, '@*.button("Delete step 3")[focused]').toHaveCount(1);
  await panel.keyboard.press('Space');
  await shows(panel, '@*.list("Steps").listitem').toHaveCount(2);
  await element(panel, '@*.button("Undo delete")').press('Enter');
  await shows(panel, '@*.list("Steps").listitem').toHaveCount(3);

  const label = await textOf(panel, '@*.combobox("Selector of step 2").*.option(NAME like "*testid*", INDEX == 0)');
  await element(panel, '@*.combobox("Selector of step 2")').selectOption({ label });
  await expect.poll(() => project.read('recorded.spec.js')).toContain(label);

  await element(panel, '@*.button("Edit the selector of step 2")').click();
  for (const [typed, said] of [
    ['@*.button("Help")', "It selects another element than the step's"],
    ['@*.button("Sve")', 'button("Save")'],
    ['aria=button[name="Save"]', ''],
  ]) {
    await element(panel, '@*.textbox("New selector of step 2")').fill(typed);
    await panel.keyboard.press('Enter');
    if (said) await shows(panel, '@*.listitem("Step 2").*.alert').toContainText(said);
  }
  await expect.poll(() => project.read('recorded.spec.js')).toContain('aria=button[name="Save"]');

  await element(panel, '@*.button("Pause")').click();
  await shows(panel, '@*.button("Resume")').toBeVisible();
  await clickOn(page, '#gift');
  await shows(panel, '@*.listitem("Step 4").note').toHaveText('Not recorded: what was done during a pause');
  await element(panel, '@*.button("Resume")').click();

  await page.mouse.move(1000, 600);
  const plain = await page.screenshot({ encoding: 'base64' });
  for (const [typed, said] of [
    ['@*.buton', 'Did you mean "button"?'],
    ['@*.button("Sve")', 'button("Save")'],
    ['@*.iframe("Chat").document.*.button', 'button("Send")'],
    ['aria=@*.button("Remove")', '3 '],
  ]) {
    await element(panel, '@*.textbox("Try a selector")').fill(typed);
    await expect.poll(() => textOf(panel, '@*.status("Matches")')).toContain(said);
  }
  expect(await page.screenshot({ encoding: 'base64' })).not.toBe(plain);

  const grounds = [];
  for (const value of ['light', 'dark']) {
    await panel.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    grounds.push(await panel.evaluate(() => getComputedStyle(document.body).backgroundColor));
  }
  expect(grounds).toEqual(['rgb(255, 255, 255)', 'rgb(23, 25, 31)']);

  await element(panel, '@*.button("Copy")').click();
  await element(panel, '@*.textbox("Try a selector")').fill('');
  await element(panel, '@*.textbox("Try a selector")').press('Control+v');
  const pasted = await panel.$eval('footer input', ({ value }) => value);
  expect(pasted.replace(/\s/g, '')).toBe(project.read('recorded.spec.js').replace(/\s/g, ''));

  await element(panel, '@*.button("Finish")').click();
  await shows(panel, '@*.status("Recorder")').toContainText('Nothing checks the last step.');
  // The browser may close before it has acknowledged the key.
  await element(panel, '@*.button("Finish")')
    .press('Enter')
    .catch(() => {});
  expect((await ended).code).toBe(0);
  expect(project.read('recorded.spec.js')).not.toContain('Gift');
});

test('assertions, by pointing and from what changed, hold in both hosts until the page changes', async ({
  project,
}) => {
  test.slow();
  const pages = { '/': shop('Saved') };
  const { origin, takeLog } = await serveLogging(pages);
  const { page, panel, ended } = await project.attend(['record', origin, '--json']);
  const accept = (label: string) => element(panel, `@*.region("Changes").button(NAME like "${label}")`).click();
  const arm = async (claim: string) => {
    await element(panel, `@*.group("Assert").button("${claim}")`).click();
    await shows(panel, `@*.button("${claim}")[pressed]`).toHaveCount(1);
  };
  const assert = async (claim: string, css: string) => {
    await arm(claim);
    await clickOn(page, css, [0.01, 0.5]);
    await shows(panel, '@*.button[pressed]').toHaveCount(0);
  };
  await clickOn(page, '#save');
  await accept('status says*Saved*');
  await clickOn(page, '#help');
  await accept('dialog*appeared');
  await clickOn(page, '#shut');
  await accept('dialog*closed');
  await clickOn(page, '#Tar button');
  await accept('1 listitem went*');
  await accept('alert says \\"Removed\\"');
  await arm('Value');
  await clickOn(page, 'h1');
  await expect.poll(() => textOf(panel, '@*.status("Recorder")')).toContain('That element has no value');
  await pointAt(page, '#name');
  await page.keyboard.press('Escape');
  await shows(panel, '@*.button[pressed]').toHaveCount(0);
  await assert('Text', 'h1');
  await assert('Value', '#name');
  await assert('Count', '#Oar');
  await assert('Count', '#oslo b');
  await element(panel, '@*.group("Assert").button("URL")').click();
  await assert('Snapshot', '#Oar');
  await arm('State');
  await clickOn(page, '#gift');
  await shows(panel, '@*.button[pressed]').toHaveCount(0);
  await arm('Visible');
  await clickOn(page, '#save');
  await panel.close();

  const tests = saveTests(project, await ended);
  expect(takeLog()).toEqual(['save']);
  for (const target of HOSTS) {
    const assertions = [...tests[target].matchAll(/await expect(?:That)?\((.*)\)\.(to.*);$/gm)];
    expect(assertions.map(([, , matcher]) => matcher)).toEqual([
      ...["toHaveText('Saved')", 'toBeVisible()', 'toBeHidden()', 'toHaveCount(2)', "toContainText('Removed')"],
      ...[
        "toHaveText('Shop')",
        "toHaveValue('Ada')",
        'toHaveCount(2)',
        'toHaveCount(2)',
        `toHaveURL('${origin}/')`,
        'toBeChecked()',
        'toBeVisible()',
      ],
    ]);
    expect(assertions.map(([, subject]) => subject).join()).not.toMatch(/Saved|Shop|Ada/);
    expect(tests[target]).toMatch(
      target === 'playwright' ? /toMatchAriaSnapshot\(`\n {4}- list "Basket":/ : /Not recorded: an aria snapshot/,
    );
    await replay(project, target);
  }
  pages['/'] = shop('Failed');
  for (const result of await Promise.all(HOSTS.map((target) => runRecorded(project, target))))
    expect(result).toMatchObject({ code: 1, stdout: expect.stringContaining('Failed') });
});
