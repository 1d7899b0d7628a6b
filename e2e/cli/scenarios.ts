/** What a person does on a few pages, and what those pages must see. */
import type { Frame, Page } from 'puppeteer-core';
import { expect, type Project } from './command.js';

export const SECRET = "s3cr3t &'pw";
const ODD = `it's "\${x}" \\ \`y\` */ {~z~} >>`;

export const PAGES = {
  '/': `<main>
    <button id="follow" onclick="log(this.textContent); this.textContent = 'Unfollow'">Follow</button>
    <button id="vanish" onpointerdown="this.remove(); log('vanished')"><span>Menu</span></button>
    <button id="odd" onclick="log('odd')">${ODD}</button>
    <button id="delete" onclick="log('confirm ' + confirm('Sure?') + prompt('Why?'))">Delete</button>
    <ul><li id="doc" ondblclick="log('double')" oncontextmenu="log('menu'); return false"
      onclick="event.shiftKey && log('shift')">doc1</li></ul>
    <input id="volume" type="range" aria-label="Volume" max="2" value="0" onchange="log('volume ' + this.value)">
    <div id="editor" role="textbox" aria-label="Editor" contenteditable onblur="log(this.textContent)"></div>
    <button id="help" onclick="box.showModal()">Help</button>
    <dialog id="box" aria-label="Help" onclick="log(event.target.id); this.close()"><p id="text">Text</p></dialog>
    <form id="form" onsubmit="log(new URLSearchParams(new FormData(this))); return false">
      <label>Title <input id="title" name="title" value="Draft"></label>
      <label>Old <input id="old" name="old" value="x" oninput="this.value || log('emptied')"></label>
      <label>Notes <textarea id="notes" name="notes"></textarea></label>
      <label>Code <input id="code" name="code"
        onkeydown="if (/^\\d$/.test(event.key)) { this.value += event.key; return false }"></label>
      <label>Size <select id="size" name="size"><option value="s">Small<option value="m">Medium<option value="l">Large</select></label>
      <label><input type="checkbox" name="terms"> <span id="terms">Terms</span></label>
      <label><input id="news" type="checkbox" name="news" checked> News</label>
      <label id="dark"><input type="checkbox" name="dark" hidden> Dark mode</label>
      <label><input id="post" type="radio" name="by" value="post" checked> Post</label>
      <label><input type="radio" name="by" value="mail"> Mail</label>
      <button>Save</button>
    </form>
    <script>onkeydown = (event) => { if (event.ctrlKey && event.key === 'k') log('shortcut') }</script>`,
  '/start': `<a id="next" href="/second">Next</a>`,
  '/second': `<script>log('second')</script>
    <button id="later" onclick="setTimeout(() => location = '/third', 200)">Next</button>`,
  '/third': `<script>log('third'); onmessage = () => document.querySelector('iframe').remove()</script>
    <a id="open" href="/tab" target="_blank">Help</a> <button id="done" onclick="log('done')">Next</button>
    <iframe title="Payment" src="OTHER_SITE/frame"></iframe>`,
  '/frame': `<input id="card" aria-label="Card">
    <button id="pay" onclick="log('paid ' + card.value); parent.postMessage('', '*')">Pay</button>`,
  '/tab': `<button id="thanks" onclick="log('thanks')">Thanks</button>
    <script>onclick = ({ target, y }) => { if (target.localName === 'html') log('blank ' + y) }</script>
    <button id="back" onclick="history.back()">Back</button>`,
  '/login': `<form action="/welcome"><input id="password" name="p" type="password" aria-label="Key">
    <button id="show" type="button" onclick="password.type = 'text'">Show</button></form>`,
  '/welcome': `<button id="echo" onclick="log(this.textContent)"></button>
    <p id="sealed"></p><script>
    echo.textContent = 'Forget ' + new URLSearchParams(location.search).get('p');
    sealed.attachShadow({ mode: 'closed' }).innerHTML = '<input type="password" style="width: 100%">'</script>`,
};

async function holding(page: Page, key: 'Control' | 'Shift', act: () => Promise<unknown>) {
  await page.keyboard.down(key);
  await act();
  await page.keyboard.up(key);
}

const loading = (page: Page, act: Promise<unknown>) => Promise.all([page.waitForNavigation(), act]);

