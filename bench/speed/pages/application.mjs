/** Generated application pages: a long form, web components and a data grid. */
import { frame, ICON, times, writer } from './prose.mjs';

const FORM_CSS = `
  .field { display: flex; flex-direction: column } .required::after { content: " *" } legend { text-transform: capitalize }
  .error { display: none } .field.invalid .error { display: block } .actions { display: flex; gap: 1em }`;

/** About 1,900 elements at scale 1. Fields are labelled in each of the usual ways. */
export function forms(scale = 1) {
  const { words, title } = writer(17);
  const count = Math.round(36 * scale);
  const field = (id, control) =>
    `<div class="field">${control}<small id="${id}-hint">${title(5)}</small><span class="error">${title(3)}</span></div>`;
  const group = (at) => {
    const isMiddle = at === count >> 1;
    const [a, b, c, d, e] = [...'abcde'].map((letter) => `field-${at}-${letter}`);
    return `<fieldset><legend>${words(2)}</legend>
${field(a, `<label for="${a}" class="required">${title()}</label><input id="${a}" aria-describedby="${a}-hint" required>`)}
${field(b, `<label for="${b}">${isMiddle ? 'Billing postcode' : title()} <em>(optional)</em></label><input id="${b}">`)}
${field(c, `<label><span>${title()}</span><input type="email" placeholder="${words(1)}@example.test"></label>`)}
${field(d, `<span id="${d}">${title(3)}</span><textarea aria-labelledby="${d}"></textarea>`)}
${field(e, `<label for="${e}">${title()}</label><select id="${e}">${times(6, () => `<option>${title()}</option>`)}</select>`)}
${times(3, () => `<label><input type="checkbox"> ${title(3)}</label>`)}
<div class="actions"><button type="button">${ICON}<span>${isMiddle ? 'Verify address' : title()}</span></button>
<button type="button" aria-label="Clear ${words(2)}">${ICON}</button><input type="button" value="${title()}"></div></fieldset>`;
  };
  return frame('Settings', FORM_CSS, `<form>${times(count, group)}</form>`);
}

const shadow = (tag, attributes, css, inside, light) =>
  `<${tag} ${attributes}><template shadowrootmode="open"><style>${css}</style>${inside}</template>${light}</${tag}>`;

/** About 1,900 elements at scale 1, most of them in shadow roots. */
export function components(scale = 1) {
  const { title } = writer(19);
  const count = Math.round(24 * scale);
  const toggle = (label) =>
    shadow(
      'ui-switch',
      '',
      ':host { display: block } .thumb::before { content: "" }',
      '<button role="switch" aria-checked="false"><span class="track"><span class="thumb"></span></span><slot></slot></button>',
      label,
    );
  const button = (label) =>
    shadow('ui-button', '', 'button { text-transform: uppercase }', `<button>${ICON}<slot></slot></button>`, label);
  const row = (label) =>
    shadow(
      'ui-row',
      '',
      'div { display: flex }',
      '<div><slot></slot><small><slot name="hint"></slot></small></div>',
      `${toggle(label)}<span slot="hint">${title(5)}</span>`,
    );
  // The region is the host, since Playwright would not find slotted content under a region inside the shadow root.
  const card = (at) =>
    shadow(
      'ui-card',
      `role="region" aria-labelledby="title-${at}"`,
      ':host { display: block }',
      '<div><h2><slot name="title"></slot></h2><slot></slot></div>',
      `<span id="title-${at}" slot="title">${at === count >> 1 ? 'Billing alerts' : title()}</span>
${row('Send email')}${times(4, () => row(title()))}${button('Reset')}`,
    );
  return frame('Preferences', '', times(count, card));
}

const GRID_CSS = `
  th { text-transform: uppercase } th[aria-sort] button::after { content: "▲" } .amount::before { content: "€" }
  tr:nth-child(even) { background: #eee } .status { display: inline-block } .actions { display: flex }`;

/** About 1,800 elements at scale 1. */
export function grid(scale = 1) {
  const { below, word, title } = writer(23);
  const heads = ['Select', 'Invoice', 'Project', 'Status', 'Price', 'Actions'];
  const head = (name) =>
    `<th scope="col"${name === 'Invoice' ? ' aria-sort="ascending"' : ''}><button>${name}</button></th>`;
  const row = (at) => `<tr id="row-${at}" aria-selected="false">
<td role="gridcell"><input type="checkbox" aria-label="Select invoice ${at}"></td>
<td role="gridcell"><a href="/invoices/${at}">INV-${at}</a></td><td role="gridcell">${title()}</td>
<td role="gridcell"><span class="status">${word()}</span></td><td role="gridcell"><span class="amount">${below(9000)}</span></td>
<td role="gridcell"><div class="actions"><button>${ICON}Edit</button><button aria-label="Delete">${ICON}</button></div></td></tr>`;
  const table = `<thead><tr>${heads.map(head).join('')}</tr></thead><tbody>${times(97 * scale, row)}</tbody>`;
  return frame('Invoices', GRID_CSS, `<table role="grid" aria-label="Invoices">${table}</table>`);
}
