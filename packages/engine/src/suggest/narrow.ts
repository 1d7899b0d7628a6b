/**
 * Searches for the cheapest set of clues that leaves only the targets. Clues are tried on a sample of the rivals, and a
 * draft that sheds them all is run on the page. Rivals that this turns up join the sample, and the search starts again.
 */

import { hasWord } from '../meaning/text/pattern.js';
import type { TreeNode } from '../tree/tree.js';
import type { Clue } from './clue.js';
import { COSTS } from './costs.js';
import { asPath, costOf, type Draft } from './draft.js';
import type { ClueSource } from './surroundings.js';
import { MAX_RIVALS, type Trial } from './trial.js';

/** A person reads no more than this many clues besides the element's name. */
const MAX_CLUES = 3;
const MAX_ROUNDS = 12;

/** `null` is the rival that another record may bring later. Only a key sheds it. */
type Rival = TreeNode | null;

interface Narrowed {
  draft: Draft;
  left: Rival[];
}

export interface Outcome {
  unique?: Draft;
  /** The draft that came nearest, for a position to finish. */
  nearest?: Draft;
  /** Whether `unique` has a key that rules out the neighbouring records. */
  isConfined?: boolean;
}

export interface Clues {
  /** Cheapest first. */
  identities: Clue[];
  sources: ClueSource[];
  /** If given, a draft should hold a key that rules out these places, even if it needs none to be right today. */
  recurrences: TreeNode[] | undefined;
  /** Places in the records beside the target's. A key that holds there too is taken only if there is no other. */
  neighbours?: TreeNode[];
  isInRecord?: boolean;
}

class Narrowing {
  unique: Draft | undefined;
  nearest: Narrowed | undefined;
  /** Rivals that the sample lacked. */
  private found: TreeNode[] = [];

  constructor(
    private readonly trial: Trial,
    private readonly clues: Clues,
    private readonly recurrences: TreeNode[] | undefined,
  ) {}

  private get bound(): number {
    return this.unique ? costOf(this.unique) : Number.POSITIVE_INFINITY;
  }

  start(identity: Clue): void {
    if (identity.cost >= this.bound || !this.keepsTargets(identity)) return;
    const { misses, rivals } = this.trial.judge(asPath([identity]));
    if (misses) return;
    const sample: Rival[] = [...rivals, ...(this.recurrences && !identity.isKey ? [null] : [])];
    const { nearest } = this;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.nearest = nearest;
      this.found = [];
      this.explore({ draft: [identity], left: [...sample] });
      if (!this.found.length) return;
      sample.push(...this.found);
    }
  }

  /** Each further source of clues is dearer to gather and to read, so it is tried only while it could still win. */
  private explore(alone: Narrowed): void {
    const [{ cost }] = alone.draft;
    const drafts = this.record(alone) ? [] : [alone];
    const { sources } = this.clues;
    let waiting: Clue[] = [];
    for (const [index, [floor, gather]] of sources.entries()) {
      if (cost + floor >= this.bound || this.found.length || !drafts.length) return;
      // A dear clue waits for the cheaper ones of later sources, which may spare running it on the page.
      const next = sources[index + 1]?.[0] ?? Number.POSITIVE_INFINITY;
      const clues = [...waiting, ...gather()].sort((a, b) => a.cost - b.cost);
      waiting = clues.filter((clue) => clue.cost >= next);
      for (const clue of clues) if (clue.cost < next && cost + clue.cost < this.bound) this.extend(drafts, clue);
    }
  }

  /** A position that is counted inside a record misses when the page changes. Outside, it hits another record. */
  private scoreOf({ draft, left }: Narrowed): number {
    const isOutside = this.clues.isInRecord && !draft.some(({ isKey }) => isKey);
    return costOf(draft) + COSTS.halving * Math.log2(left.length + 1) + (isOutside ? COSTS.positionOutsideRecord : 0);
  }

  private keepsTargets(clue: Clue): boolean {
    return this.trial.targets.slice(0, MAX_RIVALS).every((target) => this.trial.keeps(clue, target));
  }

  private extend(drafts: Narrowed[], clue: Clue): void {
    const stays = (rival: Rival): boolean =>
      rival ? this.trial.keeps(clue, rival) : !clue.isKey || Boolean(this.recurrences?.some(stays));
    if (drafts[0].left.every(stays) || !this.keepsTargets(clue)) return;
    for (const { draft, left } of [...drafts]) {
      if (this.found.length) return;
      if (draft.length > MAX_CLUES || costOf(draft) + clue.cost >= this.bound) continue;
      const next: Narrowed = { draft: [...draft, clue], left: left.filter(stays) };
      if (next.left.length < left.length && !this.record(next)) drafts.push(next);
    }
  }

  /** Returns whether nothing is to be gained by adding to the draft. */
  private record(narrowed: Narrowed): boolean {
    const { draft, left } = narrowed;
    if (left.length) {
      if (!this.nearest || this.scoreOf(narrowed) < this.scoreOf(this.nearest)) this.nearest = narrowed;
      return false;
    }
    const { isRight, misses, rivals } = this.trial.judge(asPath(draft, true));
    if (isRight) this.unique = draft;
    else if (!misses) this.found = rivals.filter((rival) => draft.every((clue) => this.trial.keeps(clue, rival)));
    return true;
  }
}

const restsOnFigure = ([{ weakness, text = '' }]: Draft): boolean =>
  (weakness === 'volatile' || weakness === 'value') && !hasWord(text);

export function narrow(trial: Trial, clues: Clues): Outcome {
  const { identities, recurrences, neighbours = [] } = clues;
  const run = (places?: TreeNode[]): Narrowing => {
    const narrowing = new Narrowing(trial, clues, places);
    for (const identity of identities) narrowing.start(identity);
    return narrowing;
  };
  const confined = recurrences && neighbours.length ? run([...recurrences, ...neighbours]).unique : undefined;
  const keyed = confined ?? (recurrences && run(recurrences).unique);
  if (keyed && !restsOnFigure(keyed)) return { unique: keyed, isConfined: keyed === confined };
  const { unique, nearest } = run();
  const best = keyed ?? unique;
  // The second figure of a row is still the second tomorrow, whatever it reads then.
  const isPlaced = clues.isInRecord && nearest?.draft.some(({ isKey }) => isKey) && !restsOnFigure(nearest.draft);
  return { unique: best && isPlaced && restsOnFigure(best) ? undefined : best, nearest: nearest?.draft };
}

/** Further drafts, each without the last clue of those before it. Each keeps to its record if the first does. */
export function otherDrafts(
  trial: Trial,
  clues: Clues,
  { unique: first, isConfined }: Outcome,
  count: number,
): Draft[] {
  const drafts = first ? [first] : [];
  const isFree = ({ topic }: Clue): boolean => drafts.every((draft) => draft.at(-1)?.topic !== topic);
  const sources = clues.sources.map(([floor, gather]): ClueSource => [floor, () => gather().filter(isFree)]);
  while (first && drafts.length <= count) {
    const next = narrow(trial, { ...clues, identities: clues.identities.filter(isFree), sources });
    if (!next.unique || (isConfined && !next.isConfined)) break;
    drafts.push(next.unique);
  }
  return drafts.slice(1);
}
