/** Whether someone who asks for one role can have meant an element of another. */
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import { familyOfRole } from './look-alikes.js';
import { LIKE_ROLES } from './roles.js';

/** `same-use` roles are operated alike. `similar` ones are both clicked, or both only read. A field is `other` to a button. */
export function roleLikeness(asked: string, node: TreeNode): 'same-use' | 'similar' | 'other' {
  const found = roleOf(node);
  if (LIKE_ROLES.some((roles) => roles.has(asked) && roles.has(found))) return 'same-use';
  // A drop-down that takes no typing looks like a button.
  if (asked === 'button' && found === 'combobox' && node.tag !== 'input') return 'similar';
  const family = familyOfRole(asked);
  return family === familyOfRole(found) && (family === 'action' || family === 'content') ? 'similar' : 'other';
}
