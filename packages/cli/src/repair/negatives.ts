/** A negative assertion on a hook that was renamed can never fail again. So it follows the edit, and no run can ask for that. */
import {
  conditionsOf,
  EDIT_KINDS,
  hooksInside,
  isNegation,
  type LocatorCall,
  mayMatchNothing,
  type NotedLink,
  textOfCalls,
} from '@ariapath/host/suite';
import { placeOf } from '../source/file.js';
import type { Attempt, Use } from '../suite/notes.js';
import { type Mend, type Mender, overlaps, worstOf } from './mends.js';
import { matchedNothing, missesOf, siteOf } from './misses.js';
import { keyOf, type Rename, renamed, renamesIn, roleIn } from './renames.js';
import { strand } from './stranded.js';
import { unreachedNegatives } from './unreached.js';

/** The locator, as it is written, found something. */
const hasMatched = (use: Use): boolean =>
  use.hasMatched || (!mayMatchNothing(use.purpose) && use.isDone && !use.isSubstituted && !use.diagnosis);

const namesIn = (uses: Use[]): Set<string> =>
  new Set(uses.filter(hasMatched).flatMap(({ chain }) => conditionsOf(chain).map(keyOf)));

export class Negatives {
  readonly followers: Mend[] = [];
  private readonly renames: Rename[];
  private readonly live: Set<string>;

  constructor(
    private readonly mender: Mender,
    private readonly mends: Mend[],
    tests: Map<string, Attempt>,
  ) {
    const safestFirst = mends.toSorted(
      (a, b) => EDIT_KINDS.indexOf(a.sorting.kind) - EDIT_KINDS.indexOf(b.sorting.kind),
    );
    this.renames = safestFirst.flatMap(renamesIn);
    this.live = namesIn(mender.uses);
    const matched = new Set(mender.uses.filter(hasMatched).map((use) => siteOf(use) + use.selector));
    for (const [key, test] of tests) {
      const liveHere = namesIn(test.uses);
      // A name that still finds something elsewhere has changed only on the pages of the tests that it broke.
      const isDead = ({ old, mend }: Rename): boolean =>
        !(mend.breaks.some((each) => each.test === key) ? liveHere : this.live).has(keyOf(old));
      // A count that fails for want of matches is no negative assertion.
      const misses = missesOf(test);
      const negatives = test.uses.filter(
        (use) => matchedNothing(use, test) && !matched.has(siteOf(use) + use.selector) && !misses.includes(use),
      );
      const negating = test.uses.flatMap(({ chain }) => chain.filter((link) => conditionsOf([link]).some(isNegation)));
      // `filter({ hasNot })` is a negative assertion inside any use.
      const chains = [...negatives.map(({ chain }) => chain), ...test.uses.flatMap(({ inner }) => inner)];
      const unreached = test.passed === false ? unreachedNegatives(test, mender) : [];
      chains.push(...[...negating, ...unreached].map((link) => [link]));
      for (const chain of chains) for (const from of chain.keys()) this.follow(chain.slice(from), isDead);
    }
    for (const follower of this.followers) follower.sorting = worstOf(follower.leads.map(({ sorting }) => sorting));
  }

  /** `chain` starts with the link in question. */
  private follow(chain: NotedLink[], isDead: (rename: Rename) => boolean): void {
    const [link] = chain;
    const isMended = (mend: Mend): boolean => mend.changes.some((change) => this.mender.reaches(change, link));
    if ([...this.mends, ...this.followers].some(isMended)) return;
    const twin = this.mends.find(
      ({ revisions: [{ from }] }) => textOfCalls(chain.slice(0, from.length)) === textOfCalls(from),
    );
    if (twin && this.renames.filter(({ mend }) => mend === twin).every(isDead)) {
      const [{ from, to }] = twin.revisions;
      const method = to[0].method === from[0].method ? link.method : to[0].method;
      // A new locator may ask for more than the old one, and so be absent where that was not.
      if (!twin.offer.keepsForm) twin.sorting = worstOf([twin.sorting, { kind: 'review', doubt: 'claim' }]);
      this.add(chain.slice(0, from.length), [{ ...to[0], method }, ...to.slice(1)], [twin]);
      return;
    }
    const conditions = conditionsOf([link]);
    const role = roleIn(conditions);
    let call: LocatorCall = link;
    const leads = new Set<Mend>();
    for (const asked of [...conditions, ...conditions.flatMap(hooksInside)]) {
      const rename = this.renames.find(
        (each) => keyOf(each.old) === keyOf(asked) && isDead(each) && (!role || !each.role || role === each.role),
      );
      const stillHolds =
        asked.match === 'part' && rename?.fresh?.value.toLowerCase().includes(asked.value.toLowerCase());
      if (!rename || stillHolds) continue;
      const next = rename.fresh && renamed(call, asked, rename.fresh);
      if (next && textOfCalls([next]) !== textOfCalls([call])) leads.add(rename.mend);
      else this.strand(link, [rename.mend]);
      call = next ?? call;
    }
    if (leads.size) this.add([link], [call], [...leads]);
  }

  private add(from: NotedLink[], to: LocatorCall[], leads: Mend[]): void {
    const change = this.mender.changeFor(from, to);
    if (typeof change === 'string' || [...this.mends, ...this.followers].some((mend) => overlaps(mend, change))) {
      this.strand(from[0], leads);
      return;
    }
    const [{ sorting, offer }] = leads;
    const revisions = this.mender.revisionsFor(change, from, to);
    this.followers.push({ changes: [change], revisions, sorting, offer, breaks: [], leads, stranded: [] });
  }

  private strand(link: NotedLink, leads: Mend[]): void {
    const call = this.mender.links.find(link)?.call;
    const place = call ? placeOf(call) : this.mender.links.project.nameOf(link.stack[0]?.file ?? '');
    for (const lead of leads) strand(lead, place);
  }
}
