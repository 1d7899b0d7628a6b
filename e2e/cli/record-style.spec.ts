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
  project.write(FILES.playwright, code);
  // Without our fixture, the project says where its browser is.
  project.write(
    'playwright.config.js',
    'module.exports = { use: { launchOptions: { executablePath: process.env.CHROMIUM_PATH } } };',
  );
  await replay(project, 'playwright', { PASSWORD: 'hunter2' });
  expect(takeLog().sort(), code).toEqual(log);
});
