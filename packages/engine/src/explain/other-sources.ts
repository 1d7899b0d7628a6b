/** What a person takes for an element's name when it is something else: its text, its caption or a `name` attribute. */
import type { Search } from '../evaluate/search.js';
import { isControl } from '../meaning/look-alikes.js';
import { isRecord } from '../meaning/records.js';
import { type AttributeFilter, type Filter, textFilter } from '../syntax/ast.js';
import { normalize, quoted } from '../syntax/text.js';
import { isHidden } from '../tree/hidden.js';
import { hasRole } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import { nodesUnder } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { type Change, COST, change } from './change.js';
import { lastingFilter, wantedText } from './correct-filter.js';

type Corrector = (node: TreeNode) => Change<Filter[]> | undefined;

const isNameless = (node: TreeNode): boolean => isControl(node) && !nameOf(node);

/** The attribute, what it is to a person, and the elements of which it may be asked. */
const SOURCES: [attribute: string, noun: string, applies?: (node: TreeNode) => boolean][] = [
  ['text', 'its text'],
  ['placeholder', 'its placeholder'],
  ['title', 'its title'],
  ['after', 'the text before it', isNameless],
  ['near', 'the text beside it', isNameless],
];

export const nameAttributeReason = (wanted: string): string =>
  `name=${quoted(wanted)} is an HTML attribute, and a name here is what a person reads`;

function byNameAttribute(node: TreeNode, wanted: string): Change<Filter[]> | undefined {
  if (node.attribute('name') !== wanted) return undefined;
  const css: Filter = { kind: 'css', selector: `[name=${JSON.stringify(wanted)}]` };
  return change([lastingFilter(node, 'name', nameOf(node)) ?? css], COST.otherSource, nameAttributeReason(wanted));
}

/** A row is named by all its cells, and a list item by nothing, so each goes by the part that was asked for. */
function byPart(node: TreeNode, wanted: string): Change<Filter[]> | undefined {
  if (!visibleText(node).includes(wanted) || isControl(node) || !isRecord(node)) return undefined;
  const parts = nodesUnder([node]).filter((inner) => visibleText(inner) === wanted && !isHidden(inner));
  if (!parts.length) return undefined;
  const named = parts.find((inner) => hasRole(inner) && nameOf(inner) === wanted);
  const link = {
    combinator: ' ',
    role: named && roleOf(named),
    filters: [textFilter(named ? 'name' : 'text', wanted)],
  };
  return change([{ kind: 'has', chains: [[link]] }], COST.part, 'that is the text of a part of it');
}

/** For a filter of the name that an element fails, the filter by the source that has its text. */
export function otherSourceOf(search: Search, filter: AttributeFilter): Corrector {
  if (filter.name !== 'name' || filter.operator === '!=' || !filter.value) return () => undefined;
  const wanted = normalize(wantedText(search, filter));
  const tests = SOURCES.map(([name]) => search.tester({ filters: [{ ...filter, name }] }));
  return (node) => {
    const source = SOURCES.find(([, , applies], index) => (applies?.(node) ?? true) && tests[index](node));
    if (!source) return wanted ? (byNameAttribute(node, wanted) ?? byPart(node, wanted)) : undefined;
    const reason = `that is ${source[1]}, and ${nameOf(node) ? 'not its name' : 'it has no name'}`;
    return change([{ ...filter, name: source[0] }], source[0] === 'near' ? COST.near : COST.otherSource, reason);
  };
}
