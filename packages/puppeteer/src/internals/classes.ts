/**
 * `register` gets the class `Puppeteer` alone, and a project can hold several copies of puppeteer-core. This finds the
 * other classes of the same copy. In versions 24 to 26 they are in `api/api.js`, beside the folder of the registry's file.
 */
import { has, hookIsMissing, USES_UNSEEN } from '@ariapath/host';
import type { Puppeteer } from 'puppeteer-core';
import { type Exports, LOADERS } from './loaded-modules.js';

export type Classes = Record<'Page' | 'Frame' | 'ElementHandle' | 'Locator' | 'NodeLocator', { prototype: object }>;

type Registry = Pick<typeof Puppeteer, 'registerCustomQueryHandler'>;

/** The file that called the function which calls this one, with no source map applied. */
function callersCaller(): string | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Object.assign(Error, {
      stackTraceLimit: 3,
      prepareStackTrace: (_: Error, sites: NodeJS.CallSite[]) => sites[2]?.getFileName(),
    });
    return new Error().stack;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

function registryFile(registry: Registry): string | undefined {
  let file: string | undefined;
  try {
    // The registry reads this before it stores anything.
    registry.registerCustomQueryHandler('ariapathprobe', {
      get queryAll(): never {
        file = callersCaller();
        throw new Error('Only the caller is wanted.');
      },
    });
  } catch {
    // As intended.
  }
  return file;
}

const NAMES = ['Page', 'Frame', 'ElementHandle', 'Locator', 'NodeLocator'];

const holdsClasses = (exports: unknown): exports is Classes => NAMES.every((name) => has(exports, name));

function use(classes: Classes, found: (classes: Classes) => void): void {
  const hooks = { 'NodeLocator.create': classes.NodeLocator, 'Locator.copyOptions': classes.Locator.prototype };
  for (const [hook, owner] of Object.entries(hooks))
    if (!has(owner, hook.split('.')[1])) hookIsMissing({ host: 'Puppeteer', hook, ...USES_UNSEEN });
  found(classes);
}

/** The modules are loaded already, so `found` is called before any browser can have started. It never rejects. */
export async function findClasses(
  registry: Registry,
  given: unknown,
  found: (classes: Classes) => void,
): Promise<void> {
  if (holdsClasses(given)) return use(given, found);
  const file = String(registryFile(registry)).replace(/\?.*/, '');
  for (const load of /[\\/]common[\\/][^\\/]+$/.test(file) ? LOADERS : []) {
    try {
      const loading = [load('./Puppeteer.js', file), load('../api/api.js', file)];
      const [common, api] = has(loading[0], 'then') ? await Promise.all(loading) : (loading as Exports[]);
      // Another instance of the same files would be wrapped to no effect.
      const isSame = Object(common?.Puppeteer).registerCustomQueryHandler === registry.registerCustomQueryHandler;
      if (isSame && holdsClasses(api)) return use(api, found);
    } catch {
      // The next way may serve.
    }
  }
  hookIsMissing({
    host: 'Puppeteer',
    hook: 'classes, as where it is bundled',
    ...USES_UNSEEN,
    remedy: "Give register the whole module, from `import * as puppeteer from 'puppeteer-core'`.",
  });
}
