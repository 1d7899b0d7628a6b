/** Why a candidate is taken for the element, in sentences for a report. */

import { masked } from '../meaning/reading.js';
import { ALIKE } from '../meaning/text/similarity.js';
import { quoted } from '../syntax/text.js';
import type { Candidate } from './evidence.js';
import { keysAround } from './items.js';
import { echoesValue, isSealed } from './seal.js';
import type { Fingerprint, Trait } from './traits.js';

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
export function reasonsFor({ node, traits, findings }: Candidate, old: Fingerprint): string[] {
  const say = (text = ''): string =>
    isSealed(text) || echoesValue(text, node.tree) ? "a field's value" : quoted(text);
  const reasons: string[] = [];
  if (old.name !== traits.name && old.name !== masked(node.tree, traits.name ?? '')) {
    if (!traits.name) reasons.push(`It is no longer called ${say(old.name)}.`);
    else if (!old.name) reasons.push(`It is now called ${say(traits.name)}.`);
    else reasons.push(`Its name changed from ${say(old.name)} to ${say(traits.name)}.`);
  }
  if (old.role !== traits.role)
    reasons.push(`Its role changed from ${quoted(old.role).slice(1, -1)} to ${traits.role}.`);
  if (old.heading && traits.heading && (findings.heading?.likeness ?? 0) < ALIKE)
    reasons.push(`It is now under the heading ${say(traits.heading)}.`);
  const [key] = old.item ? keysAround(node, old.item) : [];
  if (key) reasons.push(`It is still in the ${traits.column ? 'row' : 'item'} of ${say(key)}.`);
  const agreements = Object.values(findings)
    .filter(({ trait }) => old[trait] === traits[trait])
    .sort((a, b) => b.points - a.points)
    .flatMap(({ trait }) => SAME[trait]?.(say(traits[trait])) ?? []);
  return [...reasons, ...agreements.slice(0, MAX_AGREEMENTS)];
}
