/** Positions and CSS, for an element that nothing on the page sets apart. */

import type { Search } from '../evaluate/search.js';
import { isWrittenIdentifier } from '../meaning/written-names.js';
import type { Path, Selector } from '../syntax/ast.js';
import { childElements, localName } from '../tree/dom.js';
import { elementIndexOf } from '../tree/element-index.js';
import { domParent } from '../tree/flat-tree.js';
import type { TreeNode } from '../tree/tree.js';
import { bare, testFor } from './clue.js';
import { asPath, type Draft } from './draft.js';

/** Look-alikes mostly share a tag, so a search for this many usually reaches the target, and leaves the later ones unread. */
function likelyPlaceOf({ tree, element }: TreeNode): number {
  const { light } = elementIndexOf(tree);
  const tag = localName(element);
  return light.slice(0, light.indexOf(element)).filter((each) => localName(each) === tag).length + 1;
}

/** The path with the position on its last step that leads to `target`. */
export function withPosition(search: Search, path: Path, target: TreeNode): Path {
  const last = path.steps[path.steps.length - 1];
  const early = search.selectParsed(path, likelyPlaceOf(target)).indexOf(target);
  const position = early < 0 ? search.selectParsed(path).indexOf(target) : early;
  return { ...path, steps: [...path.steps.slice(0, -1), { ...last, position: Math.max(position, 0) }] };
}

/** A position counts within each node of the step before, so a draft with ancestors may not do. The bare role always does. */
export function* positionalPaths(search: Search, target: TreeNode, draft: Draft | undefined): Generator<Path> {
  const role: Draft = [bare(target, 0)];
  const own = draft && (draft.filter(({ node }) => node === target) as Draft);
  for (const each of [draft, own, role]) if (each) yield withPosition(search, asPath(each), target);
}

const MAX_CSS_STEPS = 12;

const isPlainName = (name: string | null): boolean => /^[a-z][\w-]*$/i.test(name ?? '');

function cssStep(node: TreeNode): string {
  if (isWrittenIdentifier(node.attribute('id') ?? '')) return `#${node.attribute('id')}`;
  const parent = domParent(node);
  const tag = isPlainName(localName(node.element)) ? localName(node.element) : '*';
  const siblings = parent ? childElements(parent.element) : [];
  const isAlone = tag !== '*' && siblings.filter((sibling) => localName(sibling) === tag).length < 2;
  return isAlone || !parent ? tag : `${tag}:nth-child(${siblings.indexOf(node.element) + 1})`;
}

/** Ever longer CSS paths to an element, within its own root. */
export function* cssSelectors(target: TreeNode): Generator<Selector> {
  let css = '';
  for (let node: TreeNode | null = target, depth = 0; node && depth < MAX_CSS_STEPS; node = domParent(node), depth++) {
    css = cssStep(node) + (css && ` > ${css}`);
    yield { kind: 'list', chains: [[{ combinator: ' ', ...testFor(target, [{ kind: 'css', selector: css }]) }]] };
  }
}
