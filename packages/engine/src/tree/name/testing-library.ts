/** Names and descriptions as Testing Library computes them, for suites that were written against those. */
import { computeAccessibleDescription, computeAccessibleName } from 'dom-accessibility-api';
import { read } from '../dom.js';
import { isHidden } from '../hidden.js';
import type { TreeNode } from '../tree.js';

function optionsFor(node: TreeNode): Parameters<typeof computeAccessibleName>[1] {
  if (!read(node.tree.document, 'defaultView')) {
    throw new TypeError("naming: 'testing-library' needs a document that has a window.");
  }
  return { computedStyleSupportsPseudoElements: false, hidden: isHidden(node) };
}

export const testingLibraryName = (node: TreeNode): string => computeAccessibleName(node.element, optionsFor(node));

export const testingLibraryDescription = (node: TreeNode): string =>
  computeAccessibleDescription(node.element, optionsFor(node));
