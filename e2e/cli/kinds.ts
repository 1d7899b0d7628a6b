/** The kinds of step that a plain click or `fill` would get wrong. */
import type { Page } from 'puppeteer-core';
import { expect } from './command.js';
import { clickOn, dragFrom, pointAt } from './person.js';
import type { Scenario } from './scenarios.js';

export const KIND_PAGES = {
  '/parts': `<style>
      .tag { display: inline-flex; gap: 30px; padding: 6px } .cross, .caret { width: 14px; height: 14px; background: gray }
      th button, #menu ul, .row button, .plan .stop { display: none } .plan:hover .keep { display: none }
      th:hover button, .row:hover button, .plan:hover .stop { display: inline } #menu:hover ul { display: block }
    </style>
    <span class="tag" role="button" onclick="log('tag')">Urgent <i class="cross" onclick="log('untag'); event.stopPropagation()"></i></span>
    <ul role="tree"><li role="treeitem" class="tag"><i class="caret"></i> <span id="folder">Drawings</span></li></ul>
    <div id="track" style="width: 300px; height: 16px" onclick="log('track ' + Math.round(event.offsetX / 30))"></div>
    <canvas id="map" aria-label="Map" width="200" height="40" onclick="log('map ' + event.offsetX)"
      onwheel="log('zoom ' + event.deltaY); return false"></canvas>
    <svg width="300" height="60"><g id="node" data-node="Boil"><rect width="70" height="30" fill="tan"/><text x="9" y="20">Boil</text></g></svg>
    <table><tr><th onclick="log('sort')"><span id="size">Size</span> <button>Options</button><tr><td>4</table>
    <button id="watch" onmouseenter="this.textContent = 'Mute'" onclick="log('watch')">Listening</button>
    <button class="plan" onclick="log('plan')"><span class="keep">Booked</span><span class="stop">Cancel</span></button>
    <p class="row"><span id="first">Anchor</span> <button onclick="log('first')">Edit</button></p>
    <p class="row"><span id="second">Buoy</span> <button id="edit" onclick="log('second')">Edit</button></p>
    <div id="menu"><span id="more">More</span><ul style="margin: 0"><li><button id="print" onclick="log('print')">Print</button></ul></div>
    <script>document.addEventListener('click', ({ target }) => {
      if (target.closest('[role=tree]')) log(target.matches('.caret') ? 'expand' : 'select');
      if (target.closest('g')) log(target.closest('g').dataset.node);
    })</script>`,
  '/delegated': `<style>li, #played, button { width: 300px }</style>
    <ul id="errands"><li>Milk <span id="strike" class="strike">done</span></ul>
    <button id="tea" onclick="log('tea ' + event.target.id)">Tea <span id="cross">×</span></button>
    <div id="played" style="text-align: center" onclick="log('seek ' + Math.round(event.clientX / 100))">Half played</div>
    <label>Say <input id="say" oninput="if (event.data === '@') ada.hidden = false"></label>
    <button id="ada" hidden onclick="log('ada')">Ada</button>
    <p><span class="menu" onmouseenter="this.lastChild.hidden = false"><span id="file">File</span><button id="quit" hidden onclick="log('quit')">Quit</button></span></p>
    <p id="words" style="width: max-content" ondblclick="log(String(getSelection()))">first of many words</p>
    <script>errands.onclick = ({ target }) => log(target.matches('.strike') ? 'strike' : 'open')</script>`,
  '/twins': `<p><button id="sort" onclick="this.parentNode.remove()" style="width: 100px; height: 40px">Sort</button></p>
    <p>Kelp <a class="more" id="kelp">More</a></p><p>Krill <a class="more" id="krill">More</a></p>
    <style>.more { position: absolute; left: 45px } p { margin: 0; height: 40px; line-height: 40px }</style>
    <script>
      for (const link of document.querySelectorAll('.more')) {
        const menu = Object.assign(document.createElement('button'), { textContent: 'Order', hidden: true, id: link.id + '-order' });
        menu.onclick = () => log(link.previousSibling.data.trim());
        document.body.append(menu);
        let timer;
        const show = (isShown, delay) => () => {
          clearTimeout(timer);
          menu.style.cssText = 'position: absolute; left: 85px; top: ' + link.offsetTop + 'px';
          timer = setTimeout(() => menu.hidden = !isShown, delay);
        };
        link.onmouseenter = menu.onmouseenter = show(true, link === krill ? 400 : 0);
        link.onmouseleave = menu.onmouseleave = show(false, 1500);
      }
    </script>`,
  '/fading': `<button id="kelp">Kelp</button> <button id="krill" style="margin-left: 200px">Krill</button>
    <script>
      for (const button of [kelp, krill]) button.onclick = () => setTimeout(() => {
        const menu = document.createElement('div');
        Object.assign(menu, { role: 'menu', ariaLabel: button.textContent, innerHTML: '<button role="menuitem">Order</button>' });
        menu.style.cssText = 'position: absolute; top: 50px; left: ' + button.offsetLeft + 'px';
        menu.id = button.id + '-menu';
        menu.onclick = () => {
          log(button.textContent);
          menu.animate({ opacity: [1, 0] }, 1500).onfinish = () => menu.remove();
        };
        document.body.append(menu);
      }, 500);
    </script>`,
  '/branch': `<button id="fruit">Fruit</button><div id="branch"></div>
    <script>
      fruit.onclick = () => {
        branch.innerHTML = '<div><button>Figs</button></div>';
        branch.firstChild.animate({ opacity: [0.2, 1] }, 1200).onfinish = () => {
          branch.innerHTML = '<button id="figs">Figs</button>';
          figs.onclick = () => log('figs');
        };
      };
    </script>`,
  '/keys': `<label>Plain <input id="plain" onchange="log(this.value)"></label>
    <label>Bay <input id="bay"></label>
    <label>Card <input id="card" oninput="this.value = this.value.replace(/(\\d\\d)(\\d)$/, '$1-$2')" onblur="log(this.value)"></label>
    <label>Word <input id="word" type="password" onkeyup="this.dataset.keys = 'yes'" onblur="log(this.dataset.keys + this.value.length)"></label>
    <div id="text" role="textbox" aria-label="Text" contenteditable onblur="log(this.innerHTML)"><p>Hello</p></div>
    <input id="town" role="combobox" aria-label="Town" autocomplete="new-password" aria-controls="towns"><ul id="towns" role="listbox" aria-label="Towns" hidden></ul>
    <script>
      bay.addEventListener('keyup', ({ key }) => log('bay ' + key));
      town.oninput = () => setTimeout(() => { towns.innerHTML = '<li role="option">Oslo</li>'; towns.hidden = false }, 700);
      town.onkeydown = ({ key }) => { if (key === 'Enter') log('town ' + towns.textContent) };
    </script>`,
  '/things': `<div id="list" role="list" aria-label="Lots" style="height: 100px; width: 200px; overflow: auto; position: relative"></div>
    <p id="crate" draggable="true" style="width: 80px">Crate</p>
    <section id="deck" aria-label="Deck" style="height: 40px" ondragover="return false" ondrop="log('dropped')"></section>
    <canvas id="pad" aria-label="Pad" width="200" height="100" onpointerup="log('drawn ' + event.offsetX + ' ' + this.low)"
      onpointermove="if (event.buttons) this.low = Math.max(this.low ?? 0, event.offsetY)"></canvas>
    <button id="attach">Attach</button> <a id="export" download="lots.txt" href="data:,lots" onclick="log('export')">Export</a>
    <a id="open" href="/tab" target="_blank">Terms</a> <button id="done" onclick="log('done')">Done</button>
    <script>
      list.onscroll = () => {
        const first = Math.floor(list.scrollTop / 25);
        const row = (at) => '<div role="listitem" id="lot' + at + '" style="position: absolute; top: ' + at * 25 + 'px">Lot ' + at + '</div>';
        list.innerHTML = '<div style="height: 5000px"></div>' + [0, 1, 2, 3].map((index) => row(first + index)).join('');
      };
      list.onscroll();
      list.onclick = ({ target }) => log(target.textContent);
      attach.onclick = () => Object.assign(document.createElement('input'), { type: 'file', onchange: ({ target }) => {
        log(target.files[0].name + ' ' + target.files[0].size);
        attach.textContent = 'Attached';
      } }).click();
    </script>`,
};

