/** What `repair` found, as the data of its JSON. */
import { describeFingerprint, type Fingerprint } from '@ariapath/engine/relocate';
import { warningText } from '@ariapath/engine/suggest';
import { type Bug, type Diagnosis, type Doubt, type EditKind, mapTexts } from '@ariapath/host/suite';
import { describeChange, printCalls } from '../source/change.js';
import { placeOf } from '../source/file.js';
import type { Attempt, Run, Use } from '../suite/notes.js';
import { inOrder, type Place, placeAt } from '../suite/report.js';
import type { Mend, Mender } from './mends.js';
import { fails, missesOf, siteOf } from './misses.js';
import { spanOf } from './proof.js';
import { BUGS, DOUBTS, sightOfBug, VERDICTS } from './sentences.js';

export interface EditRow extends Place {
  kind: EditKind;
  doubt: Doubt | null;
  before: string;
  after: string;
  was: string | null;
  now: string | null;
  confidence: number | null;
  reasons: string[];
  warning: string | null;
}

export interface MissRow extends Place {
  locator: string;
  verdict: Diagnosis['verdict'];
  kind: 'review' | 'likely-bug' | null;
  cause: Bug['cause'] | null;
  reason: string;
  saw: string | null;
  was: string | null;
  now: string | null;
  nearest: string | null;
}

export interface FailureRow {
  file: string;
  title: string;
  skips: boolean;
  locators: MissRow[];
}

/** A fingerprint has `*` or `#` for what changes from run to run, and a digest for what was typed. */
const readable = (text: string): string =>
  text.replace(/‹(?!secret›)\w+›/g, '(typed text)').replace(/\*|#(?![\p{L}/!])/gu, '…');

function described(fingerprint: Fingerprint | undefined): string | null {
  if (!fingerprint) return null;
  // A digest says nothing to a reader.
  const legible = mapTexts(fingerprint, (text) => (/^‹\w+›$/.test(text) ? '' : readable(text)));
  return describeFingerprint(legible);
}

const elementsIn = (diagnosis: Diagnosis): Pick<EditRow, 'was' | 'now'> => ({
  was: described(diagnosis.before),
  now: 'after' in diagnosis ? described(diagnosis.after) : null,
});

function rowsOf({ changes, breaks: [first], leads, sorting, offer, stranded }: Mend): EditRow[] {
  const followed = leads.map(({ changes }) => placeOf(changes[0].anchor)).join(' and ');
  const warnings = [
    ...(offer.warning ? [warningText(offer.warning)] : []),
    ...(stranded.length ? [`Mend the negative assertion at ${stranded.join(' and ')} by hand.`] : []),
  ];
  return changes.map((change) => ({
    ...placeAt(change.anchor),
    kind: sorting.kind,
    doubt: sorting.doubt ?? null,
    ...describeChange(change),
    ...(first ? elementsIn(first.diagnosis) : { was: null, now: null }),
    confidence: first?.diagnosis.confidence ?? null,
    reasons: first?.diagnosis.reasons.map(readable) ?? [`It follows ${followed}, since it could otherwise never fail.`],
    warning: warnings.join(' ') || null,
  }));
}

export const editsIn = (mends: Mend[]): EditRow[] => inOrder(mends.flatMap(rowsOf));

/** The misses that an earlier attempt saw beyond the point at which a test has ended. */
function missesBeyond({ uses }: Attempt, earlier: Attempt | undefined): Use[] {
  const reached = new Set(uses.map(siteOf));
  return earlier ? missesOf(earlier).filter((use) => !reached.has(siteOf(use))) : [];
}

/** A test that ran through an edit that is not in the first patch counts as failing. `explored` went past failed checks. */
export function failuresIn(
  run: Run,
  explored: Map<string, Attempt>,
  unsafe: Mend[],
  review: Mend[],
  mender: Mender,
): FailureRow[] {
  const { project } = mender.links;
  const rowFor = (use: Use, index: number, test: Attempt): MissRow => {
    const [site = use.stack[0]] = use.chain[index].stack;
    const place = { file: project.nameOf(site?.file ?? test.file), line: site?.line ?? 1 };
    const reason = mender.refusals.get(siteOf(use)) ?? VERDICTS.found;
    const nothing = { kind: null, cause: null, saw: null, was: null, now: null, nearest: null };
    return { ...place, locator: printCalls(use.chain), verdict: 'found', reason, ...nothing };
  };
  const missRow = (use: Use, test: Attempt): MissRow => {
    const diagnosis = use.diagnosis as Diagnosis;
    const row = { ...rowFor(use, diagnosis.cut - 1, test), verdict: diagnosis.verdict, ...elementsIn(diagnosis) };
    if (diagnosis.verdict === 'found') return row;
    if (diagnosis.verdict !== 'expected')
      return {
        ...row,
        reason: VERDICTS[diagnosis.verdict],
        nearest: described('nearest' in diagnosis ? diagnosis.nearest : undefined),
      };
    const { bug } = diagnosis;
    const saw = sightOfBug({ ...bug, was: bug.cause === 'state' ? bug.was : readable(bug.was) });
    return { ...row, kind: 'likely-bug', cause: bug.cause, reason: BUGS[bug.cause], saw };
  };
  const heldBack = (use: Use, test: Attempt): MissRow[] =>
    unsafe.flatMap((mend) => {
      const span = spanOf(use, mend);
      // Without the edit, a locator that still matches works as it did.
      if (!span || (use.hasMatched && !mend.breaks.some((each) => siteOf(each.use) === siteOf(use)))) return [];
      const elements = mend.breaks[0] && elementsIn(mend.breaks[0].diagnosis);
      const row = { ...rowFor(use, span.inner === undefined ? span.from : 0, test), ...elements };
      const { doubt } = mend.sorting;
      if (!doubt || !review.includes(mend)) return row;
      return { ...row, verdict: doubt === 'claim' ? 'expected' : 'found', kind: 'review', reason: DOUBTS[doubt] };
    });
  return [...run.tests].flatMap(([key, test]) => {
    const misses = fails(test) ? [...missesOf(test), ...missesBeyond(test, explored.get(key))] : [];
    const rows = [...test.uses.flatMap((use) => heldBack(use, test)), ...misses.map((use) => missRow(use, test))];
    const locators = [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
    const { title, skipsNow: skips = false } = test;
    return fails(test) || locators.length ? { file: project.nameOf(test.file), title, skips, locators } : [];
  });
}
