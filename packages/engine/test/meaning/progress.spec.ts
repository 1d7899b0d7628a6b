import { expect, test } from '@playwright/test';
import { outcomeOf } from '../../src/meaning/progress.js';

for (const [was, now, outcome] of [
  ['Saving…', 'Saved', 'Saved'],
  ['Python 3 | Starting', 'Python 3 | Idle', 'Idle'],
  ['Speichern …', 'Speichern', undefined],
  ['Lädt…', 'Fertig', 'Fertig'],
  ['Please wait', 'Ready', 'Ready'],
  ['Chargement', 'Prêt', 'Prêt'],
  ['Connecting', 'Syncing', undefined],
  ['Counting', '14 found', undefined],
  ['Mode: Edit', 'Mode: Command', undefined],
] as const) {
  test(`"${was}" and then "${now}"`, () => expect(outcomeOf(was, now)).toBe(outcome));
}
