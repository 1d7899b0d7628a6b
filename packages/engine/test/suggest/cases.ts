/** Pages whose element `#t` must get a given suggestion. They run in jsdom and in both hosts. */

export interface Case {
  html: string;
  selector: string;
  /** The opening of each warning. */
  warnings?: string[];
  options?: {
    strict?: boolean;
    absolute?: boolean;
    prefer?: ('path' | 'role' | 'testid')[];
    variables?: Record<string, string>;
    ignore?: (string | RegExp)[];
    ownText?: boolean;
  };
}

const POSITION = 'It uses a position';
const CSS = 'It uses CSS';
const VOLATILE = 'It uses text that is likely to change';
const UNNAMED = 'It asks for no name';
const STATE = 'It uses a name that tells the state';
const VALUE = 'It uses a value';
const HIDDEN = 'The element is hidden';

/** The markup twice, with `$` as each of two texts. The `#` of the second is the target. */
const twice = (markup: string, first = 'Milk', second = 'Eggs') =>
  markup.replaceAll('$', first).replace(' #', '') + markup.replaceAll('$', second).replace(' #', ' id=t');
const table = (rows: string) => `<table><tr><th>Item<th>Price${rows}</table>`;
const button = (content: string) => `<button id=t>${content}</button><button>Other</button>`;
const rows = table(twice('<tr><td>$<td><button #>Delete</button>'));
const tested = '<button id=t data-testid=go>Go</button>';

const inLanguage = (lang: string, content: string) => `<div lang=${lang}>${button(content)}</div>`;
const icon = (label: string, more = '') => `<button id=t aria-label="${label}" ${more}></button>`;
/** Three records, of which the second holds the target. `$` is each one's name and `%` its state. */
const records = (header: string, row: string, states = ['Boxed', 'Loose', 'Boxed']) =>
  `<table><tr>${header}${['Milk', 'Eggs', 'Rice']
    .map(
      (name, at) =>
        `<tr>${row
          .replaceAll('$', name)
          .replaceAll('%', states[at])
          .replace(' #', at === 1 ? ' id=t' : '')}`,
    )
    .join('')}</table>`;
/** Three records, of which only the second has a button at `%`. */
const retried = (record: string) =>
  ['Milk', 'Eggs', 'Rice']
    .map((name, at) => record.replaceAll('$', name).replace('%', at === 1 ? '<button id=t>Retry</button>' : ''))
    .join('');
/** Two weeks from the 26th, and the next 2nd. `$` is the day's number, and the first 2nd is the target. */
const calendar = (day: string) =>
  `<table>${[
    [26, 27, 28, 29, 30, 1, 2],
    [3, 4, 5, 6, 7, 8, 9],
    [27, 28, 29, 30, 31, 1, 2],
  ]
    .map((week, at) => {
      const month = (number: number) => [number > 9 ? '04' : '05', '05', number > 9 ? '05' : '06'][at];
      const cell = (number: number) =>
        day
          .replaceAll('$', `${number}`)
          .replace('%', `2024-${month(number)}-${`${number}`.padStart(2, '0')}`)
          .replace(' #', !at && number === 2 ? ' id=t' : '');
      return `<tr>${week.map(cell).join('')}`;
    })
    .join('')}</table>`;

type Row = [html: string, selector: string, warnings?: string[], options?: Case['options']];

