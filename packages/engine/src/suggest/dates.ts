import { dateIn, dayNumber } from '../meaning/calendar.js';
import { textFilter } from '../syntax/ast.js';
import type { TreeNode } from '../tree/tree.js';
import { type Clue, textOf } from './clue.js';

/** A day by its date. "Today" and "selected" beside it come and go. */
export function datesOf(node: TreeNode): Clue[] {
  return (dayNumber(node) ? ['name', 'title'] : []).flatMap((attribute) => {
    const text = textOf(node, attribute);
    const date = dateIn(text, node);
    if (!date) return [];
    const wildcard = { kind: 'wildcard' } as const;
    const clue = { node, topic: `${attribute} ${text}`, isKey: true, cost: 0 };
    const exact = { ...clue, filters: [textFilter(attribute, text)] };
    return text === date ? [exact] : [{ ...clue, filters: [textFilter(attribute, wildcard, date, wildcard)] }, exact];
  });
}
