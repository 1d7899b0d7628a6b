import { element, expectThat } from 'ariapath/puppeteer';
import { expect, test } from './command.js';
import { clickOn, dragFrom, pointAt } from './person.js';
import { FILES, replay, serveLogging } from './replay.js';

const crew = (name: string) =>
  `<tr id="${name}"><td>${name}<td><button onpointerdown="log('${name}'); this.closest('tr').remove()">Dismiss</button>`;

const PAGES = {
  '/': `<label>Key <input id="key" type="password" onchange="log(this.value)"></label>
    <table><tr><th>Name<th>Actions${['Ada', 'Bo', 'Cy'].map(crew).join('')}</table>
    <button id="watch" style="width: 100px" onmouseenter="this.textContent = 'Mute'" onclick="log('watch')">Listening</button>
    <p id="crate" draggable="true" style="width: 80px">Crate</p>
    <section id="deck" aria-label="Deck" style="height: 40px" ondragover="return false" ondrop="log('dropped')"></section>
    <div role="region" aria-label="Charts" id="charts" onscrollend="place.textContent = 'At ' + scrollLeft; place.hidden = false"><p>North<p>South<p>West</div>
    <button id="place" hidden onclick="log(this.textContent)"></button>
    <style>
      #charts { display: flex; width: 200px; overflow-x: auto; scroll-snap-type: x mandatory }
      #charts p { flex: 0 0 200px; scroll-snap-align: start }
      #charts::scroll-button(right) { content: '>' / 'Next'; position: fixed; left: 300px; top: 20px; width: 40px; height: 40px }
    </style>
    <iframe title="Chat" srcdoc="<button onclick='parent.log(&quot;sent&quot;)'>Send</button>"></iframe>
    <a id="next" href="/voyages/17">Sail</a>`,
  '/voyages/17': `<h1>Under way</h1><ul><li id="oar">Oar<li>Mast</ul>`,
};

async function replayPlainly(project, code: string, variables = {}) {
  project.write(FILES.playwright, code);
  // Without our fixture, the project says where its browser is.
  project.write(
    'playwright.config.js',
    'module.exports = { use: { launchOptions: { executablePath: process.env.CHROMIUM_PATH } } };',
  );
  await replay(project, 'playwright', variables);
}

test("a recording in Playwright's own locators replays, and imports ariapath only for its drag", async ({
  project,
}) => {
  test.slow();
  const { origin, takeLog } = await serveLogging(PAGES);
  const { page, panel, interrupt } = await project.attend(['record', origin, '--json', '--style', 'playwright']);
  await clickOn(page, '#key');
  await page.keyboard.type('hunter2');
  await clickOn(page, '#Bo button');
  await clickOn(page, '#watch');
  await dragFrom(page, '#crate', ['#deck']);
  await page.mouse.click(320, 40);
  await clickOn(page, '#place');
  await page.frames()[1].click('button');
  await pointAt(page, '#next');
  await Promise.all([page.waitForNavigation(), page.click('#next')]);
  await page.waitForFunction('window.playwright');
  await element(panel, '@*.group("Assert").button("Count")').click();
  await expectThat(element(panel, '@*.button("Count")[pressed]'), { timeout: 20_000 }).toHaveCount(1);
  await clickOn(page, '#oar');
  const { code } = JSON.parse((await interrupt()).stdout);
  const log = takeLog();
  expect(log.sort()).toEqual(['At 200', 'Bo', 'dropped', 'hunter2', 'sent', 'watch']);
  expect(code.match(/^import .*/gm), code).toEqual([
    "import { expect, test } from '@playwright/test';",
    "import { drag } from 'ariapath/playwright';",
  ]);
  for (const text of ["name: 'Bo'", "name: 'Listening'", '.contentFrame()', 'fill(PASSWORD)', 'toHaveCount(2)'])
    expect(code).toContain(text);
  await replayPlainly(project, code, { PASSWORD: 'hunter2' });
  expect(takeLog().sort(), code).toEqual(log);
});

