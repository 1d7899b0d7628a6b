/** On a large page only a shortlist of elements is examined. What is said about them stays the same. */
import { expect, test } from '@playwright/test';
import { explain } from '../../src/index.js';
import { pageOf } from '../page.js';

const HTML = `${Array.from({ length: 120 }, (_, index) => `<button>Filler ${index}</button><input aria-label="Spare ${index}">`).join('')}
  <button><b>P</b>ublish</button><button>Größe ändern</button><button>Sign in</button><button>Inbox (4)</button>
  <button><img alt=Print></button><button hidden>Archive</button><button>Pay $12.50</button><div>Launch</div>
  <label for=a>Harbour</label><input id=a><span id=b>Vessel</span><input aria-labelledby=b>
  <p><b>Berth</b><input></p><input name=uid aria-label=Login><div id=host>Slotted</div>
  <div role=grid aria-rowcount=90><div role=row><div role=gridcell>Rope crate</div></div></div>`;

function pageWith(padding: number) {
  const page = pageOf(HTML + '<i></i>'.repeat(padding));
  (page.getElementById('host') as Element).attachShadow({ mode: 'open' }).innerHTML = '<button><slot></slot></button>';
  return page;
}

test('the nearest element, the notes and the corrections are those of a small page', () => {
  const [small, large] = [pageWith(0), pageWith(4000)];
  for (const step of [
    ...['Pubilsh', 'Große andern', 'Signin', 'Inbox (3)', 'Pritn', 'Archive', 'Pay $10.00', 'Launch', 'Sloted'].map(
      (name) => `button("${name}")`,
    ),
    ...['Harbor', 'Vesel', 'Berth', 'uid'].map((name) => `textbox("${name}")`),
    'link("Publish")',
    'gridcell("Salt")',
  ]) {
    const [expected, found] = [small, large].map((page) => explain(page, `@*.${step}`).split('\n'));
    const ending = (lines: string[]) => lines.slice(lines.findIndex((line, index) => index > 2 && /^\S/.test(line)));
    expect.soft(ending(expected)[0], step).toMatch(/^(Did you mean|The text is there|grid has)/);
    expect.soft(ending(found), step).toEqual(ending(expected));
  }
  expect(explain(large, '@*.textbox("Harbor")').split('\n')[3]).toBe('  textbox("Harbour")');
  expect(explain(large, '@*.button("Filer 77")').split('\n').slice(3, 12)).toEqual(
    expect.arrayContaining(['  button("Filler 77")', '  … and 119 more']),
  );
});
