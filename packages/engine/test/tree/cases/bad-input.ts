import { DEPARTS, type Scene } from './case.js';

const SHADOWING = `children childNodes parentElement parentNode firstChild firstElementChild nextSibling previousSibling
  nextElementSibling getAttribute getAttributeNames hasAttribute matches querySelectorAll getRootNode shadowRoot
  assignedSlot localName namespaceURI nodeType ownerDocument textContent style checkVisibility id`.split(/\s+/);

const DOCUMENT_SHADOWING =
  'documentElement activeElement defaultView querySelectorAll getElementById createTreeWalker title nodeType styleSheets elementFromPoint';

export const BAD_INPUT: Scene[] = [
  [
    'cycles in aria-owns',
    `<div role=group id=a aria-owns="b a"></div><div role=group id=b aria-owns=c></div><div role=group id=c aria-owns=a></div>
     <nav id=d><div role=note id=e aria-owns=d></div></nav>`,
    { group: 'a b c', '@document.element': 'a d', 'navigation > note': 'e' },
    // Which claim of a cycle Chromium drops depends on the order in which it meets them.
    DEPARTS,
  ],
  [
    'cycles in labels',
    `<button id=a aria-labelledby=b>A</button><button id=b aria-labelledby=a>B</button>
     <h2 id=c>C <b aria-labelledby=c></b></h2>
     <label for=e>D <input id=d type=checkbox></label><label for=d>E <input id=e type=checkbox></label>`,
    { '[name="B"]': 'a', '[name="A"]': 'b', 'heading[name^="C"]': 'c', 'checkbox[name^="E"]': 'd' },
  ],
  [
    'dangling and duplicate ids',
    `<button id=a aria-labelledby="gone" aria-describedby="gone" aria-owns='gone "] #'>A</button><label for=gone>x</label>
     <b id=twin>First</b><b id=twin>Second</b><input id=b aria-labelledby="gone twin">
     <label for=c>C</label><input id=c><input id=c>`,
    { 'button[name="A"][description=""]': 'a', 'textbox[name="First"]': 'b', 'textbox[name="C"]': 'c' },
  ],
  [
    'upper-case, unknown and inherited words as roles',
    `<b id=a role=" BUTTON\n">a</b><button id=b role=gadget>b</button><button id=c role="constructor __proto__ toString">c</button>
     <constructor role="">d</constructor><input id=e type=constructor><b role=buttons>f</b>`,
    { button: 'a b c', '@document.element': 'a b c e' },
  ],
  [
    "fields that shadow their form's properties",
    `<main><form id=f aria-label=Order>${SHADOWING.map((name) => `<input type=hidden name=${name}>`).join('')}
     <label>Town <input id=a></label></form><div role=button id=b aria-labelledby=f></div></main>`,
    {
      '@document.main.form("Order").textbox("Town")': 'a',
      '@*.textbox.parent': 'f',
      'button[name="Order"]': 'b',
      'form[text="Town"]': 'f',
    },
  ],
  [
    "elements that shadow the document's properties",
    `<title>Shop</title><input id=a aria-labelledby=l><b id=l>Town</b>
     ${DOCUMENT_SHADOWING.replace(/\w+/g, '<img alt="" name=$&>')}`,
    { '@document.textbox("Town")': 'a', 'textbox:not(:focused)': 'a' },
  ],
  [
    'HTML names in SVG and MathML',
    `<svg><button>no</button><select></select><a id=a xlink:href=#x><text>Map</text></a>
     <foreignObject width=90 height=40><button id=b>Zoom</button></foreignObject></svg>
     <math id=m><details></details><input></input><mi id=c role=button>sin</mi></math>`,
    { button: 'b c', 'link[name="Map"]': 'a', 'combobox, textbox, group': '', math: 'm' },
  ],
];

/** For a page with no doctype, where ids match without regard to case in CSS but not in ARIA. */
export const QUIRKS: Scene = [
  'quirks mode',
  `<b id=NAME>no</b><b id=name>Town</b><input id=a aria-labelledby=name><table><form><tr><td id=b>1</form></table>`,
  { 'textbox[name="Town"]': 'a', '@document.table.rowgroup.row.cell': 'b' },
];
