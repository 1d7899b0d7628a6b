/** https://w3c.github.io/html-aam/ and https://w3c.github.io/svg-aam/, as Chromium reads them. */
import { words } from '../../aria/roles.js';
import { firstElementChild, getAttributeNames, isBlank, localName, roleAttribute } from '../dom.js';
import { domParent, flatParent } from '../flat-tree.js';
import { nearest } from '../memo.js';
import { firstChildTagged, isDropDown } from '../rendering.js';
import type { TreeNode } from '../tree.js';
import { isLink } from './anchor.js';
import { authoredRoles } from './authored-role.js';
import { hasAuthorName, hasGlobalAria, hasHref, inputType, isFocusable, isSummary } from './conditions.js';
import { keepsItsRole } from './lines.js';
import { cellRole, headerRole, rowGroupRole, rowRole } from './table-roles.js';

/** A role, or the roles that an element may have with the function that decides. */
type Mapping = string | [roles: string, decide: (node: TreeNode) => string];

const roleIf = (role: string, test: (node: TreeNode) => unknown): Mapping => [
  role,
  (node) => (test(node) ? role : 'generic'),
];

function sectioning(tags: string, roles: string): (node: TreeNode) => boolean {
  const [tagSet, roleSet] = [words(tags), words(roles)];
  const find = nearest(flatParent, (node) => {
    const [role] = authoredRoles(node);
    return role ? roleSet.has(role) : tagSet.has(node.tag);
  });
  return (node) => find(flatParent(node)) !== null;
}

const isInSection = sectioning('article aside nav section', 'article complementary navigation');
const isInSectionOrMain = sectioning('article aside main nav section', 'article complementary main navigation');

const INPUT_ROLES = new Map(
  Object.entries({
    ...Object.fromEntries(['button', 'color', 'file', 'image', 'reset', 'submit'].map((type) => [type, 'button'])),
    checkbox: 'checkbox',
    hidden: 'generic',
    radio: 'radio',
    range: 'slider',
  }),
);

const TYPED_ROLES = ['combobox', 'searchbox', 'spinbutton', 'textbox'];

function inputRole(node: TreeNode): string {
  const type = inputType(node);
  const role = INPUT_ROLES.get(type);
  if (role) return role;
  if (node.has('list') && (node.element as HTMLInputElement).list) return 'combobox';
  return type === 'search' ? 'searchbox' : type === 'number' ? 'spinbutton' : 'textbox';
}

/** True only of an input that has none of the roles. Every input is a candidate for each role that one may have. */
export function isOtherInput(element: Element, roles: ReadonlySet<string>): boolean {
  if (localName(element) !== 'input' || roleAttribute(element) || roles.has('group')) return false;
  const role = INPUT_ROLES.get((element as HTMLInputElement).type);
  return role ? !roles.has(role) : !TYPED_ROLES.some((each) => roles.has(each));
}

function isMeaningfulImage(node: TreeNode): boolean {
  if (node.attribute('alt') !== '' || node.has('usemap') || isFocusable(node) || !isBlank(node.attribute('title')))
    return true;
  return getAttributeNames(node.element).some((name) => name.startsWith('aria-') && !isBlank(node.attribute(name)));
}

/** The items of a list that has been given another role are no list items. */
function isListItem(node: TreeNode): boolean {
  const list = domParent(node);
  return !list || !/^(ul|ol|menu)$/.test(list.tag) || (authoredRoles(list)[0] ?? 'list') === 'list';
}

const isDescribedGraphic = (node: TreeNode): boolean =>
  hasGlobalAria(node) ||
  isFocusable(node) ||
  Boolean(firstChildTagged(node, 'title') ?? firstChildTagged(node, 'desc'));

function svgRole(node: TreeNode): string {
  if (domParent(node)?.tag.startsWith('svg:')) return isDescribedGraphic(node) ? 'group' : 'generic';
  return firstElementChild(node.element) || hasAuthorName(node) || isDescribedGraphic(node) ? 'img' : 'generic';
}

