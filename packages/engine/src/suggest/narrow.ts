/** Searches for the cheapest set of clues that leaves one element. */
import type { Search } from '../evaluate/search.js';
import type { TreeNode } from '../tree/tree.js';
import type { Clue, Saying } from './clue.js';
import { asPath, costOf, type Draft } from './draft.js';
import { identitiesOf } from './identities.js';
import { type Kind, surroundingsOf } from './surroundings.js';

/** A person reads no more than this many clues besides the element's name. */
const MAX_CLUES = 3;

export interface Narrowed {
  draft: Draft;
  /** The elements that the draft still selects, in tree order. */
  left: TreeNode[];
}

export interface Outcome {
  unique?: Draft;
  /** The draft that came nearest, for a position to finish. */
  nearest?: Narrowed;
}

class Narrowing {
  readonly outcome: Outcome = {};
  private readonly found = new Map<() => Clue[], Clue[]>();

  constructor(
    private readonly search: Search,
    private readonly kinds: Kind[],
    private readonly isEnough: (left: TreeNode[]) => boolean,
  ) {}

  private get bound(): number {
    return this.outcome.unique ? costOf(this.outcome.unique) : Number.POSITIVE_INFINITY;
  }

  /** Each further kind of clue is dearer to gather and to read, so it is tried only while it could still win. */
  start(identity: Clue): void {
    if (identity.cost >= this.bound) return;
    const rivals = this.search.selectParsed(asPath([identity]));
    if (!rivals.includes(identity.node) || this.record({ draft: [identity], left: rivals })) return;
    const drafts: Narrowed[] = [{ draft: [identity], left: rivals }];
    for (const [floor, gather] of this.kinds) {
      if (identity.cost + floor >= this.bound) return;
      if (!this.found.has(gather))
        this.found.set(
          gather,
          gather().sort((a, b) => a.cost - b.cost),
        );
      for (const clue of this.found.get(gather) ?? []) {
        if (identity.cost + clue.cost < this.bound) this.extend(drafts, clue);
      }
    }
  }

  private extend(drafts: Narrowed[], clue: Clue): void {
    const [{ draft: alone, left: rivals }] = drafts;
    const kept = new Set(this.keptBy(clue, alone[0], rivals));
    if (kept.size === rivals.length || !kept.has(alone[0].node)) return;
    for (const { draft, left } of [...drafts]) {
      if (draft.length > MAX_CLUES || costOf(draft) + clue.cost >= this.bound) continue;
      const next: Narrowed = { draft: [...draft, clue], left: left.filter((node) => kept.has(node)) };
      if (next.left.length < left.length && !this.record(next)) drafts.push(next);
    }
  }

  private keptBy(clue: Clue, identity: Clue, rivals: TreeNode[]): TreeNode[] {
    if (clue.node === identity.node) return rivals.filter(this.search.tester({ filters: clue.filters }));
    return this.search.selectParsed(asPath([identity, clue]));
  }

  private record(narrowed: Narrowed): boolean {
    const { draft, left } = narrowed;
    // The clues were tried one by one, so the whole is run as well.
    if (this.isEnough(left) && (draft.length < 3 || this.isEnough(this.search.selectParsed(asPath(draft), 2)))) {
      this.outcome.unique = draft;
      return true;
    }
    const { nearest } = this.outcome;
    const score = ({ draft, left }: Narrowed): number => costOf(draft) + 2 * Math.log2(left.length);
    if (!nearest || score(narrowed) < score(nearest)) this.outcome.nearest = narrowed;
    return false;
  }
}

export function narrow(
  search: Search,
  target: TreeNode,
  saying: Saying,
  isEnough: (left: TreeNode[]) => boolean,
): Outcome {
  const narrowing = new Narrowing(search, surroundingsOf(target, saying), isEnough);
  for (const identity of identitiesOf(target, saying)) narrowing.start(identity);
  return narrowing.outcome;
}
