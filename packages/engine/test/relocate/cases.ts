/** A page before and after a change. `@` marks the element, and where the second page has none, the answer is null. */
type Case = [title: string, before: string, after: string];

const list = (items: string[], write: (item: string, mark: string) => string) =>
  items.map((item) => write(item.replace('@', ''), item.includes('@') ? '@' : '')).join('');
const buttons = (...names: string[]) => list(names, (name, mark) => `<button ${mark}>${name}</button>`);
const bar = (...names: string[]) => `<h1>Draft letter</h1><div>${buttons(...names)}</div><p>Kept for a month</p>`;
const table = (rows: string[], action = (mark: string) => `<button ${mark}>Delete</button>`) =>
  `<table><tr><th>Status<th>Invoice<th>Customer<th>Actions</tr>${list(
    rows,
    (row, mark) => `<tr><td>${row.split(',').join('<td>')}<td><button>Edit</button>${action(mark)}</tr>`,
  )}</table>`;
const todos = (...items: string[]) =>
  `<ul>${list(items, (item, mark) => `<li><input type=checkbox><span>${item}</span><button ${mark}>×</button></li>`)}</ul>`;
const cards = (names: string[], action = 'Add to cart') =>
  list(names, (name, mark) => `<div><h2>${name}</h2><p>In stock</p><button ${mark}>${action}</button></div>`);
const groups = (...names: string[]) =>
  list(names, (name, mark) => `<fieldset><legend>${name}</legend><label>Street <input ${mark}></label></fieldset>`);
const links = (...names: string[]) =>
  `<nav>${list(names, (name, mark) => `<a ${mark} href="/${name.split(':')[1] ?? name}">${name.split(':')[0]}</a>`)}</nav>`;
const icons = (...names: string[]) =>
  `<p>Tools</p>${list(names, (name, mark) => `<button ${mark} class="tool"><i class="fa fa-${name}"></i></button>`)}`;
const ROWS = ['Paid,INV-76,Acme', '@Overdue,INV-77,Birch', 'Paid,INV-78,Cedar'];
const deals = (...rows: string[]) =>
  `<table><tr><th>Outcome<th>Buyer<th></tr>${list(rows, (row, mark) => `<tr><td>${row.replace(',', '<td>')}<td><button ${mark}>Delete</button>`)}</table>`;
const boxes = (...rows: string[]) =>
  list(rows, (row, mark) => {
    const [first, second, action = 'Delete'] = row.split(',');
    return `<div class=deal><span>${first}</span><span>${second}</span><button>Edit</button><button ${mark}>${action}</button></div>`;
  });
const titled = (texts: string, mark: string) =>
  `<article><h2>${texts.replace(',', '</h2><p>')}</p><button ${mark}>Buy</button></article>`;
const EXPORTS = ['CSV', 'PDF', 'XML', 'JSON', 'HTML', 'text', 'image', 'slides'].map((kind) => `Export ${kind}`);

