import { expect, test } from '@playwright/test';
import { Engine } from '../../src/api/engine.js';
import { suggestWith } from '../../src/api/suggesting.js';
import { sampleFor, selectAround, suggestNearby } from '../../src/recorder/watching/large-page.js';
import { mayShow } from '../../src/recorder/watching/may-show.js';
import { PagePart } from '../../src/recorder/watching/page-part.js';
import { pageOf } from '../page.js';

const NAMES = Array.from({ length: 100 }, (_, index) =>
  [...String(index + 100)].map((digit) => 'bodaketisu'[digit]).join(''),
);
const row = (name: string, id = name) => `<tr><td>${name}<td><button id="row-${id}-1">Edit</button>`;
const engine = new Engine();

test.beforeAll(() => {
  const rows = [...NAMES.map((name) => row(name)), row(NAMES[40], 'twin')].join('');
  Object.assign(globalThis, {
    document: pageOf(`<label>Note <input></label><table><tr><th>Name<th>Actions${rows}</table>`),
  });
});
test.afterAll(() => Reflect.deleteProperty(globalThis, 'document'));

const editOf = (id: string) => document.getElementById(`row-${id}-1`) as Element;

test('the nearby rows give the suggestion that the whole page gives', () => {
  for (const element of [editOf(NAMES[70]), document.querySelector('input') as Element]) {
    const nearby = suggestNearby(engine, element, {});
    expect(nearby.selector).toBe(suggestWith(engine, element).selector);
    expect(selectAround(engine, nearby.selector, element)).toEqual([element]);
  }
});

test('the check looks into the shadow roots of the rows that it keeps', () => {
  const [element, twin] = [editOf(NAMES[40]), editOf('twin')];
  const host = twin.parentElement.appendChild(document.createElement('span'));
  host.attachShadow({ mode: 'open' }).innerHTML = '<p><button>Edit</button></p>';
  const selector = suggestWith(engine, editOf(NAMES[41])).selector.replace(NAMES[41], NAMES[40]);
  const found = selectAround(engine, selector, element);
  const inShadow = host.shadowRoot.querySelector('button');
  host.remove();
  expect(found).toEqual([element, twin, inShadow]);
});

test('the check finds a far row of the same name, and counts a position on the whole page', () => {
  const element = editOf(NAMES[40]);
  expect(selectAround(engine, suggestNearby(engine, element, {}).selector, element)).toEqual([element, editOf('twin')]);
  expect(selectAround(engine, '@*.button("Edit", INDEX == 40)', element)).toEqual([element]);
});

/** Runs the work on a list of 100 items that hold `item(index)`, with the element `#t`. */
function inList<Result>(item: (at: number) => string, work: (element: Element, list: Element) => Result): Result {
  const list = document.body.appendChild(document.createElement('ul'));
  list.innerHTML = NAMES.map((_, at) => `<li>${item(at)}`).join('');
  try {
    return work(list.querySelector('#t'), list);
  } finally {
    list.remove();
  }
}

for (const [title, own, twin, selector] of [
  ['its own name, in a value', '<button id=t>Save</button>', '<input type=submit value=Save>', '@*.button("Save")'],
  [
    'its own name, from elsewhere',
    '<button id=t>Save</button>',
    '<button aria-labelledby=t></button>',
    '@*.button("Save")',
  ],
  [
    "its item's name, in a picture",
    '<a href=x>Ann Lee</a><button id=t>Save</button>',
    '<a href=x><img alt="Ann Lee"></a><button>Save</button>',
    '@*.listitem:has(link[name="Ann Lee"]).*.button("Save")',
  ],
  [
    "its item's name, over two lines",
    '<a href=x>Ann Lee</a><button id=t>Save</button>',
    '<a href=x>Ann\n  Lee</a><button>Save</button>',
    '@*.listitem:has(link[name="Ann Lee"]).*.button("Save")',
  ],
  [
    "its item's name, with hidden text between the words",
    '<a href=x>Ann Lee</a><button id=t>Save</button>',
    '<a href=x>Ann <i hidden>away</i>Lee</a><button>Save</button>',
    '@*.listitem:has(link[name="Ann Lee"]).*.button("Save")',
  ],
])
  test(`the check finds a far twin that has ${title}`, () =>
    inList(
      (at) => ({ 40: twin, 80: own })[at] ?? NAMES[at],
      (element) => expect(selectAround(engine, selector, element)).toHaveLength(2),
    ));

test("an item whose other names have a name's words is not searched for it", () => {
  const item = document.createElement('li');
  item.innerHTML = '<a>Ann Roy</a> <a>Bo Lee</a>';
  expect(['Ann Lee', 'Bo Lee'].map((name) => mayShow(name)(item))).toEqual([false, true]);
});

test("Playwright's sample holds the element's far twins, and the items that say its key and no more", () => {
  const items = {
    10: '<b>Anna</b>',
    20: '<b>Annie</b>',
    30: '<b>Ann</b>',
    50: '<button aria-label=Copy></button>',
    80: '<b>Ann</b><button id=t aria-label=Copy></button>',
  };
  inList(
    (at) => items[at] ?? NAMES[at],
    (element, list) => {
      const sample = sampleFor('@*.button("Copy")[near="Ann"]', element);
      expect([30, 40, 50].map((at) => sample.has(list.children[at]))).toEqual([true, false, true]);
    },
  );
});

test.describe('a part of a page', () => {
  const keptOf = (html: string) => {
    const box = document.body.appendChild(document.createElement('div'));
    box.innerHTML = html;
    const part = new PagePart(box.querySelector('#t'), () => []);
    const kept = [...box.children].flatMap((child, at) => (part.has(child) ? [at] : []));
    box.remove();
    return kept;
  };
  const sections = (count: number, nameOf: (at: number) => string) =>
    Array.from(
      { length: count },
      (_, at) => `<div class=${nameOf(at)} ${at === 8 ? 'id=t' : ''}>${'<i></i>'.repeat(200)}</div>`,
    ).join('');

  test('keeps few of several large items', () => expect(keptOf(sections(12, () => 'shelf'))).toEqual([0, 7, 8, 9]));

  test('keeps all the large boxes of a layout', () =>
    expect(keptOf(sections(12, (at) => `box${at}`))).toHaveLength(12));

  test('keeps the headings among far items', () => {
    const kept = keptOf(
      `${'<h2>Deck</h2>'.repeat(10)}${'<p></p>'.repeat(50)}<h2>Hold</h2>${'<p></p>'.repeat(50)}<p id=t></p>`,
    );
    expect(kept.filter((at) => at > 30 && at < 90)).toEqual([60]);
  });
});
