/**
 * Wraps the methods that take a selector, and those of locators, to report their use to the observer. It rests on two
 * internals of versions 24 to 26: `NodeLocator.create` makes every locator of a selector, and `copyOptions` every copy.
 */
import {
  chainOf,
  type Link,
  linkHere,
  listenersFor,
  replaceMethod,
  revisionOf,
  setChain,
  tracksOrigins,
} from '@ariapath/host';
import type { Locator, Page } from 'puppeteer-core';
import { host } from '../host.js';
import { observed, type Root } from '../observer/uses.js';
import type { Classes } from './classes.js';

const QUERIES = ['$', '$$', '$eval', '$$eval', 'waitForSelector'];
const FRAME_ACTIONS = ['click', 'focus', 'hover', 'select', 'tap', 'type'];
const LOCATOR_USES = ['click', 'fill', 'hover', 'scroll', 'wait', 'waitHandle'];
const LOCATOR_BUILDERS = ['filter', 'map'];

const origins = new WeakMap<object, { root: Root; selector: string }>();

const linksHere = (method: string, args: unknown[]): Link[] => (tracksOrigins() ? [linkHere(method, args)] : []);

const selectorToRun = (selector: unknown, chain: Link[]): unknown => revisionOf(chain)?.[0].args[0] ?? selector;

function reportMethod(prototype: object, method: string): void {
  replaceMethod(
    prototype,
    method,
    (original) =>
      function (...args) {
        const [given, options] = args;
        const audience = typeof given === 'string' ? listenersFor(given, host) : [];
        if (!audience.length) return original.apply(this, args);
        const chain = linksHere(method, [given]);
        const selector = selectorToRun(given, chain) as string;
        const run = (final: string): Promise<unknown> => original.apply(this, args.with(0, final));
        const typed = method === 'type' ? String(options) : undefined;
        const wait = method === 'waitForSelector' && { timeout: options?.timeout ?? 0, isNegated: options?.hidden };
        return observed({ root: this, selector, method, chain, typed, run, ...wait }, audience);
      },
  );
}

/** A locator keeps its selector private, so another is built with the same options, filters and maps. */
function withSelector(locator: Locator<unknown>, root: Root, selector: string): Locator<unknown> {
  const first = (root as Page).locator(selector);
  Reflect.get(first, 'copyOptions').call(first, locator);
  const links = chainOf(locator)?.slice(1) ?? [];
  return links.reduce<Locator<unknown>>((made, { method, args }) => Reflect.get(made, method).apply(made, args), first);
}

function reportLocatorMethod(prototype: object, method: string): void {
  replaceMethod(
    prototype,
    method,
    (original) =>
      function (this: Locator<unknown>, ...args) {
        const origin = origins.get(this);
        const audience = origin ? listenersFor(origin.selector, host) : [];
        if (!origin || !audience.length) return original.apply(this, args);
        const chain = chainOf(this) ?? [];
        const run = (selector: string, timeout?: number): Promise<unknown> => {
          const locator = selector === origin.selector ? this : withSelector(this, origin.root, selector);
          return original.apply(timeout ? locator.setTimeout(timeout) : locator, args);
        };
        const typed = method === 'fill' ? String(args[0]) : undefined;
        return observed(
          { ...origin, method, chain, typed, timeout: this.timeout, signal: args.at(-1)?.signal, run },
          audience,
        );
      },
  );
}

function trackLocators({ Locator, NodeLocator }: Classes): void {
  replaceMethod(
    NodeLocator,
    'create',
    (original) =>
      function (root, given) {
        const chain = typeof given === 'string' ? linksHere('locator', [given]) : [];
        const selector = selectorToRun(given, chain);
        const locator = original.call(this, root, selector);
        if (typeof selector === 'string') origins.set(locator, { root, selector });
        setChain(locator, chain);
        return locator;
      },
  );
  replaceMethod(
    Locator.prototype,
    'copyOptions',
    (original) =>
      function (source) {
        const origin = origins.get(source);
        if (origin) origins.set(this, origin);
        setChain(this, chainOf(source) ?? []);
        return original.call(this, source);
      },
  );
  for (const method of LOCATOR_BUILDERS) {
    replaceMethod(
      Locator.prototype,
      method,
      (original) =>
        function (...args) {
          const locator = original.apply(this, args);
          setChain(locator, [...(chainOf(this) ?? []), ...linksHere(method, args)]);
          return locator;
        },
    );
  }
}

/** A page passes each of these calls straight on to its main frame. */
export function reportUses(classes: Classes): void {
  for (const method of [...QUERIES, ...FRAME_ACTIONS]) reportMethod(classes.Frame.prototype, method);
  for (const method of QUERIES) reportMethod(classes.ElementHandle.prototype, method);
  for (const method of LOCATOR_USES) reportLocatorMethod(classes.Locator.prototype, method);
  trackLocators(classes);
}
