/** In each case, «» marks what must be reported. */
const dom = (names: string, code: string) => `import { ${names} } from 'ariapath'; ${code}`;
const tag = (template: string) => dom('aria', `aria\`${template.replaceAll('#{', '${')}\``);
const plain = (template: string) => `page.locator(\`${template.replaceAll('#{', '${')}\`)`;
const playwright = (code: string) => `import { test } from '@playwright/test'; ${code}`;
const puppeteer = (code: string) => `import { launch } from 'puppeteer'; ${code}`;

/** Code, and the word that is offered for the marked one. */
export const INVALID: [code: string, offer?: string][] = [
  [`page.locator('aria=@*.«buton»("Save")')`, 'button'],
  [`page.locator("aria=@*.row(\\"a\\\\\\\\b\\u{1F600}\\").«buton»")`, 'button'],
  [`page.locator('aria=button[«nmae»="Save"]')`, 'name'],
  [`page.locator('aria=button«:disabeld»')`, ':disabled'],
  [`page.locator('aria=@*.combobox.«control».option')`, 'controls'],
  [`page.locator('aria=button«:visible»')`, ':not(:hidden)'],
  [`page.locator('aria=button«:has-text»("a")')`],
  [`page.locator('aria=@*.element(TYPE=="«buton»")')`, 'button'],
  [`page.locator('aria=button«.primary»')`],
  [`page.locator('aria=@*.button(«"»Save)')`],
  [`page.locator('aria=@*.button("Save«"»')`],
  [`page.locator('«aria=»')`],
  [`page.locator('aria=@*.«iframe».button')`],
  [`page.locator('.card >> aria=«lnk» >> nth=0')`, 'link'],
  [`page.fill('aria=«textbx»', 'a')`, 'textbox'],
  [`page.dragAndDrop('#a', 'aria=«lst»')`, 'list'],
  [`page?.$('aria/@*.«buton»')`, 'button'],
  [`page.$$eval('role/«buton»', f)`, 'button'],
  [`page.waitForSelector('ariapath/«buton»')`, 'button'],
  [`page.$('main ::-p-ariapath(@*.«buton»("a)")) > b')`, 'button'],
  [`page.$('::-p-ariapath("«buton»")')`, 'button'],
  [`const save = 'aria=«buton»'; page.locator(save); page.locator(save)`, 'button'],
  [`export const paths = { save: 'aria=@*.«buton»("Save")' }`, 'button'],
  [`page.locator('aria=@*.row("' + name + '").«buton»')`, 'button'],
  [plain('aria=@*.row("#{name}")\r\n  .«buton»'), 'button'],
  [plain('aria=@*.«buton»(#{index})'), 'button'],
  ['page.locator(String.raw`aria=@*.row(/\\d/).«buton»`)', 'button'],
  [tag('@*.row(#{name}).checkbox[checked=#{on}].«buton»'), 'button'],
  [tag('aria=@*.row(/\\d#{n}/).«buton»'), 'button'],
  ["import { aria } from './fixtures.js'; aria`«buton»`", 'button'],
  [dom('get', `get(document, '«buton»')`), 'button'],
  [dom('get', `get(document, «''»)`)],
  [dom('findAll as all', `all(document, '«buton»')`), 'button'],
  [dom('screen', `screen.query('«buton»')`), 'button'],
  [dom('within', `const form = within(a); form.get('«buton»')`), 'button'],
  [dom('within', `const { get: one } = within(a); one('«buton»')`), 'button'],
  [`import * as ap from 'ariapath/strict'; ap.closest(a, '«buton»')`, 'button'],
  [`const { matches } = require('ariapath'); matches(a, '«buton»')`, 'button'],
  [`const { screen } = await import('ariapath'); screen.get('«buton»')`, 'button'],
  [`window.ariapath.screen.get('«buton»')`, 'button'],
  [`import { locate } from 'ariapath/puppeteer'; locate(page, '@*.iframe.«buton»')`, 'button'],

  // No prefix, or the other host's
  [`page.locator('«@»*.button("Save")')`, 'aria=@'],
  [`page.click('«@»main.button')`, 'aria=@'],
  [`page.locator('.card >> «@».link')`, 'aria=@'],
  [puppeteer(`page.$('«@»document.main')`), 'ariapath/@'],
  [dom('aria', 'page.locator(aria`«b»utton[name="Go"]`)'), 'aria=b'],
  [playwright(`page.locator('«aria/»@*.button("Save")')`), 'aria='],
  [playwright(`page.locator('«ariapath/»button')`), 'aria='],
  [playwright(`page.locator('«ariapath=»button')`), 'aria='],
  [playwright(`page.locator('main «::-p-ariapath»(button)')`)],
  [`await expect(page.locator('«role/»button')).toBeVisible()`, 'aria='],
  [puppeteer(`page.$('.card >> «aria=»link')`)],

  // In an object, or a helper's argument
  [`const at = { form: { save: '«@»*.button' } }; page.locator(at.form.save)`, 'aria=@'],
  [`class Form { save = 'aria=«lnk»'; go() { this.page.click(this.save) } }`, 'link'],
  [`export default { save: 'aria=«buton»' }`, 'button'],
  [`export default { save: 'aria=button«:disabeld»' }`, ':disabled'],
  [`export default { save: 'aria=[«nmae»="Save"]' }`, 'name'],
  [`export default { save: '@*.«buton»("Save")' }`, 'button'],
  [`export default { save: 'aria=@*.button("Save«"»' }`],
  [`press(page, '@document.main.«buton»')`, 'button'],
  [`press(page, 'aria=main > «buton»')`, 'button'],
  [`function press(page, what) { page.click(what) } press(page, '«@»*.button')`, 'aria=@'],
  [`const at = (path) => page.locator('aria=' + path); const press = (it) => at(it).click(); press('«lnk»')`, 'link'],
  [`class Form { at(path) { return ${plain('aria=#{path}')} } go() { this.at('«buton»') } }`, 'button'],
];

