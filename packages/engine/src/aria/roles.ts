import { ABSTRACT_ROLES, NAMED_FROM_CONTENT, SUPERCLASSES } from './role-table.generated.js';

/** Roles that aria-query lacks: those of ARIA 1.3, and `iframe`, which only browsers have. */
const LATER_ROLES = {
  comment: 'article',
  iframe: 'section',
  sectionfooter: 'section',
  sectionheader: 'section',
  suggestion: 'section',
} as const;

const SYNONYMS = { image: 'img', directory: 'list', presentation: 'generic', none: 'generic' } as const;

export type RoleName = keyof typeof SUPERCLASSES | keyof typeof LATER_ROLES | keyof typeof SYNONYMS;

export function words(list: string): ReadonlySet<string> {
  return new Set(list.split(' '));
}

const superclasses = new Map<string, string[]>(
  Object.entries({ ...SUPERCLASSES, ...LATER_ROLES }).map(([role, list]) => [role, list.split(' ')]),
);
const synonyms = new Map<string, string>(Object.entries(SYNONYMS));
const abstractRoles = new Set<string>(ABSTRACT_ROLES);

export const ROLE_NAMES: readonly string[] = [...new Set([...superclasses.keys(), ...synonyms.keys()])];

export const isRole = (word: string): boolean => superclasses.has(word) || synonyms.has(word);

export const canonicalRole = (role: string): string => synonyms.get(role) ?? role;

/** Whether a page may put this word in a `role` attribute. */
export const isAuthorRole = (word: string): boolean => isRole(word) && !abstractRoles.has(word) && word !== 'iframe';

/** Every way in which a `role` attribute can spell this role. In a grid, `cell` means `gridcell`. */
export function spellingsOf(role: string): string[] {
  if (role === 'gridcell') return [role, 'cell'];
  return [role, ...[...synonyms].filter(([, target]) => target === role).map(([synonym]) => synonym)];
}

function inherits(role: string, ancestor: string): boolean {
  return superclasses.get(role)?.some((parent) => parent === ancestor || inherits(parent, ancestor)) ?? false;
}

const matchedRoles = new Map<string, ReadonlySet<string>>();

/** A concrete role matches itself alone; an abstract role matches its concrete subclasses. */
export function rolesMatching(word: string): ReadonlySet<string> {
  let roles = matchedRoles.get(word);
  if (!roles) {
    const isLevel = (role: string): boolean => !abstractRoles.has(role) && !synonyms.has(role) && role !== 'generic';
    roles = new Set(
      abstractRoles.has(word)
        ? ROLE_NAMES.filter((role) => isLevel(role) && inherits(role, word))
        : [canonicalRole(word)],
    );
    matchedRoles.set(word, roles);
  }
  return roles;
}

/** Chromium also names `math` and `term` by their content, and never a `rowgroup`. */
export const ROLES_NAMED_FROM_CONTENT: ReadonlySet<string> = new Set(
  [...NAMED_FROM_CONTENT, 'math', 'term', 'doc-subtitle'].filter((role) => role !== 'rowgroup'),
);

/** Roles that take no name from their content, yet pass it on to an ancestor's name. Containers pass on nothing. */
export const ROLES_PASSING_CONTENT = words(
  'generic caption code contentinfo definition deletion emphasis insertion list listitem mark paragraph region ' +
    'sectionfooter sectionheader strong subscript superscript time',
);

/** https://w3c.github.io/aria/#namefromprohibited */
export const ROLES_PROHIBITING_NAME = words(
  'generic caption code definition deletion emphasis insertion mark paragraph strong subscript suggestion superscript term time',
);

export const TABLE_ROLES = words('table grid treegrid');
export const CELL_ROLES = words('cell gridcell columnheader rowheader');
export const RANGE_ROLES = words('meter progressbar scrollbar slider spinbutton');

/** What a person operates directly, as opposed to the composite widgets that hold such things. */
export const CONTROL_ROLES = words(
  'button checkbox combobox link listbox menuitem menuitemcheckbox menuitemradio option radio searchbox slider ' +
    'spinbutton switch tab textbox treeitem',
);