const NAMES = Array.from({ length: 700 }, (_, index) =>
  [...String(index + 100)].map((digit) => 'bodaketisu'[digit]).join(''),
);
const stock = (name: string, index: number) =>
  `<tr><td><input type=checkbox><td><a href=#>${name}</a><td><b>7</b><td><button id="edit${index}" onclick="log('${index}')">Edit</button>`;

const LARGE_PAGE = `<style>button::before { content: "\\f0c7" }</style>
  <form><label>Note <input id="note" onchange="log(this.value)"></label>
    <select name="children" aria-label="Children"><option>0</select>${'<p><b>Fare</b> <i>per</i> <i>head</i></p>'.repeat(30)}</form>
  <table><tr><th>Chosen<th>Item<th>Stock<th>Actions${[...NAMES, NAMES[3]].map(stock).join('')}</table>
  <script>
    const methods = () => [Element.prototype.querySelectorAll, Object.getOwnPropertyDescriptor(Node.prototype, 'nextSibling').get];
    const first = methods();
    window.isAsBefore = () => methods().every((method, at) => method === first[at]);
    window.styled = new Set();
    getComputedStyle = new Proxy(getComputedStyle, { apply: (call, self, args) => (styled.add(args[0]), call.apply(self, args)) });
  </script>`;

test('on a large page, Playwright reads only a sample, unless it must count', async ({ project }) => {
  test.slow();
  const { origin, takeLog } = await serveLogging({ '/': LARGE_PAGE });
  const { page, interrupt } = await project.attend(['record', origin, '--json', '--style', 'playwright']);
  await page.waitForFunction('window.playwright');
  const reachAndClick = (css: string) =>
    page.$eval(css, (element) => element.scrollIntoView({ block: 'center' })).then(() => clickOn(page, css));
  await clickOn(page, '#note');
  await page.keyboard.type('aft');
  await reachAndClick('#edit400');
  const styled = await page.evaluate('styled.size');
  expect(styled).toBeGreaterThan(0);
  expect(styled).toBeLessThan(NAMES.length / 2);
  // Its row has the name of the fourth.
  await reachAndClick('#edit700');
  expect(await page.evaluate('isAsBefore()')).toBe(true);
  const { code } = JSON.parse((await interrupt()).stdout);
  expect(takeLog()).toEqual(['aft', '400', '700']);
  expect(code).toContain(`name: '${NAMES[400]}'`);
  expect(code).toContain(`{ name: 'Note', exact: true }).fill('aft')`);
  expect(code).not.toContain('ariapath');
  await replayPlainly(project, code);
  expect(takeLog(), code).toEqual(['aft', '400', '700']);
});

test('a part without a role goes by its record, although no other record has its class', async ({ project }) => {
  const job = (name: string, hasFailed: boolean) =>
    `<div class="job"><span><input type="checkbox"></span> <span><a href="#">${name}</a></span> <span><b>7</b></span>
      <span><i>Edit</i> <span class="${hasFailed ? 'failed' : 'passed'}" onclick="log('${name}')">Details</span></span></div>`;
  const jobs = (failed: string[]) =>
    `<main>${['Anchor', 'Buoy', 'Cable'].map((name) => job(name, failed.includes(name))).join('')}</main>`;
  const pages = { '/': jobs(['Buoy']) };
  const { origin, takeLog } = await serveLogging(pages);
  const { page, interrupt } = await project.attend(['record', origin, '--json', '--style', 'playwright']);
  await page.waitForFunction('window.playwright');
  await clickOn(page, '.failed');
  const { code } = JSON.parse((await interrupt()).stdout);
  expect(takeLog()).toEqual(['Buoy']);
  expect(code).toContain("name: 'Buoy'");
  pages['/'] = jobs(['Anchor']);
  await replayPlainly(project, code);
  expect(takeLog(), code).toEqual(['Buoy']);
});
