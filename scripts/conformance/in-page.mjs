/** The engine's side of every check. It is bundled from source and runs in a world of its own, unseen by the page. */
import { getDescription, getName, getRole, queryAll } from '../../packages/engine/src/index.js';
import { ATTRIBUTES, primaryValue } from '../../packages/engine/src/plan/attributes.js';
import { matchesCss } from '../../packages/engine/src/tree/dom.js';
import { elementIndexOf } from '../../packages/engine/src/tree/element-index.js';
import { childrenOf } from '../../packages/engine/src/tree/levels.js';
import { descriptionsOf } from '../../packages/engine/src/tree/name/description.js';
import { naming } from '../../packages/engine/src/tree/name/name.js';
import { roleOf } from '../../packages/engine/src/tree/role/role.js';
import { Tree } from '../../packages/engine/src/tree/tree.js';
import { marksOfMatches } from './marks.mjs';

/** Every level of the tree, as its elements and, in the same order, their facts. */
export function readTree(states) {
  const entries = [{ node: new Tree(document).top, parent: -1 }];
  for (const [parent, { node }] of entries.entries()) {
    for (const child of childrenOf(node)) entries.push({ node: child, parent });
  }
  const facts = entries.map(({ node, parent }) => ({
    parent,
    tag: node.tag,
    role: roleOf(node),
    names: naming(node).spellings,
    nameSource: naming(node).source,
    descriptions: descriptionsOf(node),
    states: Object.fromEntries(states.map((state) => [state, primaryValue(ATTRIBUTES.get(state), node)])),
  }));
  return [JSON.stringify(facts), ...entries.map(({ node }) => node.element)];
}

function marked(css) {
  const { light, shadowed } = elementIndexOf(new Tree(document));
  return [...light, ...shadowed].filter((element) => matchesCss(element, css));
}

const READERS = { role: getRole, label: getName, description: getDescription };

/** What each marked element of a web-platform-tests document expects, beside what the engine gives. */
export function readCases() {
  return Object.entries(READERS).flatMap(([kind, read]) =>
    marked(`[data-expected${kind}]`).map((element) => ({
      kind,
      title: element.getAttribute('data-testname') ?? element.cloneNode().outerHTML,
      isDisputed: element.hasAttribute('data-disputed'),
      expected: element.getAttribute(`data-expected${kind}`),
      actual: read(element),
    })),
  );
}

export const select = (report) => marksOfMatches(queryAll, document, report);
