/** The places in the source that `migrate` could change, each with the uses that reach it. */
import type { Candidate, LocatorCall, MigrateJob, NotedLink, Span, SpanComparison } from '@ariapath/host/suite';
import { type Change, changeOf, comesFromCaller } from '../source/change.js';
import { bare, type Node } from '../source/file.js';
import type { Links, WrittenLink } from '../source/links.js';
import type { Use } from '../suite/notes.js';

export interface Target {
  /** The literal, or the first call's name. */
  anchor: Node;
  links: WrittenLink[];
  /** The changes that a stand-in gives, one for each way to the literal. */
  changes: Set<Change>;
  keys: Set<string>;
  comparisons: SpanComparison[];
}

export const nameNodeOf = ({ call }: WrittenLink): Node => bare(call.callee).property;

/** The calls that a path makes of these links. */
export function callsForPath([{ method }]: NotedLink[], selector: string): LocatorCall[] {
  return [{ method: method.startsWith('getBy') ? 'locator' : method, args: [selector] }];
}

/** The command has no registration to ask, so it goes by the usual prefixes. */
export const isOurs = (selector: string): boolean =>
  /^(aria|ariapath|role)[=/]\s*(@|[\w*]*[[(:])|^(aria=|ariapath\/|role\/)/.test(selector) &&
  !selector.startsWith('role=');

export const callsOf = ({ selector, calls }: Candidate, chain: NotedLink[]): LocatorCall[] =>
  selector === JSON.stringify(calls) ? calls : callsForPath(chain, String(calls[0].args[0]));

export class Targets {
  readonly byAnchor = new Map<Node, Target>();
  /** The calls that cannot be changed, by their names. */
  readonly refused = new Map<Node, { links: WrittenLink[]; reason: string }>();
  /** The targets whose literals reach a call through a parameter, by their text. */
  private readonly handedIn = new Map<unknown, Set<Target>>();
  private readonly changes = new Map<string, Change | string>();

  constructor(
    private readonly links: Links,
    private readonly style: MigrateJob['style'],
  ) {}

  /** A use's spans come longest first, and a part is taken only where the whole cannot be rewritten. */
  add(use: Use): void {
    for (const { spans, isEarly } of use.comparisons) {
      const taken: Span[] = [];
      for (const span of spans) {
        const isFree = taken.every(({ from, to }) => to <= span.from || span.to <= from);
        const target = isFree ? this.targetFor(use.chain.slice(span.from, span.to)) : undefined;
        if (!target) continue;
        taken.push(span);
        target.keys.add(span.key);
        if (!isEarly) target.comparisons.push(span);
      }
    }
  }

  /** The target that a link belongs to. One whose way to its literal is not known may belong to any with its text. */
  reachedBy(link: NotedLink): Target[] {
    const written = this.links.find(link);
    if (!written) return [];
    const anchors = [nameNodeOf(written), ...written.strings.flatMap(({ trace }) => trace?.literal ?? [])];
    const known = anchors.map((anchor) => this.byAnchor.get(anchor)).find(Boolean);
    if (known || written.strings.every(({ trace }) => trace)) return known ? [known] : [];
    return [...(this.handedIn.get(link.args[0]) ?? [])];
  }

  private targetFor(chain: NotedLink[]): Target | undefined {
    const links = chain.flatMap((link) => this.links.find(link) ?? []);
    if (links.length < chain.length) return undefined;
    const key = JSON.stringify(chain);
    const standIn = this.style === 'paths' ? callsForPath(chain, '') : [{ method: 'getByText', args: [''] }];
    const change = this.changes.get(key) ?? changeOf(links, standIn);
    this.changes.set(key, change);
    if (typeof change === 'string') {
      const name = nameNodeOf(links[0]);
      this.refused.set(name, { links, reason: change });
      return undefined;
    }
    const { anchor } = change;
    const target = this.byAnchor.get(anchor) ?? { anchor, links, changes: new Set(), keys: new Set(), comparisons: [] };
    this.byAnchor.set(anchor, target);
    target.changes.add(change);
    const [text] = chain[0].args;
    if (links[0].strings.some(comesFromCaller))
      this.handedIn.set(text, (this.handedIn.get(text) ?? new Set()).add(target));
    return target;
  }
}

/** More than this many are the names of a loop's elements, of which none holds for all. */
const MAX_CANDIDATES = 12;

/** Where a use checks the element's text, only what was written for such a use will do. */
export function candidatesOf({ comparisons }: Target): Candidate[] {
  const matched = comparisons.filter(({ count }) => count);
  const strictest = matched.some(({ readsText }) => readsText) ? matched.filter(({ readsText }) => readsText) : matched;
  const all = strictest.flatMap(({ same }) => same);
  const support = ({ selector }: Candidate): number => all.filter((each) => each.selector === selector).length;
  const distinct = [...new Map(all.map((candidate) => [candidate.selector, candidate])).values()];
  return distinct.sort((a, b) => support(b) - support(a)).slice(0, MAX_CANDIDATES);
}
