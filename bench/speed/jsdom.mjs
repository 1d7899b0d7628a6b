/** Beside Testing Library, in jsdom. */
import { queryAllByRole } from '@testing-library/dom';
import { queryAll } from 'ariapath';
import { JSDOM } from 'jsdom';
import { floorCss, PAGES, path, roleSelector } from './cases.mjs';
import { areSame, changeDom, countElements, race } from './race.mjs';
import { printComparison } from './report.mjs';

/** `queryAllByRole` is `getAllByRole` without the cost of an error for no match. Its users find a row from its cell. */
function withTestingLibrary(body, { role, name, within, has }) {
  if (has) return withTestingLibrary(body, has).map((cell) => cell.closest('tr'));
  const scopes = within ? withTestingLibrary(body, within) : [body];
  return scopes.flatMap((scope) => queryAllByRole(scope, role, { name }));
}

export async function inJsdom({ rounds }) {
  const results = [];
  for (const { name, html, jsdomScale, queries } of PAGES.filter((page) => page.jsdomScale)) {
    const { window } = new JSDOM(html(jsdomScale));
    const { document } = window;
    for (const query of queries) {
      const contenders = {
        peer: () => withTestingLibrary(document.body, query),
        role: () => queryAll(document.body, roleSelector(query)),
        path: () => queryAll(document.body, path(query)),
        floor: () => [...document.querySelectorAll(floorCss(query))],
      };
      const timed = await race(contenders, { change: () => changeDom(document), rounds: Math.ceil(rounds / 2) });
      const found = [timed.peer.found, timed.role.found, timed.path.found];
      results.push({
        page: name,
        elements: countElements(document),
        query: query.title,
        matches: found[1].length,
        isRight: areSame(found) && found[1].length > 0 !== Boolean(query.isAbsent),
        ...Object.fromEntries(Object.entries(timed).map(([contender, { time }]) => [contender, time])),
      });
    }
    window.close();
  }
  printComparison('Testing Library', results);
}