const linesWith = (code: string, pattern: RegExp) => code.split('\n').filter((line) => pattern.test(line));

async function bold(page: Page) {
  await page.keyboard.down('Control');
  await page.keyboard.press('b');
  await page.keyboard.up('Control');
}

export const KINDS: Record<string, Scenario> = {
  'parts of controls, places, and what the pointer reveals': {
    path: '/parts',
    async use(page) {
      for (const css of ['.cross', '.caret', '#folder']) await clickOn(page, css);
      await clickOn(page, '#track', [0.9, 0.5]);
      await clickOn(page, '#map', [0.1, 0.5]);
      await page.mouse.wheel({ deltaY: 120 });
      for (const css of ['#node', '#size', '#watch', '.plan']) await clickOn(page, css);
      for (const css of ['#first', '#second']) await pointAt(page, css);
      await clickOn(page, '#edit');
      await pointAt(page, '#more');
      await clickOn(page, '#print');
    },
    log: [
      'untag',
      'expand',
      'select',
      'track 9',
      'map 20',
      'zoom 120',
      'Boil',
      'sort',
      'watch',
      'plan',
      'second',
      'print',
    ],
    check(code) {
      expect(linesWith(code, /\.hover\(\)/)).toEqual([
        expect.stringContaining('Buoy'),
        expect.stringContaining('More'),
      ]);
      expect(code).toContain('"Boil"');
      expect(code).not.toMatch(/Options|Mute|Cancel/);
    },
  },
  'listeners that look at the target, the place or the letter': {
    path: '/delegated',
    async use(page) {
      for (const css of ['#strike', '#cross']) await clickOn(page, css);
      await clickOn(page, '#played', [0.95, 0.5]);
      await clickOn(page, '#say');
      await page.keyboard.type('hi @');
      await clickOn(page, '#ada');
      await pointAt(page, '#file');
      await clickOn(page, '#quit');
      await pointAt(page, '#words', [0.95, 0.5]);
      for (const clickCount of [1, 2]) {
        await page.mouse.down({ clickCount });
        await page.mouse.up({ clickCount });
      }
    },
    log: ['strike', 'tea cross', 'seek 3', 'ada', 'quit', 'words'],
    check: (code) => expect(linesWith(code, /\.hover\(/)).toEqual([expect.stringContaining('File')]),
  },
  "a menu that opens on hover, while another row's is still open": {
    path: '/twins',
    async use(page) {
      await clickOn(page, '#sort');
      await pointAt(page, '#krill');
      await page.waitForSelector('#kelp-order', { hidden: true });
      await clickOn(page, '#krill-order');
    },
    log: ['Krill'],
    check: (code) => expect(code).toMatch(/toHaveCount\(0\);\n.*Krill.*hover\(\)/),
  },
  'a menu that opens late, while one with the same items still fades': {
    path: '/fading',
    async use(page) {
      for (const id of ['#kelp', '#krill']) {
        await clickOn(page, id);
        await page.waitForSelector(`${id}-menu`);
        await clickOn(page, `${id}-menu button`);
        await page.waitForSelector(`${id}-menu`, { hidden: true });
      }
    },
    log: ['Kelp', 'Krill'],
    check: (code) => expect(code).toMatch(/menu\("Krill"\).*toBeVisible\(\);\n.*Order.*toHaveCount\(1\)/),
  },
  'a branch that opens as an animated copy, which ignores clicks': {
    path: '/branch',
    async use(page) {
      await clickOn(page, '#fruit');
      await page.waitForSelector('#figs');
      await clickOn(page, '#figs');
    },
    log: ['figs'],
    check: (code) => expect(linesWith(code, /settle\(/)).toEqual([expect.stringContaining('Figs')]),
  },
  'keys where a value would not do, and a list that comes late': {
    path: '/keys',
    async use(page) {
      for (const [css, text] of Object.entries({
        '#plain': 'abc',
        '#bay': '12',
        '#card': '1234',
        '#word': "s3cr3t &'pw",
      })) {
        await clickOn(page, css);
        await page.keyboard.type(text);
      }
      await clickOn(page, '#text', [0.9, 0.5]);
      await page.keyboard.type('!\n');
      await bold(page);
      await page.keyboard.type('Bye');
      await clickOn(page, '#town');
      await page.keyboard.type('O');
      await page.waitForSelector('[role=option]');
      await page.keyboard.press('Enter');
    },
    log: ['abc', 'bay 1', 'bay 2', '12-34', 'yes11', '<p>Hello!</p><p><b>Bye</b></p>', 'town Oslo'],
    check(code) {
      expect(linesWith(code, /Plain|\.fill\(/)).toEqual([
        expect.stringContaining(".fill('abc')"),
        expect.stringMatching(/Town.*fill\('O'\)/),
      ]);
      expect(code).toContain('pressSequentially(PASSWORD');
      expect(code).not.toMatch(/s3cr|PASSWORD_2/);
    },
  },
  'a virtual list, drags, a file, a download and a closed tab': {
    path: '/things',
    async use(page, _, project) {
      await pointAt(page, '#list');
      await page.mouse.wheel({ deltaY: 1000 });
      await clickOn(page, '#lot41');
      await dragFrom(page, '#crate', ['#deck']);
      await dragFrom(page, '#pad', ['#pad', [0.6, 0.9]], ['#pad', [0.9, 0.2]]);
      const [chooser] = await Promise.all([page.waitForFileChooser(), clickOn(page, '#attach')]);
      await chooser.accept([project.path('notes.txt')]);
      await page.waitForSelector('::-p-text(Attached)');
      const session = await page.createCDPSession();
      await session.send('Page.enable');
      await Promise.all([
        new Promise((resolve) => session.once('Page.downloadWillBegin', resolve)),
        clickOn(page, '#export'),
      ]);
      const popup = new Promise<Page | null>((resolve) => page.once('popup', resolve));
      await page.click('#open');
      await (await popup)?.locator('#thanks').click();
      await (await popup)?.close();
      await page.bringToFront();
      await clickOn(page, '#done');
    },
    log: ['Lot 41', 'dropped', 'drawn 180 90', 'notes.txt 10', 'export', 'thanks', 'done'],
    check(code) {
      for (const text of ['scroll(', 'onto:', "['notes.txt']", 'page2.close()']) expect(code).toContain(text);
      expect(code).toMatch(/'download'|nextDownload/);
      expect(code).not.toContain('Not recorded');
    },
  },
};
