import { DEPARTS, type Facts, GIF, type Notes } from './case.js';

const role = (html: string, expected: string, notes: Notes = {}): Facts => [html, { role: expected }, notes];

export const ROLES: Facts[] = [
  // The role attribute
  role('<b id=$ role="knob slider spinbutton"></b>', 'slider'),
  role('<b id=$ role="widget tab"></b>', 'tab'),
  role('<b id=$ role="region note">x</b>', 'note'),
  role('<b id=$ role=image aria-label=Logo></b>', 'img'),
  role('<h2 id=$ role=presentation>x</h2>', 'generic'),
  role('<h2 id=$ role=none aria-label=Kept>x</h2>', 'heading'),
  role('<button id=$ role=none>x</button>', 'button'),
  role('<button id=$ role=none disabled>x</button>', 'generic'),
  role('<div id=$ role=option>x</div>', 'generic'),
  role('<div role=listbox><div><div id=$ role=option>x</div></div></div>', 'option'),
  role('<div id=$ role=treeitem>x</div>', 'generic'),
  role('<ul role=menu><li id=$>x</li></ul>', 'generic'),
  role('<ul role=none><li id=$>x</li></ul>', 'generic'),

  // Controls for which ARIA has no role
  role('<details><summary id=$>x</summary></details>', 'button'),
  role('<summary id=$>x</summary>', 'generic'),
  ...['file', 'color', 'image', 'reset'].map((type) => role(`<input id=$ type=${type}>`, 'button')),
  ...['password', 'date', 'time', 'month', 'week', 'datetime-local', 'unheard-of'].map((type) =>
    role(`<input id=$ type=${type}>`, 'textbox'),
  ),
  role('<input id=$ type=search list=$l><datalist id=$l><option>x</datalist>', 'combobox'),
  role('<input id=$ type=search list=nowhere>', 'searchbox'),
  role('<select id=$ size=3></select>', 'listbox'),
  role('<iframe id=$></iframe>', 'iframe'),

  // Roles that depend on a name or on ancestors
  role('<form id=$></form>', 'form'),
  role('<div id=$ role=form>x</div>', 'generic'),
  role('<section id=$>x</section>', 'generic'),
  role('<section id=$ title=News>x</section>', 'region'),
  role('<header id=$>x</header>', 'banner'),
  role('<main><div><header id=$>x</header></div></main>', 'sectionheader'),
  role('<div role=navigation><footer id=$>x</footer></div>', 'sectionfooter'),
  role('<main><aside id=$>x</aside></main>', 'complementary'),
  role('<article><aside id=$>x</aside></article>', 'generic'),
  role('<article><aside id=$ aria-label=Notes>x</aside></article>', 'complementary'),
  role('<a id=$>x</a>', 'generic'),
  role('<a id=$ tabindex=-1>x</a>', 'generic'),
  role('<a id=$ tabindex=0>x</a><script>$.addEventListener("click", () => {})</script>', 'link'),

  // Paragraphs
  role('<p id=$>x</p>', 'paragraph'),
  role('<p id=$ style=display:flex>an id keeps it</p>', 'paragraph'),

  // Images
  role(`<img id=$ ${GIF}>`, 'img'),
  role(`<img id=$ alt="" ${GIF}>`, 'generic'),
  role(`<img id=$ alt="" aria-label=Chart ${GIF}>`, 'img'),
  role('<svg id=$><circle r=4 /></svg>', 'img'),
  role('<svg><circle id=$ r=4><title>Dot</title></circle></svg>', 'graphics-symbol'),
  role('<svg><a id=$ href=#x><text>x</text></a></svg>', 'link'),
  role('<math id=$><mi>x</mi></math>', 'math'),

  // Tables
  role('<table><tr><th id=$>a<th>b<tr><td>1<td>2</table>', 'columnheader'),
  role('<table><tr><th id=$>a<td>1</table>', 'rowheader'),
  role('<table><tr><td><th id=$>a<tr><th>b<td>1</table>', 'columnheader'),
  role('<table><tr><th id=$ scope=col>a<td>1</table>', 'columnheader'),
  role('<table><tr><th id=$ scope=ROW>a<th>b</table>', 'rowheader'),
  role('<table><tr><td id=$>only for layout</table>', 'cell'),
  role('<table><tbody id=$><tr><th>a<td>1</table>', 'rowgroup'),
  role('<table role=treegrid><tr><td id=$>1</table>', 'gridcell'),
  role('<div role=grid><div role=row><div id=$ role=cell>1</div></div></div>', 'gridcell'),
  role('<table role=grid><tr><td><div role=table><div role=row><b id=$ role=cell>1</b></div></div></table>', 'cell'),
  role('<table role=none><tr><td id=$>1</table>', 'generic'),
  role('<table><tbody role=none><tr id=$><th>a<td>1</table>', 'generic'),
  role('<div id=$ style=display:table>x</div>', 'generic', DEPARTS),
];
