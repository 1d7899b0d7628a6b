/** Boxes that slide open. A press in one that is still growing may miss by chance, so the pages log every such press. */
import { expect } from './command.js';
import { clickOn } from './person.js';
import type { Scenario } from './scenarios.js';

const ITEMS = ['Apples', 'Dates', 'Figs', 'Limes', 'Pears', 'Plums']
  .map((name) => `<button id="${name}" style="display: block; height: 20px" onclick="log('${name}')">${name}</button>`)
  .join('');

const page = (box: string, open: string): string => `<button id="fruit">Fruit</button>${box}
  <script>
    const done = () => document.body.classList.add('open');
    fruit.onclick = () => { ${open} };
    box.onmousedown = () => box.offsetHeight < 120 && log('too early');
  </script>`;

export const SLIDE_PAGES = {
  '/slide-style': page(
    `<div id="box" style="overflow: hidden; max-height: 0; transition: max-height 1.5s linear">${ITEMS}</div>`,
    "box.style.maxHeight = '120px'; box.ontransitionend = done",
  ),
  '/slide-shadow': page(
    `<div id="box"><template shadowrootmode="open"><div hidden><slot></slot></div></template>${ITEMS}</div>`,
    `const inner = box.shadowRoot.firstChild;
     inner.hidden = false;
     inner.animate({ height: ['0px', '120px'], overflow: ['hidden', 'hidden'] }, 1500).onfinish = done`,
  ),
  '/slide-script': page(
    `<div id="box" hidden style="overflow: hidden; height: 0">${ITEMS}</div>`,
    `const start = performance.now();
     const grow = () => {
       const share = Math.min((performance.now() - start) / 1500, 1);
       box.style.height = 120 * share + 'px';
       if (share < 1) requestAnimationFrame(grow); else done();
     };
     box.hidden = false;
     grow()`,
  ),
  '/adjust': page(
    `<div id="box" style="overflow: hidden; height: 400px">${ITEMS}</div>`,
    `for (const row of [1, 2, 3, 4]) setTimeout(() => { box.style.height = 400 + row + 'px'; }, 60 * row);
     setTimeout(done, 400)`,
  ),
  '/fade': page(
    `<div id="box" hidden style="overflow: hidden">${ITEMS}</div>`,
    'box.hidden = false; box.animate({ opacity: [0, 1] }, 1500).onfinish = done',
  ),
};

const scenario = (path: keyof typeof SLIDE_PAGES, settled: string[]): Scenario => ({
  path,
  async use(page) {
    await clickOn(page, '#fruit');
    await page.waitForSelector('.open');
    await clickOn(page, '#Apples');
    await clickOn(page, '#Figs');
  },
  log: ['Apples', 'Figs'],
  check: (code) => expect([...code.matchAll(/settle\(.*"(\w+)"/g)].map(([, name]) => name)).toEqual(settled),
});

export const SLIDES: Record<string, Scenario> = {
  'a box that slides open by a transition': scenario('/slide-style', ['Apples']),
  'a box that slides open in a shadow root': scenario('/slide-shadow', ['Apples']),
  'a box that a script slides open': scenario('/slide-script', ['Apples']),
  'a box that only adjusts its height': scenario('/adjust', []),
  'a box that only fades in': scenario('/fade', []),
};
