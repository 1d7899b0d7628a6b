/** A selector stays in its document, so what it misses may be in a frame. */
import { Search } from '../evaluate/search.js';
import { suggest } from '../suggest/suggest.js';
import type { Step } from '../syntax/ast.js';
import { print } from '../syntax/print.js';
import { read } from '../tree/dom.js';
import { contains } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { asSteps, firstMiss, looksInside, type StepList, stepListsOf } from './steps.js';

/** Each frame takes a suggestion and a query, and a page of advertisements has dozens. */
const MAX_FRAMES = 8;
export const MAX_FRAME_DEPTH = 3;

/** Where to look next: a path to an `iframe`, and one to run in its document. */
export interface FrameLead {
  frame: string;
  inside: string;
}

export interface FrameFindings {
  /** Paths for `locate`, each of which finds something. */
  found: string[];
  /** Paths for `locate` through frames that could not be looked into. */
  untried: string[];
}

interface FrameSearch {
  node: TreeNode;
  /** The steps to the frame. They take a suggestion, so they are made only when they are needed. */
  way(): Step[];
  inside: Step[];
}

const pathOf = (steps: Step[]): string => print({ kind: 'path', steps });
const INTO_DOCUMENT: Step = { kind: 'children', role: 'document', filters: [] };

function wayTo(search: Search, frame: TreeNode): Step[] {
  const whole = search.ofWholeTree();
  const [{ parts }] = stepListsOf(whole.planner.parse(suggest(whole, frame).selector));
  const steps = asSteps(parts) as Step[];
  return steps.with(-1, { ...steps[steps.length - 1], role: 'iframe' });
}

/** In a frame that lies where the step looked, the path goes on from that step. In any other it starts again. */
function searchesOf(search: Search, list: StepList): FrameSearch[] {
  const frames = search.selectParsed({ kind: 'list', chains: [[{ combinator: ' ', role: 'iframe', filters: [] }]] });
  const miss = frames.length ? firstMiss(search, list) : undefined;
  if (!miss) return [];
  return frames.slice(0, MAX_FRAMES).flatMap((node) => {
    const goesOn = looksInside(miss) && miss.contexts.some((context) => contains(context, node));
    const inside = asSteps(list.parts.slice(goesOn ? miss.index : 0));
    return inside ? [{ node, way: () => wayTo(search, node), inside }] : [];
  });
}

/** For a host, which can look into any frame. */
export function frameLeads(search: Search, text: string): FrameLead[] {
  if (search.select(text, 1).length) return [];
  const leads = stepListsOf(search.planner.parse(text)).flatMap((list) => searchesOf(search, list));
  return leads.slice(0, MAX_FRAMES).map(({ way, inside }) => ({ frame: pathOf(way()), inside: pathOf(inside) }));
}

/** What a script in the page can tell, which sees only frames of its own origin. */
export function lookInFrames(
  search: Search,
  list: StepList,
  before: () => Step[] = () => [],
  depth = 1,
): FrameFindings {
  const findings: FrameFindings = { found: [], untried: [] };
  for (const { node, way, inside } of searchesOf(search, list)) {
    const entrance = (): Step[] => [...before(), ...way(), INTO_DOCUMENT];
    const content = read(node.element as HTMLIFrameElement, 'contentDocument');
    if (!content) findings.untried.push(pathOf([...entrance(), ...inside]));
    if (!content || !read(content, 'documentElement')) continue;
    const inner = new Search(search.planner, content, search.options);
    const [innerList] = stepListsOf({ kind: 'path', steps: inside });
    if (inner.selectParsed(innerList.selector(inside), 1).length) {
      findings.found.push(pathOf([...entrance(), ...inside]));
    } else if (depth < MAX_FRAME_DEPTH) {
      const { found, untried } = lookInFrames(inner, innerList, entrance, depth + 1);
      findings.found.push(...found);
      findings.untried.push(...untried);
    }
  }
  return findings;
}
