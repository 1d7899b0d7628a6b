/** One filter as a node would pass it, if that is what its author can have meant. */
import type { Search } from '../evaluate/search.js';
import { differenceFrom } from '../meaning/name-difference.js';
import { mayNameRecord } from '../meaning/record-names.js';
import type { Difference } from '../meaning/text/spelling.js';
import { ATTRIBUTES, type Attribute } from '../plan/attributes.js';
import { TextClues } from '../suggest/text-clues.js';
import { type AttributeFilter, type Filter, textValue } from '../syntax/ast.js';
import { printFilter } from '../syntax/print.js';
import { normalize, quoted } from '../syntax/text.js';
import type { TreeNode } from '../tree/tree.js';
import { type Change, COST, change } from './change.js';
import { filterFor, shownValue } from './describe.js';

/** In a longer text, a near miss of a few words is chance. */
const MAX_SEARCHED_WORDS = 40;
const OWN_TEXT_ATTRIBUTES = ['name', 'text', 'placeholder', 'alt', 'title'];
const PARTIAL_OPERATORS = ['*=', '^=', '$=', '~='];

export function wantedText(search: Search, { value }: AttributeFilter): string {
  if (value?.kind === 'regex') return value.source.replace(/\\.|[\^$]/g, '');
  if (value?.kind !== 'text') return '';
  return value.parts
    .map((part) => (typeof part === 'string' ? part : part.kind === 'variable' ? search.variable(part.name) : ''))
    .join('');
}

/** Without such a filter a step would be about some other element, so it is corrected and never dropped. */
export const identifies = (filter: Filter): filter is AttributeFilter =>
  filter.kind === 'attribute' && ATTRIBUTES.get(filter.name)?.type === 'text' && !/^(value|role$)/.test(filter.name);

export const isOwnText = ({ name }: AttributeFilter): boolean => OWN_TEXT_ATTRIBUTES.includes(name);

export function textsOf(node: TreeNode, name: string): string[] {
  const texts = (ATTRIBUTES.get(name) as Attribute).read(node) ?? [];
  return [texts].flat().map((text) => normalize(String(text)));
}

/** The filter that a suggestion would have for a text, which leaves out counts, amounts and times. */
export function lastingFilter(node: TreeNode, attribute: string, text: string): Filter | undefined {
  const [best] = new TextClues(node, {}).clues(node, attribute, 0, text);
  return best && !best.weakness ? best.filters[0] : undefined;
}

/** Each run of as many words as were asked for. */
function runsIn(text: string, wanted: string): string[] {
  const [all, { length }] = [text.split(' ', MAX_SEARCHED_WORDS), wanted.split(' ')];
  return all.slice(length - 1).map((_, start) => all.slice(start, start + length).join(' '));
}

/** Where more than the spelling differs, the page's text has words that the author did not ask for. */
const isRespelling = (difference: Difference): boolean => difference !== 'part' && difference !== 'count';

function filterWith(filter: AttributeFilter, node: TreeNode, text: string, difference: Difference): Filter | undefined {
  if (PARTIAL_OPERATORS.includes(filter.operator)) return { ...filter, value: textValue(text) };
  return isRespelling(difference) ? filterFor(filter.name, text) : lastingFilter(node, filter.name, text);
}

export function correctText(search: Search, filter: AttributeFilter, node: TreeNode): Change<Filter[]> | undefined {
  const { name: attribute, operator, value } = filter;
  if (operator === '!=') return undefined;
  const wanted = normalize(wantedText(search, filter));
  const isRecord = (): boolean => attribute !== 'column' && (!isOwnText(filter) || mayNameRecord(node));
  const isPlain =
    value?.kind === 'text' && operator !== 'like' && value.parts.every((part) => typeof part === 'string');
  const changes = textsOf(node, attribute).flatMap((whole) =>
    (PARTIAL_OPERATORS.includes(operator) ? runsIn(whole, wanted) : [whole]).flatMap((text): Change<Filter[]>[] => {
      const difference = differenceFrom(wanted, text, node, isRecord);
      const corrected = difference && filterWith(filter, node, text, difference);
      if (!difference || !corrected) return [];
      const note = difference === 'marks' ? ', which differs only in quotes or dashes' : '';
      const edit = { kind: 'text', attribute, from: wanted, to: text } as const;
      const made = change([corrected], COST[difference], `its ${attribute} is ${quoted(whole)}${note}`, edit);
      // "Delete all" is offered for "Delete", but only a person can tell whether that is meant.
      return [{ ...made, isSafe: isPlain && isRespelling(difference), guess: { filter, difference, text } }];
    }),
  );
  return changes.sort((a, b) => a.cost - b.cost)[0];
}

/** A place in a list says which record is meant, as a name does. */
export function isState(filter: Filter): boolean {
  if (filter.kind === 'not')
    return filter.chains.every(([only, ...more]) => !more.length && !only.role && only.filters.every(isState));
  if (filter.kind !== 'attribute') return filter.kind === 'empty';
  return !/^(rowindex|colindex|posinset|role)$/.test(filter.name) && !identifies(filter);
}

export function correctState(filter: Filter, node: TreeNode): Change<Filter[]> {
  const actual = filter.kind === 'attribute' ? shownValue(node, filter.name) : undefined;
  if (filter.kind !== 'attribute' || actual === undefined)
    return change([], COST.dropped, `it does not match ${printFilter(filter)}`);
  const corrected = filterFor(filter.name, actual);
  return change([corrected], COST.state, `it is ${printFilter(corrected)}`);
}
