/**
 * Playwright's lists of selector engines, which it gives no way to change. Until 1.52 the server has one list. From 1.53 to
 * 1.66 the client has it, and copies it into each context that it makes.
 */
import { hookIsMissing, replaceMethod, USES_UNSEEN } from '@ariapath/host';
import type { Selectors } from 'playwright-core';
import { serverSideOf } from './client.js';
import { replaceRemoteEngine } from './remote-engines.js';

interface Engine {
  name: string;
  source: string;
  contentScript?: boolean;
}

interface Internals {
  _selectorEngines?: Engine[];
  _contextsForSelectors?: Set<object>;
  _testIdAttributeName?: string;
  _registrations?: Engine[];
  _channels?: Set<object>;
}

interface ServerList {
  _engines?: Map<string, Omit<Engine, 'name'>>;
  testIdAttributeName?(): string;
  /** On a context. */
  selectors?(): ServerList;
}

export const MARK = '/* ariapath */';

const internalsOf = (selectors: Selectors): Internals => selectors as Internals;

const enginesOf = (selectors: Selectors): Engine[] => {
  const { _selectorEngines, _registrations } = internalsOf(selectors);
  return (_selectorEngines ?? _registrations ?? []).filter(({ source }) => source.includes(MARK));
};

function serverListOf(owner: object): ServerList | undefined {
  const found = serverSideOf(owner) as ServerList | undefined;
  return found?.selectors?.() ?? found;
}

const put = (owner: object, { name, source }: Engine): void =>
  void serverListOf(owner)?._engines?.set(name, { source, contentScript: true });

/** Whether we had registered the name. With `inOpenContexts`, their next documents get the script too. */
export function replaceEngine(selectors: Selectors, name: string, source: string, inOpenContexts: boolean): boolean {
  const engine = enginesOf(selectors).find((each) => each.name === name);
  if (!engine) return false;
  const { _channels = [], _contextsForSelectors = [] } = internalsOf(selectors);
  for (const owner of _channels) if (!serverSideOf(owner)) replaceRemoteEngine(owner, name, engine.source, source);
  engine.source = source;
  for (const owner of [..._channels, ...(inOpenContexts ? _contextsForSelectors : [])]) put(owner, engine);
  return true;
}

/** What `selectors.setTestIdAttribute` was last given. */
export function hostTestIdAttribute(selectors: Selectors): string | undefined {
  const { _testIdAttributeName, _channels: [channel] = [] } = internalsOf(selectors);
  return _testIdAttributeName ?? (channel && serverListOf(channel)?.testIdAttributeName?.());
}

/** Calls `connected` with an object of each connection on which these selectors are or will be used. */
export function watchConnections(selectors: Selectors, connected: (owner: object) => void): void {
  const { _channels, _contextsForSelectors: contexts } = internalsOf(selectors);
  if (!contexts && !_channels) hookIsMissing({ host: 'Playwright', hook: 'list of connections', ...USES_UNSEEN });
  for (const owner of contexts ?? _channels ?? []) connected(owner);
  if (!contexts) return;
  replaceMethod(
    contexts,
    'add',
    (add) =>
      function (context) {
        // The default context of `connectOverCDP` is made with no engines.
        for (const engine of enginesOf(selectors))
          if (serverListOf(context)?._engines?.has(engine.name) === false) put(context, engine);
        connected(context);
        return add.call(this, context);
      },
  );
}
