/** The exact explanations of selectors on one page. They run in jsdom and in both hosts. */

export const PAGE = `
  <header><a href=/>Shop</a><input type=search aria-label="Search products"></header>
  <main>
    <div role=toolbar aria-label="Navigation Path"><button>Home</button><button disabled>Up</button></div>
    <table>
      <tr><th>Item<th>Actions
      <tr><td>Milk<td><button>Delete</button>
      <tr><td>Eggs<td><button>Delete</button>
    </table>
  </main>
  <dialog aria-label=Share><form aria-label=Mail><button>Send</button></form></dialog>`;

const IN_MAIN = ['The children there are:', '  toolbar("Navigation Path")', '  table'];
const IN_TOOLBAR = ['The children there are:', '  button("Home")', '  button("Up")[disabled]'];
const IN_PAGE = ['  banner', '  main'];
const BUTTONS = [
  'With the role button, there are:',
  '  button("Home")',
  '  button("Up")[disabled]',
  '  button("Delete") (2 times)',
];
const DEEPER = 'it is deeper, and a dot goes to children only';
const meant = (selector: string, reason: string) => ['Did you mean:', `  ${selector}`, `    (${reason})`];

/** What follows the line "No element matches …". */
const MISSES: Record<string, string[]> = {
  '@document.main.toolbar("navigation path").button("Home")': [
    'Step 3, toolbar("navigation path"), matches nothing in main.',
    ...IN_MAIN,
    ...meant('@document.main.toolbar("Navigation Path").button("Home")', 'its name is "Navigation Path"'),
  ],
  'button[name="Hmoe"]': [
    'Step 1, button[name="Hmoe"], matches nothing in document.',
    ...BUTTONS,
    ...meant('button[name="Home"]', 'its name is "Home"'),
  ],
  '@*.link("Home")': [
    'Step 2, link("Home"), matches nothing in document.',
    'With the role link, there is:',
    '  link("Shop")',
    ...meant('@*.button("Home")', 'its role is button'),
  ],
  'textbox[name="Search"]': [
    'Step 1, textbox[name="Search"], matches nothing in document.',
    'No textbox is exposed there. The children there are:',
    ...IN_PAGE,
    ...meant('searchbox[name="Search products"]', 'its name is "Search products"; its role is searchbox'),
  ],
  '@document.main.button("Home")': [
    'Step 3, button("Home"), matches nothing in main.',
    ...IN_MAIN,
    ...meant('@document.main.*.button("Home")', DEEPER),
  ],
  'main > button[name="Home"]': [
    'Step 2, button[name="Home"], matches nothing in main.',
    ...IN_MAIN,
    ...meant('main button[name="Home"]', 'it is deeper, and ">" goes to children only'),
  ],
  '@*.dialog("Share").button("Send")': [
    'Step 2, dialog("Share"), matches nothing in document.',
    'No dialog is exposed there. The children there are:',
    ...IN_PAGE,
    ...meant(
      '@*.dialog("Share")[include-hidden].*.button("Send")[include-hidden]',
      `it is hidden because dialog("Share") is closed; ${DEEPER}`,
    ),
  ],
  '@*.toolbar.button("Up")[disabled=false]': [
    'Step 3, button("Up")[disabled=false], matches nothing in toolbar("Navigation Path").',
    'The children there are:',
    '  button("Up")[disabled]',
    '  button("Home")',
    ...meant('@*.toolbar.button("Up")[disabled]', 'it is [disabled]'),
  ],
  '@*.toolbar.button(2)': [
    'Step 3, button(2), matches nothing in toolbar("Navigation Path").',
    ...IN_TOOLBAR,
    ...meant('@*.toolbar.button(LAST)', 'positions count from 0, and the step matches only 2 in all'),
  ],
  'row:has(cell[name="Egs"]) button': [
    'Step 1, row:has(cell[name="Egs"]), matches nothing in document.',
    'With the role row, there are:',
    '  row("Item Actions")',
    '  row("Milk Delete")',
    '  row("Eggs Delete")',
    ...meant('row:has(cell[name="Eggs"]) button', 'its name is "Eggs"'),
  ],
  '@*.toolbar.link("Shop")': [
    'Step 3, link("Shop"), matches nothing in toolbar("Navigation Path").',
    ...IN_TOOLBAR,
    'Elsewhere on the page there is:',
    '  @*.link("Shop")',
  ],
  '@*.button("Frobnicate")': ['Step 2, button("Frobnicate"), matches nothing in document.', ...BUTTONS],
  '[testid="absent"]': [
    'Step 1, [testid="absent"], matches nothing in document.',
    'The children there are:',
    ...IN_PAGE,
  ],
  '@*.button("Delete").img': [
    'Step 3, img, matches nothing in the 2 elements that the steps before it select.',
    'Nothing is exposed there.',
  ],
  '@*.toolbar.parent("Page")': [
    'Step 3, parent("Page"), matches nothing from toolbar("Navigation Path").',
    'The parent is:',
    '  main',
  ],
  'toolbar + list': [
    'Step 2, list, matches nothing from toolbar("Navigation Path").',
    'The siblings are:',
    ...IN_MAIN.slice(1),
  ],
  '@document("Elsewhere").main': ['The step document does not match this page.'],
  'button > img, link > img': [
    'In button > img:',
    'Step 2, img, matches nothing in the 4 elements that the steps before it select.',
    'Nothing is exposed there.',
    'In link > img:',
    'Step 2, img, matches nothing in link("Shop").',
    'Nothing is exposed there.',
  ],
};

