/** An edit goes to review if a test that it lets pass also expects the element to be missing, by a name that it no longer has. */
import type { Fingerprint } from '@ariapath/engine/relocate';
import { type Condition, conditionsOf, type LocatorCall } from '@ariapath/host/suite';
import { type NegativeClaim, negativeClaimsOf } from '../suite/negative-claims.js';
import type { Attempt, Run } from '../suite/notes.js';
import { hooksAmong, type Names, restsOnOldName } from '../suite/old-names.js';
import { type Mend, type Mender, touches } from './mends.js';
import { matchedNothing } from './misses.js';
import { spanOf } from './proof.js';

function namesOf(calls: LocatorCall[], element: Fingerprint | undefined): Names {
  const {
    role,
    tag,
    name,
    label,
    hint,
    id,
    testid,
    field,
    classes = '',
    hooks = '',
  }: Partial<Fingerprint> = element ?? {};
  const conditions = conditionsOf(calls);
  const texts = conditions.flatMap(({ kind, value }) => (kind === 'text' ? value : []));
  const given = (all: (string | undefined)[]): string[] => all.flatMap((each) => each || []);
  return {
    role,
    tag,
    hooks: given([id, testid, field, ...`${classes} ${hooks}`.split(' '), ...hooksAmong(conditions)]),
    words: given([name, label, hint, ...texts]),
  };
}

export function strand(mend: Mend, place: string): void {
  if (!mend.stranded.includes(place)) mend.stranded.push(place);
  mend.sorting = { kind: 'review', doubt: 'negative' };
}

/** The claims as they read with the edits. One that was mended for its own miss is no longer in doubt. */
function claimsWith(mends: Mend[], test: Attempt, mender: Mender): NegativeClaim[] {
  const claims = negativeClaimsOf(test, mender.links, (use) => matchedNothing(use, test));
  return claims.flatMap((claim): NegativeClaim[] => {
    const mend = mends.find(({ changes }) =>
      changes.some((change) => ('link' in claim ? mender.reaches(change, claim.link) : touches(change, claim.literal))),
    );
    if (!mend) return [claim];
    if (!mend.leads.length || !('link' in claim)) return [];
    const isKept = ({ source }: Condition): boolean => claim.conditions.some((each) => each.source === source);
    return [{ ...claim, conditions: conditionsOf(mend.revisions[0].to).filter(isKept) }];
  });
}

/** `run` acted through all the edits. */
export function strandLeads(mends: Mend[], run: Run, mender: Mender): void {
  for (const test of run.tests.values()) {
    const leads = mends.filter((mend) => !mend.leads.length && test.uses.some((use) => spanOf(use, mend)));
    const claims = leads.length ? claimsWith(mends, test, mender) : [];
    for (const lead of leads) {
      const [{ from, to }] = lead.revisions;
      for (const { diagnosis } of lead.breaks) {
        const [was, now] = [namesOf(from, diagnosis.before), namesOf(to, diagnosis.after)];
        for (const claim of claims) if (restsOnOldName(claim, was, now)) strand(lead, claim.place);
      }
    }
  }
}
