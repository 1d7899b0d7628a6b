import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export const PLAYWRIGHT_PACKAGES = ['playwright-core', 'playwright', '@playwright/test'];
export const PLAYWRIGHT_TEST_PACKAGES = ['@playwright/test', 'playwright/test'];
export const PUPPETEER_PACKAGES = ['puppeteer-core', 'puppeteer'];

/** Where the project in the working directory has a package. The command itself may be installed elsewhere. */
export function inProject(name: string): string | undefined {
  try {
    return pathToFileURL(createRequire(resolve('package.json')).resolve(name)).href;
  } catch {
    return undefined;
  }
}

export const projectHost = (): 'playwright' | 'puppeteer' =>
  !PLAYWRIGHT_PACKAGES.some(inProject) && PUPPETEER_PACKAGES.some(inProject) ? 'puppeteer' : 'playwright';

/** The first of these packages that is installed. */
export async function importFirst<Library>(names: string[]): Promise<Library | undefined> {
  for (const name of names) {
    try {
      const library = await import(inProject(name) ?? name);
      return { ...library.default, ...library };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

/** In the CommonJS build a module's object has a `default` too, which is no name for a variable. */
export const namedExports = (module: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(module).filter(([name]) => name !== 'default'));
