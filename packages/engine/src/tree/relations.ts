/** The relations that a path can follow. */
import type { Relation } from '../syntax/ast.js';
import { referencesOf } from './references.js';
import { invalidOf } from './states.js';
import type { TreeNode } from './tree.js';

/** ARIA has browsers expose an error message only while its field is invalid. */
export const relatedTo = (node: TreeNode, relation: Relation): TreeNode[] =>
  relation === 'errormessage' && invalidOf(node) === 'false' ? [] : referencesOf(node, `aria-${relation}`);
