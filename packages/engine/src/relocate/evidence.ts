/** What each trait says for or against two descriptions being of one element. */

import { masked } from '../meaning/reading.js';
import { essenceOf, likeness, wordsOf } from '../meaning/text/similarity.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import type { Trait, Traits } from './traits.js';

interface Rule {
  /** Points for agreeing, against differing, and against being on one side only. */
  points: [agrees: number, differs: number, lacks: number];
  /** Equal or not; by their words; or by their words, the rarer counting more. */
  by: 'value' | 'words' | 'rare words';
  /** Whether agreement counts for less when other elements agree too. */
  mustBeRare?: true;
}

/** What an author chose for this one element counts most, then where it stands, and how it is built counts least. */
const RULES: Record<Trait, Rule> = {
  name: { points: [5, 1.5, 0.5], by: 'rare words' },
  label: { points: [3, 1, 0], by: 'rare words' },
  hint: { points: [2, 0.5, 0], by: 'rare words' },
  opening: { points: [3, 1, 0.5], by: 'rare words' },
  testid: { points: [6, 2, 0], by: 'value', mustBeRare: true },
  id: { points: [4, 0.5, 0], by: 'value', mustBeRare: true },
  field: { points: [4, 1.5, 0], by: 'value', mustBeRare: true },
  url: { points: [4, 2, 0.25], by: 'value', mustBeRare: true },
  icon: { points: [3, 1, 0.5], by: 'rare words', mustBeRare: true },
  hooks: { points: [2, 1, 0], by: 'words', mustBeRare: true },
  classes: { points: [2, 0.25, 0], by: 'rare words', mustBeRare: true },
  role: { points: [0.5, 0.5, 0], by: 'value' },
  tag: { points: [0.25, 0, 0], by: 'value' },
  type: { points: [1.5, 1, 0], by: 'value', mustBeRare: true },
  column: { points: [2, 2, 0.5], by: 'words' },
  heading: { points: [1.5, 0.75, 0.25], by: 'words' },
  box: { points: [1.5, 0.25, 0], by: 'value' },
  scope: { points: [1, 0.5, 0.5], by: 'words' },
  before: { points: [1.25, 0, 0], by: 'words' },
  after: { points: [1.25, 0, 0], by: 'words' },
  place: { points: [0.5, 0, 0], by: 'value' },
};

export interface Finding {
  trait: Trait;
  /** From 0 to 1. */
  likeness: number;
  points: number;
}

export interface Comparison {
  findings: Partial<Record<Trait, Finding>>;
  score: number;
}

export interface Candidate extends Comparison {
  node: TreeNode;
  traits: Traits;
}

const WORDINGS = ['name', 'label', 'hint'] as const;
/** A name that became the placeholder, or bare text that became the label, is nearly the same name. */
const OTHER_WORDING = 0.9;

/** Compares descriptions, knowing how common each value and word is among the elements of one page. */
export class Comparer {
  private readonly counts = new Map<string, number>();
  /** The rows of a table ask about the same texts again and again. */
  private readonly known = new Map<string, number>();

  constructor(
    private readonly tree: Tree,
    population: Traits[],
  ) {
    for (const traits of population) {
      for (const [trait, value] of Object.entries(traits) as [Trait, string][]) {
        const words = RULES[trait].by === 'rare words' ? wordsOf(value) : [];
        for (const key of new Set([`${trait}=${value}`, ...words.map((word) => `${trait} ${word}`)]))
          this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
      }
    }
  }

  /** How many elements of the page have this value. */
  count(trait: Trait, value: string): number {
    return this.counts.get(`${trait}=${value}`) ?? 0;
  }

  compare(old: Traits, now: Traits): Comparison {
    const comparison: Comparison = { findings: {}, score: 0 };
    for (const trait of Object.keys(RULES) as Trait[]) {
      const finding = this.weigh(trait, old, now);
      if (finding) comparison.findings[trait] = finding;
      comparison.score += finding?.points ?? 0;
    }
    return comparison;
  }

  private likeness(trait: Trait, old: string, now: string): number {
    const { by } = RULES[trait];
    if (old === now || ((trait === 'name' || trait === 'hint') && old === masked(this.tree, now))) return 1;
    if (by === 'value') return trait === 'url' && lastPart(old) === lastPart(now) ? OTHER_WORDING : 0;
    const rarity = (word: string): number => 1 / Math.sqrt(this.counts.get(`${trait} ${word}`) ?? 1);
    const key = `${trait}\0${old}\0${now}`;
    const alike = this.known.get(key) ?? likeness(old, now, by === 'words' ? undefined : rarity);
    this.known.set(key, alike);
    return alike;
  }

  private weigh(trait: Trait, old: Traits, now: Traits): Finding | undefined {
    // A box that said one thing may have become the heading that says it.
    const [before, after] = [old[trait], trait === 'opening' && old.opening === now.name ? now.name : now[trait]];
    const { points, mustBeRare } = RULES[trait];
    const [agrees, differs, lacks] = points;
    const isReworded = trait === 'name' && sharesWording(old, now);
    if (!isReworded && !(before && after)) return before || after ? { trait, likeness: 0, points: -lacks } : undefined;
    const direct = before && after ? this.likeness(trait, before, after) : 0;
    const alike = Math.max(direct, isReworded ? OTHER_WORDING : 0);
    const share = mustBeRare ? 1 / Math.sqrt(this.count(trait, after ?? '') || 1) : 1;
    return { trait, likeness: alike, points: alike * agrees * share - (1 - alike) ** 2 * differs };
  }
}

/** A page that moves to another folder keeps its file's name. */
const lastPart = (url: string): string => url.replace(/^[^?#]*\/(?=[^/?#]+\.\w+($|[?#]))/, '');

function sharesWording(old: Traits, now: Traits): boolean {
  return WORDINGS.some((from) =>
    WORDINGS.some((to) => from !== to && old[from] && now[to] && essenceOf(old[from]) === essenceOf(now[to])),
  );
}
