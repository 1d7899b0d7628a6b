/** Watches one use of a Puppeteer selector. */
import { SelectorError, sharedEngine } from '@ariapath/engine/syntax';
import {
  addNote,
  answerOf,
  disposeQuietly,
  has,
  type Link,
  type Listener,
  type LocatorUse,
  noteStack,
  Observation,
  type PageCall,
  requestCall,
  unobserved,
} from '@ariapath/host';
import type { ElementHandle, Frame, Page } from 'puppeteer-core';
import { host } from '../host.js';
import { callIsolated } from '../internals/realms.js';
import { oursIn } from '../our-selectors.js';

export type Root = Page | Frame | ElementHandle;

export interface Call {
  root: Root;
  selector: string;
  method: string;
  chain: Link[];
  isNegated?: boolean;
  /** How long the call itself would wait for its element. */
  timeout?: number;
  signal?: AbortSignal;
  typed?: string;
  /** With `timeout`, it runs with that in place of its own. */
  run(selector: string, timeout?: number): Promise<unknown>;
}

const ACTIONS = /^(click|fill|hover|scroll|focus|select|tap|type)$/;

/** After a wait that has used up the time, the action gets just enough to make its own error. */
const LAST_TRY = 1;

const frameOf = (root: Root): Frame => ('mainFrame' in root ? root.mainFrame() : 'frame' in root ? root.frame : root);

const isPlainCss = (selector: string): boolean => !/^[a-zA-Z]+[/=]|::-p-|>>>/.test(selector);

async function callOn(root: Root, selector: string, call: PageCall): Promise<unknown> {
  const handles = has(root, 'contentFrame') ? [root as ElementHandle] : [];
  if (!selector) return host.call(frameOf(root), handles, call);
  if (isPlainCss(selector)) return callIsolated(frameOf(root), handles, call, selector);
  const elements = await unobserved(() => root.$$(selector));
  try {
    return await host.call(frameOf(root), elements, call);
  } finally {
    for (const element of elements) void disposeQuietly(element);
  }
}

/** Puppeteer takes the first of several matches, so only a miss is the selector's fault. */
async function explain(root: Root, selector: string): Promise<string | undefined> {
  const scope = has(root, 'contentFrame') ? [root as ElementHandle] : [];
  for (const { text, registration } of oursIn(selector)) {
    // Inside CSS, a relative path starts from elements that only Puppeteer knows.
    if (!selector.endsWith(text) && /^\s*@\./.test(text)) continue;
    const call = requestCall(host, { job: 'explainIfMissed', selector: text });
    const explanation: string = answerOf(
      await host.call(frameOf(root), scope, { ...call, script: registration.engineSource }),
    );
    if (explanation) return explanation;
  }
  return undefined;
}

function useOf({ root, selector: given, method, chain, isNegated = false, timeout, typed }: Call): LocatorUse {
  let selector = given;
  const stack = noteStack();
  return {
    host,
    root,
    get selector() {
      return selector;
    },
    action: method,
    kind: ACTIONS.test(method) ? 'action' : 'read',
    waits: timeout !== undefined,
    timeout: timeout ?? 0,
    typed,
    takes: method.startsWith('$$') ? 'all' : 'first',
    isNegated,
    get stack() {
      return stack();
    },
    chain,
    call: (call) => callOn(root, selector, call),
    callOn: (other, call) => callOn(root, other, call),
    selectorOf: ([first]) => String(first?.args[0] ?? ''),
    substitute([first]) {
      selector = String(first.args[0]);
    },
    explain: () => explain(root, selector),
  };
}

/** Puppeteer's waits swallow an error from the page, and would wait for nothing. */
function checkSelector({ selector }: Call): void {
  for (const { text, registration } of oursIn(selector)) {
    try {
      sharedEngine.planner.plan(text, registration.options.variables);
    } catch (error) {
      if (error instanceof SelectorError) throw error;
    }
  }
}

async function lookAndRun(call: Call, observation: Observation): Promise<unknown> {
  const { root, timeout, signal } = call;
  const { use } = observation;
  if (!observation.looksFirst || !(await observation.start())) return call.run(use.selector);
  const failure = await root.waitForSelector(use.selector, { timeout, signal }).then(
    (found) => void disposeQuietly(found),
    (error: Error) => error,
  );
  if (!failure) await observation.found();
  if (failure?.name !== 'TimeoutError') return call.run(use.selector);
  return call.run(use.selector, LAST_TRY).catch((error: Error) => {
    const inFull = (text = ''): string => text.replace(`waiting ${LAST_TRY}ms`, `waiting ${timeout}ms`);
    throw Object.assign(error, { message: inFull(error.message), stack: inFull(error.stack) });
  });
}

export async function observed(call: Call, audience: Listener[]): Promise<unknown> {
  if (call.timeout !== undefined) checkSelector(call);
  const observation = new Observation(useOf(call), audience);
  const result = await unobserved(() => lookAndRun(call, observation)).catch(async (error) => {
    addNote(error, await observation.end({ kind: 'failed', error }));
    if (observation.use.isWaived) return null;
    throw error;
  });
  await observation.end({ kind: 'done' });
  return result;
}
