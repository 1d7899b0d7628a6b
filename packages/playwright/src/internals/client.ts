/**
 * Playwright's client, from 1.50 to 1.66: its connection, its internal calls and its time-outs. Where a later version
 * lacks one of these, the feature that needs it says so and is left out.
 */
import { has, hookIsMissing, replaceMethod, USES_UNSEEN, unobserved } from '@ariapath/host';
import type { ElementHandle, Frame } from 'playwright-core';
import { withRemoteNames } from './remote-engines.js';

/** A page, frame, context or handle. */
export interface Owner {
  _type?: string;
  _connection?: Connection;
  _wrapApiCall?<Result>(work: () => Promise<Result>, options: { internal: true }): Promise<Result>;
  _timeoutSettings?: TimeoutSettings;
  _parent?: Owner;
  _page?: Owner;
}

interface Connection {
  _objects?: Map<string, Owner>;
  /** The server's side of an object, unless the server is remote. */
  toImpl?(owner: object): unknown;
}

interface TimeoutSettings {
  _defaultTimeout?: number;
  _parent?: TimeoutSettings;
}

/** A locator belongs to its frame. */
const ownerOf = (anchor: unknown): Owner => Object(Object(anchor)._frame ?? anchor);

export const serverSideOf = (owner: object): unknown => (owner as Owner)._connection?.toImpl?.(owner);

export const anyFrameOf = (owner: object): Frame | undefined =>
  [...((owner as Owner)._connection?._objects?.values() ?? [])].find(({ _type }) => _type === 'Frame') as Frame;

/** Internal calls are no steps, in a trace or a report. */
export async function quietly<Result>(anchor: unknown, work: () => Promise<Result>): Promise<Result> {
  const owner = ownerOf(anchor);
  if (!owner._wrapApiCall) {
    const loss = 'its own calls show in traces and reports';
    if (owner._connection) hookIsMissing({ host: 'Playwright', hook: '_wrapApiCall', loss });
    return unobserved(work);
  }
  // Playwright would rewrite the message of an error that passed through it.
  const [settled] = await owner._wrapApiCall(() => Promise.allSettled([unobserved(work)]), { internal: true });
  if (settled.status === 'rejected') throw settled.reason;
  return settled.value;
}

/** The test runner sets 0 where the user has set nothing. */
export function defaultTimeout(anchor: unknown): number | undefined {
  let owner: Owner | undefined = ownerOf(anchor);
  while (owner && !owner._timeoutSettings) owner = owner._page ?? owner._parent;
  let settings = owner?._timeoutSettings;
  while (settings && settings._defaultTimeout === undefined) settings = settings._parent;
  return settings?._defaultTimeout || undefined;
}

/** One call from the client to the server. Every use of a locator is one. */
export interface Message {
  owner: Frame | ElementHandle;
  method: string;
  params: Record<string, unknown>;
  /** The method that the user called, such as `page.click`. */
  apiName: string;
  /** 0 is no limit. */
  timeout: number;
  send(timeout?: number): Promise<unknown>;
}

const tapped = new WeakSet<object>();

/** Passes each message of this object's connection, and of every other one, through `tap`. */
export function tapMessages(owner: object, tap: (message: Message) => Promise<unknown>): void {
  const connection = (owner as Owner)._connection;
  if (!has(connection, 'sendMessageToServer')) {
    hookIsMissing({ host: 'Playwright', hook: 'Connection.sendMessageToServer', ...USES_UNSEEN });
    return;
  }
  const prototype = Object.getPrototypeOf(connection);
  if (tapped.has(prototype)) return;
  tapped.add(prototype);
  replaceMethod(
    prototype,
    'sendMessageToServer',
    (original) =>
      function (owner, method, params = {}, options, ...rest) {
        // In 1.50 `options` is the method's name. Until 1.54 at least, the time-out is one of the parameters.
        const inOptions = typeof options?.timeout === 'number';
        const send = (timeout?: number): Promise<unknown> => {
          const sent = withRemoteNames(owner, params);
          if (timeout === undefined) return original.call(this, owner, method, sent, options, ...rest);
          return inOptions
            ? original.call(this, owner, method, sent, { ...options, timeout }, ...rest)
            : original.call(this, owner, method, { ...sent, timeout }, options, ...rest);
        };
        const apiName = (typeof options === 'string' ? options : options?.apiName) ?? '';
        const timeout = (inOptions ? options.timeout : params?.timeout) ?? defaultTimeout(owner) ?? 0;
        return tap({ owner, method, params: params ?? {}, apiName, timeout, send });
      },
  );
}

/** A failed `expect` builds its message from the lines of this log, which is on the result or, later, on an error. */
export function addToLog(failure: unknown, note: string): void {
  const holder = failure as { log?: string[] };
  if (note) holder.log = [...(holder.log ?? []), '', note];
}

/** Of a locator, or of the element that a frame locator enters. */
export const selectorIn = (locator: object): string =>
  Reflect.get(locator, '_selector') ?? Reflect.get(locator, '_frameSelector');

/** Calls `noted` whenever the locator's selector is read, which its methods do just before they send it. */
export function watchSelector(locator: object, noted: (selector: string) => void): void {
  const selector: unknown = Reflect.get(locator, '_selector');
  if (typeof selector !== 'string') {
    const loss = 'the suite commands cannot tell where a locator was written';
    if (has(locator, 'click'))
      hookIsMissing({ host: 'Playwright', hook: 'Locator._selector', loss, stopsSuiteCommands: true });
    return;
  }
  const get = (): string => {
    noted(selector);
    return selector;
  };
  Object.defineProperty(locator, '_selector', { get, configurable: true, enumerable: true });
}