export const FOUND: Case[] = [
  [
    'a new name in every row, beside a new control',
    table(ROWS).replaceAll('<button>Edit</button>', ''),
    table(ROWS, (mark) => `<button ${mark}>Remove</button>${mark && '<a href=/remind>Remind</a>'}`).replaceAll(
      '<button>Edit</button>',
      '',
    ),
  ],
  [
    'a nameless twin with a new icon, by what scripts know it as',
    `<a href=# data-toggle=menu><i class="fa fa-gears"></i></a><a @ href=# data-toggle=panel><i class="fa fa-gears"></i></a>`,
    `<a @ href=# data-toggle=panel><i class="fa fa-grid"></i></a>`,
  ],
  [
    'a control under its heading, when a look-alike comes under another',
    '<h2>Basic plan</h2><label><input @ type=checkbox> Send mail</label>',
    '<h2>Basic plan</h2><label><input @ type=checkbox> Send mail</label><h2>Basic team plan</h2><label><input type=checkbox> Send more mail</label>',
  ],
  [
    'an icon button that became a component, between the same neighbours',
    bar('Paste rows', '@Run the chosen rows and go on', 'Halt', 'Start again and run all rows').replace(
      />([^<>]+)<\/button/g,
      ' title="$1"></button',
    ),
    bar('Paste rows', '@Run this row and go on', 'Halt', 'Start again and run all rows').replace(
      /<button ([^>]*)>([^<]+)<\/button>/g,
      '<x-tool tabindex=0 title="$2"><button $1 title="$2"></button></x-tool>',
    ),
  ],
  [
    'a header that became a heading',
    '<div id=toc><header @>Sea charts</header><p>Tides</p></div><p>Kept</p>',
    '<div id=toc><h2 @>Sea charts</h2><p>Tides</p></div><p>Kept</p>',
  ],
  ['a longer name', bar('@Save', 'Cancel'), bar('@Save changes', 'Cancel')],
  ['a new name in the same place', bar('Print', '@Delete', 'Share'), bar('Print', '@Remove', 'Share')],
  ['a new name on a lone button', '<h1>Hello</h1><button @>Submit</button>', '<h1>Hello</h1><button @>Send</button>'],
  ['two new names side by side', bar('@Save', 'Cancel'), bar('@Apply', 'Dismiss')],
  ['a new name and the same address', links('Home', '@Pricing:plans', 'Help'), links('@Plans:plans', 'Home', 'Help')],
  [
    'a new name, tag and place, with the same test id',
    `<button @ data-testid=buy>Buy</button>${bar('Share')}`,
    `${bar('Share')}<a @ href=/cart data-testid=buy>Order</a>`,
  ],
  ['a button that became a link', bar('@Help', 'Cancel'), `<a @ href=/help>Help</a>${bar('Cancel')}`],
  ['a button that became a plain box', '<button @ class=go>Start</button>', '<div @ class=go>Start</div>'],
  [
    'a checkbox that became a switch',
    '<label><input @ type=checkbox> Alerts</label>',
    '<button @ role=switch>Alerts</button>',
  ],
  ['a select that became a text field', '<label>City <select @></select></label>', '<label>City <input @></label>'],
  [
    'a label that became a placeholder',
    '<label>E-mail <input @></label><input>',
    '<input><input @ placeholder="Your email">',
  ],
  [
    'a field with a new label and the same name attribute',
    '<label>Surname <input @ name=last></label><label>Town <input name=town></label>',
    '<label>City <input name=town></label><label>Family name <input @ name=last></label>',
  ],
  [
    'a field with a new label and nothing else',
    '<form><label>Name <input></label><label>Phone <input @></label><label>Town <input></label></form>',
    '<form><label>Name <input></label><label>Mobile <input @></label><label>Town <input></label></form>',
  ],
  [
    'a field beside bare text',
    '<div>From <input></div><div>To <input @></div>',
    '<p>To <input @></p><p>From <input></p>',
  ],
  [
    'an icon that got a name',
    icons('pen', '@trash'),
    `${icons('pen')}<button @ aria-label=Delete><i class="fa fa-trash"></i></button>`,
  ],
  ['another icon between the same neighbours', icons('pen', '@refresh', 'trash'), icons('pen', '@sync', 'trash')],
  ['a row of two words that moved', deals('Signed,Ann', '@Stalled,Ben'), deals('@Stalled,Ben', 'Signed,Ann')],
  ['a row with a code, whose customer went to another', table(ROWS), table(['Paid,INV-76,Birch', '@Paid,INV-77,Acme'])],
  ['a row that moved', table(ROWS), table(ROWS.toReversed())],
  ['a status that went to another row', table(ROWS), table(['Overdue,INV-76,Acme', '@Paid,INV-77,Birch'])],
  [
    'a reworded action in every row',
    table(ROWS),
    table(ROWS.toReversed(), (mark) => `<button ${mark}>Remove</button>`),
  ],
  ['a reworded and retagged action', table(ROWS), table(ROWS, (mark) => `<a href=# ${mark}>Remove</a>`)],
  [
    'a table that became cards',
    table(ROWS),
    list(
      ['INV-78', '@INV-77', 'INV-76'],
      (id, mark) => `<article><h3>${id}</h3>${buttons('Edit', `${mark}Delete`)}</article>`,
    ),
  ],
  ['a list item that moved', todos('Milk', '@Eggs', 'Tea'), todos('Bread', 'Tea', 'Milk', '@Eggs')],
  ['the last item left', todos('Milk', '@Eggs'), todos('@Eggs')],
  ['a reworded action in every card', cards(['Lamp', '@Desk', 'Sofa']), cards(['@Desk', 'Sofa', 'Lamp'], 'Buy')],
  ['sections that changed places', groups('@Billing', 'Shipping'), groups('Shipping', '@Billing')],
  ['a longer title of a section', groups('@Billing', 'Shipping'), groups('Shipping address', '@Billing address')],
  ['another count', bar('@Show 3 replies', 'Show less'), bar('Show less', '@Show 12 replies')],
  ['a day of a calendar', buttons('March 4, 2024', '@March 5, 2024'), buttons('@March 5, 2024', 'March 6, 2024')],
  ['a reworded heading', '<h1>Shop</h1><h2 @>Your orders</h2><p>None</p>', '<h1>Shop</h1><h3 @>Orders</h3><p>None</p>'],
  [
    'a figure with a new value',
    '<p>Tax <b>$2</b><p>Total <b @ class=sum>$12</b>',
    '<p>Total <span @ class=sum>$15</span><p>Tax <b>$3</b>',
  ],
  ['the second of three copies', bar('Go', '@Go', 'Go'), `<main>${bar('Go', '@Go', 'Go')}</main>`],
];

