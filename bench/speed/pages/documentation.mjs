/** Generated reference pages: long prose with highlighted code, and an index that is nearly all links. */
import { frame, ICON, times, writer } from './prose.mjs';

const CSS = `
  .layout { display: grid; grid-template-columns: 16em 1fr } .toc a { display: block }
  .anchor { visibility: hidden } h2:hover .anchor, h3:hover .anchor { visibility: visible } .anchor::before { content: "¶" }
  .note::before { content: "Note: "; font-weight: bold } .badge { text-transform: uppercase; display: inline-block }
  pre .keyword { color: purple } pre .string { color: green } td, th { padding: .2em }`;

/** About 17,000 elements at scale 1. */
export function documentation(scale = 1) {
  const { below, word, words, title, identifier } = writer(11);
  const count = Math.round(226 * scale);
  const names = Array.from({ length: count }, (_, index) =>
    index === count >> 1 ? 'stream.openArchive()' : `${word()}.${identifier()}()`,
  );
  const link = () =>
    [
      () => `<a href="#api-${below(count)}"><code><span class="pre">${identifier()}</span></code></a>`,
      () => `<a href="#api-${below(count)}">${words(2)}</a>`,
      () => `<a class="type" title="${title()}" href="/types#${word()}">&lt;${title(1)}&gt;</a>`,
      () => `<a class="external" href="/${word()}"><em>${word()}</em> ${word()}${ICON}</a>`,
    ][below(4)]();
  const paragraph = () =>
    `<p>${title(9)} ${link()} ${words(7)} <code>${identifier()}</code> ${words(5)} ${link()}.</p>`;
  const line = () => `<span class="keyword">const</span> ${word()} = <span class="string">'${word()}'</span>;`;
  const section = (index) => `<section id="api-${index}">
<h2 id="heading-${index}"><code>${names[index]}</code><a class="anchor" href="#api-${index}" aria-label="Permalink"></a></h2>
<div class="meta"><span class="badge">stable</span><details><summary>History</summary>
<table><tr><th>Version</th><th>Change</th></tr>${times(2, (row) => `<tr><td>${row + 1}.0</td><td>${title(4)} ${link()}</td></tr>`)}</table>
</details></div>
<ul>${times(3, () => `<li><code>${identifier()}</code> ${link()} ${words(6)}</li>`)}</ul>
${times(3, paragraph)}${index % 3 ? '' : `<h3>${title(3)}</h3><div class="note" role="note">${words(12)}</div>`}
<pre><code>${times(6, line)}</code><button type="button">Copy</button></pre></section>`;
  const contents = times(count, (index) => `<li><a href="#api-${index}"><code>${names[index]}</code></a></li>`);
  const body = `<nav class="toc" aria-label="Contents"><ul>${contents}</ul></nav><div>${times(count, section)}</div>`;
  return frame('Reference', CSS, `<div class="layout">${body}</div>`);
}

/** About 35,000 elements at scale 1. */
export function index(scale = 1) {
  const { below, word, identifier } = writer(13);
  const groups = Math.max(Math.round(26 * scale), 1);
  const link = (text) => `<a href="/${word()}.html#${identifier()}">${text}</a>`;
  const subentries = () => `<ul>${times(2, () => `<li>${link(`(${word()}.${identifier()} method)`)}</li>`)}</ul>`;
  const entry = () => {
    const kind = below(6);
    const text = kind === 0 ? `<strong>${identifier()}</strong>` : `${identifier()}() (in module ${word()})`;
    return `<li>${link(text)}${kind === 1 ? `, ${link('[1]')}` : ''}${kind === 2 ? subentries() : ''}</li>`;
  };
  const wanted = `<li>${link('openArchive() (in module stream)')}</li>`;
  const column = (extra) => `<td><ul>${times(212, entry)}${extra}</ul></td>`;
  const group = (at) =>
    `<h2 id="group-${at}">Part ${at + 1}</h2><table><tr>${column('')}${column(at === groups >> 1 ? wanted : '')}</tr></table>`;
  return frame('Index', CSS, times(groups, group));
}
