/** Chooses one edit for each broken locator: one that serves every caller of its line, or none. */
import {
  EDIT_KINDS,
  type LocatorCall,
  type NotedLink,
  type Offer,
  type Revision,
  type Sorting,
  textOfCalls,
} from '@ariapath/host/suite';
import { type Change, changeOf } from '../source/change.js';
import { bare, dressed, type Node, nameOf, placeOf } from '../source/file.js';
import { isSought, type Links } from '../source/links.js';
import { strayReader } from '../source/trace.js';
import type { Use } from '../suite/notes.js';
import { revisionOf } from '../suite/revision.js';
import { type Found, siteOf } from './misses.js';

/** A broken link of one use, which the test went on past. */
export interface Break {
  test: string;
  use: Use;
  diagnosis: Found;
  /** An earlier check of the test had failed, so the page may not be as the test expects it here. */
  followsFailure: boolean;
}

export interface Mend {
  /** The first is the one that was asked for. The others are calls with the same text in the same statement. */
  changes: Change[];
  /** The first is that of the first break. The others are the same edit for other values of a helper's arguments. */
  revisions: Revision[];
  sorting: Sorting;
  offer: Offer;
  breaks: Break[];
  /** The edits that this one follows, if it is of a negative assertion. Such an edit has no breaks. */
  leads: Mend[];
  /** The places of negative assertions that cannot follow it. */
  stranded: string[];
}

export const worstOf = (sortings: Sorting[]): Sorting => {
  const { kind, doubt } = sortings.reduce((a, b) => (EDIT_KINDS.indexOf(b.kind) > EDIT_KINDS.indexOf(a.kind) ? b : a));
  return { kind, doubt } as Sorting;
};

export const touches = ({ edits }: Change, { file, start, end }: Pick<Node, 'file' | 'start' | 'end'>): boolean =>
  edits.some((edit) => edit.file === file && edit.start < end && start < edit.end);

export const overlaps = (mend: Mend, { edits }: Change): boolean =>
  mend.changes.some((change) => edits.some((edit) => touches(change, edit)));

const keyOf = ({ edits }: Change): string => JSON.stringify(edits.map((edit) => ({ ...edit, file: edit.file.name })));

const helperOf = (node: Node): string | undefined => nameOf(dressed(node).parent.callee);

interface Option {
  offer: Offer;
  change: Change | string;
}

export class Mender {
  /** Why a locator whose element was found has no edit, by its site. */
  readonly refusals = new Map<string, string>();

  /** `uses` are all that the runs have shown. */
  constructor(
    readonly links: Links,
    readonly uses: Use[],
  ) {}

  /** A string says why the links cannot be changed. */
  changeFor(chain: NotedLink[], calls: LocatorCall[]): Change | string {
    const written = chain.flatMap((link) => this.links.find(link) ?? []);
    if (written.length < chain.length) return 'Its call is in a file that was skipped, or is not written out.';
    const change = changeOf(written, calls);
    if (typeof change === 'string') return change;
    // A constant that is also typed into a field, or expected of one, is more than a locator.
    const passed = change.rewritten.flatMap(({ literal, steps }) => [literal, ...steps.map(({ reader }) => reader)]);
    const helpers = new Set(passed.filter((node) => !isSought(node)).flatMap((node) => helperOf(node) ?? []));
    const stray = strayReader(change.rewritten, (reader) => isSought(reader) || helpers.has(helperOf(reader) ?? ''));
    return stray ? `Its string is also read at ${placeOf(stray)}, and not as a locator.` : change;
  }

  /** Whether a change alters what a link runs as. */
  reaches(change: Change, link: NotedLink): boolean {
    const written = this.links.find(link);
    if (!written) return false;
    const nodes = written.strings.flatMap(({ trace, template }) => trace?.literal ?? template ?? []);
    return [bare(written.call.callee).property, ...nodes].some((node) => touches(change, node));
  }

  revisionsFor(change: Change, from: NotedLink[], to: LocatorCall[]): Revision[] {
    const { rewrite } = change;
    const links = rewrite ? this.uses.flatMap(({ chain, inner }) => [...chain, ...inner.flat()]) : [];
    const others = new Map(
      links.filter((link) => this.reaches(change, link)).map((link) => [textOfCalls([link]), link]),
    );
    others.delete(textOfCalls(from));
    const revise = (link: NotedLink): Revision =>
      revisionOf(change, [link], [{ method: link.method, args: rewrite?.(link.args) ?? link.args }]);
    return [revisionOf(change, from, to), ...[...others.values()].map(revise)];
  }

  mendsFor(breaks: Break[]): Mend[] {
    const optionsOf = ({ use, diagnosis }: Break): Option[] =>
      diagnosis.offers.map((offer) => ({
        offer,
        change: this.changeFor(use.chain.slice(offer.from, offer.to), offer.calls),
      }));
    const options = new Map(breaks.map((each) => [each, optionsOf(each)]));
    const mends: Mend[] = [];
    for (const [asker, own] of options) {
      if (mends.some((mend) => mend.breaks.includes(asker))) continue;
      let mend: Mend | undefined;
      for (const option of own) mend ??= this.servingAll(asker, option, options, mends);
      const isWritable = own.some(({ change }) => typeof change !== 'string');
      if (mend) mends.push(mend);
      else
        this.refusals.set(
          siteOf(asker.use),
          isWritable ? 'No one edit serves all the callers of its line.' : String(own[0].change),
        );
    }
    return mends;
  }

  private servingAll(
    asker: Break,
    { offer, change }: Option,
    options: Map<Break, Option[]>,
    made: Mend[],
  ): Mend | undefined {
    if (typeof change === 'string' || made.some((mend) => overlaps(mend, change))) return undefined;
    const sharers = [...options.keys()].filter(
      (other) => other !== asker && this.reaches(change, other.use.chain[other.diagnosis.offers[0].from]),
    );
    const isSame = (other: Option): boolean =>
      typeof other.change !== 'string' && keyOf(other.change) === keyOf(change);
    const theirs = sharers.flatMap((other) => options.get(other)?.find(isSame)?.offer ?? []);
    if (theirs.length < sharers.length) return undefined;
    const breaks = [asker, ...sharers];
    const doubts: Sorting[] = breaks.every(({ followsFailure }) => followsFailure)
      ? [{ kind: 'review', doubt: 'after-failure' }]
      : [];
    return {
      changes: [change],
      revisions: this.revisionsFor(change, asker.use.chain.slice(offer.from, offer.to), offer.calls),
      sorting: worstOf([offer, ...theirs, ...doubts]),
      offer,
      breaks,
      leads: [],
      stranded: [],
    };
  }

  /** Makes the changes cover every call that a run revised, so that the patch is what ran. Gives whether it could. */
  cover(mend: Mend, uses: Use[]): boolean {
    for (const use of uses) {
      for (const { id, from, to, inner } of use.revised) {
        const revision = mend.revisions.find((each) => each.id === id);
        if (!revision) continue;
        const chain = (inner === undefined ? use.chain : use.inner[inner]).slice(from, to);
        if (mend.changes.some((change) => this.reaches(change, chain[0]))) continue;
        const [call, ...rest] = revision.to;
        const method = revision.from[0].method === call.method ? chain[0].method : call.method;
        const change = this.changeFor(chain, [{ ...call, method }, ...rest]);
        if (typeof change === 'string') return false;
        mend.changes.push(change);
      }
    }
    return true;
  }
}
