/** Seeded text and the frame that the generated pages share. */
const WORDS = (
  'access account archive batch buffer cache channel client column config context cursor default domain driver event ' +
  'export field filter folder format handler header import index invoice journal layout ledger limit listener lookup ' +
  'message method module option order output packet parser payload policy project queue reader record region report ' +
  'request result router schema server session signal socket source status stream target token update value worker'
).split(' ');

export const capitalize = (text) => text[0].toUpperCase() + text.slice(1);

export const times = (count, make) => Array.from({ length: Math.round(count) }, (_, index) => make(index)).join('\n');

/** The same seed always writes the same words. */
export function writer(seed) {
  let state = seed;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const word = () => WORDS[below(WORDS.length)];
  const words = (count) => Array.from({ length: count }, word).join(' ');
  return {
    below,
    word,
    words,
    title: (count = 2) => capitalize(words(count)),
    identifier: () => word() + capitalize(word()),
  };
}

export const ICON = '<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="M2 2h12v12H2z"/></svg>';

const BASE_CSS = `
  body { font: 15px/1.5 sans-serif; margin: 0 }
  .site-header { display: flex; gap: 1em } .site-header ul { display: flex; gap: 1em; list-style: none }
  .site-header nav a { text-transform: uppercase }
  .icon { width: 1em; height: 1em }
  .visually-hidden { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
  .collapsed { display: none }
  a.external::after { content: " ↗" }
  a:hover, button:focus-visible { outline: 2px solid }`;

export function frame(title, css, main) {
  const { title: name } = writer(7);
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>
<style>${BASE_CSS}${css}</style></head><body>
<header class="site-header"><a href="/" aria-label="Home">${ICON}</a>
<nav aria-label="Site"><ul>${times(6, (index) => `<li><a href="/area-${index}"><span>${name(1)}</span></a></li>`)}</ul></nav>
<button type="button" aria-expanded="false" aria-controls="site-menu">${ICON}<span class="visually-hidden">Menu</span></button>
<div id="site-menu" class="collapsed" role="menu">${times(5, () => `<div role="menuitem">${name()}</div>`)}</div></header>
<main id="main"><h1>${title}</h1>${main}</main>
<footer><a class="external" href="/licence">Licence</a></footer></body></html>`;
}
