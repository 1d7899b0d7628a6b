/** Whether a replacement still makes the claims of a locator. */
import { ROLES_OF_SEVERAL_TAGS } from '@ariapath/engine/meaning';
import type { Facts } from '@ariapath/engine/suite';
import type { LocatorCall } from '../calls.js';
import { accepts, type Condition, conditionsOf } from './conditions.js';
import { mayMatchNothing, type Purpose } from './purpose.js';
import { saysAll, tellsState } from './words.js';

export interface Loss {
  /**
   * It asks for more than the locator: `narrower` where the test may expect no match, and `unique` where just one.
   * With `record`, it picks an action's record by another text.
   */
  kind: Condition['kind'] | 'narrower' | 'unique' | 'record';
  source: string;
}

export const isSameCondition = (a: Condition, b: Condition): boolean =>
  a.kind === b.kind &&
  a.isOwn === b.isOwn &&
  (!a.isOwn || a.origin === b.origin) &&
  (a.kind === 'attribute' ? a.source === b.source : a.value === b.value && String(a.match) === String(b.match));

/** The conditions of `from` that `to` lacks. */
export const conditionsLost = (from: Condition[], to: Condition[]): Condition[] =>
  from.filter((condition) => !to.some((other) => isSameCondition(condition, other)));

/** These tags say nothing of an element. */
const isNeutral = (tag: string): boolean => /^(div|span|html|body)$/.test(tag);

/** Whether an element that meets `others` meets this condition too, or is what the condition names. */
function follows(condition: Condition, others: Condition[], { roles = {}, nameFrom }: Facts): boolean {
  const { kind, value, isOwn, match } = condition;
  const of = (wanted: Condition['kind']): Condition[] =>
    others.filter((other) => other.kind === wanted && other.isOwn === isOwn);
  const said = (...kinds: Condition['kind'][]): string[] => kinds.flatMap(of).map((other) => other.value);
  // An attribute such as `alt` may go while another gives the same name.
  const named = nameFrom === 'text' || nameFrom === 'label' ? nameFrom : undefined;
  switch (kind) {
    case 'text':
      return of('text')
        .filter(({ origin }) => !isOwn || [origin, origin === 'name' && named].includes(condition.origin))
        .some((other) =>
          match === 'part'
            ? accepts(condition, other.value)
            : isSameCondition(condition, { ...other, origin: condition.origin }),
        );
    case 'tag': {
      const hasLevel = !/^h\d$/.test(value) || said('state').includes(`level=${value[1]}`);
      const isImplied = roles[value] !== 'generic' && !ROLES_OF_SEVERAL_TAGS.has(roles[value]);
      return isNeutral(value) || (isImplied && said('role').includes(roles[value]) && hasLevel);
    }
    // A word of the name would not do: a tab that is called "Active" need not be `.active`.
    case 'class':
      return saysAll(said('role'), value);
    case 'attribute':
      return /^\[\s*type\s*=/.test(condition.source) && said('role').includes(value);
    case 'hook':
      return !tellsState(value) && saysAll(said('role', 'text'), value);
    default:
      return false;
  }
}

/** The row that says "Paid" is not "the row of Ada", even while it is hers. */
function otherKey(before: Condition[], after: Condition[]): Condition | undefined {
  const [old, fresh] = [before, after].map((each) => each.filter(({ kind }) => kind === 'text'));
  const lacks = (texts: Condition[], condition: Condition): boolean =>
    !condition.isOwn && !texts.some((other) => accepts(condition, other.value) || accepts(other, condition.value));
  return fresh.some((each) => lacks(old, each)) ? old.find((each) => lacks(fresh, each)) : undefined;
}

/** The first thing that a use would no longer claim. An action claims only which record it is in. */
export function lossIn(from: LocatorCall[], to: LocatorCall[], purpose: Purpose, facts: Facts = {}): Loss | undefined {
  const [before, after] = [conditionsOf(from), conditionsOf(to)];
  if (purpose === 'action') {
    const key = otherKey(before, after);
    return key && { kind: 'record', source: key.source };
  }
  const lost = conditionsLost(before, after).find((each) => mayMatchNothing(purpose) || !follows(each, after, facts));
  // A position counts among other elements once the rest of the locator has changed.
  const order = before.find(({ kind }) => kind === 'order');
  const loss = order ?? lost;
  if (loss) return { kind: loss.kind, source: loss.source };
  const gained = conditionsLost(after, before);
  if (mayMatchNothing(purpose)) return gained[0] && { kind: 'narrower', source: gained[0].source };
  // A check on `h2` also fails when a second one appears, and one on `heading("Fees")` does not.
  const standsForOld = ({ kind, isOwn }: Condition): boolean =>
    before.some(
      (old) => old.isOwn === isOwn && (kind === 'role' || kind === 'state' || /^(hook|text)$/.test(old.kind)),
    );
  const added = gained.find((each) => !standsForOld(each));
  return added && { kind: 'unique', source: added.source };
}
