/** Notes which calls build each locator, and which locator a message to the server comes from. */
import { type Call, chainOf, type Link, linkHere, replaceMethod, revisionOf, setChain } from '@ariapath/host';
import type { Frame } from 'playwright-core';
import { selectorIn, watchSelector } from '../internals/client.js';

const BUILDERS =
  /^(locator|getBy\w+|frameLocator|contentFrame|owner|filter|visible|within|first|last|nth|and|or|describe)$/;

/** A message holds only a selector's text. Its locator is the one that was last asked for that text. */
const lastRead = new Map<string, { chain: Link[]; isFresh: boolean }>();
const MAX_REMEMBERED = 100;

/** Builders call each other, and only the user's own call is a link. */
let isBuilding = false;

function track(locator: object, chain: Link[] | undefined): void {
  if (chain) setChain(locator, chain);
  watchSelector(locator, (selector) => {
    if (isBuilding) return;
    lastRead.delete(selector);
    lastRead.set(selector, { chain: chain ?? [], isFresh: true });
    if (lastRead.size > MAX_REMEMBERED) lastRead.delete(lastRead.keys().next().value as string);
  });
}

/** A chain is fresh until a message has taken it. */
export function takeChain(selector: string): { chain: Link[]; isFresh: boolean } {
  const read = lastRead.get(selector);
  if (read) lastRead.set(selector, { ...read, isFresh: false });
  return read ?? { chain: [], isFresh: false };
}

/** A locator among the arguments is built again too, since it may be revised. */
function rebuilt(frame: Frame, value: unknown): unknown {
  const chain = chainOf(value);
  if (chain) return build(frame, revisionOf(chain) ?? chain);
  if (Object(value).constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value as object).map(([key, each]) => [key, rebuilt(frame, each)]));
}

function build(frame: Frame, calls: Call[]): object {
  return calls.reduce<object>((made, { method, args }) => {
    const builder = Reflect.get(made, method === 'all' ? 'nth' : BUILDERS.test(method) ? method : 'locator');
    return Reflect.apply(
      builder,
      made,
      args.map((arg) => rebuilt(frame, arg)),
    );
  }, frame);
}

export function selectorOf(frame: Frame, calls: Call[]): string {
  isBuilding = true;
  try {
    return calls.length ? selectorIn(build(frame, calls)) : '';
  } finally {
    isBuilding = false;
  }
}

function trackBuilders(prototype: object, startsChain: boolean): void {
  for (const method of Object.getOwnPropertyNames(prototype).filter((name) => BUILDERS.test(name))) {
    replaceMethod(
      prototype,
      method,
      (original) =>
        function (...args) {
          if (isBuilding) return original.apply(this, args);
          isBuilding = true;
          try {
            const made = original.apply(this, args);
            const earlier = startsChain ? [] : chainOf(this);
            track(made, earlier && [...earlier, linkHere(method, args)]);
            return made;
          } finally {
            isBuilding = false;
          }
        },
    );
  }
}

export function trackOrigins(frame: Frame): void {
  const [locator, frameLocator] = [frame.locator('*'), frame.frameLocator('*')].map(Object.getPrototypeOf);
  for (const root of [frame, frame.page()]) trackBuilders(Object.getPrototypeOf(root), true);
  for (const prototype of [locator, frameLocator]) trackBuilders(prototype, false);
  replaceMethod(
    locator,
    'all',
    (original) =>
      async function () {
        const earlier = chainOf(this);
        const link = linkHere('all', []);
        const locators: object[] = await original.call(this);
        // The argument is the place in the array.
        locators.forEach((each, index) => {
          track(each, earlier && [...earlier, { method: 'all', args: [index], stack: link.stack }]);
        });
        return locators;
      },
  );
}
