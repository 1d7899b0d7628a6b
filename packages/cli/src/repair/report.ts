/** The report of `repair`, for a reviewer. */
import { counted, deliveryText, inShell, placeText, type Skipped, skippedSection } from '../suite/report.js';
import type { Block, Entry } from '../suite/sections.js';
import type { EditRow, FailureRow, MissRow } from './findings.js';
import type { RepairDelivery } from './patches.js';
import { DOUBTS } from './sentences.js';

export interface RepairData extends RepairDelivery {
  repaired: EditRow[];
  review: EditRow[];
  failing: FailureRow[];
  skipped: Skipped[];
}

function editEntry(row: EditRow): Entry {
  const { kind, doubt, before, after, was, now, reasons, warning } = row;
  const elements = was === now ? { for: now } : { was, now };
  const why = kind === 'same-meaning' && was ? null : reasons.join(' ');
  return {
    cause: doubt && DOUBTS[doubt],
    place: placeText(row),
    code: before,
    after,
    details: { ...elements, why, but: warning },
  };
}

const titleOf = ({ file, title }: FailureRow): string => [file, title].filter(Boolean).join(' › ');

/** A locator stands once, with all the tests that it stops. */
function missEntries(failing: FailureRow[], kind: MissRow['kind']): Entry[] {
  const tests = new Map<string, string[]>();
  for (const test of failing)
    for (const key of test.locators.filter((row) => row.kind === kind).map((row) => JSON.stringify(row)))
      tests.set(key, [...(tests.get(key) ?? []), titleOf(test)]);
  return [...tests].map(([key, [first, ...others]]) => {
    const row: MissRow = JSON.parse(key);
    const { reason, locator, saw, was, now, nearest } = row;
    const test = others.length ? `${first}, and ${counted(others.length, 'other')}` : first;
    const details = { ...(saw ? { saw, on: now } : { was, now, nearest }), test };
    return { cause: reason, place: placeText(row), code: locator, details };
  });
}

function testEntries(failing: FailureRow[]): Entry[] {
  return failing.flatMap((test) => {
    if (test.skips) return { cause: 'The test passed when it was remembered, and now skips.', place: titleOf(test) };
    return test.locators.length ? [] : { cause: 'No locator is at fault.', place: titleOf(test) };
  });
}

export function reportOf(data: RepairData, passed: boolean, hasMemory: boolean): Block[] {
  const { repaired, review, failing, reviewPatch } = data;
  const edits = (kind: EditRow['kind']): Entry[] => repaired.filter((row) => row.kind === kind).map(editEntry);
  const withEdits = ['', ' with it'][repaired.length] ?? ' with them';
  const state = passed
    ? `The suite passes${withEdits}.`
    : `The suite still fails${failing.length ? `, in ${counted(failing.length, 'test')}` : ''}.`;
  return [
    { heading: 'Likely bugs', note: 'These get no edit.', entries: missEntries(failing, 'likely-bug') },
    {
      heading: 'For review',
      note: 'These are in the second patch, and their tests count as failing.',
      entries: review.map(editEntry),
    },
    { heading: 'Reworded', note: 'The same control has other words or another role.', entries: edits('reworded') },
    { heading: 'Same meaning', note: 'Only the markup moved.', entries: edits('same-meaning') },
    { heading: 'Still failing', entries: [...missEntries(failing, null), ...testEntries(failing)] },
    skippedSection(data.skipped),
    !hasMemory &&
      !passed &&
      'There is no memory, so only safe corrections were tried. Run remember while the suite is green.',
    `${counted(repaired.length, 'edit')}. ${state}`,
    deliveryText(data),
    reviewPatch &&
      `${counted(review.length, 'edit')} for review. Apply what is right, on top of the rest:\ngit apply ${inShell(reviewPatch)}`,
    hasMemory && repaired.length + review.length > 0 && 'Once the suite is green, run remember again.',
  ];
}
