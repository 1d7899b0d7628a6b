/** Suggestions in Playwright's own locators. Each `code` is run as a user would paste it. */
import { pick, suggestSelector } from 'ariapath/playwright';
import { expect, test } from './hosts.js';

const STYLE = { style: 'playwright' };
const run = (code, page, root) => new Function('page', 'root', `return ${code}`)(page, root);

const table = (...rows) =>
  `<table><tr><th>Invoice<th>Total<th>Actions</tr>${rows.map(([name, mark = '']) => `<tr><td>${name}<td>0.00<td><button ${mark}>Delete</button></tr>`).join('')}</table>`;

/** The page, the code, and the kinds of its warnings. */
const CASES = {
  'a name': [
    '<button id=t>Save</button><button>Save all</button>',
    "page.getByRole('button', { name: 'Save', exact: true })",
  ],
  'a row': [
    table(['INV-7'], ['INV-77', 'id=t'], ['INV-778']),
    "page.getByRole('row').filter({ has: page.getByRole('cell', { name: 'INV-77', exact: true }) }).getByRole('button', { name: 'Delete', exact: true })",
  ],
  'a row inside a table that has given up its role': [
    `<table role=presentation><tr><td>${table(['INV-7'], ['INV-77', 'id=t'])}</table>`,
    /^page\.getByRole\('row'\)\.filter\(.*INV-77.*\)\.getByRole\('button'[^)]*\)$/,
  ],
  'an item that another owns': [
    '<ul><li aria-owns=jobs><b>Jobs</b></ul><ul id=jobs><li><h3>Rope</h3><button>Edit</button><li><h3>Tar</h3><button id=t>Edit</button></ul>',
    /^page\.getByRole\('listitem'\)\.filter\(.*Tar.*\)\.getByRole\('button'[^)]*\)$/,
  ],
  'a region': [
    '<section aria-label=Mail><button id=t>Send</button></section><section aria-label=Post><button>Send</button></section>',
    "page.getByRole('region', { name: 'Mail', exact: true }).getByRole('button', { name: 'Send', exact: true })",
  ],
  'a count': ['<a href=# id=t>Inbox (12)</a>', /^page\.getByRole\('link', \{ name: \/\^Inbox/],
  'the glyph of an icon font': [
    '<style>button::before { content: "\\f0c7" }</style><button id=t>Save</button><button>Save all</button>',
    "page.getByRole('button', { name: /^\\W*Save\\W*$/ })",
  ],
  'text that looks like code': [
    `<button id=t>'); alert(\`\${1}\`) \\ >> "x"</button>`,
    `page.getByRole('button', { name: '\\'); alert(\`\${1}\`) \\\\ >> "x"', exact: true })`,
  ],
  'text with no role': [
    '<div><span id=t>Rope</span> <span>Rope crate</span></div>',
    "page.getByText('Rope', { exact: true })",
  ],
  'an item whose text is part of another': [
    '<ul><li><span>Rope crate</span><button>Edit</button><li><span>Rope</span><button id=t>Edit</button></ul>',
    /^page\.getByRole\('listitem'\)\.filter\(.*Rope.*\)\.getByRole\('button', \{ name: 'Edit', exact: true \}\)$/,
  ],
  'a chip, whose text has no element of its own': [
    '<div><span class=chip>Rope<button style="padding: 8px"></button></span> <span class=chip>Tar<button id=t style="padding: 8px"></button></span></div>',
    /^page\.getByText\('Tar', \{ exact: true \}\)\.getByRole\('button'[^)]*\)$/,
    ['unnamed'],
  ],
  'an item whose text has no element of its own': [
    '<ul><li>Rope crate <button>Edit</button><li>Rope <button id=t>Edit</button></ul>',
    /^page\.getByRole\('listitem'\)\.filter\(.*Rope.*\)\.getByRole\('button', \{ name: 'Edit', exact: true \}\)$/,
  ],
  'a label with a mark that styles add': [
    '<style>label::after { content: " *" }</style><label>Port<input id=t></label><label>Port of call<input></label>',
    "page.getByLabel('Port', { exact: true })",
  ],
  'a heading before it': [
    '<div class=plan><h2>Basic</h2><button>Buy</button></div><div class=plan><h2>Team</h2><button id=t>Buy</button></div>',
    "page.locator('.plan').filter({ has: page.getByRole('heading', { name: 'Team', exact: true }) }).getByRole('button', { name: 'Buy', exact: true })",
    ['css'],
  ],
  'a column, which is counted inside its row': [
    table(['INV-7'], ['INV-77']).replace('INV-77<td>', 'INV-77<td id=t>'),
    "page.getByRole('row').filter({ has: page.getByRole('cell', { name: 'INV-77', exact: true }) }).getByRole('cell').nth(1)",
    ['position'],
  ],
  'nothing but a position': ['<button>Go</button><button id=t>Go</button>', /\.nth\(1\)$/, ['position']],
  'a summary, which has no role in Playwright': [
    '<details><summary>Files</summary></details><details><summary id=t>Files</summary></details>',
    /^page\./,
    ['position'],
  ],
  'a summary in an item': [
    '<ul><li><a href=#a>Rope</a><details><summary>Files</summary></details><li><a href=#b>Tar</a><details><summary id=t>Files</summary></details></ul>',
    /^page\.getByRole\('listitem'\)\.filter\(.*Tar.*\)\.getByText\('Files', \{ exact: true \}\)$/,
  ],
  'a test id': ['<p><i data-testid=star id=t>*</i><i>*</i>', "page.getByTestId('star')"],
};

