/** Reads a message to Playwright's server as a use of a locator. */
import { type LocatorUse, linkHere, noteStack, revisionOf, tracksOrigins } from '@ariapath/host';
import type { Frame } from 'playwright-core';
import { callThroughBridge } from '../bridge.js';
import { host } from '../host.js';
import { anyFrameOf, type Message } from '../internals/client.js';
import { IN_ANY_FRAME } from '../internals/selector-parts.js';
import { selectorOf, takeChain } from './origins.js';
import { Tracer } from './trace-miss.js';

const ACTIONS =
  /^(click|dblclick|tap|fill|type|press|check|uncheck|hover|focus|blur|selectOption|setInputFiles|dispatchEvent|drop|dragAndDrop)$/;
const ON_ALL_MATCHES = /^(querySelectorAll|evalOnSelectorAll|queryCount|highlight|to\.have\.count|.*\.array)$/;
const AT_ONCE = /^(querySelector|querySelectorAll|evalOnSelector|evalOnSelectorAll|queryCount|isVisible|isHidden)$/;

/** The names of the parameters that hold a selector. One that runs in many frames at once has no call that sees its matches. */
export function selectorsIn({ method, params }: Message): string[] {
  const names = method === 'dragAndDrop' ? ['source', 'target'] : ['selector'];
  return names.filter((name) => typeof params[name] === 'string' && !params[name].includes(IN_ANY_FRAME));
}

function chainIn({ apiName }: Message, selector: string): LocatorUse['chain'] {
  if (!tracksOrigins()) return [];
  const direct = /^_?(?:page|frame|elementHandle)\d?\.([^_].*)/i.exec(apiName)?.[1];
  if (direct) return [linkHere(direct, [selector])];
  // Behind a proxy the name does not tell a page from a locator, but a locator has just been asked for its selector.
  const proxied = /^(?:proxy|object)\.([^_].*)/i.exec(apiName)?.[1];
  const { chain, isFresh } = takeChain(selector);
  return proxied && !isFresh ? [linkHere(proxied, [selector])] : chain;
}

/** Where the chain is revised, this changes the message. */
export function useOf(message: Message, parameter: string): LocatorUse {
  const { owner, method, params } = message;
  const frame = (): Frame => ('locator' in owner ? owner : (anyFrameOf(owner) as Frame));
  const chain = chainIn(message, params[parameter] as string);
  const revision = revisionOf(chain);
  if (revision) params[parameter] = selectorOf(frame(), revision);
  const selector = (): string => params[parameter] as string;
  const typed = method === 'fill' ? params.value : method === 'type' ? params.text : undefined;
  const isAssertion = method === 'expect';
  const action = isAssertion ? String(params.expression) : method;
  const takes = ON_ALL_MATCHES.test(action) ? 'all' : params.strict || isAssertion ? 'one' : 'first';
  const stack = noteStack();
  const callOn: LocatorUse['callOn'] = (matches, call) =>
    callThroughBridge(owner, matches ? { matches } : { elements: 'locator' in owner ? [] : [owner] }, call);
  const expects = action === 'to.have.count' ? 'count' : takes === 'one' ? 'one' : 'some';
  return {
    host,
    root: owner,
    get selector() {
      return selector();
    },
    action,
    // A trial does nothing, and only checks that the action could be done.
    kind: isAssertion ? 'assertion' : ACTIONS.test(method) && !params.trial ? 'action' : 'read',
    waits: !AT_ONCE.test(method),
    timeout: message.timeout,
    typed: typed as string | undefined,
    takes,
    isNegated: Boolean(params.isNot) !== /hidden|detached/.test(isAssertion ? action : String(params.state)),
    get stack() {
      return stack();
    },
    chain,
    call: (call) => callOn(selector(), call),
    callOn,
    selectorOf: (calls) => selectorOf(frame(), calls),
    substitute(calls) {
      params[parameter] = selectorOf(frame(), calls);
    },
    explain: () => new Tracer(owner, frame()).explain(selector(), expects),
  };
}
