import { describeValue } from '@ariapath/engine/options';
import { has, prepareRegistration, type RegisterOptions, startListeners } from '@ariapath/host';
import type { CustomQueryHandler, Puppeteer } from 'puppeteer-core';
import { handlersFor } from './handlers.js';
import { host } from './host.js';
import { findClasses } from './internals/classes.js';
import { reportUses } from './internals/report-uses.js';
import { DEFAULT_HANDLERS, registrations } from './our-selectors.js';

type Registry = Pick<
  typeof Puppeteer,
  'registerCustomQueryHandler' | 'unregisterCustomQueryHandler' | 'customQueryHandlerNames'
>;

/** For `Puppeteer.registerCustomQueryHandler(name, queryHandler)`. It has the default options, and takes every selector for ours. */
export const queryHandler: CustomQueryHandler = handlersFor(prepareRegistration(), ['ariapath'])[0];

/** The source behind each of our names, by the function that registers, which stands for one copy of Puppeteer. */
const installed = new WeakMap<object, Map<string, string>>();

function registryOf(given: unknown): Registry | undefined {
  const object = Object(given);
  const inner = 'Puppeteer' in object ? object.Puppeteer : undefined;
  return [inner, object, object.constructor].find((each) => has(each, 'registerCustomQueryHandler'));
}

/**
 * Adds the handlers `aria`, `role` and `ariapath`, or with `name` that one alone. Call it before making pages. Calling it
 * again with other options changes the documents that load afterwards. It takes the class, an instance or the whole module.
 */
export function register(puppeteer: Registry | Puppeteer | { Puppeteer: Registry }, options?: RegisterOptions): void {
  const registry = registryOf(puppeteer);
  if (!registry) {
    throw new TypeError(`register takes the class Puppeteer, but got ${describeValue(puppeteer)}.`);
  }
  const registration = prepareRegistration(options);
  const names = registration.name === 'aria' ? DEFAULT_HANDLERS : [registration.name];
  if (!installed.has(registry.registerCustomQueryHandler)) {
    startListeners(host);
    void findClasses(registry, puppeteer, reportUses);
  }
  const ours = installed.get(registry.registerCustomQueryHandler) ?? new Map<string, string>();
  installed.set(registry.registerCustomQueryHandler, ours);
  const taken = names.filter((name) => registry.customQueryHandlerNames().includes(name));
  const foreign = taken.find((name) => !ours.has(name));
  if (foreign)
    throw new Error(
      `Puppeteer already has a query handler "${foreign}". Unregister it, or give register another name.`,
    );
  if (taken.length < names.length || names.some((name) => ours.get(name) !== registration.selectorSource)) {
    for (const name of taken) registry.unregisterCustomQueryHandler(name);
    handlersFor(registration, names).forEach((handler, index) => {
      registry.registerCustomQueryHandler(names[index], handler);
      ours.set(names[index], registration.selectorSource);
    });
  }
  registrations.add(registration);
}
