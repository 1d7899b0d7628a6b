/** Roles, grouped by what they are to a person. The groups that ARIA itself defines are in `aria/`. */
import { rolesMatching, words } from '../aria/roles.js';

// Controls

export const ACTION_ROLES = words('button link menuitem tab option treeitem');
/** What a person simply clicks, of which a page has any number. */
export const CLICKED_ROLES = words('button link generic');
export const CHECKABLE_ROLES = words('checkbox radio switch menuitemcheckbox menuitemradio');
/** Checkable controls that a second click turns back. */
export const TWO_STATE_ROLES = words('checkbox switch menuitemcheckbox');
export const FIELD_ROLES = words('textbox searchbox combobox listbox spinbutton slider');
export const TEXT_FIELD_ROLES = words('textbox searchbox combobox');
/** An amount or a time is what one of these is, as in "3 stars" or "10:30", and not its state. */
export const CHOICE_ROLES = words('option radio menuitemradio');
export const ICON_ROLES = words('button img status progressbar');
export const POPUP_ITEM_ROLES = words('option menuitem menuitemcheckbox menuitemradio');
/** Roles that are used in the same way, and that an author or a redesign may take for one another. */
export const LIKE_ROLES = [
  'button link menuitem',
  'link tab',
  'textbox searchbox combobox spinbutton',
  'checkbox switch menuitemcheckbox',
  'radio menuitemradio',
  'option menuitem',
  'cell gridcell rowheader',
  'table grid treegrid',
  'dialog alertdialog',
].map(words);

// Records and what holds them

/** One of many things of a kind, even while it is alone. */
export const RECORD_ROLES = words('row listitem option treeitem article');
/** Records, and the boxes that may be known by a heading or a control inside them. */
export const CONTAINER_ROLES = words('row listitem article figure group region treeitem option tabpanel form');
/** Containers that hold a part of the page, and not one thing. */
export const PANEL_ROLES = words('region tabpanel form');
/** The parts by which a card is known, the most telling first. */
export const TITLE_ROLES = ['heading', 'link', 'checkbox', 'img', 'term', 'button'];
export const DATA_CELL_ROLES = words('cell gridcell');
export const LIST_ROLES = words('list listbox tree group feed menu');
/** What stands around every page of a site. Its lists hold commands, and seldom data. */
export const SITE_FRAME_ROLES = words('banner navigation contentinfo');
export const DIALOG_ROLES = words('dialog alertdialog');
/** Parts of a page that a person would say something is in. */
export const SCOPE_ROLES: ReadonlySet<string> = new Set([
  ...rolesMatching('landmark'),
  ...words('dialog alertdialog menu menubar tablist tabpanel toolbar tree treegrid grid table listbox radiogroup'),
]);

/** Several tags have each of these roles, each with its own behaviour, so that the role does not say which. */
export const ROLES_OF_SEVERAL_TAGS: ReadonlySet<string> = new Set([
  ...ACTION_ROLES,
  ...CHECKABLE_ROLES,
  ...FIELD_ROLES,
  ...LIST_ROLES,
  'rowgroup',
  'form',
]);

// Text

export const PROSE_ROLES = words('paragraph listitem definition term blockquote cell gridcell caption heading');
export const LIVE_ROLES = words('status alert log timer');
/** Shown only for a while, or while the pointer is near. */
export const MESSAGE_ROLES = words('tooltip alert status');
/** These come, go and change by the clock. */
export const FLEETING_ROLES = words('tooltip timer marquee progressbar');
/** Roles whose names the application's authors write, where those of others may come from its data. */
export const LABELLED_ROLES = words(
  'button menuitem menuitemcheckbox menuitemradio tab tabpanel tablist switch textbox searchbox combobox spinbutton slider ' +
    'columnheader toolbar menu menubar dialog alertdialog form search navigation table grid treegrid tree listbox list',
);

// What a recording watches

/** Things that stand in a list and can be counted. */
export const ITEM_ROLES: ReadonlySet<string> = new Set([...RECORD_ROLES, ...POPUP_ITEM_ROLES, 'tab']);
/** A person notices when one of these comes. */
export const NOTABLE_ROLES = words('menu listbox tabpanel heading form region table grid');
export const POP_UP_ROLES: ReadonlySet<string> = new Set([...DIALOG_ROLES, 'menu', 'listbox']);
/** Links in a publication. */
export const NOTE_LINK_ROLES = words('doc-backlink doc-noteref doc-biblioref doc-glossref');
/** Roles that a person sees as one piece, whatever role-less elements they hold. */
export const PIECE_ROLES = words(
  'cell gridcell rowheader columnheader heading paragraph listitem img image status alert term definition caption',
);
export const PHRASE_ROLES = words('generic strong emphasis code mark time subscript superscript');
