/** https://w3c.github.io/accname/#mapping_additional_nd_description */
import { normalize } from '../../syntax/text.js';
import { isBlank } from '../dom.js';
import { ariaAttribute } from '../internals.js';
import { memo } from '../memo.js';
import { referencesOf } from '../references.js';
import { inputType, isSummary } from '../role/conditions.js';
import { visibleText } from '../text.js';
import type { TreeNode } from '../tree.js';
import { contentText } from './content.js';
import { hintText } from './hint.js';
import { captionText, svgChildText } from './host-language.js';
import { naming, spellings } from './name.js';
import { testingLibraryDescription } from './testing-library.js';
import { referencedText } from './text-alternative.js';
import type { Traversal } from './traversal.js';

/** What the host language would have named the element by, had nothing come before it. */
function unusedNativeName(node: TreeNode, traversal: Traversal): string | null {
  const { source } = naming(node);
  if (/^(button|submit|reset)$/.test(inputType(node))) return source === 'value' ? null : node.attribute('value');
  if (isSummary(node)) return source === 'content' ? null : contentText(node, traversal);
  if (node.tag === 'table') return source === 'caption' ? null : captionText(node, 'caption', traversal);
  return (
    svgChildText(node, 'desc') ||
    (source === 'caption' ? null : svgChildText(node, 'title') || node.attribute('xlink:title'))
  );
}

function describe(node: TreeNode, traversal: Traversal): string {
  const references = referencesOf(node, 'aria-describedby');
  if (references.length) return referencedText(references, traversal);
  const own = ariaAttribute(node, 'aria-description');
  if (own && !isBlank(own)) return own;
  const native = normalize(unusedNativeName(node, traversal) ?? '');
  if (native) return native;
  // Chromium keeps a tooltip that repeats the name, though not one that repeats the text.
  const title = naming(node).source === 'title' ? '' : normalize(node.attribute('title') ?? '');
  if (title && title !== visibleText(node)) return title;
  return naming(node).source === 'hint' ? '' : hintText(node, traversal);
}

export const descriptionsOf = memo((node): string[] => {
  const theirs = testingLibraryDescription(node);
  return theirs === undefined ? spellings(node, (traversal) => describe(node, traversal)) : [normalize(theirs)];
});

export const descriptionOf = (node: TreeNode): string => descriptionsOf(node)[0];