export const EXPLANATIONS: [selector: string, lines: string[]][] = [
  ...Object.entries(MISSES).map(([selector, lines]): [string, string[]] => [
    selector,
    [`No element matches ${selector}`, ...lines],
  ]),
  ['@*.button("Up")', ['1 element matches @*.button("Up")', '  button("Up")[disabled]']],
  [
    '@*.button("Delete")',
    [
      '2 elements match @*.button("Delete")',
      'Each of these selects one of them:',
      '  @*.cell("Milk").parent.*.button("Delete")',
      '  @*.cell("Eggs").parent.*.button("Delete")',
    ],
  ],
];

/** Markup that hides a button named Go, and how the explanation says so. */
export const HIDINGS = [
  ['<button hidden>Go</button>', 'button("Go") has the hidden attribute'],
  ['<div id=menu style="display: none"><button>Go</button></div>', '<div id="menu"> has display: none'],
  ['<nav style="visibility: hidden"><div><button>Go</button></div></nav>', 'navigation has visibility: hidden'],
  ['<main aria-hidden=true><button>Go</button></main>', 'main has aria-hidden'],
  ['<main inert><button>Go</button></main>', 'main is inert'],
  ['<details><summary>More</summary><button>Go</button></details>', 'a <details> around it is closed'],
  ['<dialog><button>Go</button></dialog>', 'dialog is closed'],
  ['<dialog open style="display: none"><button>Go</button></dialog>', 'dialog has display: none'],
  ['<nav popover aria-label=Menu><button>Go</button></nav>', 'navigation("Menu") is closed'],
  ['<main style="content-visibility: hidden"><button>Go</button></main>', 'main has content-visibility: hidden'],
];

export const hiddenEnding = (reason: string) =>
  meant('@*.button("Go")[include-hidden]', `it is hidden because ${reason}`);

export const FORM = `
  <h1>Account</h1>
  <form aria-label="Sign in">
    <div><label>User <input id=user required value=ann aria-description="Your login"></label></div>
    <label>Password <input id=password type=password value=hunter2></label>
    <input id=terms type=checkbox aria-label=Terms>
    <button id=more type=button aria-expanded=false disabled>More "options"</button>
    <p>Plain text</p>
    <button id=gone hidden>Gone</button>
  </form>`;

export const FORM_TREE = [
  'document',
  '  heading("Account")[level=1]',
  '  form("Sign in")',
  '    textbox("User")[required][valuetext="ann"]',
  '    textbox("Password")',
  '    checkbox("Terms")',
  '    button("More \\"options\\"")[expanded=false][disabled]',
  '    paragraph[text="Plain text"]',
];

export const INSPECTIONS = {
  user: { role: 'textbox', name: 'User', description: 'Your login', states: { required: true, valuetext: 'ann' } },
  password: { role: 'textbox', name: 'Password', description: '', states: {} },
  terms: { role: 'checkbox', name: 'Terms', description: '', states: { checked: false } },
  more: { role: 'button', name: 'More "options"', description: '', states: { expanded: false, disabled: true } },
  gone: { role: 'button', name: 'Gone', description: '', states: { hidden: true } },
};