const GROUPS: Record<string, Record<string, Row>> = {
  ranking: {
    'role and name': [`<nav aria-label=Top>${tested}</nav>`, '@*.button("Go")'],
    'a landmark by its role': ['<main id=t>Text</main>', '@*.main'],
    'a named ancestor before a heading': [
      twice('<nav aria-label=$><h2>All $</h2><a href=/ #>Home</a></nav>'),
      '@*.navigation("Eggs").*.link("Home")',
    ],
    'an unnamed landmark': ['<a href=/>Home</a><nav><a href=/ id=t>Home</a></nav>', '@*.navigation.*.link("Home")'],
    'a row by its cell': [rows, '@*.cell("Eggs").parent.*.button("Delete")'],
    'a row by words before figures': [
      table(twice('<tr><td>$<td>Item $<td><button #>Delete</button>', '1', '2')),
      '@*.cell("Item 2").parent.*.button("Delete")',
    ],
    'the row itself': [table(twice('<tr #><td>$<td>2')), '@*.cell("Eggs").parent'],
    'a figure by column and row': [table(twice('<tr><td>$<td #>2')), '@*.cell[column="Price"][row="Eggs"]'],
    'a card by its heading': [
      twice('<article><h3>$</h3><button #>Buy</button></article>'),
      '@*.article:has(heading[name="Eggs"]).*.button("Buy")',
    ],
    'a list item by its checkbox': [
      `<ul>${twice('<li><input type=checkbox aria-label=$><button #>Remove</button>')}</ul>`,
      '@*.listitem:has(checkbox[name="Eggs"]).*.button("Remove")',
    ],
    'the heading above': [twice('<h2>$</h2><label>City <input #></label>'), '@*.textbox("City")[heading="Eggs"]'],
    'the heading below, in a box': [
      twice('<div><button #>Buy</button><h3>$</h3></div>'),
      '@*.button("Buy")[heading="Eggs"]',
    ],
    'an outer heading': [twice('<h2>$</h2><h3>Notes</h3><button #>Edit</button>'), '@*.button("Edit")[section="Eggs"]'],
    'a heading before a control of the form': [
      twice('<h2>$</h2><form><input type=checkbox aria-label="More $"><button #>Save</button></form>'),
      '@*.button("Save")[heading="Eggs"]',
    ],
    'the text beside it': [twice('<div><b>$</b><button #>Buy</button></div>'), '@*.button("Buy")[near="Eggs"]'],
    'a caption before a heading that is a figure': [
      twice('<div><h3>$</h3><p>Shop $</p><button #>More</button></div>', '44', '65'),
      '@*.button("More")[near="Shop 65"]',
    ],
    'a link in a sentence by its paragraph': [
      twice('<p>See <a href=/ #>Help</a>, and buy $.</p>'),
      '@*.paragraph[text="See Help, and buy Eggs."].*.link("Help")',
    ],
    'a description': [twice('<button aria-description=$ #>Buy</button>'), '@*.button("Buy")[description="Eggs"]'],
    'an address': [twice('<a href=/$ #>More</a>'), '@*.link("More")[url="/Eggs"]'],
    'a test id before a position': [twice('<button data-testid=$ #>Buy</button>'), '@*.button[testid="Eggs"]'],
    'a position, and not a fragment': [twice('<a href="#$" #>More</a>'), '@*.link("More", 1)', [POSITION]],
    'a position within a scope': [
      `<button>Buy</button><button>Buy</button><button>Buy</button><nav aria-label=Shop>${twice('<button #>Buy</button>')}</nav>`,
      '@*.navigation("Shop").*.button("Buy", 1)',
      [POSITION],
    ],
    'a control with no name': ['<input id=t>', '@*.textbox', [UNNAMED]],
    'the only header with no name': [
      '<table><tr><th>Ship<th id=t><th>Port<tr><td>Tern<td>A<td>Kiel</table>',
      '@*.columnheader("")',
      [UNNAMED],
    ],
  },
  'volatile text': {
    'a count in brackets': [button('Inbox (3)'), '@*.button(NAME like "Inbox*")'],
    'a count and its plural': [button('3 new messages'), '@*.button(NAME like "* new message*")'],
    'a tally': [button('All 0/3'), '@*.button(NAME like "All *")'],
    'a fraction that is no tally': [button('Support 24/7'), '@*.button("Support 24/7")'],
    'a count of one': [button('1 comment'), '@*.button(NAME like "* comment*")'],
    'a badge': [button('Calendar <span>2</span>'), '@*.button(NAME like "Calendar*")'],
    'a badge in a tab, which goes at zero': [
      '<div role=tab id=t>Inbox<sup class=badge>3</sup></div>',
      '@*.tab(NAME like "Inbox*")',
    ],
    'a badge on an icon': [button('<i></i><span>15</span>'), '@*.button("15")', [VOLATILE]],
    'an age': [button('Saved 5 minutes ago'), '@*.button(NAME like "Saved *")'],
    'a time of day': [button('Sent 4.09 PM'), '@*.button(NAME like "Sent *")'],
    'a date': [button('Due 3 March 2024'), '@*.button(NAME like "Due *")'],
    'an amount': [button('Pay €12.50'), '@*.button(NAME like "Pay *")'],
    'a generated id': [button('Build 5f3a9c1e'), '@*.button(NAME like "Build *")'],
    'a generated test id': [
      '<button></button><button id=t data-testid=row-5f3a9c1e></button>',
      '@*.button[testid="row-5f3a9c1e"]',
      [VOLATILE],
    ],
    'nothing but a time': [button('10:30'), '@*.button("10:30")', [VOLATILE]],
    'a test id before a time': ['<button id=t data-testid=clock>10:30</button>', '@*.button[testid="clock"]'],
    'not a page number': [`<button>1</button>${button('<span>2</span>')}`, '@*.button("2")'],
    'a bare count': [button('2'), '@*.button("2")', [VOLATILE]],
    'not a number that names': [button('Step 2 of INV-77'), '@*.button("Step 2 of INV-77")'],
    'not a footnote': [button('[1]'), '@*.button("[1]")'],
    'not a status code': [button('404 Error'), '@*.button("404 Error")'],
    'not a choice': [twice('<input type=radio aria-label="$ stars" #>', '3', '4'), '@*.radio("4 stars")'],
  },
  'state that use changes': {
    pressed: [twice('<button aria-pressed=$ #>Bold</button>', 'false', 'true'), '@*.button("Bold", 1)', [POSITION]],
    checked: [twice('<input type=checkbox aria-label=On $ #>', '', 'checked'), '@*.checkbox("On", 1)', [POSITION]],
    value: [twice('<input aria-label=Item value=$ #>'), '@*.textbox("Item", 1)', [POSITION]],
    password: [twice('<input type=password value=$ #>'), '@*.textbox(1)', [POSITION]],
    'the choice in a drop-down': [
      '<b id=l>Fruit</b><button id=t aria-haspopup=listbox aria-labelledby="l t">Apple (red)</button>',
      '@*.button(NAME like "Fruit *")',
    ],
    'the error of a field': [
      '<h2>Milk</h2><input aria-label=Price><h2>Eggs</h2><input id=t aria-label=Price aria-invalid=true aria-description=Required>',
      '@*.textbox("Price")[heading="Eggs"]',
    ],
    'the text of a status': ['<p id=t role=status>Saved</p>', '@*.status'],
  },
  'other languages': {
    'a German count': [inLanguage('de', '3 neue Aufgaben'), '@*.button(NAME like "* neu* Aufgab*")'],
    'a count with no language declared': [button('3 nuevos avisos'), '@*.button(NAME like "* nuev* avis*")'],
    'a Japanese count': [inLanguage('ja', '新着12件'), '@*.button(NAME like "新着*件")'],
    'not a Japanese ordinal': [inLanguage('ja', '第3回の資料'), '@*.button("第3回の資料")'],
    'a Polish age': [inLanguage('pl', 'Zapisano 5 minut temu'), '@*.button(NAME like "Zapisano *")'],
    'an age in words': [inLanguage('de', 'Gesehen vor einer Stunde'), '@*.button(NAME like "Gesehen *")'],
    'an age with no language declared': [button('Envoyé il y a 3 jours'), '@*.button(NAME like "Envoyé *")'],
    'a Spanish date': [inLanguage('es', 'Vence 3 de marzo de 2024'), '@*.button(NAME like "Vence *")'],
    'a Russian date': [inLanguage('ru', 'Срок 3 марта 2024'), '@*.button(NAME like "Срок *")'],
    'a language that is none': [inLanguage('"{{ lang }}"', 'Pay 12,50 €'), '@*.button(NAME like "Pay *")'],
  },
  'names that tell the state': {
    'show and hide': [icon('Show password'), '@*.button(/^(Show|Hide) password$/)'],
    'expand and collapse': [icon('Expand row'), '@*.button(/^(Expand|Collapse) row$/)'],
    'a state in brackets': [
      '<input id=t type=checkbox aria-label="Select row (unchecked)">',
      '@*.checkbox(/^Select row \\((checked|unchecked)\\)$/)',
    ],
    'the verb last': [icon('Zeile erweitern'), '@*.button(/^Zeile (erweitern|reduzieren)$/)'],
    'more and less': [button('Show more'), '@*.button(/^Show (more|less|fewer)$/)'],
    'open, where it expands': [icon('Open menu', 'aria-expanded=false'), '@*.button(/^(Open|Close) menu$/)'],
    'not the close of a dialog': [icon('Close'), '@*.button("Close")'],
    'not a pair of commands': [`${button('Expand all')}<button>Collapse all</button>`, '@*.button("Expand all")'],
    'not a visible label': ['<label><input type=checkbox id=t>Show archived</label>', '@*.checkbox("Show archived")'],
    "a row's checkbox": [
      records('<th><th>Item', '<td><input type=checkbox aria-label="Select row" #><td>$'),
      '@*.cell("Eggs").parent.*.checkbox(/select/i)',
    ],
    'nothing else to go by': [
      '<button aria-expanded=true>Collapse</button><button id=t aria-expanded=false>Expand</button>',
      '@*.button("Expand")',
      [STATE],
    ],
    'a view to switch to': [icon('Switch to dark mode'), '@*.button(NAME like "Switch to * mode")'],
    'a page of several': [
      '<nav><button aria-current=page aria-label="Page 1">1</button><button id=t aria-label="Go to page 2">2</button></nav>',
      '@*.button[text="2"]',
    ],
    'an icon beside words': [button('<i role=img aria-label=caret-down></i> Export'), '@*.button[text="Export"]'],
    'a menu button that shows on hover': [
      '<table><tr><th id=t>Price <button aria-label=Menu style="visibility: hidden"></button><th>Item<tr><td>1<td>Tea</table>',
      '@*.columnheader[text="Price"]',
    ],
  },
  values: {
    'by its term': [`<dl>${twice('<dt>$<dd #>Fresh')}</dl>`, '@*.definition[after="Eggs"]'],
    'words by column and row': [
      records('<th>Item<th>Farm', '<td>$<td #>%', ['North', 'South', 'East']),
      '@*.cell[column="Farm"][row="Eggs"]',
    ],
    'by column and key, where a status comes first': [
      records('<th>Packing<th>Item<th>Price', '<td>%<td>$<td #>2'),
      '@*.cell("Eggs").parent.*.cell[column="Price"]',
    ],
    'by its header, among several in a row': [
      '<table><tr><th scope=row>Milk<td>2<th scope=row>Eggs<td id=t>3</table>',
      '@*.cell[after="Eggs"]',
    ],
    'a figure by its caption': [twice('<div><b>$</b> <span #>€12.50</span></div>'), '@*.element[after="Eggs"][text]'],
    'a range of rows': ['<p id=t>1–25 of 310</p><p>Other</p>', '@*.paragraph[text like "*–* of *"]'],
    'an editor': [
      '<b>Notes</b><div contenteditable id=t>Draft</div>',
      '@*.element[after="Notes"]:css([contenteditable])',
    ],
    'a menu button named by its choice': [
      '<button id=t aria-haspopup=true aria-controls=m>Apple</button><p role=menu id=m hidden><i role=menuitem>Apple</i></p><button>Other</button>',
      '@*.button("Apple")',
      [VALUE],
    ],
    'a drop-down named by its choice': [
      '<button id=t aria-haspopup=listbox>Apple</button><button>Other</button>',
      '@*.button("Apple")',
      [VALUE],
    ],
  },
  records: {
    'not by a column that repeats': [
      records('<th>Packing<th>Item<th>', '<td>%<td>$<td><button #>Edit</button>'),
      '@*.cell("Eggs").parent.*.button("Edit")',
    ],
    'not by a column that seldom repeats, beside one that never does': [
      `<table><tr><th>Aisle<th>Item<th>${['A', 'B', 'C', 'D', 'A']
        .map((aisle, at) => `<tr><td>Aisle ${aisle}<td>Tea ${at}<td><button ${at === 1 ? 'id=t' : ''}>Edit</button>`)
        .join('')}</table>`,
      '@*.cell("Tea 1").parent.*.button("Edit")',
    ],
    'not by the choice of a menu button, but by a name that can be edited': [
      records(
        '<th>Farm<th>Item<th>',
        '<td><button aria-haspopup=true aria-controls=$>%</button><p role=menu id=$ hidden><i role=menuitem>%</i></p>' +
          '<td>$<input hidden><td><button #>Edit</button>',
        ['North', 'South', 'East'],
      ),
      '@*.cell("Eggs").parent.*.button("Edit")',
    ],
    'not by a chip': [
      records('<th>Lage<th>Item<th>', '<td><b class=badge>%</b><td>$<td><button #>Edit</button>', [
        'Da',
        'Weg',
        'Bald',
      ]),
      '@*.cell("Eggs").parent.*.button("Edit")',
    ],
    'by a status only with a warning': [
      records('<th>Status<th>', '<td>%<td><button #>Edit</button>'),
      '@*.cell("Loose").parent.*.button("Edit")',
      [VALUE],
    ],
    'a button that only one row has': [
      records('<th>Item<th>', '<td>$<td><button #>%</button>', ['Edit', 'Retry', 'Edit']),
      '@*.cell("Eggs").parent.*.button("Retry")',
    ],
    'a reply, whose thread holds its link too': [
      `<article><h2>Jobs</h2>${retried('<article><a href=x>$</a>%</article>')}</article>`,
      '@*.link("Eggs").parent.*.button("Retry")',
    ],
    'a comment, whose reply may get the same button': [
      retried('<article><a href=x>$</a><button>Log</button>%<article><a href=x>Re: $</a></article></article>'),
      '@*.link("Eggs").parent.button("Retry")',
    ],
    'not a command of the only item': [
      '<ul><li><span>Tar</span> <i>Nightly</i> <button>Log</button><button id=t>Retry</button></ul>',
      '@*.listitem:has([text="Tar"]):has([text="Nightly"]).*.button("Retry")',
      [VALUE],
    ],
    'not a text that is near the next record too': [
      `<h2>Jobs</h2><div>${retried('<div class=job><a href=x>$</a><button>Log</button>%</div>')}</div>`,
      '@*.element:css(.job):has(link[name="Eggs"]).*.button("Retry")',
      [CSS],
    ],
    'a record with a picture and no text': [
      `<ul>${retried('<li><img alt=$><button>Log</button>%')}</ul>`,
      '@*.listitem:has(img[name="Eggs"]).*.button("Retry")',
    ],
    "not a neighbour's picture": [
      `<ul><li><b>Jobs</b><div>${retried('<div class=job><img alt=$><button>Log</button>%</div>')}</div></ul>`,
      '@*.element:css(.job):has(img[name="Eggs"]).*.button("Retry")',
      [CSS],
    ],
    "not the greeting in a site's header": [
      '<header><ul><li>Welcome back, Ann <button id=t>Sign out</button><li>Need help? <button>Contact</button></ul></header>',
      '@*.button("Sign out")',
    ],
    'not a button that names its row': [
      records('<th>Item<th>', '<td>$<td><button aria-label="Edit $" #></button>'),
      '@*.button("Edit Eggs")',
    ],
    'an action that the other cards hide': [
      '<div><b>Milk</b><button hidden>Remove</button></div><div><b>Eggs</b><button id=t>Remove</button></div>',
      '@*.button("Remove")[near="Eggs"]',
    ],
    'a card by a line of its text': [
      twice('<article><div>$</div><div><i>Fresh</i><button #>Buy</button></div></article>'),
      '@*.article:has([text="Eggs"]).*.button("Buy")',
    ],
    'an item without its status and its date': [
      button('<span class=chip>Boxed</span> <b>Eggs</b> <i>2 days ago</i>'),
      '@*.button(NAME like "*Eggs*")',
    ],
    'a day by its date': [calendar('<td title=% #>$'), '@*.cell[title="2024-05-02"]'],
    'a button in a dated day': [
      calendar('<td title=%><button #>$</button>'),
      '@*.cell[title="2024-05-02"].*.button("2")',
    ],
    'a day without the word for today': [
      '<button id=t aria-label="Today, May 2, 2024">2</button>',
      '@*.button(NAME like "*May 2, 2024*")',
    ],
    'a day never by its neighbour': [calendar('<td #>$'), '@*.cell("2", 0)', [POSITION]],
    'a day whose number may stand twice next month': [
      calendar('<td>$').replace('<td>5', '<td id=t>5'),
      '@*.cell("5")',
      [VOLATILE],
    ],
    'the month over a calendar': [
      '<div><button>2024</button><button id=t>March</button></div>',
      '@*.button("March")',
      [VOLATILE],
    ],
    'the year beside a month': [
      '<div lang=de><button>März</button><button id=t>2024</button></div>',
      '@*.button("2024")',
      [VOLATILE],
    ],
    'a year beside a word that is no month': [
      '<div><button>Archive</button><button id=t>2024</button></div>',
      '@*.button("2024")',
    ],
    'a number after its label, in a table with no headers': [
      '<table><tr><td>Fee<td>12<td>Seats<td id=t>3</table>',
      '@*.cell[after="Seats"]',
    ],
    'a status after its label': [
      '<table><tr><td>Fee<td>12<td>Booking<td id=t>Open</table>',
      '@*.cell[after="Booking"]',
    ],
  },
  'records from structure': {
    'a box by its test id and its text': [
      `<div>${twice('<div data-testid=line><b>$</b><p>Pack <button #>Edit</button></p></div>')}</div>`,
      '@*.element[testid="line"]:has([text="Eggs"]).*.button("Edit")',
    ],
    'a box by its class and its link': [
      `<div>${twice('<div class=line><a href=/>$</a><p>Pack <button #>Edit</button></p></div>')}</div>`,
      '@*.element:css(.line):has(link[name="Eggs"]).*.button("Edit")',
      [CSS],
    ],
    'a box without a class, by its parent': [
      `<main><div>${twice('<div><b>$</b><p>Pack <input type=checkbox #></p></div>')}</div></main>`,
      '@*.element:css(div > div):has([text="Eggs"]).*.checkbox',
      [CSS],
    ],
    'a position inside the record': [
      `<ul>${twice('<li><h3>$</h3><button>Go</button><button #>Go</button>')}</ul>`,
      '@*.listitem:has(heading[name="Eggs"]).*.button("Go", 1)',
      [POSITION],
    ],
    'an item that is alone': [
      '<ul><li><b>Eggs</b><button id=t>Remove</button></ul>',
      '@*.button("Remove")[near="Eggs"]',
    ],
    'both of two columns, where either may be the name': [
      records('<th>Outcome<th>Buyer<th>', '<td>%<td>$<td><button #>Edit</button>', ['Signed', 'Stalled', 'Gone']),
      '@*.row:has(cell[name="Stalled"]):has(cell[name="Eggs"]).*.button("Edit")',
      [VALUE],
    ],
    'both, where each has capitals': [
      records('<th>Outcome<th>Buyer<th>', '<td>%<td>$ Ltd<td><button #>Edit</button>', [
        'Deal Made',
        'Deal Off',
        'In Review',
      ]),
      '@*.row:has(cell[name="Deal Off"]):has(cell[name="Eggs Ltd"]).*.button("Edit")',
      [VALUE],
    ],
    'a figure by its place in the record, and not by what it reads': [
      twice('<div><b>$</b><button>9.50</button><button #>2.25</button></div>').replace('2.25', '4.75'),
      '@*.button(1)[near="Eggs"]',
      [POSITION],
    ],
    'the one box of a list': [
      '<div class=chores><div class=chore><b>Eggs</b><button id=t>Remove</button></div></div>',
      '@*.button("Remove")[near="Eggs"]',
    ],
    'a short code before a name': [
      records('<th>Number<th>Name<th>', '<td>%<td>$<td><button #>Edit</button>', ['INV-1', 'INV-2', 'INV-3']),
      '@*.cell("INV-2").parent.*.button("Edit")',
    ],
    'words before single letters': [
      records('<th>Ware<th>Dock<th>', '<td>$<td>%<td><button #>Edit</button>', ['N', 'E', 'S']),
      '@*.cell("Eggs").parent.*.button("Edit")',
    ],
    'an item never by the end of the item before': [
      '<ul><li><p>Milk</p><p>Private, 3 May 2024</p><li id=t><p>Eggs</p><p>Shared, 4 May 2024</p></ul>',
      '@*.listitem[text like "Eggs*"]',
      [VALUE],
    ],
    'no record in a lone panel of fields': [
      '<div class=panels><div class=panel><input aria-label=Find><input aria-label=Replace><button id=t>Next</button><label><input type=checkbox>Words</label></div></div>',
      '@*.button("Next")',
    ],
    'the column with a link': [
      records('<th>Outcome<th>Buyer<th>', '<td>%<td><a href=/$>$</a><td><button #>Edit</button>', [
        'Signed',
        'Stalled',
        'Gone',
      ]),
      '@*.cell("Eggs").parent.*.button("Edit")',
    ],
    'the column that a checkbox repeats': [
      records(
        '<th><th>Lage<th>Ware<th>',
        '<td><input type=checkbox aria-label="Pick $"><td>%<td>$<td><button #>Edit</button>',
        ['Da', 'Weg', 'Bald'],
      ),
      '@*.cell("Eggs").parent.*.button("Edit")',
    ],
    'a row by its link, without the tags beside it': [
      records('<th>Item<th>', '<td><a href=/$>$</a> <i>%</i><td><button #>Edit</button>'),
      '@*.row:has(link[name="Eggs"]).*.button("Edit")',
    ],
    'a serial number by its form': [
      `<ul>${['Milk', 'Eggs'].map((name, at) => `<li><h3>${name}</h3><a href=/${at + 4} ${at ? 'id=t' : ''}>#${at + 4}</a> <a href=/>Edit</a>`).join('')}</ul>`,
      '@*.listitem:has(heading[name="Eggs"]).*.link(/^#\\d+$/)',
      [UNNAMED],
    ],
    'one of several editors by what it holds': [
      twice('<div class=cell><i>[1]</i><div role=textbox contenteditable #>$</div></div>'),
      '@*.textbox[text="Eggs"]',
      [VALUE],
    ],
  },
  'data in names': {
    'a landmark that the subject names': [
      '<a href=/>Files</a><main aria-label="Eggs from the farm"><a href=/ id=t>Files</a></main>',
      '@*.main.*.link("Files")',
    ],
    'a size': [button('Download (22 B)'), '@*.button(NAME like "Download (*)")'],
    'a time zone': [button('Starts 09:00 CET'), '@*.button(NAME like "Starts *")'],
    'a cursor position': [button('Ln 4, Col 12'), '@*.button(NAME like "Ln *, Col *")'],
    'not numbers that name': [button('Season 1, Episode 2'), '@*.button("Season 1, Episode 2")'],
    "a time zone's name": [button('Clock: Asia/Tokyo'), '@*.button(NAME like "Clock: *")'],
    'a sort state in words': [
      '<table><tr><th><button id=t aria-label="Item, sorted ascending">Item</button><th>Price<tr><td>Tea<td>2</table>',
      '@*.button(NAME like "Item*")',
    ],
    "a spinner's words": [button('<i>Loading…</i> Send'), '@*.button(NAME like "*Send")'],
    'a command to turn on': [button('Turn on alerts'), '@*.button(/^Turn (on|off) alerts$/)'],
    'a region that the title names': [
      '<a href=/>Edit</a><section aria-labelledby=h><h1 id=h>Eggs</h1><a href=/ id=t>Edit</a></section>',
      '@*.region.*.link("Edit")',
    ],
    "a database's key in a test id": [
      twice('<button data-testid=item-$ #></button>', '4821', '4822'),
      '@*.button[testid="item-4822"]',
      [VOLATILE],
    ],
    'a sort arrow': [button('Price ▼'), '@*.button(NAME like "Price*")'],
    'a header that has no arrow yet': [
      '<table><tr><th>Item ↑<th id=t>Price<tr><td>Tea<td>2</table>',
      '@*.columnheader(NAME like "Price*")',
    ],
    'a spinner': [button('<i role=progressbar aria-label=Busy></i> Send'), '@*.button[text="Send"]'],
    'a mark that styles add to a label': [
      '<style>label::before { content: "* " } label::after { content: ":" }</style><label>Eggs<input id=t></label>',
      '@*.textbox[labeltext="Eggs"]',
    ],
    'not a word that styles add to a label': [
      '<style>label::before { content: "New " }</style><label>Eggs<input id=t></label>',
      '@*.textbox("New Eggs")',
    ],
    'not a unit that styles add to a label': [
      '<style>label::after { content: " %" }</style><label>Discount<input id=t></label>',
      '@*.textbox("Discount %")',
    ],
    'not a mark that the label holds': ['<label>Eggs *<input id=t></label>', '@*.textbox("Eggs *")'],
    'on and off': ['<button id=t role=switch>Sound off</button>', '@*.switch(/^Sound (on|off)$/)'],
    'not a name that holds both states': [icon('Show/Hide panel'), '@*.button("Show/Hide panel")'],
    'a title with data, over a text': [
      '<ul><li id=t title="Eggs, changed 3 May 2024">Eggs</ul>',
      '@*.listitem[text="Eggs"]',
    ],
    'a count that is a link': [
      '<button>Like</button><a id=t href=/likes>7</a><a href=/>Home</a>',
      '@*.link[url="/likes"]',
    ],
    'a time stamp in a test id': [
      '<button></button><button id=t data-testid=f_1712000000123></button>',
      '@*.button[testid="f_1712000000123"]',
      [VOLATILE],
    ],
    'a time in its own element': [
      '<p><a href=/ id=t>Ann</a> <time>last spring</time></p><a href=/>Ann</a>',
      '@*.paragraph[text like "Ann*"].*.link("Ann")',
    ],
    'a drop-down that shows its caption': [
      twice('<div role=combobox #><b>$</b></div><span>No $</span>'),
      '@*.combobox[text="Eggs"]',
    ],
    'not the value of the field before': [
      twice('<div role=combobox #>$</div><span>All $</span>'),
      '@*.combobox[text="Eggs"]',
      [VALUE],
    ],
  },
  'last resorts': {
    'a field by the text before it': [`<form>${twice('$: <input #><br>')}</form>`, '@*.textbox[after="Eggs:"]'],
    'not where captions follow': [twice('<div><input #><b>$</b></div>'), '@*.textbox[near="Eggs"]', [UNNAMED]],
    'a label over a hidden radio': [
      twice('<label #><input type=radio hidden><span>$</span></label>'),
      '@*.generic[text="Eggs"]:css(label)',
      [CSS],
    ],
    'a label with its own text needs no tag': [
      twice('<label #><input type=radio hidden>$</label>'),
      '@*.element[text="Eggs"]',
    ],
    'the only label, with no text': [
      '<label id=t><input type=radio hidden></label>',
      '@*.element:css(label)',
      [UNNAMED],
    ],
    'a custom element around its text': [
      twice('<my-card #><b>$</b></my-card>'),
      '@*.generic[text="Eggs"]:css(my-card)',
      [CSS],
    ],
    'a toast by its text': [
      '<b>Orders</b><div id=t class=toast>Saved 3 rows</div>',
      '@*.element[text like "Saved * row*"]',
    ],
    'a clickable box': [twice('<div tabindex=0 #><b>$</b></div>'), '@*.generic[text="Eggs"]:css([tabindex])'],
    'a box by its text and class': [
      twice('<div class="card active" #><b>$</b></div>'),
      '@*.generic[text="Eggs"]:css(.card)',
      [CSS],
    ],
    'a choice in a popup, which its field will echo': [
      `<div style="position: absolute">${twice('<div aria-selected=false #>$</div>')}</div>`,
      '@*.element[text="Eggs"]:css([aria-selected])',
    ],
    "a field's name": [twice('<input name=$ #>', 'milk', 'eggs'), '@*.textbox:css([name="eggs"])'],
    "a frame's name": [twice('<iframe name=$ #></iframe>', 'milk', 'eggs'), '@*.iframe:css([name="eggs"])'],
    "an ancestor's test id": [
      twice('<div data-testid=$><button #>Buy</button></div>'),
      '@*.element[testid="Eggs"].*.button("Buy")',
    ],
    'a written id': [
      twice('<div id=$><button #>Buy</button></div>', 'milk', 'eggs'),
      '@*.element:css(#eggs).*.button("Buy")',
      [CSS],
    ],
    ...Object.fromEntries(
      [':r2:', 'mui-7', '_r_a_', 'rc_select_0', 'ember12', 'xKqZpW'].map((id): [string, Row] => [
        `not the generated id ${id}`,
        [twice('<div id="$"><button #>Buy</button></div>', '', id), '@*.button("Buy", 1)', [POSITION]],
      ]),
    ),
  },
  'long names': {
    'are cut at a word': [
      button('Read the terms and conditions that apply to every order placed in this shop'),
      '@*.button(NAME like "Read the terms and conditions*")',
    ],
    'are cut later where they start alike': [
      twice('<button #>Read the terms and conditions that apply to $ and to everything else in this shop</button>'),
      '@*.button(NAME like "Read the terms and conditions that apply to Eggs and to*")',
    ],
    'are cut without spaces too': [button('あ'.repeat(5000)), `@*.button(NAME like "${'あ'.repeat(32)}*")`],
  },
  'awkward characters': {
    quotes: [button('it\'s "a" `b'), '@*.button("it\'s \\"a\\" `b")'],
    "Playwright's chaining": [button('Next >> nth=0'), '@*.button("Next >> nth=0")'],
    'path syntax': [button('a.*.b("c")'), '@*.button("a.*.b(\\"c\\")")'],
    'a variable': [button('{~a~}'), '@*.button("\\{~a~}")'],
    'a final backslash': [button('C:\\'), '@*.button("C:\\\\")'],
    'a star in a pattern': [button('All * files (3)'), '@*.button(NAME like "All \\* files*")'],
    'control characters': [button('&#27;[31m&#x202e;red'), '@*.button("\\u001b[31m\\u202ered")'],
    'invisible characters': [button('Sa&shy;ve&nbsp;all&#xe001;'), '@*.button("Save all")'],
  },
  'hidden and role-less elements': {
    hidden: ['<button id=t hidden>Go</button>', '@*.button("Go")[include-hidden]', [HIDDEN]],
    'in a closed dialog': [
      '<button>Go</button><dialog aria-label=Share><button id=t>Go</button></dialog>',
      '@*.dialog("Share")[include-hidden].*.button("Go")[include-hidden]',
      [HIDDEN],
    ],
    'a hidden twin is no rival': [`<button hidden>Go</button>${tested}`, '@*.button("Go")'],
    'by text': ['<div id=t>Hello</div><div>Bye</div>', '@*.element[text="Hello"]'],
    'by label': ['<span id=t aria-label=Close></span>', '@*.element("Close")'],
    'by test id': ['<div id=t data-testid=box></div>', '@*.element[testid="box"]'],
    'by CSS': ['<div></div><div id=t></div>', ':css(#t)', [CSS]],
    'the root': ['<html id=t>', '@document'],
  },
  options: {
    'strict: false takes the first of several': [
      `${tested}<button>Go</button>`,
      '@*.button("Go")',
      [],
      { strict: false },
    ],
    'strict: false still narrows to a later one': [
      rows,
      '@*.cell("Eggs").parent.*.button("Delete")',
      [],
      { strict: false },
    ],
    'prefer role': [rows, 'row:has(cell[name="Eggs"]) button[name="Delete"]', [], { prefer: ['role'] }],
    'prefer testid': [tested, '[testid="go"]', [], { prefer: ['testid', 'role'] }],
    'prefer a test id that is absent': [button('Go'), 'button[name="Go"]', [], { prefer: ['testid', 'role'] }],
    'prefer a test id that is shared': [
      `${tested}<i data-testid=go></i>`,
      '@*.button("Go")',
      [],
      { prefer: ['testid'] },
    ],
    absolute: [
      `<main><div><nav aria-label=Top><ul><li>${tested}</ul></nav></div></main>`,
      '@document.main.navigation("Top").list.listitem.button("Go")',
      [],
      { absolute: true, prefer: ['testid'] },
    ],
    'absolute, through a row': [
      rows,
      '@document.table.rowgroup.row:has(cell[name="Eggs"]).cell.button("Delete")',
      [],
      { absolute: true },
    ],
    'absolute, with only the position that it needs': [
      `<main>${twice('<p><button #>Go</button></p>')}</main>`,
      '@document.main.paragraph(1).button("Go")',
      [POSITION],
      { absolute: true },
    ],
    variables: [rows, '@*.cell("{~item~}").parent.*.button("Delete")', [], { variables: { item: 'Eggs' } }],
    'a variable within a name': [
      button('Open doc1 now'),
      '@*.button("Open {~d~} now")',
      [],
      { variables: { d: 'doc1' } },
    ],
    'a variable is whole words': [button('Open doc12'), '@*.button("Open doc12")', [], { variables: { d: 'doc1' } }],
    'ignore a word': [button('Signed in as Ada'), '@*.button(NAME like "Signed in as *")', [], { ignore: ['Ada'] }],
    'ignore is whole words': [button('Ask Adam'), '@*.button("Ask Adam")', [], { ignore: ['Ada'] }],
    'ignore a pattern': [button('Order A-17'), '@*.button(NAME like "Order *")', [], { ignore: [/a-\d+/i] }],
    'ignore all that there is': [button('Ada'), '@*.button("Ada")', [VOLATILE], { ignore: ['Ada'] }],
    'a title without its text': ['<h1 id=t>Milk</h1><h2>Eggs</h2>', '@*.heading[level=1]', [], { ownText: false }],
    'a value without its text': [
      twice('<p><b>$</b> <span #>Fresh</span></p>'),
      '@*.element[after="Eggs"][text]',
      [],
      { ownText: false },
    ],
    'a button without its text': [twice('<button #>$</button>'), '@*.button(1)', [POSITION], { ownText: false }],
    'a label stays without the text': [
      '<input id=t aria-label=Item value=Eggs>',
      '@*.textbox("Item")',
      [],
      { ownText: false },
    ],
    'a variable is not volatile': [button('Pay €5'), '@*.button("Pay {~sum~}")', [], { variables: { sum: '€5' } }],
  },
  'what holds records': {
    'a list goes by its heading': [twice('<h2>$</h2><ul #><li>Fresh $<li>Old $</ul>'), '@*.list[heading="Eggs"]'],
    'a lane goes by its heading': [
      twice(
        `<div class=lane #><h2>$</h2>${twice('<div class=card><b>$</b> <button>Drop</button></div>', 'Tar', 'Oar')}</div>`,
      ),
      '@*.element:css(.lane)[heading="Eggs"]',
      [CSS],
    ],
    'its items, and those beside it, are values': [
      twice('<ul #><li>Fresh $<li>Old $</ul>'),
      '@*.list[text="Fresh Eggs Old Eggs"]',
      [VALUE],
    ],
  },
};

export const CASES: [group: string, cases: [title: string, Case][]][] = Object.entries(GROUPS).map(([group, each]) => [
  group,
  Object.entries(each).map(([title, [html, selector, warnings, options]]) => [
    title,
    { html, selector, warnings, options },
  ]),
]);

/** Warnings as the cases write them. */
export const openings = (warnings: string[]) => warnings.map((warning) => warning.split(/[,.]/)[0]);
