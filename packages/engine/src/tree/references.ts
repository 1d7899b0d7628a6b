import { getAttribute, isElement, type RootNode, read, selectAll, shadowRoot, tokens } from './dom.js';
import { rootOf } from './flat-tree.js';
import { internalsOf } from './internals.js';
import { memoBy } from './memo.js';
import type { Tree, TreeNode } from './tree.js';

/** A detached element has no `getElementById`. */
const idsUnder = memoBy((_, root: Element) => {
  const elements = [root, ...selectAll(root, '[id]')].reverse();
  return new Map(elements.map((element) => [getAttribute(element, 'id'), element]));
});

export function elementById(tree: Tree, root: RootNode, id: string): Element | null {
  if (!id) return null;
  return isElement(root) ? (idsUnder(tree, root).get(id) ?? null) : read(root, 'getElementById').call(root, id);
}

/**
 * What a reference to the element means: its shadow root may pass it on to an element inside, or to a missing one.
 * https://github.com/WICG/webcomponents/blob/gh-pages/proposals/reference-target-explainer.md
 */
export function referenceTargetOf(element: Element | null): Element | null {
  const root: (ShadowRoot & { referenceTarget?: string | null }) | null = element && shadowRoot(element);
  return typeof root?.referenceTarget === 'string'
    ? referenceTargetOf(root.getElementById(root.referenceTarget))
    : element;
}

const REFLECTING_PROPERTIES: Record<string, string> = {
  'aria-controls': 'ariaControlsElements',
  'aria-describedby': 'ariaDescribedByElements',
  'aria-errormessage': 'ariaErrorMessageElements',
  'aria-labelledby': 'ariaLabelledByElements',
  'aria-owns': 'ariaOwnsElements',
  commandfor: 'commandForElement',
  interestfor: 'interestForElement',
  popovertarget: 'popoverTargetElement',
};

function namedBy(node: TreeNode, attribute: string): readonly (Element | null)[] {
  const { tree, element } = node;
  const ids = node.attribute(attribute);
  if (ids === null) return internalsOf(node)?.references.get(attribute) ?? [];
  if (ids) return tokens(ids).map((id) => elementById(tree, rootOf(node), id));
  return [Reflect.get(Object.getPrototypeOf(element), REFLECTING_PROPERTIES[attribute] ?? '', element) ?? []].flat();
}

/** The elements that an attribute names by id, or that a script set through the property that reflects it. */
export function referencesOf(node: TreeNode, attribute: string): TreeNode[] {
  const targets: TreeNode[] = [];
  for (const named of namedBy(node, attribute)) {
    // Chromium gives an owner the whole host.
    const target = attribute === 'aria-owns' ? named : referenceTargetOf(named);
    if (target) targets.push(node.tree.node(target));
  }
  return targets;
}
