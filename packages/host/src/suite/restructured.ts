/** An element may have changed beyond recognition, and still have the ids and classes that its selector asks for. */
import type { Recollection, Recovered } from '@ariapath/engine/suite';
import type { Call } from '../observer/use.js';
import { selects, takesSelector } from './calls.js';
import { compoundsOf } from './claims/css.js';
import { BY_PLACE } from './claims/edit-kind.js';
import { withoutStructure } from './css-edits.js';
import type { Visit } from './visit.js';

/** The last compound alone, if it has an id, a class or an attribute. */
function withoutScope(selector: string): string | undefined {
  const compounds = compoundsOf(selector) ?? [];
  const own = compounds.length > 1 ? compounds[compounds.length - 1].simples.map(({ source }) => source).join('') : '';
  return /^[\w-]*[#.[]/.test(own) ? own : undefined;
}

/** The calls without the part that asks for the element itself. */
function scopeOf(calls: Call[]): Call[] {
  const at = calls.findLastIndex(selects);
  const [selector] = calls[at]?.args ?? [];
  const outer = typeof selector === 'string' && takesSelector(calls[at]) ? compoundsOf(selector)?.slice(0, -1) : [];
  const text = outer?.map(({ lead, simples }) => lead + simples.map(({ source }) => source).join('')).join('');
  return [...calls.slice(0, Math.max(at, 0)), ...(text ? [{ method: 'locator', args: [text] }] : [])];
}

/** An editor of another make has nothing in common with the old one, except the box that it stands in. */
export async function replacedField(visit: Visit, calls: Call[], was: Recollection): Promise<Recovered | undefined> {
  const scope = was.isField ? scopeOf(calls) : [];
  const found = scope.length ? await visit.ask(scope, 'onlyField') : undefined;
  return found ? { ...found, confidence: BY_PLACE } : undefined;
}

export async function restructured(
  visit: Visit,
  calls: Call[],
  { count, elements: [before] }: Recollection,
): Promise<Recovered | undefined> {
  const at = calls.findLastIndex(selects);
  const [selector, ...rest] = calls[at]?.args ?? [];
  if (typeof selector !== 'string' || !takesSelector(calls[at])) return undefined;
  const matchesOf = async (looser: string | undefined, reason: string): Promise<Recovered | undefined> => {
    const found =
      looser && (await visit.ask(calls.with(at, { ...calls[at], args: [looser, ...rest] }), 'describe', count));
    return found ? { ...found, confidence: BY_PLACE, reasons: [reason] } : undefined;
  };
  const bare = withoutStructure(selector);
  const inScope = await matchesOf(bare, 'Only a tag or a wrapper differs from what the selector asks for.');
  if (inScope) return inScope;
  // A scope may have named a record, so without it the words and the part of the page must agree too.
  const alone = await matchesOf(
    withoutScope(bare ?? selector),
    'It has the same words, and only its scope differs from what the selector asks for.',
  );
  const isSame =
    before.name &&
    alone?.now.name === before.name &&
    alone.now.item?.keys[0] === before.item?.keys[0] &&
    (!before.box || !alone.now.box || before.box === alone.now.box);
  return isSame && (count > 1 || !before.twins) ? alone : undefined;
}