test('the code says what the path says, and finds the element alone', async ({ page }) => {
  for (const [title, [html, code, kinds = []]] of Object.entries(CASES)) {
    await page.setContent(html);
    const suggestion = await suggestSelector(page.locator('#t'), STYLE);
    expect.soft(suggestion.code, title).toEqual(code instanceof RegExp ? expect.stringMatching(code) : code);
    expect
      .soft(
        suggestion.warningDetails.map(({ kind }) => kind),
        title,
      )
      .toEqual(kinds);
    expect
      .soft(await run(suggestion.code, page).evaluateAll((found) => found.map(({ id }) => id)), title)
      .toEqual(['t']);
  }
});

test('a record keeps its key while it is alone, so the code misses when the record has gone', async ({ page }) => {
  await page.setContent(table(['INV-77', 'id=t'], ['INV-78']));
  const { code } = await suggestSelector(page.locator('#t'), STYLE);
  await page.setContent(table(['INV-778'], ['INV-78']));
  expect(await run(code, page).count()).toBe(0);
});

test('a scope is no wider than the record, though no other record has the control today', async ({ page }) => {
  const cards = (failed, mark) =>
    `<main><div>${['Rope', 'Tar', 'Oars'].map((name) => `<div ${mark}><h3>${name}</h3><p>Nightly</p><a href=#>Log</a>${name === failed ? '<button id=t>Retry</button>' : ''}</div>`).join('')}</div></main>`;
  for (const mark of ['class=job', '', 'data-testid=job', 'role=article']) {
    await page.setContent(cards('Tar', mark));
    const { code } = await suggestSelector(page.locator('#t'), STYLE);
    expect(await run(code, page).count(), code).toBe(1);
    await page.setContent(cards('Oars', mark));
    expect(await run(code, page).count(), code).toBe(0);
  }
});

for (const [title, around, record] of [
  ['a list in a list', '<ul><li><b>Jobs</b><ul>%</ul></ul>', '<li><h3>$</h3><i>Nightly</i> <button>Log</button>#</li>'],
  [
    'a reply in a thread',
    '<article><h2>Jobs</h2>%</article>',
    '<article><a href=#>$</a> <button>Log</button>#</article>',
  ],
  [
    'one test id at two depths',
    '<div data-testid=job>%</div>',
    '<div data-testid=job><h3>$</h3><button>Log</button>#</div>',
  ],
  [
    'a table in a layout table',
    '<table><tr><td><table><tr><th>Job<th>Actions%</table></table>',
    '<tr><td>$<td><button>Log</button>#',
  ],
  ['a control that every record has', '%', '<article>$ <i>Nightly</i> <button>Log</button>#</article>'],
]) {
  test(`neither style finds another record's control unwarned: ${title}`, async ({ page }) => {
    const item = (name, failed) =>
      record.replace('$', name).replace(/#(?=<\/|$)/, name === failed ? '<button id=t>Retry</button>' : '');
    const show = (failed) =>
      page.setContent(around.replace('%', ['Rope', 'Tar', 'Oars'].map((name) => item(name, failed)).join('')));
    await show('Tar');
    const { locator } = await suggestSelector(page.locator('#t'));
    const { code, warningDetails } = await suggestSelector(page.locator('#t'), STYLE);
    expect([await page.locator(locator).count(), await run(code, page).count()]).toEqual([1, 1]);
    await show('Oars');
    expect(await page.locator(locator).count(), locator).toBe(0);
    // Playwright cannot ask for a part of an element's text, so there it counts, and says so.
    const counts = around === '%';
    expect(
      warningDetails.map(({ kind }) => kind),
      code,
    ).toEqual(counts ? ['position'] : []);
    if (!counts) expect(await run(code, page).count(), code).toBe(0);
  });
}

test('it enters frames, starts at a root, and fills variables in', async ({ page }) => {
  await page.setContent(
    `<iframe title=Help srcdoc="<a href=# id=t>Contact</a>"></iframe>${table(['INV-7'], ['INV-77', 'id=t'])}`,
  );
  const framed = await suggestSelector(page.frameLocator('iframe').locator('#t'), STYLE);
  expect(framed.code).toBe(
    "page.getByTitle('Help', { exact: true }).contentFrame().getByRole('link', { name: 'Contact', exact: true })",
  );
  await expect(run(framed.code, page)).toHaveId('t');

  const root = page.locator('tr').last();
  const scoped = await suggestSelector(page.locator('#t'), { ...STYLE, root });
  expect(scoped.code).toBe("root.getByRole('button', { name: 'Delete', exact: true })");

  const { selector, code } = await suggestSelector(page.locator('#t'), { ...STYLE, variables: { id: 'INV-77' } });
  expect([selector, code]).toEqual([expect.stringContaining('{~id~}'), expect.stringContaining("'INV-77'")]);
});

test('pick takes the style', async ({ page }) => {
  await page.setContent('<button>Save</button>');
  const { x, y } = await page.locator('button').boundingBox();
  let picked: unknown;
  const picking = pick(page, STYLE).then((suggestion) => (picked = suggestion));
  await expect(async () => {
    await page.mouse.click(x + 5, y + 5);
    expect(picked).toBeDefined();
  }).toPass();
  expect((await picking).code).toBe("page.getByRole('button', { name: 'Save', exact: true })");
});

test('another style, and Puppeteer, are refused', async ({ page, driverFor }) => {
  await page.setContent('<button>Save</button>');
  expect(await suggestSelector(page.locator('button'), { style: 'paths' })).not.toHaveProperty('code');
  await expect(suggestSelector(page.locator('button'), { style: 'cypress' })).rejects.toThrow('"playwright"');
  const { adapter, open, target } = await driverFor('puppeteer');
  await open('<button>Save</button>');
  await expect(adapter.suggestSelector(await target('button'), STYLE)).rejects.toThrow('only Playwright can check');
});
