/** The days of a calendar. A day is its date, and not the week or the weekday that it falls in this month. */

import { flatChildren, flatParent } from '../tree/flat-tree.js';
import { parentOf } from '../tree/levels.js';
import { roleOf } from '../tree/role/role.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { cellsOf, peersOf } from './peers.js';
import { readingOf } from './reading.js';
import { datePatterns } from './text/dates.js';

const LAST_DAY = 31;
const WEEK = 7;
const YEAR = /^(19|20)\d\d$/;
/** A month, a year and the buttons that turn them. */
const MAX_HEADER_PARTS = 8;
/** A column of week numbers breaks the run of days twice in each row. */
const MIN_SHARE_IN_ORDER = 0.7;

export function dayNumber(node: TreeNode): number | undefined {
  const number = Number(/^\d{1,2}(?![\d.,:])/.exec(visibleText(node))?.[0]);
  return number >= 1 && number <= LAST_DAY ? number : undefined;
}

const weeksAround = (row: TreeNode): number[][] =>
  peersOf(row).map((week) => cellsOf(week).flatMap((each) => dayNumber(each) ?? []));

/** Whether the cell is one of a run of numbers that count up through the rows. */
export function isDay(cell: TreeNode): boolean {
  const row = parentOf(cell);
  if (!row || roleOf(row) !== 'row' || !dayNumber(cell)) return false;
  const weeks = weeksAround(row);
  const days = weeks.flat();
  const inOrder = days.filter(
    (day, index) => index && (day === days[index - 1] + 1 || (day === 1 && days[index - 1] > WEEK)),
  );
  const isWide = weeks.some(({ length }) => length > WEEK / 2);
  return isWide && days.length >= WEEK && inOrder.length >= MIN_SHARE_IN_ORDER * (days.length - 1);
}

/** Whether a day's calendar also shows days of other months. Next month, any number may stand there twice. */
export function spansMonths(day: TreeNode): boolean {
  const days = weeksAround(parentOf(day) as TreeNode).flat();
  return new Set(days).size < days.length;
}

/** Whether the element shows the month or the year of a date that its neighbour completes, as over a calendar. */
export function isPartOfDate(node: TreeNode): boolean {
  const own = visibleText(node);
  const isMonth = (text: string): boolean => {
    const date = `${text} 2024`;
    return datePatterns(date, readingOf(node).lang).some((pattern) => date.match(pattern)?.[0] === date);
  };
  // A neighbour may be the rest of the page, so its text is read last.
  const box = YEAR.test(own) || isMonth(own) ? flatParent(node) : null;
  const neighbours = box ? flatChildren(box) : [];
  if (neighbours.length > MAX_HEADER_PARTS) return false;
  const parts = neighbours.map((each) => visibleText(node.tree.node(each)));
  const [year, month, ...more] = parts.filter(Boolean).sort();
  return Boolean(month) && !more.length && YEAR.test(year) && [year, month].includes(own) && isMonth(month);
}

/** The date in a name or title of an element that shows a day's number. */
export function dateIn(text: string, node: TreeNode): string | undefined {
  const day = dayNumber(node);
  const date = (day ? datePatterns(text, readingOf(node).lang) : [])
    .map((pattern) => text.match(pattern)?.[0])
    .find(Boolean);
  const hasDay = date?.match(/\d+/g)?.some((number) => Number(number) === day);
  return hasDay && date !== visibleText(node) ? date : undefined;
}
