/** The ways to a module that is loaded already. Which of them gives the same instance depends on who loaded it. */
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

export type Exports = Record<string, unknown>;

/** `path` is relative to `file`. A way that does not apply throws, rejects or gives nothing. */
export type Loader = (path: string, file: string) => Exports | Promise<Exports> | undefined;

const urlOf = (path: string, file: string): URL => new URL(path, file.startsWith('file:') ? file : pathToFileURL(file));

type VitestModules = Map<string, { exports?: Exports }>;

/** Vitest runs an inlined dependency itself. Version 4 lists them in `evaluatedModules`, and earlier ones in `moduleCache`. */
const fromVitest: Loader = (path, file) => {
  const worker = Reflect.get(globalThis, '__vitest_worker__');
  const modules: VitestModules | undefined = worker?.evaluatedModules?.idToModuleMap ?? worker?.moduleCache;
  const wanted = fileURLToPath(urlOf(path, file)).replaceAll('\\', '/');
  return [...(modules ?? [])].find(([id]) => id.split('?')[0] === wanted)?.[1].exports;
};

const byRequire: Loader = (path, file) => (file.startsWith('file:') ? undefined : createRequire(file)(path));

/** Jest sends our `import()` through its own registry, so this serves there too. */
const byImport: Loader = (path, file) => import(urlOf(path, file).href);

export const LOADERS: Loader[] = [fromVitest, byRequire, byImport];
