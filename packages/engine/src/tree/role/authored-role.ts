import { canonicalRole, isAuthorRole } from '../../aria/roles.js';
import { tokens } from '../dom.js';
import { ariaAttribute } from '../internals.js';
import { memoBy } from '../memo.js';
import type { TreeNode } from '../tree.js';

const NONE: readonly string[] = [];

const parse = memoBy((_, attribute: string): readonly string[] =>
  tokens(attribute.toLowerCase())
    .filter(isAuthorRole)
    .map((role) => (role === 'none' || role === 'presentation' ? 'none' : canonicalRole(role))),
);

/** The valid roles in the `role` attribute, in order. `none` stays apart from `generic` here. */
export function authoredRoles(node: TreeNode): readonly string[] {
  const attribute = ariaAttribute(node, 'role');
  return attribute ? parse(node.tree, attribute) : NONE;
}
