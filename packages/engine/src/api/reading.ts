/** The tree, one element at a time. */
import { ATTRIBUTES, type Attribute, type AttributeValue, primaryValue } from '../plan/attributes.js';
import { Scanner } from '../syntax/scanner.js';
import { checkAttribute } from '../syntax/words.js';
import { isHidden } from '../tree/hidden.js';
import { childrenOf, parentOf } from '../tree/levels.js';
import { descriptionOf } from '../tree/name/description.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import type { Options } from '../types/options.js';
import type { Root } from '../types/queries.js';
import { sharedEngine } from './engine.js';

/** The computed role, which is `generic` for a role-less element. A hidden element keeps its role. */
export const getRole = (element: Element): string => roleOf(sharedEngine.node(element));

const optionsOnly = (options: unknown): Options | undefined =>
  typeof options === 'number' ? undefined : (options as Options);

/** AccName gives a hidden element no text. Selectors and `getAttribute` read it as it would be if it were shown. */
const unlessHidden = (node: TreeNode, text: (node: TreeNode) => string): string => (isHidden(node) ? '' : text(node));

/** The accessible name, normalised, which is empty for a hidden element. It may be passed straight to `map`. */
export const getName = (element: Element, options?: Options | number): string =>
  unlessHidden(sharedEngine.node(element, optionsOnly(options)), nameOf);

/** The accessible description, in the same way as the name. */
export const getDescription = (element: Element, options?: Options | number): string =>
  unlessHidden(sharedEngine.node(element, optionsOnly(options)), descriptionOf);

/** The value of any attribute of the selector language, or `null` where the element cannot have it. */
export function getAttribute(element: Element, attribute: string, options?: Options): AttributeValue | null {
  const node = sharedEngine.node(element, options);
  const word = String(attribute);
  const name = checkAttribute(new Scanner(word, sharedEngine.planner.language), word, 0);
  return primaryValue(ATTRIBUTES.get(name) as Attribute, node) ?? null;
}

/** The parent in the accessibility tree, or `null` at its top. */
export const getParentNode = (element: Element): Element | null =>
  parentOf(sharedEngine.node(element))?.element ?? null;

/** The children in the accessibility tree. */
export const getChildNodes = (root: Root): Element[] =>
  childrenOf(sharedEngine.search(root).scope).map(({ element }) => element);
