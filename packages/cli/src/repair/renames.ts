/** The classes, ids and texts that an edit renames, and the same renaming in another locator. */

import { escaped } from '@ariapath/engine/syntax';
import { type Argument, type Condition, conditionsLost, conditionsOf, type LocatorCall } from '@ariapath/host/suite';
import type { Mend } from './mends.js';

/** A condition that an edit takes out, with its successor if it has one. */
export interface Rename {
  old: Condition;
  fresh?: Condition;
  /** The role that the mended locator asked for. */
  role?: string;
  mend: Mend;
}

export const keyOf = ({ kind, value }: Condition): string => `${kind} ${value}`;

const isName = ({ kind }: Condition): boolean => /^(class|hook|text|attribute)$/.test(kind);

export const roleIn = (conditions: Condition[]): string | undefined =>
  conditions.findLast(({ kind, isOwn }) => kind === 'role' && isOwn)?.value;

export function renamesIn(mend: Mend): Rename[] {
  const [{ from, to }] = mend.revisions;
  const [before, after] = [conditionsOf(from), conditionsOf(to)];
  const [lost, gained] = [conditionsLost(before, after), conditionsLost(after, before)].map((each) =>
    each.filter(isName),
  );
  const arePaired = mend.offer.keepsForm && lost.length === gained.length;
  return lost
    .map((old, index) => ({ old, fresh: arePaired ? gained[index] : undefined, role: roleIn(before), mend }))
    .filter(({ old }) => !after.some((each) => keyOf(each) === keyOf(old)));
}

function inText(text: string, asked: Condition, { kind, value, source }: Condition): string {
  if (text === asked.source && asked.source === asked.value) return kind === asked.kind ? value : text;
  const isCss = (written: string): boolean => /^[#.[]/.test(written);
  const inQuotes = asked.kind === 'text' ? value.replace(/["'\\]/g, '\\$&') : value;
  const successor =
    asked.kind !== 'text' && isCss(asked.source) && isCss(source)
      ? source
      : asked.source.replace(asked.value, () => inQuotes);
  const pattern = new RegExp(`${escaped(asked.source)}(?![\\w-])`, 'g');
  if (pattern.test(text)) return text.replace(pattern, () => successor);
  // A path writes its name as `("Save")`, and not as the filter that it stands for.
  return text.replaceAll(JSON.stringify(asked.value), () => JSON.stringify(value));
}

/** `asked` is the call's own condition. */
export function renamed({ method, args }: LocatorCall, asked: Condition, fresh: Condition): LocatorCall {
  const map = (value: Argument): Argument => {
    if (typeof value === 'string') return inText(value, asked, fresh);
    if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, key[0] === '$' ? each : map(each)]));
  };
  return { method, args: args.map((arg, index) => (method === 'getByRole' && !index ? arg : map(arg))) };
}
