import {
  ambiguous,
  argumentsOf,
  disposeQuietly,
  HeldScripts,
  type Host,
  has,
  INVOKE,
  isContext,
  missing,
  type PageCall,
  type Place,
  Registrations,
  valueIn,
} from '@ariapath/host';
import type { BrowserContext, ElementHandle, Frame, FrameLocator, JSHandle, Locator, Page } from 'playwright-core';
import { callThroughBridge, lacksBridge } from './bridge.js';
import { defaultTimeout, quietly } from './internals/client.js';
import { engineOf, innerSelectorOf, partsOf } from './internals/selector-parts.js';
import { runLocator } from './run-locator.js';

export const registrations: Registrations = new Registrations();

async function placeOfHandle(element: ElementHandle): Promise<Place<Frame, ElementHandle>> {
  const frame = await element.ownerFrame().catch(() => null);
  if (!frame) throw new Error('The element is detached: its page has navigated or closed, or its handle is disposed.');
  return { frame, element };
}

async function placeOfLocator(locator: Locator, timeout: number): Promise<Place<Frame, ElementHandle>> {
  let handles = await locator.elementHandles();
  if (!handles.length && timeout) {
    await locator
      .first()
      .waitFor({ state: 'attached', timeout: Number.isFinite(timeout) ? timeout : 0 })
      .catch((error) => Promise.reject(missing(error)));
    handles = await locator.elementHandles();
  }
  const release = async (): Promise<void> => {
    await Promise.all(handles.map(disposeQuietly));
  };
  if (handles.length === 1) return { ...(await placeOfHandle(handles[0])), release };
  await release();
  throw handles.length ? ambiguous(handles.length) : missing();
}

const inMainWorld = new HeldScripts<Frame, JSHandle>((frame, script) => frame.evaluateHandle(script));

/** Without `register` there is no way into the isolated world, and the tools run in the page's own. */
async function run(frame: Frame, elements: ElementHandle[], call: PageCall, wantsElement: boolean): Promise<unknown> {
  try {
    return await callThroughBridge(frame, { elements }, call, wantsElement);
  } catch (error) {
    if (!lacksBridge(error)) throw error;
  }
  const body = wantsElement ? INVOKE.forElement : INVOKE.forValue;
  const invoke = new Function('object', '[method, args, ...elements]', `return ${body}`) as () => unknown;
  const args = [...argumentsOf(call), ...elements];
  return inMainWorld.use(frame, call.script, async (object) =>
    wantsElement
      ? (await object.evaluateHandle(invoke, args)).asElement()
      : valueIn(await object.evaluate(invoke, args)),
  );
}

function isOurs(selector: string): boolean {
  if (!registrations.names.some((name) => selector.includes(name))) return false;
  return partsOf(selector).some((part) => registrations.named(engineOf(part)) || isOurs(innerSelectorOf(part) ?? ''));
}

export const host: Host<Page, Frame, ElementHandle> = {
  name: 'playwright',
  registration: () => registrations.current,
  withPrefix: (selector) => `${registrations.current.name}=${selector}`,
  isOurs,
  async elementPlace(target, timeout) {
    if (has(target, 'elementHandles')) return placeOfLocator(target as Locator, timeout);
    if (has(target, 'owner'))
      return { ...(await placeOfLocator((target as FrameLocator).locator(':root'), timeout)), element: undefined };
    return has(target, 'ownerFrame') ? placeOfHandle(target as ElementHandle) : undefined;
  },
  tabs: async (where) => (isContext(where) ? (where as BrowserContext) : (where as Page).context()).pages(),
  defaultTimeout,
  quietly,
  runLocator,
  call: (frame, elements, call) => run(frame, elements, call, false),
  callForElement: (frame, elements, call) => run(frame, elements, call, true) as Promise<ElementHandle | null>,
};