export interface Scenario {
  path: string;
  flags?: string[];
  use(page: Page, origin: string, project: Project): Promise<void>;
  log: string[];
  check(code: string): void;
}

export const SCENARIOS: Record<string, Scenario> = {
  'clicks, typing, choices and keys': {
    path: '/',
    flags: ['--var', 'doc=doc1'],
    async use(page) {
      await holding(page, 'Control', () => page.keyboard.press('k'));
      for (const css of ['#follow', '#follow', '#vanish', '#odd']) await page.click(css);
      page.on('dialog', (dialog) => dialog.accept(dialog.type() === 'prompt' ? 'Old' : undefined));
      await page.click('#delete');
      await page.click('#doc', { count: 2 });
      await page.click('#doc', { button: 'right' });
      await holding(page, 'Shift', () => page.click('#doc'));
      await page.click('#volume');
      await page.type('#editor', 'Dear all');
      await page.click('#help');
      await page.mouse.click(1000, 500);
      await page.click('#old');
      await page.keyboard.press('Backspace');
      await page.type('#notes', `a\n${ODD}`);
      await page.type('#code', '42');
      await page.focus('#size');
      for (let times = 2; times--; ) await page.keyboard.press('ArrowDown');
      for (const css of ['#terms', '#news', '#dark', '#post']) await page.click(css);
      await page.keyboard.press('ArrowDown');
      await page.click('#title', { count: 3 });
      await page.keyboard.type('Plam');
      await page.keyboard.press('Backspace');
      await page.keyboard.type('n é\n');
    },
    log: [
      ...['shortcut', 'Follow', 'Unfollow', 'vanished', 'odd', 'confirm trueOld', 'double', 'menu', 'shift'],
      ...['volume 1', 'Dear all', 'box', 'emptied'],
      `${new URLSearchParams({ title: 'Plan é', old: '', notes: `a\n${ODD}`, code: '42', size: 'l', terms: 'on', dark: 'on', by: 'mail' })}`,
    ],
    check(code) {
      expect(code.match(/^.*textbox\("Title"\).*$/gm)).toEqual([
        expect.stringContaining(".fill('Plan é')"),
        expect.stringContaining(".press('Enter')"),
      ]);
      expect(code.match(/\.selectOption\(/g)).toHaveLength(1);
      expect(code).toContain('{~doc~}');
    },
  },
  'navigation, a frame of another site and a new tab': {
    path: '/start',
    async use(page, origin) {
      await loading(page, page.click('#next'));
      await page.reload();
      await loading(page, page.click('#later'));
      const frame = (await (await page.$('iframe'))?.contentFrame()) as Frame;
      await frame.type('#card', '4242');
      await frame.click('#pay');
      const popup = new Promise<Page | null>((resolve) => page.once('popup', resolve));
      await page.click('#open');
      await (await popup)?.locator('#thanks').click();
      await page.bringToFront();
      await page.click('#done');
      await page.goBack();
      await page.goto(`${origin}/tab`);
      await page.click('#thanks');
      await page.mouse.click(600, 400);
      await loading(page, page.click('#back'));
    },
    log: ['second', 'second', 'third', 'paid 4242', 'thanks', 'done', 'second', 'thanks', 'blank 400', 'second'],
    check(code) {
      expect(code).toMatch(/waitForURL\('http.*\/third'\)|waitForUrl\(page, 'http.*\/third'\)/);
      expect(code.match(/\.goto\(.*/g)?.map((line) => /\d(\/\w+)/.exec(line)?.[1])).toEqual([
        '/start',
        '/second',
        '/tab',
      ]);
    },
  },
  'a password that the page shows, and puts in a URL and a name': {
    path: '/login',
    async use(page) {
      await page.type('#password', SECRET.slice(0, 6));
      await page.click('#show');
      await page.click('#password');
      await page.keyboard.type(SECRET.slice(6));
      await loading(page, page.keyboard.press('Enter'));
      await page.goto(`${page.url()}&again`);
      await page.click('#echo');
      await page.click('#sealed');
      await page.keyboard.type('qq');
    },
    log: [`Forget ${SECRET}`],
    check(code) {
      expect(code).not.toMatch(/s3cr|pw|'q'|PASSWORD_2/);
      expect(code).toContain('Not recorded: typing in a closed shadow root');
    },
  },
};
