import type { Search } from '../evaluate/search.js';
import { suggest } from '../suggest/suggest.js';
import { remoteness } from '../syntax/nearest.js';
import { print } from '../syntax/print.js';
import { printable, truncate } from '../syntax/text.js';
import { childrenOf, isLevel, parentOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import type { TreeNode } from '../tree/tree.js';
import { labelFor, stepFor } from './describe.js';
import { corrections, identifies, nodesUnder, wantedText } from './mend.js';
import { firstMiss, type Miss, printPart, type Trail, trailsOf } from './trail.js';

/** Whatever the size of the page, no list is longer than this. */
const MAX_LISTED = 8;
const MAX_CORRECTIONS = 3;

const oneLine = (text: string): string => printable(truncate(text.trim().replace(/\s*\n\s*/g, ' '), 300));

function listed<Item>(items: Item[], show: (item: Item) => string): string[] {
  const more = items.length - MAX_LISTED;
  return [
    ...items.slice(0, MAX_LISTED).map((item) => `  ${show(item)}`),
    ...(more > 0 ? [`  … and ${more} more`] : []),
  ];
}

/** Elements that read the same share a line. */
function listedSteps(nodes: TreeNode[]): string[] {
  const counts = new Map<string, number>();
  for (const step of nodes.map(stepFor)) counts.set(step, (counts.get(step) ?? 0) + 1);
  return listed([...counts], ([step, count]) => (count > 1 ? `${step} (${count} times)` : step));
}

/** What stands where the step looked, the most similar first. */
function whatIsThere(search: Search, { part, contexts, reach }: Miss): string[] {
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
  const named = part.filters.find(identifies);
  const wanted = named ? wantedText(search, named) : '';
  // Past a point, one unlike name is no nearer than another, and the page's order reads better.
  const distance = (node: TreeNode): number =>
    Number(!hasRole(node)) + (wanted ? Math.min(remoteness(wanted, nameOf(node)), 0.6) : 0);
  const ranked = nodes.map((node) => ({ node, by: distance(node) })).sort((a, b) => a.by - b.by);
  return [heading, ...listedSteps(ranked.map(({ node }) => node))];
}

/** An element that the step describes, but that is not where the steps before it lead. */
function elsewhere(search: Search, { part: { role, filters } }: Miss): string[] {
  const whole = search.ofWholeTree();
  const [found] = filters.some(identifies)
    ? whole.selectParsed({ kind: 'list', chains: [[{ role, filters, combinator: ' ' }]] }, 1)
    : [];
  return found ? ['Elsewhere on the page there is:', `  ${suggest(whole, found).selector}`] : [];
}

function explainMiss(search: Search, trail: Trail): string[] {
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
  const offers = corrections(search, trail).slice(0, MAX_CORRECTIONS);
  const offered = offers.flatMap((offer) => [`  ${print(offer.selector)}`, `    (${offer.reasons.join('; ')})`]);
  return [
    `Step ${number}, ${oneLine(printPart(part))}, matches nothing ${miss.reach === 'elsewhere' ? 'from' : 'in'} ${from}.`,
    ...whatIsThere(search, miss),
    ...(offers.length ? ['Did you mean:', ...offered] : elsewhere(search, miss)),
  ];
}

/** Says what a selector finds, and if that is not one element, how to mend it. */
export function explain(search: Search, text: string): string {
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
    ...trails.flatMap((trail) => [...heading(trail), ...explainMiss(search, trail)]),
  ].join('\n');
}
