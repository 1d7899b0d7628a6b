/** What is fragile about a suggestion, and what to change in the page. */
import type { Selector } from '../syntax/ast.js';
import { isHidden } from '../tree/hidden.js';
import { hasRole } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import type { Clue } from './clue.js';

export const usesPosition = (selector: Selector): boolean =>
  selector.kind === 'path' && selector.steps.some(({ position }) => position !== undefined);

function remedy(target: TreeNode): string {
  if (!hasRole(target)) return 'Give the element a role and a name, as a <button> has, or a test id.';
  if (!nameOf(target)) return `Give this ${roleOf(target)} a name, with a label or aria-label, or a test id.`;
  return `Give this ${roleOf(target)} a name of its own, or name the group that it is in.`;
}

export function warningsFor(target: TreeNode, selector: Selector, clues: Clue[], isCss: boolean): string[] {
  const weak = (weakness: Clue['weakness']): boolean => clues.some((clue) => clue.weakness === weakness);
  const fragility = isCss
    ? 'It uses CSS, which breaks when the markup changes.'
    : usesPosition(selector)
      ? 'It uses a position, which breaks when elements are added or reordered.'
      : weak('unnamed') && `It asks for no name, so another ${roleOf(target)} nearby would match too.`;
  return [
    fragility && `${fragility} ${remedy(target)}`,
    weak('volatile') &&
      'It uses text that is likely to change, such as a count, an amount or a time. Add a steady aria-label or a test id.',
    isHidden(target) &&
      'The element is hidden, so the selector asks for hidden elements. Show it first if a person is to use it.',
  ].filter((warning) => typeof warning === 'string');
}
