/** Why `controls` or `errormessage` leads nowhere. */
import type { Relation } from '../syntax/ast.js';
import { quoted } from '../syntax/text.js';
import { referencesOf } from '../tree/references.js';
import type { TreeNode } from '../tree/tree.js';
import { labelFor } from './describe.js';

/** For elements of which none has the relation. It speaks of the one that comes closest. */
export function missingRelation(contexts: TreeNode[], relation: Relation): string {
  const attribute = `aria-${relation}`;
  const valid = contexts.find((node) => referencesOf(node, attribute).length);
  if (valid) return `${labelFor(valid)} has ${attribute}, but that counts only while it is invalid.`;
  const dangling = contexts.find((node) => node.attribute(attribute));
  if (dangling) {
    const ids = quoted(dangling.attribute(attribute) as string);
    return `${labelFor(dangling)} has ${attribute}=${ids}, but no element there has that id. It may not be rendered yet.`;
  }
  const closed = relation === 'controls' && contexts.some((node) => node.attribute('aria-expanded') === 'false');
  const subject = contexts.length > 1 ? 'None of them has' : 'It has no';
  return `${subject} ${attribute}.${closed ? ' It is collapsed, and many widgets set that only while they are open.' : ''}`;
}