export const GONE: Case[] = [
  ['a count whose place another count took', bar('Print', '@3 comments', 'Share'), bar('Print', '4 unread', 'Share')],
  [
    'a text button whose place an icon button took',
    bar('Print', '@Comment', 'Share'),
    bar('Print', 'Comment', 'Share').replace('>Comment', ' aria-label=Alerts><i class="fa fa-bell"></i>'),
  ],
  [
    'a link whose number a pager has too',
    '<p>Try <a @ href=/two>Acme Admin 2</a> today</p>',
    `<p>Try it</p>${links('1', '2', '3').replaceAll(/\/\d/g, '#')}`,
  ],
  ['a removed button', bar('Print', '@Delete', 'Share'), bar('Print', 'Share')],
  ['a removed button with a longer namesake', bar('@Save', 'Save as'), bar('Save as')],
  ['one of many alike', bar('@Export all', ...EXPORTS), bar(...EXPORTS)],
  ['one of many icons', icons(...'a b c @d e f g h i'.split(' ')), icons(...'a b c e f g h i'.split(' '))],
  [
    'an action that only one box had, and that another has now',
    boxes('Ann Lee,Oslo', '@Ben Roe,Rome,Retry', 'Cy Orr,Bern'),
    boxes('Ann Lee,Oslo,Retry', 'Cy Orr,Bern', 'Di Fox,Riga'),
  ],
  ['a removed row', table(ROWS), table([ROWS[0], ROWS[2]])],
  ['a row that another replaced', table(ROWS), table([ROWS[0], 'Overdue,INV-79,Birch', ROWS[2]])],
  ['the only row, replaced', table([ROWS[1]]), table(['Overdue,INV-79,Birch'])],
  ['an action that one row lost', table(ROWS), table(ROWS, (mark) => (mark ? '' : '<button>Delete</button>'))],
  ['an action that every row lost', table(ROWS), table(ROWS, () => '')],
  ['a removed list item', todos('Milk', '@Eggs', 'Tea'), todos('Milk', 'Eggs and ham', 'Tea')],
  ['a card that another replaced', cards(['Lamp', '@Desk', 'Sofa']), cards(['Lamp', 'Shelf', 'Sofa'])],
  [
    'a removed card beside one with a longer title',
    cards(['@Desk', 'Desk lamp', 'Sofa']),
    cards(['Desk lamp', 'Sofa']),
  ],
  ['a removed section', groups('@Billing', 'Shipping'), groups('Shipping')],
  [
    'another record in the name',
    bar('Delete Ann', '@Delete Bob', 'Delete Cy'),
    bar('Delete Ann', 'Delete Di', 'Delete Cy'),
  ],
  ['another number in the name', bar('@Open room 12'), bar('Open room 14')],
  ['a link to elsewhere in its place', links('Home', '@Blog', 'Help'), links('Home', 'Jobs', 'Help')],
  [
    'a newcomer that is built differently',
    bar('Print', '@Delete'),
    bar('Print', '<').replace('><<', ' class=ad>Upgrade<'),
  ],
  ['a field whose button has its name', `<input @ aria-label=Search>${buttons('Search')}`, buttons('Search')],
  ['a hidden button', bar('@Save'), bar('Save').replace('<button', '<button hidden')],
  [
    'another option',
    '<select><option>Red<option @>Green<option>Blue</select>',
    '<select><option>Red<option>Pink<option>Blue</select>',
  ],
];

export const AMBIGUOUS: Case[] = [
  ['a row whose keys are now in two rows', deals('Signed,Ann', '@Stalled,Ben'), deals('Stalled,Ann', 'Signed,Ben')],
  ['a row whose first word went to another', deals('Signed,Ann', '@Stalled,Ben'), deals('Stalled,Ann', 'Signed,Cy')],
  ['a box whose keys are now in two boxes', boxes('Signed,Ann', '@Stalled,Ben'), boxes('Stalled,Ann', 'Signed,Ben')],
  [
    'a card whose title and text are now in two cards',
    list(['Lamp,Brass', '@Desk,Oak'], titled),
    list(['Lamp,Oak', 'Desk,Brass'], titled),
  ],
  ['a button that is there twice', bar('@Save', 'Cancel'), bar('Save', 'Save', 'Cancel')],
  ['a button that was split', bar('Print', '@Save'), bar('Print', 'Save draft', 'Save copy')],
  ['copies of which one went', bar('Go', '@Go', 'Go'), bar('Go', 'Go')],
  ['a button in two new sections', buttons('@Save'), cards(['Profile', 'Password'], 'Save')],
];
