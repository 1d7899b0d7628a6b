import type { Search } from '../evaluate/search.js';
import { suggest } from '../suggest/suggest.js';
import { print } from '../syntax/print.js';
import { printable, truncate } from '../syntax/text.js';
import type { TreeNode } from '../tree/tree.js';
import { corrections } from './correct.js';
import { labelFor, stepFor } from './describe.js';
import { type FrameFindings, lookInFrames } from './frames.js';
import { listed, otherSurroundings, whatIsThere } from './listing.js';
import { notesOn } from './notes.js';
import { searchUnder } from './scopes.js';
import { withoutSecrets } from './secrets.js';
import { firstMiss, looksInside, type Miss, printPart, type StepList, stepListsOf } from './steps.js';

const MAX_CORRECTIONS = 3;

const oneLine = (text: string): string => printable(truncate(text.trim().replace(/\s*\n\s*/g, ' '), 300));

/** Where nothing holds what `:has()` asks for, what all the elements that are otherwise right hold instead. */
function insideHas(search: Search, { parts, selector }: StepList, { index, part }: Miss): string[] {
  const has = part.filters.find((filter) => filter.kind === 'has');
  if (has?.kind !== 'has') return [];
  const otherwise = { ...part, position: undefined, filters: part.filters.filter((filter) => filter !== has) };
  const outer = search.selectParsed(selector([...parts.slice(0, index), otherwise]));
  const inner = outer.length ? searchUnder(search, outer) : undefined;
  const miss = inner && firstMiss(inner, stepListsOf({ kind: 'list', chains: has.chains })[0]);
  return inner && miss
    ? [`Inside :has(), ${oneLine(printPart(miss.part))} matches nothing.`, ...whatIsThere(inner, miss)]
    : [];
}

function framesSay({ found, untried }: FrameFindings, hasOffers: boolean): string[] {
  if (found.length) return ['It is in a frame, which only locate() enters:', ...listed(found, String)];
  if (hasOffers || !untried.length) return [];
  return ['It may be in a frame of another origin, which only locate() enters:', ...listed(untried, String)];
}

function explainMiss(search: Search, list: StepList, inFrames?: string[]): string[] {
  const miss = firstMiss(search, list);
  const selector = list.selector(list.parts);
  if (!miss) {
    const isOutside = search.ofWholeTree().selectParsed(selector, 1).length > 0;
    return [
      isOutside
        ? 'A path from @document keeps only what is inside the scope, and its matches are outside.'
        : 'The step document does not match this page.',
    ];
  }
  const { index, part, contexts } = miss;
  const number = index + 1 + Number(selector.kind === 'path' && selector.document !== undefined);
  const from =
    contexts.length === 1
      ? labelFor(contexts[0])
      : contexts === search.evaluation.scopes
        ? `any of the ${contexts.length} elements`
        : `the ${contexts.length} elements that the steps before it select`;
  const frames = inFrames ? { found: inFrames, untried: [] } : lookInFrames(search, list);
  // A text that a frame has is not misspelt.
  const offers = corrections(search, list)
    .filter(({ guess }) => !guess || !frames.found.length)
    .slice(0, MAX_CORRECTIONS);
  const offered = offers.flatMap((offer) => [`  ${print(offer.result)}`, `    (${offer.reasons.join('; ')})`]);
  return [
    `Step ${number}, ${oneLine(printPart(part))}, matches nothing ${looksInside(miss) ? 'in' : 'from'} ${from}.`,
    ...whatIsThere(search, miss),
    ...otherSurroundings(search, miss),
    ...(offers.length || frames.found.length ? [] : [...insideHas(search, list, miss), ...notesOn(search, list, miss)]),
    ...framesSay(frames, offers.length > 0),
    ...(offers.length ? ['Did you mean:', ...offered] : []),
  ];
}

function run(search: Search, text: string): { lists: StepList[]; found: TreeNode[] } {
  search.plan(text);
  const lists = stepListsOf(search.planner.parse(text));
  // Finding the step that misses runs the selector, so it is run again only if there is none.
  return { lists, found: lists.every((list) => firstMiss(search, list)) ? [] : search.select(text) };
}

function aboutMatches(search: Search, text: string, found: TreeNode[]): string {
  if (found.length === 1) return `1 element matches ${oneLine(text)}\n  ${stepFor(found[0])}`;
  const whole = search.ofWholeTree();
  const selectors = listed(found, (node) => suggest(whole, node).selector);
  const heading = `${found.length} elements match ${oneLine(text)}`;
  return [heading, 'Each of these selects one of them:', ...selectors].join('\n');
}

function aboutMisses(search: Search, text: string, lists: StepList[], inFrames?: string[]): string {
  const heading = (list: StepList): string[] =>
    lists.length > 1 ? [`In ${oneLine(print(list.selector(list.parts)))}:`] : [];
  return [
    `No element matches ${oneLine(text)}`,
    ...lists
      .slice(0, MAX_CORRECTIONS)
      .flatMap((list, index) => [...heading(list), ...explainMiss(search, list, index && inFrames ? [] : inFrames)]),
  ].join('\n');
}

/** Says what a selector finds, and if that is not one element, how to correct it. A host gives `inFrames`. */
export function explain(search: Search, text: string, inFrames?: string[]): string {
  const { lists, found } = run(search, text);
  return withoutSecrets(
    search.tree,
    found.length ? aboutMatches(search, text, found) : aboutMisses(search, text, lists, inFrames),
  );
}

/** The same, but '' if the selector finds anything. That spares a host a query of its own to find out. */
export function explainIfMissed(search: Search, text: string): string {
  const { lists, found } = run(search, text);
  return found.length ? '' : withoutSecrets(search.tree, aboutMisses(search, text, lists));
}

/** The same for a selector that ran under each of several elements, as in `filter({ has })`. */
export const explainInAny = (search: Search, scopes: Node[], text: string): string =>
  explain(
    scopes.length > 1
      ? searchUnder(
          search,
          scopes.map((scope) => search.tree.nodeAt(scope)),
        )
      : search,
    text,
  );
