/** Names that tell a control's state, and so turn into their opposite when it is used. */
import { escaped } from '../../syntax/text.js';
import {
  BUTTON_TOGGLES,
  CHECKBOX_TOGGLES,
  DISCLOSURE_TOGGLES,
  ICON_TOGGLES,
  MORE_OR_LESS,
  MORE_OR_LESS_WORDS,
  ON_OR_OFF,
  ON_OR_OFF_WORDS,
  SELECTS_ROW,
  SORT_ORDER,
  SWITCH_TOGGLES,
  TOLD_STATES,
} from '../words.js';
import { GAP } from './pattern.js';
import { wordsOf } from './similarity.js';

/** How sure the markup must be that the control has two states, for a word to count. */
export type Evidence = 'button' | 'icon' | 'state' | 'checkbox' | 'switch';

const TOGGLES: Record<Evidence, string[][]> = {
  button: BUTTON_TOGGLES,
  icon: [...BUTTON_TOGGLES, ...ICON_TOGGLES],
  checkbox: CHECKBOX_TOGGLES,
  switch: [...CHECKBOX_TOGGLES, ...SWITCH_TOGGLES],
  state: [...BUTTON_TOGGLES, ...ICON_TOGGLES, ...CHECKBOX_TOGGLES, ...DISCLOSURE_TOGGLES],
};
/** Languages put the verb first or last, and a state in brackets at the end. */
const PLACES = [/^(.*\()(\p{L}+)(\))$/u, /^()(\p{L}+)((?:\P{L}.*)?)$/u, /^(.* )(\p{L}+)()$/u];

export interface Toggle {
  before: string;
  /** The word in each of its states, as a regular expression. */
  either: string;
  after: string;
  /** Whether `either` is a stem, to be found anywhere and in any case. */
  isStem?: boolean;
}

export const withoutToldStates = (name: string): string => name.replace(TOLD_STATES, GAP);

const inCaseOf = (model: string, word: string): string => {
  if (model === model.toLowerCase()) return word;
  return model === model.toUpperCase() ? word.toUpperCase() : word[0].toUpperCase() + word.slice(1);
};

export function toggleIn(name: string, evidence: Evidence): Toggle | undefined {
  if (evidence === 'checkbox' && SELECTS_ROW.test(name))
    return { before: '', either: 'select', after: '', isStem: true };
  for (const place of [MORE_OR_LESS, ...ON_OR_OFF, ...PLACES, SORT_ORDER]) {
    const [, before, word = '', after] = place.exec(name) ?? [];
    const groups =
      place === MORE_OR_LESS ? MORE_OR_LESS_WORDS : ON_OR_OFF.includes(place) ? ON_OR_OFF_WORDS : TOGGLES[evidence];
    const words = new Set(groups.filter((group) => group.includes(word.toLowerCase())).flat());
    // "Check/Uncheck" names both states, and so stays as it is.
    if (wordsOf(`${before} ${after}`).some((each) => each !== word.toLowerCase() && words.has(each))) return undefined;
    if (words.size)
      return { before, either: `(${[...words].map((each) => escaped(inCaseOf(word, each))).join('|')})`, after };
  }
  return undefined;
}
