/** What else is worth knowing about a miss that has no correction. */

import { canonicalRole } from '../aria/roles.js';
import { underAnyOf } from '../evaluate/gather.js';
import type { Search } from '../evaluate/search.js';
import { controlAround, familyOfRole, isControl } from '../meaning/look-alikes.js';
import { partialListAround, partialListsOn, type Shortfall, shortfallOf } from '../meaning/partial-lists.js';
import { recordOf } from '../meaning/records.js';
import { DATA_CELL_ROLES, RECORD_ROLES } from '../meaning/roles.js';
import { NOTHING_ADMITTED } from '../plan/admission.js';
import { suggest } from '../suggest/suggest.js';
import { print } from '../syntax/print.js';
import { hasRole } from '../tree/levels.js';
import { roleOf } from '../tree/role/role.js';
import { nodesUnder } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { matchesAtAnyPosition, positionFault } from './correct.js';
import { identifies } from './correct-filter.js';
import { labelFor } from './describe.js';
import { shortlist } from './shortlist.js';
import { deeper, type Miss, type Part, type StepList } from './steps.js';

type Note = (search: Search, list: StepList, miss: Miss) => string[];

const pastTheEnd: Note = (search, list, miss) => {
  const { length } = matchesAtAnyPosition(search, list, miss);
  return length ? [`Positions ${positionFault(length)}.`] : [];
};

/** An element that the step describes, but that is not where the steps before it lead. */
const elsewhere: Note = (search, _, { part: { role, filters }, contexts, reach }) => {
  if (!filters.some(identifies) || (reach === 'descendants' && contexts[0] === search.tree.top)) return [];
  const whole = search.ofWholeTree();
  const found = whole.selectParsed({ kind: 'list', chains: [[{ role, filters, combinator: ' ' }]] });
  if (!found.length) return [];
  // The same button in another row is not the one that was meant.
  if (found.length === 1 && !(recordOf(found[0]) && contexts.some(recordOf)))
    return ['Elsewhere on the page there is:', `  ${suggest(whole, found[0]).selector}`];
  return [`Elsewhere on the page, the step matches ${found.length === 1 ? '1 element' : `${found.length} elements`}.`];
};

/** A selector is given only if it leads to what the whole path asks for. A field's caption is not the field. */
const onOtherElement: Note = (search, { parts, selector }, { index, part, reach, contexts }) => {
  const named = part.filters.filter(identifies).find(({ name }) => name === 'name' || name === 'text');
  if (!part.role || !named || named.operator === '!=' || reach === 'elsewhere') return [];
  const stepsBy = (name: string): Part[] => {
    const step = { ...part, role: undefined, position: undefined, filters: [{ ...named, name }] };
    return [...parts.slice(0, index), ...(reach === 'children' ? deeper(step) : [step])];
  };
  const likely = shortlist(search, [search.tree.top], [named]);
  const inside = likely.filter(underAnyOf(contexts));
  const [byText, byName] = ['text', 'name'].map((name) =>
    inside.filter(search.tester({ filters: [{ ...named, name }] }, NOTHING_ADMITTED)),
  );
  // Where an element with the role has the text, the miss has another cause.
  const isAsked = search.tester({ role: part.role, filters: [named] });
  if (!(byText.length || byName.length) || likely.some(isAsked)) return [];
  const holder = byName.find(isControl) ?? byText[0] ?? byName[0];
  const control = controlAround(holder);
  if (control) return [`The text is there, but on ${labelFor(control)}, which is no ${part.role}.`];
  const sentence = `The text is there, but on ${labelFor(holder)}${hasRole(holder) ? '' : ', which has no role'}`;
  const family = familyOfRole(canonicalRole(part.role));
  const mayServe = family === 'content' || (family === 'action' && !hasRole(holder));
  const whole = selector([...stepsBy(byText.includes(holder) ? 'text' : 'name'), ...parts.slice(index + 1)]);
  return mayServe && search.selectParsed(whole, 1).length ? [`${sentence}:`, `  ${print(whole)}`] : [`${sentence}.`];
};

function shortfallText(list: TreeNode, shortfall: Shortfall): string {
  if (shortfall.kind === 'virtual')
    return `${labelFor(list)} scrolls much further than its content, as a virtual list does.`;
  const { kind, total = 'an unknown number of', rendered } = shortfall;
  return `${labelFor(list)} has ${total} ${kind}, of which ${rendered} ${rendered === 1 ? 'is' : 'are'} rendered.`;
}

const notRendered: Note = (_, __, { part: { role }, contexts }) => {
  const around = contexts.length === 1 && !recordOf(contexts[0]) ? partialListAround(contexts[0]) : null;
  const lists = [...(around ? [around] : []), ...partialListsOn(contexts[0].tree).filter(underAnyOf(contexts))];
  // A list without roles may hold anything.
  const mayHold = (inner: string[]): boolean =>
    !role || inner.includes(role) || DATA_CELL_ROLES.has(role) || RECORD_ROLES.has(role);
  const list = lists.find((each) => mayHold(nodesUnder([each]).map(roleOf)));
  const shortfall = list && shortfallOf(list);
  return shortfall ? [`${shortfallText(list, shortfall)} Scroll, page or filter to the one that you mean first.`] : [];
};

export function notesOn(search: Search, list: StepList, miss: Miss): string[] {
  const position = pastTheEnd(search, list, miss);
  const notes = position.length ? [] : [elsewhere, onOtherElement];
  return [...position, ...[...notes, notRendered].flatMap((note) => note(search, list, miss))];
}
