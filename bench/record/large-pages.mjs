/** Pages of about 20,000 elements, each with the CSS for what a person hovers over and what they click. */
const RECORDS = 2000;

const WORDS = 'anchor buoy cable davit ensign fender galley hawser jib keel lanyard mast oar'.split(' ');
const nameOf = (index) => [1, 13, 169].map((place) => WORDS[Math.floor(index / place) % 13]).join(' ');
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const page = (style, content) => `<!doctype html><style>#said { height: 1lh } ${style}</style>
  <main><h1>Stores</h1><label>Filter <input id=filter></label> <label>Note <input id=note></label> <p role=status id=said></p>
  ${content}</main>
  <script>
    onclick = ({ target }) => {
      if (target.matches('button, .action')) said.textContent = target.textContent + ' ' + target.closest('tr, .record').querySelector('a').textContent;
    };
    filter.oninput = () => said.textContent = 'Filter: ' + filter.value;
  </script>`;

const row = (index) => `<tr><td><input type=checkbox><td><a href=#>${nameOf(index)}</a><td><span>${index % 97}</span>
  <td><button>Edit</button> <button class=more>Delete</button>`;

const line = (
  index,
) => `<div class=record><span><input type=checkbox></span> <span><a href=#>${nameOf(index)}</a></span>
  <span><b>${index % 97}</b></span> <span><i class=action>Edit</i> <i class=action>Delete</i></span></div>`;

const card = (
  index,
) => `<div class=record><h3><a href=#>${nameOf(index)}</a></h3><p><b>${index % 97}</b> <i>left</i></p>
  <div><button><span>Edit</span></button> <button>Delete</button></div></div>`;

const CARDS_IN_SECTION = 40;
const section = (at) =>
  `<section><h2>Shelf ${nameOf(at)}</h2>${many(CARDS_IN_SECTION, (index) => card(at * CARDS_IN_SECTION + index))}</section>`;

export const LARGE_PAGES = {
  'a table': {
    html: page(
      '.more { visibility: hidden } tr:hover .more { visibility: visible }',
      `<table><tr><th>Chosen<th>Item<th>Stock<th>Actions${many(RECORDS, row)}</table>`,
    ),
    hovered: 'td',
    clicked: 'td a, td button',
  },
  'rows without roles': {
    html: page('.action { cursor: pointer }', `<div>${many(RECORDS, line)}</div>`),
    hovered: '.record > span',
    clicked: 'a, .action',
  },
  'cards in short lists': {
    html: page('.record { display: inline-block; width: 160px }', many(RECORDS / CARDS_IN_SECTION, section)),
    hovered: '.record > *',
    clicked: 'a, button',
  },
};
