/** Beside Playwright's role engine, both called and timed inside the page. */
import { visit } from '../../scripts/pages.mjs';
import { loadPlaywrightInternals } from '../playwright-internals.mjs';
import { ABSENT_DIALOG, ALL_HEADINGS, floorCss, PAGES, path, playwrightSelector, roleSelector } from './cases.mjs';
import { printComparison } from './report.mjs';
import { equip, withCase, withPage } from './tab.mjs';

async function raceInPage({ selectors, rounds }) {
  const { engine, race, changeDom, areSame, countElements } = globalThis.bench;
  const { injected } = globalThis.playwrightInternals;
  // Playwright parses selectors on the host.
  const parsed = injected.parseSelector(selectors.peer);
  const contenders = {
    peer: () => injected.querySelectorAll(parsed, document),
    role: () => engine.queryAll(document, selectors.role),
    path: () => engine.queryAll(document, selectors.path),
    floor: () => [...document.querySelectorAll(selectors.floor)],
  };
  const { peer, role, path, floor } = await race(contenders, { change: () => changeDom(document), rounds });
  return {
    elements: countElements(document),
    matches: role.found.length,
    isRight: areSame([peer.found, role.found, path.found]),
    peer: peer.time,
    role: role.time,
    path: path.time,
    floor: floor.time,
  };
}

async function measure(tab, page, queries, rounds) {
  await loadPlaywrightInternals(tab);
  const results = [];
  for (const query of queries) {
    const selectors = {
      peer: playwrightSelector(query),
      role: roleSelector(query),
      path: path(query),
      floor: floorCss(query),
    };
    const result = await tab.evaluate(raceInPage, { selectors, rounds });
    const isExpected = query === ALL_HEADINGS || result.matches > 0 !== Boolean(query.isAbsent);
    results.push({ ...result, page, query: query.title, isRight: result.isRight && isExpected });
  }
  return results;
}

export async function inPage(setting) {
  const results = [];
  for (const page of PAGES) {
    results.push(...(await withCase(setting, page, (tab) => measure(tab, page.name, page.queries, setting.rounds))));
  }
  printComparison('Playwright', results);
}

/** The second page has a rule that replaces an element by an image, so that every link's style must be read. */
export async function manyLinks(setting) {
  const { html, queries } = PAGES.find(({ name }) => name === 'index');
  const logo = '<style>.logo { content: url("data:,") / "Logo" }</style>';
  const results = [];
  for (const [name, extra] of Object.entries({ index: '', 'index with a replaced logo': logo })) {
    results.push(...(await withPage(setting, html() + extra, (tab) => measure(tab, name, queries, setting.rounds))));
  }
  printComparison('Playwright', results);
}

/** Playwright chooses the names, from the middle of the page, so that the choice cannot favour us. */
function chooseNames(roles) {
  const { injected, queryAll } = globalThis.playwrightInternals;
  const nameOf = (element) => injected.utils.getElementAccessibleNameText(element, false);
  return roles.flatMap((role) => {
    const names = queryAll(`internal:role=${role}`)
      .map(nameOf)
      .filter((name) => /^[\w .,:()-]+$/.test(name));
    return names.length ? [{ title: `${role} by name`, role, name: names[names.length >> 1] }] : [];
  });
}

export async function givenPages({ browser, pages, rounds }) {
  const tab = await browser.newPage();
  const results = [];
  for (const page of pages) {
    await visit(tab, page);
    await equip(tab);
    await loadPlaywrightInternals(tab);
    const named = await tab.evaluate(chooseNames, ['link', 'button', 'textbox']);
    results.push(...(await measure(tab, page.name, [...named, ALL_HEADINGS, ABSENT_DIALOG], rounds)));
  }
  await tab.close();
  printComparison('Playwright', results);
}
