/** Clues from markup that the tree does not show. Each is a `:css()`, and most are a last resort. */

import { holdsSerial, isAddressOfData } from '../meaning/markup.js';
import { DATE_ATTRIBUTES } from '../meaning/words.js';
import { isWritten, isWrittenIdentifier, lastingClassesOf } from '../meaning/written-names.js';
import { secretsInUrl } from '../secrets/urls.js';
import { textFilter } from '../syntax/ast.js';
import { localName } from '../tree/dom.js';
import { hasRole } from '../tree/levels.js';
import { inputType, isEditingHost, isFormControl } from '../tree/role/conditions.js';
import type { TreeNode } from '../tree/tree.js';
import { type Clue, textOf, weakened } from './clue.js';
import { COSTS, STEP } from './costs.js';
import type { Subject } from './subject.js';
import type { TextClues } from './text-clues.js';

const MAX_CLASSES = 3;

const css = (node: TreeNode, selector: string, cost: number, isWeak = false): Clue => ({
  node,
  filters: [{ kind: 'css', selector }],
  cost,
  topic: selector,
  weakness: isWeak ? 'css' : undefined,
});

/** A single letter is what a minifier writes. */
export function writtenId(node: TreeNode, texts: TextClues): Clue[] {
  const id = node.attribute('id') ?? '';
  return id.length > 1 && isWrittenIdentifier(id) && !texts.ignores(id) ? [css(node, `#${id}`, COSTS.id, true)] : [];
}

export function testIds(node: TreeNode, texts: TextClues, cost = 0): Clue[] {
  const clues = texts.clues(node, 'testid', cost).slice(-1);
  return clues.length && holdsSerial(textOf(node, 'testid'), node) ? weakened(clues, 'volatile') : clues;
}

/** A fragment is an id, which a redesign renames. */
export function address({ target, texts }: Subject): Clue[] {
  const url = target.attribute('href') ?? '';
  const isAddress = /^[^#]{2,80}$/.test(url) && !/^(javascript|data|blob):/i.test(url);
  if (!isAddress || texts.ignores(url) || secretsInUrl(url).length) return [];
  const clues = [{ node: target, filters: [textFilter('url', url)], cost: COSTS.url, topic: 'url' }];
  return isAddressOfData(url) ? weakened(clues, 'volatile') : clues;
}

/** A server reads a field by its name, and links aim at a frame by its name, so neither changes with the design. */
export function fieldName(node: TreeNode, texts: TextClues): Clue[] {
  const name = isFormControl(node) || /^(iframe|frame|form)$/.test(node.tag) ? (node.attribute('name') ?? '') : '';
  const isSteady = (text: string): boolean =>
    text
      .replace(/(?<=[a-z]{3})\d\b|[[\].]+/g, ' ')
      .trim()
      .split(/ +/)
      .every(isWritten);
  if (!isSteady(name) || texts.ignores(name)) return [];
  const value = /^(radio|checkbox)$/.test(inputType(node)) ? (node.attribute('value') ?? '') : '';
  const choice = /^[\w-]+$/.test(value) && texts.isSteady(node, value) ? `[value="${value}"]` : '';
  return [css(node, `[name="${name}"]${choice}`, COSTS.fieldName)];
}

/** What a box without a role does, which tells it from the wrappers that have the same text. */
export function behaviours(node: TreeNode): Clue[] {
  if (isEditingHost(node)) return [css(node, '[contenteditable]', COSTS.markup)];
  return ['aria-selected', 'onclick', 'draggable', 'tabindex']
    .filter((name) => !hasRole(node) && node.has(name))
    .map((name, index) => css(node, `[${name}]`, COSTS.markup + index * STEP));
}

/** A tag that says what a box without a role is. A redesign may choose another. */
export function tagName(node: TreeNode): Clue[] {
  const tag = localName(node.element);
  const isTelling = !hasRole(node) && /^(label|a|legend|canvas|svg|pre|[a-z]+(-[a-z]+)+)$/.test(tag);
  return isTelling ? [css(node, tag, COSTS.tag, true)] : [];
}

/** For a box without a role. A class that tells a state or a style of a few letters is passed over. */
export function classNames(node: TreeNode): Clue[] {
  return (hasRole(node) ? [] : lastingClassesOf(node))
    .filter((name) => /[a-z]{4}/i.test(name))
    .slice(0, MAX_CLASSES)
    .map((name, index) => css(node, `.${name}`, COSTS.className + index * STEP, true));
}

/** The date that a calendar keeps on a day for its own script. */
export function dateAttribute(day: TreeNode): Clue[] {
  return DATE_ATTRIBUTES.flatMap((name) => {
    const value = day.attribute(name) ?? '';
    return /^\d{4}-\d\d-\d\d$|^\d{10,13}$/.test(value) ? css(day, `[${name}="${value}"]`, COSTS.id, true) : [];
  });
}
