/** Which keys are steps of a test, and what the hosts call them. */

const MODIFIERS = { Control: 'ctrlKey', Alt: 'altKey', Meta: 'metaKey', Shift: 'shiftKey' } as const;

const NAMED = /^(Enter|Tab|Escape|Backspace|Delete|Insert|Home|End|Page(Up|Down)|Arrow\w+|F\d\d?|ContextMenu)$/;
/** What these do, such as a reload, is recorded by itself. */
const FOR_THE_BROWSER =
  /^(F5|F11|F12|Alt\+(Tab|ArrowLeft|ArrowRight)|(Control|Meta)\+(Shift\+)?(Tab|[lnqrtw[\]])|Control\+Shift\+[ij])$/i;
const MOVES_CARET = /(^|\+)(ArrowLeft|ArrowRight|Home|End)$|^Shift\+Arrow|^(Control|Meta)\+[ac]$/i;
const EDITS = /^(Control|Meta)\+(Shift\+)?[vxyz]$|^Shift\+Insert$/i;

export const modifiersOf = (event: KeyboardEvent | MouseEvent): string[] =>
  Object.entries(MODIFIERS).flatMap(([name, flag]) => (event[flag] ? [name] : []));

/** The hosts know the keys of a US keyboard, so any other goes by its place. */
function nameOf({ key, code }: KeyboardEvent): string | undefined {
  if (key === ' ') return 'Space';
  if (NAMED.test(key) || /^[!-~]$/.test(key)) return key;
  return [...key].length === 1 && /^(Key|Digit)/.test(code) ? code : undefined;
}

const chordOf = (event: KeyboardEvent): string => [...modifiersOf(event), event.key].join('+');

/** Whether the key writes into a field. AltGr comes as Control and Alt, and Option as Alt. */
export const writes = (event: KeyboardEvent): boolean =>
  EDITS.test(chordOf(event)) || ([...event.key].length === 1 && !event.metaKey && (!event.ctrlKey || event.altKey));

/** The key's name, unless pressing it is no step. What it writes in a field is never told key by key. */
export function pressedKey(event: KeyboardEvent, isInField: boolean): string | undefined {
  if (event.isComposing || FOR_THE_BROWSER.test(chordOf(event))) return undefined;
  return isInField && (writes(event) || MOVES_CARET.test(chordOf(event))) ? undefined : nameOf(event);
}
