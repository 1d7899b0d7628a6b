/** Steps that a replay would do differently without a word, because it is quicker or sees another page. */
import { setTimeout as pause } from 'node:timers/promises';
import { expect } from './command.js';
import { clickOn, dragFrom, pointAt } from './person.js';
import type { Scenario } from './scenarios.js';

export const PIN = '1270';

/** More elements than the recorder looks at in one go. */
const FILLER = `<div>${'<p><b>·</b> <i>·</i></p>'.repeat(700)}</div>`;

export const WAIT_PAGES = {
  '/engine': `<button id="start">Start</button> <button id="sail" onclick="log(state.textContent)">Sail</button>
    <p><span id="state" title="State of the engine">Engine: off</span></p>
    <script>
      start.onclick = () => {
        state.textContent = 'Engine: warming';
        setTimeout(() => state.firstChild.data = 'Engine: ready', 900);
      };
    </script>`,
  '/quick': `<div onclick="void 0"><label>Skipper <input id="skipper" onchange="log(this.value)"></label></div>
    <label>Berth <input id="berth"></label> <label>Flag <input id="flag"></label>
    <input id="cargo" role="combobox" aria-label="Cargo" aria-controls="cargoes"><div id="cargoes" role="listbox"></div>
    <div id="code">${'<input maxlength="1" size="1" oninput="this.nextSibling?.focus()">'.repeat(4)}</div>
    <ul style="user-select: none; width: 99px"><li id="hold">Hold<li>Deck<li id="barrel">Barrel</ul>
    <button id="crew" interestfor="card" style="anchor-name: --crew; interest-delay: 0.2s">Crew</button>
    <div id="card" popover="hint" style="position-anchor: --crew; position-area: right; margin: 0"><button id="muster" onclick="log('muster')">Muster</button></div>
    <ul id="files" style="width: 99px"><li id="file">charts</li><li>notes</li></ul>
    <p><button id="listen">Listen</button> <button id="leave" onclick="log('left ' + [...code.children].map((box) => box.value).join(''))">Leave</button></p>
    <ol id="radio" aria-label="Radio"></ol>${FILLER}
    <script>
      let timer;
      document.addEventListener('keyup', ({ key, target }) => {
        if (key === 'Escape') log('escape');
        if (target === berth) setTimeout(() => berth.dataset.read = berth.value);
      });
      const noteFlag = () => { window.hoisted = flag.value };
      for (const type of ['keyup', 'input']) flag.addEventListener(type, noteFlag);
      flag.onblur = () => log('flag ' + hoisted);
      berth.onblur = () => setTimeout(() => log('berth ' + berth.dataset.read));
      cargo.oninput = () => {
        clearTimeout(timer);
        timer = setTimeout(() => cargoes.innerHTML = '<div>' + cargo.value + ' beans</div>', 500);
      };
      cargo.onkeydown = ({ key }) => { if (key === 'Enter') log('cargo ' + cargoes.textContent) };
      barrel.onpointerdown = () => {
        const sheet = Object.assign(document.createElement('div'), { style: 'position: fixed; inset: 0' });
        document.body.append(sheet);
        sheet.onpointerup = ({ x, y }) => { sheet.remove(); log('into ' + document.elementFromPoint(x, y).textContent) };
      };
      file.onclick = () => file.textContent === 'charts' ? setTimeout(() => { file.firstChild.data = 'south'; files.lastChild.remove() }, 400) : log('south');
      listen.onclick = () => setInterval(() => radio.insertAdjacentHTML('afterbegin', '<li>Call'), 400);
    </script>`,
};

export const WAITS: Record<string, Scenario> = {
  'work under way, of which a text without a role tells': {
    path: '/engine',
    async use(page) {
      await clickOn(page, '#start');
      await page.waitForFunction("state.textContent.includes('ready')");
      await clickOn(page, '#sail');
    },
    log: ['Engine: ready'],
    check: (code) => expect(code).toMatch(/State of the engine.*toContainText\('ready'\)/),
  },
  'late choices, a backdrop, a reused row, a live feed, a PIN and listeners for the whole page': {
    path: '/quick',
    async use(page) {
      for (const [css, text] of Object.entries({
        '#skipper': 'Ada',
        '#flag': 'blue',
        '#berth': 'b4',
        '#cargo': 'soy',
      })) {
        await clickOn(page, css);
        await page.keyboard.type(text, { delay: 20 });
      }
      await page.waitForSelector('#cargoes div');
      await page.keyboard.press('Enter');
      await clickOn(page, '#code input');
      await page.keyboard.type(PIN);
      await dragFrom(page, '#barrel', ['#hold']);
      await pointAt(page, '#crew');
      await clickOn(page, '#muster');
      await clickOn(page, '#file');
      await page.waitForSelector('#file:only-child');
      await clickOn(page, '#file');
      await clickOn(page, '#listen');
      await page.waitForSelector('#radio li:nth-child(5)');
      await pause(100);
      await clickOn(page, '#leave');
    },
    log: ['Ada', 'flag blue', 'berth b4', 'cargo soy beans', 'into Hold', 'muster', 'south', `left ${PIN}`],
    check(code) {
      expect(code.match(/^.*Skipper.*$/gm)).toEqual([expect.stringContaining(".fill('Ada')")]);
      expect(code.match(/^.*\("Berth"\).*$/gm)).toEqual([expect.stringContaining(".pressSequentially('b4'")]);
      expect(code.match(/^.*\("Flag"\).*$/gm)).toEqual([expect.stringContaining(".fill('blue')")]);
      expect(code).toMatch(/onto: .*Hold/);
      expect(code.match(/PIN\[\d\]/g)).toEqual(['PIN[0]', 'PIN[1]', 'PIN[2]', 'PIN[3]']);
      expect(code).toContain("goto('http://127.0.0.1:");
      expect(code).not.toMatch(/Radio|toHaveCount/);
    },
  },
};
