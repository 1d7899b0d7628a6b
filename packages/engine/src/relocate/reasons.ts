/** Why a candidate is taken for the element, as data and in sentences for a report. */

import { masked } from '../meaning/reading.js';
import { ALIKE } from '../meaning/text/similarity.js';
import { quoted } from '../syntax/text.js';
import type { Candidate } from './evidence.js';
import { keysAround } from './items.js';
import { echoesValue, isSealed } from './seal.js';
import type { Fingerprint, Trait } from './traits.js';

/** A text is `null` where it repeats a field's value. */
export type Reason =
  | { kind: 'name'; from?: string | null; to?: string | null }
  | { kind: 'role'; from: string; to: string }
  | { kind: 'heading'; to: string | null }
  | { kind: 'record'; key: string | null; isRow: boolean }
  | { kind: 'same'; trait: Trait; value: string | null }
  | { kind: 'place' | 'order' };

const SAME: Partial<Record<Trait, (value: string) => string>> = {
  name: (value) => `It is still called ${value}.`,
  testid: (value) => `It has the same test id, ${value}.`,
  id: (value) => `It has the same id, ${value}.`,
  field: (value) => `It has the same name attribute, ${value}.`,
  url: (value) => `It has the same address, ${value}.`,
  label: (value) => `It is still beside ${value}.`,
  hint: (value) => `It still says ${value}.`,
  opening: (value) => `It still starts with ${value}.`,
  icon: () => 'It has the same icon.',
  hooks: (value) => `Its markup still says ${value}.`,
  column: (value) => `It is still in the column ${value}.`,
  box: (value) => `It is still inside ${value}.`,
  heading: (value) => `It is still under the heading ${value}.`,
  before: (value) => `It still follows ${value}.`,
  after: (value) => `It still comes before ${value}.`,
  classes: () => 'It has the same classes.',
  place: () => 'It has the same place in its group.',
};

const MAX_AGREEMENTS = 4;

/** What changed, and then what speaks for the candidate, the strongest first. */
export function reasonsFor({ node, traits, findings }: Candidate, old: Fingerprint): Reason[] {
  const told = (text = ''): string | null => (isSealed(text) || echoesValue(text, node.tree) ? null : text);
  const reasons: Reason[] = [];
  if (old.name !== traits.name && old.name !== masked(node.tree, traits.name ?? ''))
    reasons.push({
      kind: 'name',
      ...(old.name && { from: told(old.name) }),
      ...(traits.name && { to: told(traits.name) }),
    });
  if (old.role !== traits.role) reasons.push({ kind: 'role', from: old.role, to: traits.role });
  if (old.heading && traits.heading && (findings.heading?.likeness ?? 0) < ALIKE)
    reasons.push({ kind: 'heading', to: told(traits.heading) });
  const [key] = old.item ? keysAround(node, old.item) : [];
  if (key) reasons.push({ kind: 'record', key: told(key), isRow: Boolean(traits.column) });
  const agreements = Object.values(findings)
    .filter(({ trait }) => old[trait] === traits[trait] && SAME[trait])
    .sort((a, b) => b.points - a.points)
    .map(({ trait }): Reason => ({ kind: 'same', trait, value: told(traits[trait]) }));
  return [...reasons, ...agreements.slice(0, MAX_AGREEMENTS)];
}

const shown = (text: string | null = ''): string => (text === null ? "a field's value" : quoted(text));

export function reasonText(reason: Reason): string {
  switch (reason.kind) {
    case 'name':
      if (reason.to === undefined) return `It is no longer called ${shown(reason.from)}.`;
      if (reason.from === undefined) return `It is now called ${shown(reason.to)}.`;
      return `Its name changed from ${shown(reason.from)} to ${shown(reason.to)}.`;
    case 'role':
      return `Its role changed from ${quoted(reason.from).slice(1, -1)} to ${reason.to}.`;
    case 'heading':
      return `It is now under the heading ${shown(reason.to)}.`;
    case 'record':
      return `It is still in the ${reason.isRow ? 'row' : 'item'} of ${shown(reason.key)}.`;
    case 'same':
      return SAME[reason.trait]?.(shown(reason.value)) ?? '';
    case 'place':
      return 'Only its place shows that it is the same element.';
    case 'order':
      return 'Only its order tells it from others that are the same.';
  }
}
