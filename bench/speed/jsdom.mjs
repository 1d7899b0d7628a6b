/** Beside Testing Library, in jsdom. */
import { getAllByRole, queryAllByRole } from '@testing-library/dom';
import { getAll, queryAll } from 'ariapath';
import { JSDOM } from 'jsdom';
import { floorCss, PAGES, path, roleSelector } from './cases.mjs';
import { areSame, changeDom, countElements, race } from './race.mjs';
import { figure, printComparison, ratio } from './report.mjs';

/** Both explain a miss, in an error. */
function orNone(getAll) {
  try {
    return getAll();
  } catch (error) {
    if (!/^(QueryError|TestingLibraryElementError)$/.test(error.name)) throw error;
    return [];
  }
}

/** Its users find a row from its cell. */
function withTestingLibrary(body, { role, name, within, has }) {
  if (has) return withTestingLibrary(body, has).map((cell) => cell.closest('tr'));
  const scopes = within ? withTestingLibrary(body, within) : [body];
  return scopes.flatMap((scope) => getAllByRole(scope, role, { name }));
}

/** A miss that nobody explains costs either side one pass over the page, and is outside the goal. */
async function silentMiss(document, query, rounds) {
  const contenders = {
    peer: () => queryAllByRole(document.body, query.role, { name: query.name }),
    ours: () => queryAll(document.body, roleSelector(query)),
  };
  const { peer, ours } = await race(contenders, { change: () => changeDom(document), rounds });
  return `  ${query.title}, unexplained: queryAllByRole ${figure(peer.time)}, queryAll ${figure(ours.time)}, gain ${ratio(peer.time / ours.time)}`;
}

export async function inJsdom({ rounds }) {
  const results = [];
  const notes = [];
  for (const { name, html, jsdomScale, queries } of PAGES.filter((page) => page.jsdomScale)) {
    const { window } = new JSDOM(html(jsdomScale));
    const { document } = window;
    for (const query of queries) {
      const contenders = {
        peer: () => orNone(() => withTestingLibrary(document.body, query)),
        role: () => orNone(() => getAll(document.body, roleSelector(query))),
        path: () => orNone(() => getAll(document.body, path(query))),
        floor: () => [...document.querySelectorAll(floorCss(query))],
      };
      const timed = await race(contenders, {
        change: () => changeDom(document),
        rounds: Math.ceil(rounds / 4),
      });
      if (query.isAbsent) notes.push(await silentMiss(document, query, rounds));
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
  console.log(notes.join('\n'));
}
