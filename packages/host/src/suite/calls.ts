/** The calls that build a locator, as plain data, and what kind each is. */
import { types } from 'node:util';
import type { Argument, LocatorCall } from '@ariapath/engine/playwright-code';
import { chainOf, setChain } from '../observer/origins.js';
import type { Call, Link } from '../observer/use.js';

export type { Argument, LocatorCall };

function plainValue(value: unknown): Argument {
  if (typeof value === 'function') return { $function: true };
  if (typeof value !== 'object' || !value) return (value ?? null) as Argument;
  if (types.isRegExp(value)) return { $regex: value.source, flags: value.flags };
  if ('locator' in value || chainOf(value))
    return { $locator: (chainOf(value) ?? []).map((link) => ({ ...plain(link) })) };
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return Object.fromEntries(entries.map(([key, each]) => [key, plainValue(each)]));
}

export const plain = ({ method, args }: Call): LocatorCall => ({
  method,
  args: args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1).map(plainValue),
});

/** A locator among the arguments is only its chain, from which the adapter builds it. */
function liveValue(_: string, value: { $regex?: string; flags?: string; $locator?: Call[] } | null): unknown {
  if (value?.$locator)
    setChain(
      value,
      value.$locator.map((call) => ({ ...call, stack: [] })),
    );
  return value?.$regex ? new RegExp(value.$regex, value.flags) : value;
}

export const live = (calls: LocatorCall[]): Call[] => JSON.parse(JSON.stringify(calls), liveValue);

export function innerChainsOf(chain: Link[]): Link[][] {
  const values = chain.flatMap(({ args }) =>
    args.flatMap((arg) => (chainOf(arg) ? [arg] : Object.values(Object(arg)))),
  );
  return values.flatMap((value) => {
    const inner = chainOf(value);
    return inner ? [inner, ...innerChainsOf(inner)] : [];
  });
}

/** The methods of a page, frame or handle that take a selector and use it at once. */
export const DIRECT_METHODS =
  /^(\$\$?(eval)?|waitForSelector|(dbl)?click|tap|fill|type|press|(un)?check|setChecked|hover|focus|select(Option)?|setInputFiles|dispatchEvent|dragAndDrop|textContent|inner(Text|HTML)|inputValue|getAttribute|is(Checked|Disabled|Editable|Enabled|Hidden|Visible))$/;

export const takesSelector = ({ method }: Call): boolean =>
  method === 'locator' || method === 'frameLocator' || DIRECT_METHODS.test(method);

/** Whether it looks for new elements. The other calls narrow down those that were found. */
export const selects = (call: Call): boolean => takesSelector(call) || call.method.startsWith('getBy');

export const isPosition = ({ method }: Call): boolean => /^(first|last|nth)$/.test(method);

export const entersFrame = (call: Call | undefined): boolean =>
  /^(frameLocator|contentFrame)$/.test(call?.method ?? '');

/** How a call says what it looks for. `markup` is CSS or XPath, and `words` the host's own roles, labels and texts. */
export function formOf(call: Call, isOurs: (selector: string) => boolean): 'markup' | 'words' | 'ours' | undefined {
  const [selector] = call.args;
  if (call.method.startsWith('getBy')) return 'words';
  if (!takesSelector(call) || typeof selector !== 'string') return undefined;
  if (isOurs(selector)) return 'ours';
  const isWords = /^(?:(?:text|role|aria|data-test(?:-?id)?)\s*[=/]|["']|::-p-(?:text|aria)\(.*\)$)/.test(selector);
  return isWords && !/>>\s*(nth|css|xpath)=|>>\s*[.#/]/.test(selector) ? 'words' : 'markup';
}