export const FRAGILE = [
  `page.locator('aria=@*.button(«0»)')`,
  `page.locator('aria=@*.row("a (1)", «LAST»).cell(«INDEX == 2»)')`,
  `page.locator('aria=listitem«:nth-child(2)» link«:first-of-type»')`,
  `page.locator('aria=row:has(cell«:last-child»)')`,
  `page.locator('aria=button«:css(li:nth-child(2) > [a=")"])»')`,
  `page.$('aria/@*.button(«1»)')`,
  tag('@*.row(#{name}).button(«1»)'),
];

export const CLEAN = [
  `browser.click('@search'); browser.click('@form.submit'); field.fill('@main.link', { force: true })`,
  `allow('@*.example.com'); run('@document.title'); mention('@maria'); send('aria=true'); send({ query: 'aria=on' })`,
  `test('@*.button("Save") is found', () => {}); log('aria=button finds buttons')`,
  `export const at = { save: '@*.button("Save")', row: '@*.row("', cells: 'aria=row > ', pay: '@*.iframe.button' }`,
  `function at(it) { return it[0] === '@' ? locate(page, it) : page.locator(it) } at('@*.button')`,
  `const at = { save: '@*.button', ...overrides }; page.locator(at.save); page.locator('aria=' + at.other)`,
  `const at = { save: '@*.button' }; page.locator('aria=' + at.save)`,
  `const a = { b: a.b }; page.locator(a.b); const again = (it) => again(page.locator(it))`,
  playwright(`page.locator('[href="aria/x"] >> aria=link'); page.locator('text=@*.a'); page.goto('role/admin')`),
  playwright(puppeteer(`page.$('aria/@*.button'); page.locator('aria=@*.button')`)),
  puppeteer(`page.$('aria=@*.button("a >> aria=b")')`),
  dom('aria', 'page.locator(aria`aria=@*.button`); page.locator("aria=" + aria`@*.button`)'),
  `page.locator('aria=@*.combobox.controls.option'); page.locator('aria=@*.textbox.errormessage')`,
  `page.locator('aria=@*.button("Save :css(a) (1)")')`,
  `page.locator('aria=@*.heading(LEVEL == 2).link(/(1)/)')`,
  `page.locator('aria=link[name="a >> b"] >> .icon')`,
  `page.locator('role=buton[name="Playwright has this prefix"]')`,
  `page.locator('text="aria=buton"')`,
  `page.$('aria/Submit'); page.$('aria/Home[role="button"]'); page.$('::-p-aria(Save)'); page.$('aria/Page(1)')`,
  `import { launch } from 'puppeteer'; page.$('aria=Submit')`,
  `import a from 'aria/roles'; fetch('role/admin'); field.fill('role/admin'); test('aria=… is ours', f)`,
  `const start = 'aria=@*.row("a").'`,
  `page.locator('aria=' + path); page.locator(path); page.locator(); page.locator(...all)`,
  plain('aria=#{path}'),
  plain('aria=@*.#{role}("Save")'),
  plain('aria=@*.menu#{kind}[name="a"#{flag}]'),
  plain('aria=@*.button(#{which})'),
  tag('@*.row(#{name}, #{index}).heading[level=#{level}][name=#{pattern}]'),
  `import { locate } from 'ariapath/playwright'; locate(page, '@document(1).*.iframe("Pay").button')`,
  `import { get } from 'lodash'; get(a, 'b.c'); map.get('buton')`,
  `import { screen } from '@testing-library/dom'; screen.get('buton')`,
  dom('get', `function f(get) { get(a, 'b.c') }`),
  'const aria = (a) => a; aria`buton`',
  'const a = b, b = a; page.locator(a); a.get("x")',
  dom('get, registerPseudo', `get(a, 'link:new-tab(1)'); registerPseudo('new-tab', f); registerPseudo('has', f)`),
  `page.locator('aria=link[name#=4] => *'); use({ extensions: { operators: { '#=': f }, combinators: { '=>': f } } })`,
];

/** The code without its marks, and the ranges that they stood around. */
export function unmarked(marked: string) {
  const ranges = [...marked.matchAll(/«(.*?)»/gs)].map(({ 1: text, index }, count) => {
    const start = index - 2 * count;
    return [start, start + text.length];
  });
  return { code: marked.replace(/[«»]/g, ''), ranges };
}
