/** The row, card or list item that an element belongs to, by the texts that say which one it is. */
import { CELL_ROLES } from '../aria/roles.js';
import { someUnder } from '../meaning/descendants.js';
import { identityOf, type Key, neededKeys } from '../meaning/identity.js';
import { cellsOf } from '../meaning/peers.js';
import { findRecord } from '../meaning/records.js';
import { keyRank } from '../meaning/tables.js';
import { isWrittenIdentifier, lastingClassesOf } from '../meaning/written-names.js';
import { matchesCss } from '../tree/dom.js';
import { ancestorsOf, hasRole, parentOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { type Clue, doubted, FEW, testFor, weakened } from './clue.js';
import { COSTS, STEP } from './costs.js';
import { testIds } from './markup.js';
import { boxesUnder, type Subject } from './subject.js';

/** A record without a role is sought among the children of a box at most this far above it. */
const MAX_CSS_STEPS = 4;

const isInOwnKind = (box: TreeNode): boolean =>
  hasRole(box) && ancestorsOf(box).some((outer) => roleOf(outer) === roleOf(box));

const holdsOwnKind = (box: TreeNode): boolean =>
  hasRole(box) && someUnder(box, (inner) => roleOf(inner) === roleOf(box));

/** The container, for one wording of each of its parts. */
export function having(box: TreeNode, parts: Clue[]): Clue {
  const tests = parts.map(({ node, filters }) => testFor(node, filters));
  const weakness = parts.find((part) => part.weakness)?.weakness;
  // A comment holds the texts of its replies too, but not as its children.
  const isOwn =
    (isInOwnKind(box) || holdsOwnKind(box)) && parts.every(({ node }) => hasRole(node) && parentOf(node) === box);
  return {
    node: box,
    filters: tests.map((test) => ({ kind: 'has', chains: [[{ combinator: isOwn ? '>' : ' ', ...test }]] })),
    cost: Math.max(...parts.map(({ cost }) => cost)),
    topic: parts.map(({ topic }) => topic).join(),
    parts: tests,
    hasChildParts: isOwn,
    isThrough: parts.length === 1 && (isOwn || (roleOf(box) === 'row' && parentOf(parts[0].node) === box)),
    isKey: !weakness,
    weakness,
  };
}

/** A key by the cell, link or heading that it names, or else as text. */
function cluesForKey({ holder, text }: Key, record: TreeNode, { texts }: Subject, cost: number): Clue[] {
  if (CELL_ROLES.has(roleOf(holder))) return texts.clues(holder, 'name', cost);
  const named = [holder, ...boxesUnder(record, holder)].find((node) => hasRole(node) && nameOf(node) === text);
  if (named && named !== record) return texts.clues(named, 'name', cost);
  return holder === record ? [] : texts.clues(holder, 'text', cost + COSTS.itemText - COSTS.item);
}

/** CSS that the record matches and no box around it does, since those hold its texts too. */
export function cssFor(record: TreeNode): string | undefined {
  const boxes = boxesUnder(record.tree.top, record);
  const stepOf = (node: TreeNode): string => {
    const id = node.attribute('id') ?? '';
    const [name] = lastingClassesOf(node);
    return node !== record && isWrittenIdentifier(id)
      ? `#${id}`
      : name
        ? `.${name}`
        : node.tag.replace(/.*[^\w-].*/, '*');
  };
  let css = '';
  for (const node of [record, ...boxes].slice(0, MAX_CSS_STEPS)) {
    css = stepOf(node) + (css && ` > ${css}`);
    if (!boxes.some((box) => matchesCss(box.element, css))) return css;
  }
  return undefined;
}

/** A step selects a box without a role only by its test id or by CSS. */
function selectable(clue: Clue, { texts }: Subject): Clue[] {
  const { node, filters, cost } = clue;
  if (hasRole(node)) return [clue];
  const [testid] = testIds(node, texts).filter(({ weakness }) => !weakness);
  if (testid) return [{ ...clue, filters: [...testid.filters, ...filters] }];
  const selector = cssFor(node);
  const weakness = clue.weakness ?? 'css';
  return selector
    ? [{ ...clue, filters: [{ kind: 'css', selector }, ...filters], cost: cost + COSTS.recordByCss, weakness }]
    : [];
}

function byIdentity(record: TreeNode, cost: number, subject: Subject): Clue[] {
  const identity = identityOf(record);
  if (!identity) return [];
  const { target } = subject;
  // A row may be known by the cell that holds the element. No element is known by itself.
  const isOther = ({ holder }: Key): boolean => !contains(target, holder) || target === record;
  const wordingsOf = (key: Key, extra = 0): Clue[] => cluesForKey(key, record, subject, cost + extra);
  const needed = neededKeys(identity).filter(isOther);
  if (identity.certainty === 'doubtful') {
    const parts = needed.flatMap((key) => wordingsOf(key).slice(0, 1));
    return parts.length ? doubted([having(record, parts)]) : [];
  }
  const others = identity.keys.slice(1, FEW).filter(isOther);
  return [
    ...needed.flatMap((key) => wordingsOf(key)).map((part) => having(record, [part])),
    ...others.flatMap((key, index) =>
      doubted(wordingsOf(key, (index + 1) * STEP).map((part) => having(record, [part]))),
    ),
  ];
}

/** A row that nothing names, by what it shows today. */
function byValues(row: TreeNode, cost: number, { texts, target }: Subject): Clue[] {
  return cellsOf(row)
    .filter((cell) => keyRank(cell) === null && cell !== target && nameOf(cell))
    .slice(0, FEW)
    .flatMap((cell, index) => weakened(texts.clues(cell, 'name', cost + index * STEP), 'value'))
    .map((part) => having(row, [part]));
}

/** The clues from the smallest record that a step can select, or at `level` 1 from the one around that. */
function cluesAt(level: number, subject: Subject, make: typeof byIdentity): Clue[] {
  const { target, boxes, cell, isInCalendar } = subject;
  let left = level;
  const record = findRecord(target, (each) => {
    const isInScope = (each === target || boxes.includes(each)) && !(isInCalendar && contains(each, cell as TreeNode));
    return isInScope && (hasRole(each) || identityOf(each)) && !left--;
  });
  const clues = record ? make(record, COSTS.item + level * COSTS.outerItem, subject) : [];
  // The replies to a comment have the same controls, but not as its children.
  const isParent = record && parentOf(target) === record && holdsOwnKind(record);
  return clues.flatMap((clue) => selectable({ ...clue, isKey: clue.isKey && !level, isParent }, subject));
}

export const ownRecord = (subject: Subject): Clue[] => cluesAt(0, subject, byIdentity);

export const outerRecord = (subject: Subject): Clue[] => cluesAt(1, subject, byIdentity);

export const recordValues = (subject: Subject): Clue[] => [0, 1].flatMap((level) => cluesAt(level, subject, byValues));
