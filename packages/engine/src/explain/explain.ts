import type { Search } from '../evaluate/search.js';
import { suggest } from '../suggest/suggest.js';
import { isRelation } from '../syntax/ast.js';
import { remoteness } from '../syntax/nearest.js';
import { print } from '../syntax/print.js';
import { printable, quoted, truncate } from '../syntax/text.js';
import { childrenOf, isLevel, parentOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { labelFor, stepFor } from './describe.js';
import { type FrameFindings, lookInFrames } from './frames.js';
import { hintsFor } from './hints.js';
import { corrections } from './mend.js';
import { identifies, isOwnText, textsOf, wantedText } from './mend-filter.js';
import { nodesUnder } from './records.js';
import { missingRelation } from './relations.js';
import { firstMiss, looksInside, type Miss, printPart, relatedAt, type Trail, trailsOf } from './trail.js';

/** Whatever the size of the page, no list is longer than this. */
const MAX_LISTED = 8;
const MAX_CORRECTIONS = 3;
/** Past this, one unlike name is no nearer than another, and the page's order reads better. */
const MAX_UNLIKENESS = 0.6;

const oneLine = (text: string): string => printable(truncate(text.trim().replace(/\s*\n\s*/g, ' '), 300));

function listed<Item>(items: Item[], show: (item: Item) => string): string[] {
  const more = items.length - MAX_LISTED;
  return [
    ...items.slice(0, MAX_LISTED).map((item) => `  ${show(item)}`),
    ...(more > 0 ? [`  … and ${more} more`] : []),
  ];
}

const unlikeness = (wanted: string, found: string): number => Math.min(remoteness(wanted, found), MAX_UNLIKENESS);

const nearestFirst = <Item>(items: Item[], distance: (item: Item) => number): Item[] =>
  items
    .map((item) => ({ item, by: distance(item) }))
    .sort((a, b) => a.by - b.by)
    .map(({ item }) => item);

/** Elements that read the same share a line. */
function listedSteps(nodes: TreeNode[], byText: boolean): string[] {
  const counts = new Map<string, number>();
  for (const step of nodes.map((node) => stepFor(node, byText))) counts.set(step, (counts.get(step) ?? 0) + 1);
  return listed([...counts], ([step, count]) => (count > 1 ? `${step} (${count} times)` : step));
}

/** What stands where the step looked, the most similar first. */
function whatIsThere(search: Search, miss: Miss): string[] {
  const { part, contexts, reach } = miss;
  if (isRelation(part.kind)) {
    const targets = relatedAt(miss);
    if (!targets.length) return [missingRelation(contexts, part.kind)];
    return [`aria-${part.kind} points to:`, ...listedSteps(targets, part.kind === 'errormessage')];
  }
  const hasRole = search.tester({ role: part.role, filters: [] });
  const looksForRole = part.role && reach === 'descendants';
  const sameRole = looksForRole ? nodesUnder(contexts).filter((node) => hasRole(node) && isLevel(node)) : [];
  const parents = reach === 'elsewhere' ? [...new Set(contexts.flatMap((node) => parentOf(node) ?? []))] : contexts;
  const [heading, nodes] = sameRole.length
    ? [`With the role ${part.role}, there ${sameRole.length === 1 ? 'is' : 'are'}:`, sameRole]
    : part.kind === 'parent'
      ? ['The parent is:', parents]
      : [
          `${looksForRole ? `No ${part.role} is exposed there. ` : ''}The ${reach === 'elsewhere' ? 'siblings' : 'children there'} are:`,
          [...new Set(parents.flatMap(childrenOf))],
        ];
  if (!nodes.length) return ['Nothing is exposed there.'];
  const named = part.filters.filter(identifies).find(isOwnText);
  const wanted = named ? wantedText(search, named) : '';
  // List items and cards have no name, so their text is all that tells the neighbours apart.
  const byText = named?.name === 'text' && sameRole.length > 0;
  const textOf = (node: TreeNode): string => nameOf(node) || (byText ? visibleText(node) : '');
  const distance = (node: TreeNode): number => Number(!hasRole(node)) + (wanted ? unlikeness(wanted, textOf(node)) : 0);
  return [heading, ...listedSteps(nearestFirst(nodes, distance), byText)];
}

/** Where the step goes by its surroundings, as in `[row="INV-79"]`, those of the elements that are otherwise right. */
function otherSurroundings(search: Search, { part, contexts }: Miss): string[] {
  return part.filters.filter(identifies).flatMap((filter) => {
    if (isOwnText(filter)) return [];
    const isOtherwiseRight = search.tester({ ...part, filters: part.filters.filter((other) => other !== filter) });
    const nodes = nodesUnder(contexts).filter((node) => isOtherwiseRight(node) && isLevel(node));
    if (nodes.some(search.tester({ filters: [filter] }))) return [];
    const wanted = wantedText(search, filter);
    const texts = [...new Set(nodes.flatMap((node) => textsOf(node, filter.name).slice(0, 1)))].filter(Boolean);
    const ranked = nearestFirst(texts, (text) => unlikeness(wanted, text));
    return texts.length ? [`Their ${filter.name} is one of:`, ...listed(ranked, (text) => quoted(text))] : [];
  });
}

function framesSay({ found, untried }: FrameFindings, hasOffers: boolean): string[] {
  if (found.length) return ['It is in a frame, which only locate() enters:', ...listed(found, String)];
  if (hasOffers || !untried.length) return [];
  return ['It may be in a frame of another origin, which only locate() enters:', ...listed(untried, String)];
}

function explainMiss(search: Search, trail: Trail, inFrames?: string[]): string[] {
  const miss = firstMiss(search, trail);
  const selector = trail.selector(trail.parts);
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
    contexts.length > 1 ? `the ${contexts.length} elements that the steps before it select` : labelFor(contexts[0]);
  const frames = inFrames ? { found: inFrames, untried: [] } : lookInFrames(search, trail);
  // A text that a frame has is not misspelt.
  const offers = corrections(search, trail)
    .filter(({ guess }) => !guess || !frames.found.length)
    .slice(0, MAX_CORRECTIONS);
  const offered = offers.flatMap((offer) => [`  ${print(offer.result)}`, `    (${offer.reasons.join('; ')})`]);
  return [
    `Step ${number}, ${oneLine(printPart(part))}, matches nothing ${looksInside(miss) ? 'in' : 'from'} ${from}.`,
    ...whatIsThere(search, miss),
    ...otherSurroundings(search, miss),
    ...(offers.length || frames.found.length ? [] : hintsFor(search, trail, miss)),
    ...framesSay(frames, offers.length > 0),
    ...(offers.length ? ['Did you mean:', ...offered] : []),
  ];
}

/** Says what a selector finds, and if that is not one element, how to mend it. A host gives `inFrames`. */
export function explain(search: Search, text: string, inFrames?: string[]): string {
  const found = search.select(text);
  if (found.length === 1) return `1 element matches ${oneLine(text)}\n  ${stepFor(found[0])}`;
  if (found.length) {
    const whole = search.ofWholeTree();
    const selectors = listed(found, (node) => suggest(whole, node).selector);
    return [`${found.length} elements match ${oneLine(text)}`, 'Each of these selects one of them:', ...selectors].join(
      '\n',
    );
  }
  const trails = trailsOf(search.planner.parse(text)).slice(0, MAX_CORRECTIONS);
  const heading = (trail: Trail): string[] =>
    trails.length > 1 ? [`In ${oneLine(print(trail.selector(trail.parts)))}:`] : [];
  return [
    `No element matches ${oneLine(text)}`,
    ...trails.flatMap((trail, index) => [
      ...heading(trail),
      ...explainMiss(search, trail, index && inFrames ? [] : inFrames),
    ]),
  ].join('\n');
}
