import { expect, test } from '@playwright/test';
import { fingerprint, relocate } from '../../src/index.js';
import { pageOf } from '../page.js';

const allOf = (page: Document) => [...page.body.querySelectorAll('*')].map((element) => fingerprint(element));

const FIELDS = [
  '<label>Name <input value="Quokka"></label>',
  '<label>PIN <input type=password value="Quokka"></label><p>You typed Quokka</p>',
  '<input type=hidden name=token value="Quokka">',
  '<label>Note <textarea>Quokka</textarea></label>',
  '<div contenteditable><h2>Quokka</h2><a href="/Quokka" id=Quokka title=Quokka>Quokka</a></div>',
  '<div role=textbox aria-label=Body><p>Quokka</p></div>',
  '<div role=combobox aria-label=Animal>Quokka</div>',
  '<span id=a>Animal</span><button id=b aria-haspopup=listbox aria-labelledby="a b">Quokka</button>',
  '<div><span>Quokka</span><input role=combobox aria-label=Animal></div>',
  '<label><input type=checkbox> Feed the <input value="Quokka"> daily</label>',
  '<div role=slider aria-label=Size aria-valuetext=Quokka></div><output>Quokka</output>',
  '<table><tr><th>Kind <input value=Quokka><th>Do<tr><td><input value=Quokka><td><button>Drop</button></table>',
  '<input type=search value=quokka><h2>Results for Quokka</h2><a href="/find?q=Quokka&page=2">Next</a>',
  '<input value="Quokkä"><a href="/find?q=Quokk%C3%A4">Next</a><a href="#/find/Quokk%E4">Last</a>',
  '<input value="Quokka é"><a href="/find?q=Quokka%20%C3%A9">Next</a>',
  '<input value="Quokka 2024-03-05"><h2>Visit Quokka 2024-03-05</h2>',
];

for (const html of FIELDS) {
  test(`no value is stored from ${html}`, () => {
    const page = pageOf(`<main><h1>Zoo</h1><button>Back</button>${html}<button>Save</button></main>`);
    expect(JSON.stringify(allOf(page))).not.toMatch(/quokk/i);
  });
}

test('a password that is shown, and a token in an address, leave no trace', () => {
  const page = pageOf(
    '<label>Password <input value="Quokka9"></label><p>Quokka9 is weak</p><a href="/reset/k3J9xQ7mZp2LwT8vRb5NyH4c">Reset</a>',
  );
  expect(fingerprint(page.querySelector('p')).name).toBe('‹secret›');
  expect(JSON.stringify(allOf(page))).not.toMatch(/quokka|k3J9/i);
});

test('a text that repeats a value is still recognised, and the reasons do not tell it', () => {
  const list = (...names) =>
    `<input value=Quokka><ul>${names.map((name) => `<li>${name} <button id=${name[0]}1>Feed</button>`).join('')}</ul>`;
  const stored = fingerprint(pageOf(list('Emu', 'Quokka')).getElementById('Q1'));
  const found = relocate(pageOf(list('Quokka', 'Yak', 'Emu')), stored);
  expect(found.element.id).toBe('Q1');
  expect(JSON.stringify([stored, found.reasons])).not.toMatch(/quokka/i);
});

test('what differs from run to run leaves the fingerprints of controls as they are', () => {
  const pageWith = ([id, hash, uuid, time, date, ago, count, status, typed]) =>
    pageOf(`<header id="${id}" class="css-${hash}">
      <time>${time}</time><a href="/inbox?token=${uuid}">Inbox (${count})</a><button>Synced ${ago}</button></header>
      <main><h1>Report of ${date}</h1>
      <label for="name-${id}">Name</label><input id="name-${id}" name="${id}" class="field sc-${hash}" value="${typed}">
      <button data-testid="save-${uuid}" style="left: ${count}px">Save</button><p>${count} changes</p>
      <table><tr><th>Changed<th>Status<th>Order<th>Do
      <tr><td>${ago}<td>${status}<td><a href="/orders/${uuid}">Lamp</a><td><button>Open</button>
      <tr><td>${date}<td>Paid<td><a href="/orders/new">Desk</a><td><button>Open</button></table>
      <ul><li><span>${time}</span> <b>Ann wrote</b> <button>Reply</button><li><b>Bob wrote</b> <button>Reply</button></ul></main>`);
  const [first, second] = [
    [
      ':r1:',
      '1x2y3z',
      '0b1f6a52-7c1d-4e0a-9d57-3f2a8c6e1b44',
      '09:15',
      'March 5, 2024',
      '2 minutes ago',
      3,
      'Overdue',
      'Ada',
    ],
    [
      '_r_b_',
      'qwkrtz',
      'e4d2c7f0-15aa-4b63-8c09-77b1d0e9a2f3',
      '17:40',
      'June 21, 2025',
      'an hour ago',
      12,
      'Paid',
      '',
    ],
  ].map((run) => [...pageWith(run).querySelectorAll('a, button, input')].map((control) => fingerprint(control)));
  expect(second).toEqual(first);
  expect(JSON.stringify(second)).toBe(JSON.stringify(first));
});

test('a fingerprint stays small on a long page', () => {
  const rows = Array.from(
    { length: 200 },
    (_, at) => `<tr><td>Order ${at}<td>${'word '.repeat(50)}<td><button>Open</button>`,
  );
  const page = pageOf(`<table>${rows.join('')}</table>`);
  const button = page.querySelectorAll('button')[150];
  expect(JSON.stringify(fingerprint(button)).length).toBeLessThan(1000);
  expect(relocate(page, fingerprint(button)).element === button).toBe(true);
});