/** By tag, or by several tags with spaces between them. */
const MAPPINGS: Record<string, Mapping> = {
  'a area': roleIf('link', isLink),
  'address details fieldset hgroup optgroup': 'group',
  article: 'article',
  aside: roleIf('complementary', (node) => !isInSection(node) || hasAuthorName(node)),
  blockquote: 'blockquote',
  button: 'button',
  caption: 'caption',
  code: 'code',
  datalist: 'listbox',
  dd: 'definition',
  'del s': 'deletion',
  'dfn dt': 'term',
  dialog: 'dialog',
  em: 'emphasis',
  figure: 'figure',
  footer: ['contentinfo sectionfooter', (node) => (isInSectionOrMain(node) ? 'sectionfooter' : 'contentinfo')],
  // Chromium exposes a <form> even when it has no name.
  form: 'form',
  'h1 h2 h3 h4 h5 h6': 'heading',
  header: ['banner sectionheader', (node) => (isInSectionOrMain(node) ? 'sectionheader' : 'banner')],
  hr: 'separator',
  html: 'document',
  'iframe frame': 'iframe',
  img: roleIf('img', isMeaningfulImage),
  input: ['button checkbox combobox radio searchbox slider spinbutton textbox', inputRole],
  ins: 'insertion',
  li: roleIf('listitem', isListItem),
  main: 'main',
  mark: 'mark',
  'menu ol ul': 'list',
  meter: 'meter',
  nav: 'navigation',
  option: 'option',
  output: 'status',
  p: roleIf('paragraph', keepsItsRole),
  progress: 'progressbar',
  search: 'search',
  section: roleIf('region', hasAuthorName),
  select: ['combobox listbox', (node) => (isDropDown(node) ? 'combobox' : 'listbox')],
  strong: 'strong',
  sub: 'subscript',
  summary: roleIf('button', isSummary),
  sup: 'superscript',
  table: 'table',
  'tbody tfoot thead': ['rowgroup', rowGroupRole],
  td: ['cell gridcell', cellRole],
  textarea: 'textbox',
  th: ['columnheader rowheader', headerRole],
  time: 'time',
  tr: ['row', rowRole],
  'xml:math': 'math',
  'svg:svg': ['img group', svgRole],
  'svg:a': ['link group', (node) => (hasHref(node) ? 'link' : isDescribedGraphic(node) ? 'group' : 'generic')],
  'svg:g svg:foreignObject': roleIf('group', isDescribedGraphic),
  'svg:image': roleIf('img', isDescribedGraphic),
  'svg:use': roleIf('graphics-object', isDescribedGraphic),
  'svg:circle svg:ellipse svg:line svg:path svg:polygon svg:polyline svg:rect': roleIf(
    'graphics-symbol',
    isDescribedGraphic,
  ),
};

const BY_TAG = new Map(
  Object.entries(MAPPINGS).flatMap(([tags, mapping]) => tags.split(' ').map((tag) => [tag, mapping] as const)),
);

/** Chromium exposes an element with one of these as a group, if it has no role otherwise. */
export const GROUPING_ATTRIBUTES: readonly string[] = ['popover', 'autofocus', 'draggable'];

export function nativeRole(node: TreeNode): string {
  const mapping = BY_TAG.get(node.tag) ?? 'generic';
  const role = typeof mapping === 'string' ? mapping : mapping[1](node);
  if (role !== 'generic') return role;
  const isDraggable = node.attribute('draggable') === 'true' && keepsItsRole(node);
  return isDraggable || node.has('popover') || node.has('autofocus') ? 'group' : role;
}

/** The tags that can have one of these roles without a `role` attribute. */
export function tagsWithRole(roles: ReadonlySet<string>): string[] {
  const mayHave = (mapping: Mapping): boolean =>
    (typeof mapping === 'string' ? mapping : mapping[0]).split(' ').some((role) => roles.has(role));
  return [...BY_TAG].filter(([, mapping]) => mayHave(mapping)).map(([tag]) => tag);
}
