/**
 * A remote server of Playwright 1.50 to 1.52 has one list of engines for each connection, to which a client can only add.
 * Other options therefore go there under a new name, and the selectors of the contexts made afterwards are sent with it.
 */
import { withEngineNames } from './selector-parts.js';

interface RemoteOwner {
  _type?: string;
  _parent?: RemoteOwner;
  _connection: object;
  _channel: { register(engine: { name: string; source: string; contentScript: boolean }): Promise<void> };
  _wrapApiCall(work: () => Promise<void>, isInternal: true): Promise<void>;
}

interface Remote {
  /** The name under which the server has each script. */
  nameOfScript: Map<string, string>;
  /** For each name that users write, the one that has its present options. */
  names: Map<string, string>;
}

const remotes = new WeakMap<object, Remote>();
const namesInContext = new WeakMap<object, Map<string, string>>();

/** `selectors` is the connection's own object. The server has `before` under `name`, unless it was replaced earlier. */
export function replaceRemoteEngine(selectors: object, name: string, before: string, source: string): void {
  const owner = selectors as RemoteOwner;
  if (source === before) return;
  const remote = remotes.get(owner._connection) ?? { nameOfScript: new Map(), names: new Map() };
  remotes.set(owner._connection, remote);
  if (!remote.names.has(name)) remote.nameOfScript.set(before, name);
  if (!remote.nameOfScript.has(source)) {
    const engine = { name: `${name}-${remote.nameOfScript.size + 1}`, source, contentScript: true };
    remote.nameOfScript.set(source, engine.name);
    // The server takes messages in order. If it has gone, the next call says so.
    owner._wrapApiCall(() => owner._channel.register(engine), true).catch(() => {});
  }
  remote.names = new Map(remote.names).set(name, remote.nameOfScript.get(source));
}

/** A screenshot's `mask` and `locator` hold selectors too. `source` is one only beside `target`, and else a script. */
function renamed(params: object, names: Map<string, string>): object {
  const keys = 'target' in params ? ['source', 'target'] : ['selector'];
  const entries = Object.entries(params).map(([key, value]) => {
    if (keys.includes(key) && typeof value === 'string') return [key, withEngineNames(value, names)];
    if (key === 'mask' && value) return [key, value.map((each: object) => renamed(each, names))];
    return [key, key === 'locator' && value ? renamed(value, names) : value];
  });
  return Object.fromEntries(entries);
}

const NONE = new Map<string, string>();

/** A message's parameters as its server needs them. A context keeps the names that held at its first message. */
export function withRemoteNames<Params>(sender: object, params: Params): Params {
  let context = sender as RemoteOwner | undefined;
  while (context && context._type !== 'BrowserContext') context = context._parent;
  if (!context) return params;
  const names = namesInContext.get(context) ?? remotes.get(context._connection)?.names ?? NONE;
  namesInContext.set(context, names);
  return names.size && params ? (renamed(params, names) as Params) : params;
}
