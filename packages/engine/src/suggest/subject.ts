/** The element that a selector is sought for, and what stands around it inside the scope. */
import { CELL_ROLES } from '../aria/roles.js';
import type { Search } from '../evaluate/search.js';
import { isDay } from '../meaning/calendar.js';
import { ancestorsOf } from '../tree/levels.js';
import { roleOf } from '../tree/role/role.js';
import { above } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import type { SuggestOptions } from './options.js';
import { TextClues } from './text-clues.js';

export interface Subject {
  target: TreeNode;
  /** Every element between the target and the scope, nearest first. */
  boxes: TreeNode[];
  /** Those of them that are levels of the tree. */
  ancestors: TreeNode[];
  /** The table cell that the target is, or is in. */
  cell: TreeNode | undefined;
  /** Whether that cell is a day of a calendar, whose row, column and neighbours change with the month. */
  isInCalendar: boolean;
  texts: TextClues;
  ownText: boolean;
}

export function boxesUnder(scope: TreeNode, node: TreeNode): TreeNode[] {
  const boxes: TreeNode[] = [];
  for (let box = above(node); box && box !== scope; box = above(box)) boxes.push(box);
  return boxes;
}

export function subjectOf({ scope }: Search, target: TreeNode, options: SuggestOptions): Subject {
  const boxes = boxesUnder(scope, target);
  const inScope = new Set(boxes);
  const ancestors = ancestorsOf(target).filter((node) => inScope.has(node));
  const cell = [target, ...ancestors].find((node) => CELL_ROLES.has(roleOf(node)));
  return {
    target,
    boxes,
    ancestors,
    cell,
    isInCalendar: cell !== undefined && isDay(cell),
    texts: new TextClues(target, options),
    ownText: options.ownText ?? true,
  };
}

/** Ancestors further out than this are not looked at. */
export const MAX_DISTANCE = 50;
