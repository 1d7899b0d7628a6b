import { expect, test } from '@playwright/test';
import { JSDOM } from 'jsdom';
import { SecretFieldHistory } from '../../src/secrets/field-history.js';
import { isSecretField, secretsInFields } from '../../src/secrets/fields.js';
import { hideSecrets, splitAtSecrets, splitUrlAtSecrets } from '../../src/secrets/text.js';
import { hideUrlSecrets, secretsInUrl } from '../../src/secrets/urls.js';

const load = (html: string) => new JSDOM(html).window.document;
const boxes = (digits: string) =>
  [...digits].map((digit) => `<span><input maxlength=1 value=${digit}></span>`).join('');

for (const [html, isSecret] of [
  ['<input type=password>', true],
  ['<input autocomplete=current-password>', true],
  ['<input autocomplete=one-time-code>', true],
  ['<input name="user[passwordConfirmation]">', true],
  ['<label>Password <input></label>', true],
  ['<label for=a>Mot de passe actuel</label><input id=a>', true],
  ['<span id=c>API key (optional)</span><input aria-labelledby=c>', true],
  ['<div><input aria-label=Key><button type=button aria-label="Hide password"></button></div>', true],
  ['<div><input aria-label=Key><button type=button>Hide</button></div>', true],
  ['<div><input><button type=button><i class="bi bi-eye-slash"></i></button></div>', true],
  ['<div><input aria-label=Title><button type=button><i class="bi bi-eye"></i> Preview</button></div>', false],
  [`<div>${boxes('4711')}</div>`, true],
  ['<input maxlength=1 aria-label=Initial>', false],
  ['<label>Token name <input></label>', false],
  ['<label>Password hint <input></label>', false],
  ['<label>Shipping <input></label>', false],
  ['<input role=combobox autocomplete=new-password>', false],
  ['<form><input aria-label=User><button type=button>Forgot password</button></form>', false],
] as const) {
  test(`${html} is ${isSecret ? '' : 'not '}secret`, () =>
    expect(isSecretField(load(html).querySelector('input'))).toBe(isSecret));
}

test('a PIN in boxes is one secret, and a shadow root is looked into', () => {
  const document = load(`<div>${boxes('4711')}</div><p></p><input value=Ada>`);
  document.querySelector('p').attachShadow({ mode: 'open' }).innerHTML = '<input type=password value=hunter2>';
  expect(secretsInFields(document)).toEqual(['4711', 'hunter2']);
});

test('a field stays secret once it shows its text, and so does its replacement', () => {
  const document = load('<input type=password><input value=Ada>');
  const [field, other] = document.querySelectorAll('input');
  const history = new SecretFieldHistory();
  history.watch([other]);
  Object.assign(field, { type: 'text', value: 'hunter2' });
  expect(history.isSecret(field)).toBe(true);
  field.replaceWith(Object.assign(document.createElement('input'), { value: 'hunter2' }));
  expect([...document.querySelectorAll('input')].map((each) => history.isSecret(each))).toEqual([true, false]);
  expect(history.secrets(document)).toEqual(['hunter2']);
});

for (const [url, hidden, kinds] of [
  ['https://me:p%40ss@host/a', 'https://me:_@host/a', ['password']],
  ['/lab?token=abc&x=1', '/lab?token=_&x=1', ['token']],
  ['/cb#access_token=abc', '/cb#access_token=_', ['token']],
  ['/reset/Zk3q9XbT7w/edit', '/reset/_/edit', ['token']],
  ['/s/eyJhbGciOi.eyJzdWIi.c2ln', '/s/_', ['token']],
  ['/share/9f86d081884c7d659a2feaa0c55ad015', '/share/_', ['random']],
  ['/d/kQ7xP2mZr9LwB4tYv1Nc?tab=1', '/d/_?tab=1', ['random']],
  ['http://localhost:3000/release-notes-2024-final?code=DE&page=2', undefined, []],
  ['/reset/password/InvoiceOverviewPage2', undefined, []],
  ['/log/2024-03-05-1200-0001', undefined, []],
] as const) {
  test(`the secrets of ${url}`, () => {
    expect(hideUrlSecrets(url, '_')).toBe(hidden ?? url);
    expect(secretsInUrl(url).map(({ kind }) => kind)).toEqual(kinds);
  });
}

for (const [text, secret, hidden] of [
  ['Hello HUNTER2!', 'hunter2', 'Hello _!'],
  ['?p=sw%40rd+fish', 'sw@rd fish', '?p=_'],
  ['link("a\\"b\\\\cdef")', 'a"b\\cdef', 'link("_")'],
  ['Forget correct-ho…', 'correct-horse', 'Forget _…'],
  ['PIN 4711, order 147110', '4711', 'PIN _, order 147110'],
  ['127.0.0.1:1', '1', '127.0.0.1:1'],
] as const) {
  test(`${secret} in ${text}`, () => expect(hideSecrets(text, [secret], () => '_')).toBe(hidden));
}

test('code can put a split text together again', () => {
  expect(splitAtSecrets('a.c abc A.C', ['a.c'])).toEqual([{ secret: 'a.c' }, ' abc A.C']);
  expect(splitUrlAtSecrets('/?a=p%2Fq%2frs', ['p/q/rs'])).toEqual(['/?a=', { secret: 'p/q/rs' }]);
});
