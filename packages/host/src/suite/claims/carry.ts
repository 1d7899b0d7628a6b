/** Whether a replacement still makes the claims of a locator. */
import { ACTION_ROLES, CHECKABLE_ROLES, FIELD_ROLES, LIST_ROLES } from '@ariapath/engine/meaning';
import type { Facts } from '@ariapath/engine/suite';
import type { PlainCall } from '../calls.js';
import { type Condition, conditionsOf } from './conditions.js';
import { mayMatchNothing, type Purpose } from './purpose.js';
import { saysAll } from './words.js';

export interface Loss {
  /** It asks for more than the locator: `narrower` where the test may expect no match, and `unique` where just one. */
  kind: Condition['kind'] | 'narrower' | 'unique';
  source: string;
}

export const isSameCondition = (a: Condition, b: Condition): boolean =>
  a.kind === b.kind &&
  a.isOwn === b.isOwn &&
  (a.kind === 'attribute' ? a.source === b.source : a.value === b.value && String(a.match) === String(b.match));

/** The conditions of `from` that `to` lacks. */
export const conditionsLost = (from: Condition[], to: Condition[]): Condition[] =>
  from.filter((condition) => !to.some((other) => isSameCondition(condition, other)));

const ROLES_OF_SEVERAL_TAGS = [ACTION_ROLES, CHECKABLE_ROLES, FIELD_ROLES, LIST_ROLES];

/** These tags say nothing of an element. */
const isNeutral = (tag: string): boolean => /^(div|span|html|body)$/.test(tag);

/** Whether an element that meets `others` meets this condition too, or is what the condition names. */
function follows(condition: Condition, others: Condition[], { roles = {} }: Facts): boolean {
  const { kind, value, isOwn, match } = condition;
  const of = (wanted: Condition['kind']): Condition[] =>
    others.filter((other) => other.kind === wanted && other.isOwn === isOwn);
  const said = (...kinds: Condition['kind'][]): string[] => kinds.flatMap(of).map((other) => other.value);
  switch (kind) {
    case 'text':
      return match === 'part' && said('text').some((words) => words.toLowerCase().includes(value.toLowerCase()));
    case 'tag': {
      const hasLevel = !/^h\d$/.test(value) || said('state').includes(`level=${value[1]}`);
      // A control or a list has several tags, each with its own behaviour, and its role does not say which.
      const isImplied = roles[value] !== 'generic' && !ROLES_OF_SEVERAL_TAGS.some((group) => group.has(roles[value]));
      return isNeutral(value) || (isImplied && said('role').includes(roles[value]) && hasLevel);
    }
    // A word of the name would not do: a tab that is called "Active" need not be `.active`.
    case 'class':
      return saysAll(said('role'), value);
    case 'attribute':
      return /^\[\s*type\s*=/.test(condition.source) && said('role').includes(value);
    case 'hook':
      return saysAll(said('role', 'text'), value);
    default:
      return false;
  }
}

/** The first thing that a use would no longer claim. An action claims nothing. */
export function lossIn(from: PlainCall[], to: PlainCall[], purpose: Purpose, facts: Facts = {}): Loss | undefined {
  if (purpose === 'action') return undefined;
  const [before, after] = [conditionsOf(from), conditionsOf(to)];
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
