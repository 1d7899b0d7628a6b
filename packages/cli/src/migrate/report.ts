/** The report of `migrate`, for a reviewer. */
import type { Delivery } from '../source/patch.js';
import { counted, deliveryText, type Place, placeText, type Skipped, skippedSection } from '../suite/report.js';
import type { Block } from '../suite/sections.js';
import type { Refusal } from './verdict.js';

export interface MigrateData extends Delivery {
  changed: (Place & { before: string; after: string })[];
  left: (Place & Refusal & { locator: string })[];
  kept: (Place & { locator: string })[];
  needsName: (Place & { locator: string; control: string })[];
  skipped: Skipped[];
}

export const reportOf = (data: MigrateData): Block[] => [
  {
    heading: 'Changed',
    entries: data.changed.map((row) => ({ place: placeText(row), code: row.before, after: row.after })),
  },
  {
    heading: 'Left alone',
    entries: data.left.map(({ reason, locator, detail, ...row }) => ({
      cause: reason,
      place: placeText(row),
      code: locator,
      details: { by: detail && detail.length < locator.length - 2 ? detail : null },
    })),
  },
  {
    heading: 'Controls that need a name',
    note: 'Give each a label or aria-label, and migrate again.',
    entries: data.needsName.map((row) => ({ place: placeText(row), code: row.locator, details: { is: row.control } })),
  },
  skippedSection(data.skipped),
  data.kept.length > 0 &&
    `Kept ${counted(data.kept.length, 'locator')} by role, label or text. --all migrates those too.`,
  `${data.changed.length} of ${data.changed.length + data.left.length} locators migrated. ${deliveryText(data)}`,
];
