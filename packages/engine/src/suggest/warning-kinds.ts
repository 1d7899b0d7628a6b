/** Warnings as data, and the sentence that is shown for each. It reads no DOM. */

export type WarningKind = 'position' | 'css' | 'unnamed' | 'volatile' | 'state' | 'value' | 'hidden';

/** What to change in the page. */
export type Remedy = keyof typeof REMEDIES;

export interface Warning {
  kind: WarningKind;
  remedy: Remedy;
  /** The role of the element, or `generic` if it has none. */
  role: string;
}

const NAMING_MEANS: Record<string, string> = { iframe: 'title', img: 'alt or aria-label' };

const REMEDIES = {
  name: (role: string) =>
    `Give this ${role} a name, with ${NAMING_MEANS[role] ?? 'a label or aria-label'}, or a test id.`,
  'distinct-name': (role: string) => `Give this ${role} a name of its own, or name the group that it is in.`,
  'role-and-name': () => 'Give the element a role and a name, as a <button> has, or a test id.',
  'editor-name': () => 'Give this editor a name and the role textbox, or a test id.',
  testid: () => 'Give the element a test id.',
  'testid-or-group': (role: string) => `Give this ${role} a test id, or name the group that it is in.`,
  'table-headers': () => 'Give the table column headers and each row a cell that names it, or add a test id.',
  dates: () => 'Give each day its date, in aria-label or title.',
  'steady-label': () => 'Add a steady aria-label or a test id.',
  'one-name': () => 'Keep one name, and tell the state with aria-pressed or aria-expanded.',
  'record-name': () => 'Add a label, a column that names each row, or a test id.',
  show: () => 'Show it first if a person is to use it.',
};

const CAUSES: Record<WarningKind, (warning: Warning) => string> = {
  position: () => 'It uses a position, which breaks when elements are added or reordered.',
  css: () => 'It uses CSS, which breaks when the markup changes.',
  unnamed: ({ role }) =>
    `It asks for no name, so another ${role === 'generic' ? 'element' : role} nearby would match too.`,
  volatile: ({ remedy }) =>
    remedy === 'dates'
      ? 'It uses text that is likely to change, since another day may have this number next month.'
      : 'It uses text that is likely to change, such as a count, an amount or a time.',
  state: () => 'It uses a name that tells the state, and so changes when it is used.',
  value: () => 'It uses a value, which may change or move to another record.',
  hidden: () => 'The element is hidden, so the selector asks for hidden elements.',
};

/** The first sentence of a warning, without the remedy. */
export const warningCause = (warning: Warning): string => CAUSES[warning.kind](warning);

export const warningText = (warning: Warning): string =>
  `${warningCause(warning)} ${REMEDIES[warning.remedy](warning.role)}`;

/** Both keys of a suggestion for these warnings, each warning once. */
export function withWarnings(all: readonly Warning[]): { warnings: string[]; warningDetails: Warning[] } {
  const byText = new Map(all.map((warning) => [warningText(warning), warning]));
  return { warnings: [...byText.keys()], warningDetails: [...byText.values()] };
}

/** Whether the element has no name, as against one that others share. */
export const lacksName = ({ remedy }: Warning): boolean =>
  remedy === 'name' || remedy === 'role-and-name' || remedy === 'editor-name';
